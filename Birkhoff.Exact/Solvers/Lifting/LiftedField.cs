using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Kernels.LowestTerms;
using Birkhoff.Exact.Solvers.Modular;

namespace Birkhoff.Exact.Solvers.Lifting;

/// <summary>A field whose elements are one or two rationals, which is all that lifting needs to know of it.</summary>
/// <remarks>A list of elements becomes all their real parts, and then all imaginary ones.</remarks>
internal abstract class LiftedField<T>(IField<T> arithmetic, int parts)
{
    public IField<T> Arithmetic => arithmetic;

    public int Parts => parts;

    public abstract GaussianRational Embed(T value);

    public abstract Rational[] Split(T[] values);

    public abstract T[] Join(Rational[] split);

    public ExactTable Embed(DerivativeTable<T> table) => ExactTable.Of(table, parts, Embed);

    public Polynomial<T> ToPolynomial(int[] exponents, Rational[] split)
    {
        T[] coefficients = Join(split);
        var terms = new (int, T)[coefficients.Length];
        for (int i = 0; i < terms.Length; i++)
        {
            terms[i] = (exponents[i], coefficients[i]);
        }

        return Polynomial<T>.FromAscending(arithmetic, terms);
    }

    /// <summary>The polynomial times its denominator, which functionals apply to without any gcd.</summary>
    public Polynomial<T> ToWholePolynomial(int[] exponents, CommonFractions split) =>
        ToPolynomial(exponents, Array.ConvertAll(split.Numerators, numerator => (Rational)numerator));
}

/// <summary>The rationals, each of which is its only part.</summary>
internal sealed class LiftedRationals() : LiftedField<Rational>(Field.Rational, 1)
{
    public static readonly LiftedRationals Instance = new();

    public override GaussianRational Embed(Rational value) => value;

    public override Rational[] Split(Rational[] values) => values;

    public override Rational[] Join(Rational[] split) => split;
}
