using Birkhoff.Exact.Algebra.Intervals;
using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Solvers.Conjugates;

/// <summary>The same sum of derivatives D at each root α of an irreducible polynomial q.</summary>
/// <remarks>
/// Let Rⱼ(p) be the coefficient of xʲ in Dp modulo q. Then Dp(α) = Σ αʲ·Rⱼ(p). Conversely Rⱼ(p) is the sum over the
/// roots of Dp(α) times the j-th coefficient of Lagrange's polynomial q(x)/((x − α)·q′(α)).
/// </remarks>
internal sealed class Orbit
{
    private readonly List<AlgebraicNumber> nodes = [];

    /// <summary>1/q′ modulo q.</summary>
    private readonly Deferred<(IntegerPolynomial Numerator, BigInteger Denominator)> inverseSlope;

    /// <summary>The coefficients of each node's Lagrange polynomial.</summary>
    private readonly List<Deferred<AlgebraicNumber[]>> lagrange = [];

    public Orbit(IntegerPolynomial polynomial, (int Order, Rational Coefficient)[] terms)
    {
        Polynomial = polynomial;
        Terms = terms;
        inverseSlope = new(work =>
            (polynomial.Derivative().InvertModulo(polynomial, out BigInteger denominator, work), denominator));
    }

    public IntegerPolynomial Polynomial { get; }

    /// <summary>The derivatives of D, by rising order.</summary>
    public (int Order, Rational Coefficient)[] Terms { get; }

    public List<int> Rows { get; } = [];

    public int Degree => Polynomial.Degree;

    /// <summary>Independent rows have distinct nodes, so they are all roots if there are enough of them.</summary>
    public bool IsWhole => Rows.Count == Degree;

    public void Add(int row, AlgebraicNumber node)
    {
        Rows.Add(row);
        nodes.Add(node);
        lagrange.Add(new(work => FindLagrange(node, work)));
    }

    /// <summary>All Rⱼ on 1, x, x² and so on without end.</summary>
    public IEnumerable<Rational[]> Columns(Work work)
    {
        Rational[] monic = [.. Polynomial.Coefficients.Select(value => new Rational(value, Polynomial.Leading))];
        Rational[][] remainders = [.. Terms.Select(_ => (Rational[])[1, .. new Rational[Degree - 1]])];
        for (int exponent = 0; ; exponent++)
        {
            work.Checkpoint();
            var column = new Rational[Degree];
            for (int t = 0; t < Terms.Length && Terms[t].Order <= exponent; t++)
            {
                Rational factor = Terms[t].Coefficient * Integers.FallingFactorial(exponent, Terms[t].Order);
                AddMultiple(column, remainders[t], factor);
                Rational overflow = remainders[t][^1];
                remainders[t] = [0, .. remainders[t].AsSpan(..^1)];
                AddMultiple(remainders[t], monic, -overflow);
            }

            yield return column;
        }
    }

    /// <summary>The values of the Rⱼ, from those at the nodes.</summary>
    public Symbolic[] ToRemainder(Symbolic[] values, Work work)
    {
        if (Array.TrueForAll(values, values[0].Equals))
        {
            return [values[0], .. Enumerable.Repeat(Symbolic.Zero, Degree - 1)];
        }

        if (TryRationalRemainder(values, work) is { } rational)
        {
            return Array.ConvertAll(rational, Symbolic.FromRational);
        }

        int[] used = [.. Enumerable.Range(0, Degree).Where(i => !values[i].IsZero)];
        Symbolic Coefficient(int j) =>
            Symbolic.Sum(used.Select(i => values[i] * Symbolic.Of(lagrange[i].Get(work)[j])));
        return [.. Enumerable.Range(0, Degree).Select(Coefficient)];
    }

