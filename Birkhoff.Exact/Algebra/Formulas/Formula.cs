namespace Birkhoff.Exact.Algebra.Formulas;

/// <summary>A value as it is to be shown: a tree that every notation and every code generator can write.</summary>
internal abstract record Formula
{
    private Formula()
    {
    }

    public sealed record Number(Rational Value) : Formula
    {
        /// <summary>If set, the value was rounded to this many significant digits, and is shown as a decimal.</summary>
        public int? Digits { get; init; }
    }

    public sealed record Symbol(string Name) : Formula;

    public sealed record Pi : Formula;

    public sealed record ImaginaryUnit : Formula;

    /// <summary>Two or more terms in the order shown. A negative number or coefficient is shown as a minus.</summary>
    public sealed record Sum(IReadOnlyList<Formula> Terms) : Formula;

    /// <summary>The factors in the order shown. Those with a negative exponent go below the line.</summary>
    public sealed record Product(Rational Coefficient, IReadOnlyList<Factor> Factors) : Formula;

    /// <summary>The principal root; the index 2 is a square root.</summary>
    public sealed record Radical(Formula Radicand, int Index) : Formula;

    /// <param name="Function">cos, sin, tan or exp.</param>
    /// <param name="Argument">The angle or the exponent.</param>
    public sealed record Application(string Function, Formula Argument) : Formula;

    /// <summary>The root of an integer polynomial that is nearer to a point than any other.</summary>
    /// <param name="Coefficients">The constant first.</param>
    /// <param name="Near">A short decimal.</param>
    public sealed record NearestRoot(IReadOnlyList<BigInteger> Coefficients, GaussianRational Near) : Formula;

    /// <summary>A power whose exponent is not zero.</summary>
    public sealed record Factor(Formula Base, int Exponent);
}
