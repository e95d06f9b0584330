using Birkhoff.Exact.Control;
using Birkhoff.Exact.Text.Writing;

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

    /// <summary>A table with a header. Fractions are split into columns, so that a spreadsheet reads no date or formula.</summary>
    Csv,
}

/// <summary>Writes polynomials and rules in a <see cref="Notation"/>.</summary>
public static class NotationExtensions
{
    /// <summary>The polynomial in the given notation.</summary>
    /// <typeparam name="T">The type of the field's elements.</typeparam>
    /// <param name="polynomial">The polynomial.</param>
    /// <param name="notation">The notation.</param>
    /// <param name="digits">Gives decimals, correctly rounded to this many significant digits. Residues stay as they are.</param>
    /// <exception cref="OverflowException">C# is asked for, and a coefficient is beyond the range of double.</exception>
    /// <exception cref="NotSupportedException">C# is asked for over a user's field that is not rational.</exception>
    public static string Format<T>(this Polynomial<T> polynomial, Notation notation, int? digits = null) =>
        new Formatter<T>((polynomial ?? throw new ArgumentNullException(nameof(polynomial))).Field, notation, digits, Work.Default).Write(polynomial);

    /// <summary>The rule in the given notation, with the arguments and exceptions of the overload for polynomials.</summary>
    /// <typeparam name="T">The type of the field's elements.</typeparam>
    public static string Format<T>(this Rule<T> rule, Notation notation, int? digits = null) =>
        new Formatter<T>((rule ?? throw new ArgumentNullException(nameof(rule))).Target.Field, notation, digits, Work.Default).Write(rule);
}