    /// <summary>The weights at the nodes, from those of the Rⱼ.</summary>
    public IEnumerable<Symbolic> ToWeights(Symbolic[] weights, Work work)
    {
        if (RationalSystem.TryRationals(weights) is not { } rational)
        {
            return lagrange.Select(
                each => Symbolic.Sum(each.Get(work).Select((value, j) => weights[j] * Symbolic.Of(value))));
        }

        // Σⱼ uⱼ·Σₖ qₖ·y^(k − j − 1), over k > j, is the polynomial part of q(y)·Σⱼ uⱼ/y^(j + 1).
        IntegerPolynomial reversed =
            IntegerPolynomial.ClearDenominators([.. Enumerable.Reverse(rational)], out BigInteger below);
        var whole = new IntegerPolynomial([.. reversed.Multiply(Polynomial, work).Coefficients.Skip(Degree)]);
        (IntegerPolynomial inverse, BigInteger divisor) = inverseSlope.Get(work);
        IntegerPolynomial weight =
            whole.Multiply(inverse, work).PseudoRemainder(Polynomial, out BigInteger excess, work);
        var factor = new Rational(weight.Content(), below * divisor * excess);
        IntegerPolynomial primitive = weight.PrimitivePart();
        return nodes.Select(node => Symbolic.Of(node.Apply(primitive, work).Transform(0, factor)));
    }

    /// <summary>
    /// The Vandermonde determinant of the nodes. Its square is the discriminant, and balls give its sign.
    /// </summary>
    public AlgebraicNumber Vandermonde(Work work)
    {
        AlgebraicNumber root = new(((AlgebraicNumber)Polynomial.MonicDiscriminant(work)).Root(2, work).Element);
        for (int bits = 64 + (Degree * Degree / 2); ; bits *= 2)
        {
            ComplexBall[] points = [.. nodes.Select(node => node.Enclose(bits, work))];
            ComplexBall ratio = 1 / root.Enclose(bits, work);
            for (int i = 1; i < Degree; i++)
            {
                work.Checkpoint();
                ratio = points.Take(i).Aggregate(ratio, (product, earlier) => product * (points[i] - earlier));
            }

            if (ratio.Real.Sign != 0)
            {
                return root.Transform(0, ratio.Real.Sign);
            }
        }
    }

    private static void AddMultiple(Rational[] sum, Rational[] terms, Rational factor)
    {
        for (int j = 0; j < sum.Length && !factor.IsZero; j++)
        {
            if (!terms[j].IsZero)
            {
                sum[j] += terms[j] * factor;
            }
        }
    }

    private AlgebraicNumber[] FindLagrange(AlgebraicNumber node, Work work)
    {
        (IntegerPolynomial inverse, BigInteger divisor) = inverseSlope.Get(work);
        AlgebraicNumber unit = node.Apply(inverse, work).Transform(0, new(1, divisor));
        var coefficients = new AlgebraicNumber[Degree];
        AlgebraicNumber running = 0;
        for (int j = Degree - 1; j >= 0; j--)
        {
            running = running.Multiply(node, work).Add(unit.Transform(0, Polynomial[j + 1]), work);
            coefficients[j] = running;
        }

        return coefficients;
    }

    /// <summary>
    /// If the values are those of one rational polynomial, each sum over the roots is a trace at the first.
    /// </summary>
    private Rational[]? TryRationalRemainder(Symbolic[] values, Work work)
    {
        bool IsInOwnField(Symbolic value, AlgebraicNumber node) =>
            value.ToAlgebraic() is { AsRational: null } number && node.Element.Tower.Contains(number.Element.Tower);
        if (!values.Zip(nodes, IsInOwnField).All(isIn => isIn))
        {
            return null;
        }

        AlgebraicNumber first = values[0].ToAlgebraic()!;
        Rational[] traces =
            [.. lagrange[0].Get(work).Select(each => each.Multiply(first, work).Element.Mean(work) * Degree)];
        IntegerPolynomial candidate = IntegerPolynomial.ClearDenominators(traces, out BigInteger denominator);
        bool IsMet(Symbolic value, AlgebraicNumber node) =>
            node.Apply(candidate, work).Equals(value.ToAlgebraic()!.Transform(0, denominator), work);
        return values.Zip(nodes, IsMet).All(isMet => isMet) ? traces : null;
    }
}
