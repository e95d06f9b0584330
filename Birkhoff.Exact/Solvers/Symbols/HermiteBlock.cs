using System.Collections.Concurrent;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Solvers.Symbols;

/// <summary>
/// Hermite data on the c-th derivative P of p, at any nodes. Its polynomials are those of
/// <see cref="HermiteProducts"/>, integrated c times from an origin; the powers below c belong to its kernel.
/// </summary>
internal sealed class HermiteBlock : IBlock
{
    private readonly int shift;
    private readonly Symbolic origin;
    private readonly Symbolic[] coefficients;
    private readonly HermiteProducts products;
    private readonly ConcurrentDictionary<(Symbolic Point, int Length), Symbolic[]> nodePolynomials = [];
    private readonly ConcurrentDictionary<Symbolic, Symbolic[][]> wholeCardinals = [];

    public HermiteBlock(Functional<Symbolic>[] functionals, HermitePattern pattern, Symbolic origin)
    {
        shift = pattern.Shift;
        this.origin = origin;
        Rows = [.. pattern.Runs.SelectMany(run => run)];
        Exponents = [.. Enumerable.Range(shift, Rows.Length)];
        coefficients = Array.ConvertAll(Rows, row => functionals[row].TermSpan[0].Coefficient);
        products = new(
            Array.ConvertAll(pattern.Runs, run => functionals[run[0]].TermSpan[0].Node),
            Array.ConvertAll(pattern.Runs, run => run.Length));
    }

    /// <summary>The series of several polynomials P at a point, to a length.</summary>
    private delegate Symbolic[][] Expand(Symbolic point, int length);

    public int[] Rows { get; }

    public IReadOnlyList<int> Exponents { get; }

    public bool IsReduced => false;

    public Symbolic[] Weigh(Functional<Symbolic> functional, Work work)
    {
        Symbolic[] values =
            Apply(functional, Rows.Length, Rows.Length, (point, length) => Cardinals(point, length, work));
        return [.. values.Zip(coefficients, (value, coefficient) => value / coefficient)];
    }

    public Symbolic OnKernel(Functional<Symbolic> functional, int degree, Work work)
    {
        if (degree < shift)
        {
            return Symbolic.Sum(functional.Terms.Select(term => Apply(term, [Symbolic.One], origin, degree)))
                * Integers.Factorial(degree);
        }

        Symbolic value =
            Apply(functional, 1, degree - shift + 1, (point, length) => [Multiple(degree, point, length)])[0];
        return value * Integers.FallingFactorial(degree, shift);
    }

    public Symbolic[] Kernel(int degree, Work work)
    {
        if (degree < shift)
        {
            return Series.Power(-origin, degree, degree + 1);
        }

        Symbolic[] polynomial = Integrate(Multiple(degree, Centre, degree - shift + 1));
        return Series.Scale(polynomial, Integers.FallingFactorial(degree, shift));
    }

    public Symbolic[] Interpolate(Symbolic[] values, Work work)
    {
        Symbolic[] factors = [.. values.Zip(coefficients, (value, coefficient) => value / coefficient)];
        return Integrate(Series.Combination(factors, Cardinals(Centre, Rows.Length, work)));
    }

    public Symbolic Determinant(Work work) => coefficients
        .Concat(Exponents.Select(exponent => (Symbolic)Integers.FallingFactorial(exponent, shift)))
        .Aggregate(products.Determinant(), (product, factor) => product * factor);

    public IEnumerable<Symbolic> Divisors() => coefficients.Concat(products.Differences);

    /// <summary>Where P is expanded to get the coefficients of p.</summary>
    private Symbolic Centre => shift == 0 ? Symbolic.Zero : origin;

    /// <summary>
    /// One term on the polynomial that has this series at the centre, integrated so often from there.
    /// </summary>
    private static Symbolic Apply(Term<Symbolic> term, Symbolic[] series, Symbolic centre, int integrations)
    {
        Symbolic At(Symbolic point, int times)
        {
            Symbolic offset = point - centre;
            return Symbolic.Sum(series.Select((each, k) => k + times < 0 || each.IsZero
                ? Symbolic.Zero
                : (each * offset.Raise(k + times)).Scale(IntegrationFactor(k, times))));
        }

        Symbolic value = term.IsIntegral
            ? At(term.End, integrations + 1) - At(term.Node, integrations + 1)
            : At(term.Node, integrations - term.Order);
        return value * term.Coefficient;
    }

    /// <summary>k!/(k + times)!, the factor that x^k gains; a negative count differentiates.</summary>
    private static Rational IntegrationFactor(int k, int times) =>
        times < 0 ? Integers.FallingFactorial(k, -times) : new Rational(1, Integers.FallingFactorial(k + times, times));

    /// <summary>A functional on several polynomials p, of which P has at most this many coefficients.</summary>
    private Symbolic[] Apply(Functional<Symbolic> functional, int count, int length, Expand expand)
    {
        List<Symbolic>[] shares = [.. Enumerable.Range(0, count).Select(_ => new List<Symbolic>())];
        void Add(Symbolic[][] series, Func<Symbolic[], Symbolic> value)
        {
            for (int j = 0; j < count; j++)
            {
                shares[j].Add(value(series[j]));
            }
        }

        // A derivative of P needs a short series at its own node, and anything else the whole polynomial.
        bool IsLocal(Term<Symbolic> term) => !term.IsIntegral && term.Order >= shift;
        IEnumerable<Term<Symbolic>> local = functional.Terms.Where(IsLocal);
        foreach (var terms in local.Where(term => term.Order - shift < length).GroupBy(term => term.Node))
        {
            Symbolic[][] series = expand(terms.Key, terms.Max(term => term.Order) - shift + 1);
            foreach (Term<Symbolic> term in terms)
            {
                Symbolic factor = term.Coefficient * Integers.Factorial(term.Order - shift);
                Add(series, each => each.At(term.Order - shift) * factor);
            }
        }

        foreach (Term<Symbolic> term in functional.Terms.Where(term => !IsLocal(term)))
        {
            Symbolic centre = shift == 0 ? term.Node : origin;
            if (term.IsIntegral || term.Node != centre)
            {
                Add(expand(centre, length), each => Apply(term, each, centre, shift));
            }
        }

        return Array.ConvertAll(shares, Symbolic.Sum);
    }

    private Symbolic[][] Cardinals(Symbolic point, int length, Work work) => length < Rows.Length
        ? products.Cardinals(point, length, work)
        : wholeCardinals.GetOrAdd(point, _ => products.Cardinals(point, length, work));

    /// <summary>The series of the monic multiple of ω that gives the kernel polynomial of this degree.</summary>
    private Symbolic[] Multiple(int degree, Symbolic point, int length)
    {
        Symbolic[] cofactor = Series.Power(point - origin, degree - shift - Rows.Length, length);
        Symbolic[] nodePolynomial =
            nodePolynomials.GetOrAdd((point, length), _ => products.NodePolynomial(point, length));
        return Series.Multiply(nodePolynomial, cofactor, length);
    }

    /// <summary>The coefficients of p, from the series of P at the centre.</summary>
    private Symbolic[] Integrate(Symbolic[] series)
    {
        Symbolic[] integrated =
        [
            .. Enumerable.Repeat(Symbolic.Zero, shift),
            .. series.Select((each, k) => each.Scale(IntegrationFactor(k, shift))),
        ];
        return Series.Shift(integrated, -Centre, integrated.Length);
    }
}
