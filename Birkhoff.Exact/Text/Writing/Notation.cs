namespace Birkhoff.Exact;

/// <summary>A language in which polynomials and rules can be written.</summary>
public enum Notation
{
    /// <summary>The library's own text format.</summary>
    Text,

    /// <summary>LaTeX, for math mode.</summary>
    Latex,

    /// <summary>An expression for SymPy's <c>sympify</c>.</summary>
    SymPy,

    /// <summary>The Wolfram Language.</summary>
    Mathematica,

    /// <summary>A C# method on doubles, complex numbers or residues.</summary>
    CSharp,

    /// <summary>
    /// A table with a header. Fractions are split into columns, so that a spreadsheet reads no date or formula.
    /// </summary>
    Csv,

    /// <summary>A Python function on floats, complex numbers or residues.</summary>
    Python,

    /// <summary>A C99 function on doubles, complex numbers, or residues of up to 64 bits.</summary>
    C,
}
