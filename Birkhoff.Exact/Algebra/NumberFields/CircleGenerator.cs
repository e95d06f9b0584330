using System.Globalization;
using Birkhoff.Exact.Algebra.Intervals;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Algebra.NumberFields;

/// <summary>exp(2πi/n), or 2·cos(2π/n). Its k-th wave is the same function of k times the angle.</summary>
internal sealed class CircleGenerator : Generator
{
    private static readonly Memo<(int Order, bool IsCosine), CircleGenerator> Known = new(64);

    private readonly IntegerPolynomial[] waves;
    private readonly Level level;

    private CircleGenerator(int order, bool isCosine, Work work)
        : base(string.Create(CultureInfo.InvariantCulture, $"{(isCosine ? 'c' : 'b')}{int.MaxValue - order:D10}"))
    {
        Order = order;
        IsReal = isCosine;
        IntegerPolynomial polynomial = MinimalPolynomial(order, isCosine, work);
        level = new Level(this, ElementPolynomials.Monic(polynomial));
        waves = new IntegerPolynomial[isCosine ? (order / 2) + 1 : order];
        waves[0] = new(isCosine ? 2 : 1);
        waves[1] = IntegerPolynomial.X;
        for (int k = 2; k < waves.Length; k++)
        {
            IntegerPolynomial raised = waves[k - 1].TimesPowerOfX(1);
            waves[k] = (isCosine ? raised - waves[k - 2] : raised).PseudoRemainder(polynomial, out _, work);
        }
    }

    /// <summary>The n of the angle 2π/n. It is even for a cosine, and otherwise odd or a multiple of 4.</summary>
    public int Order { get; }

    public Level Level => level;

    public override bool IsReal { get; }

    /// <summary>The generator of the field of exp(2πi/order) or its real part, which must not be rational.</summary>
    public static CircleGenerator Of(BigInteger order, bool isCosine, Work work)
    {
        // Euler's φ(n) is at least √(n/2), which refuses a huge order before it is factored.
        double leastDegree = order < int.MaxValue / 4 ? Math.Sqrt((double)order / 2) / 2 : double.PositiveInfinity;
        work.Limits.CheckFieldDegree(leastDegree);
        int n = (int)order;
        n = isCosine ? n * (1 + (n % 2)) : n / (n % 4 == 2 ? 2 : 1);
        int degree = ClassicalPolynomials.Totient(n) / (isCosine ? 2 : 1);
        work.Limits.CheckFieldDegree(degree);
        work.Limits.CheckMemory(16.0 * n * degree);
        return Known.Get((n, isCosine), () => new(n, isCosine, work));
    }

    /// <summary>The one generator for the field of two, where there is such a one.</summary>
    public static CircleGenerator? TryMerge(CircleGenerator left, CircleGenerator right, Work work)
    {
        bool shareAnAngle = BigInteger.GreatestCommonDivisor(left.Order, right.Order) > 2;
        bool isWhole = left.IsReal == right.IsReal && (!left.IsReal || shareAnAngle);
        return isWhole ? Of(Integers.Lcm(left.Order, right.Order), left.IsReal, work) : null;
    }

    /// <summary>exp(2πi·turn) or 2·cos(2π·turn), if it is a sum of this generator's waves for a plain reason.</summary>
    public Element? TryWave(Rational turn, bool isCosine)
    {
        if (isCosine != IsReal)
        {
            return isCosine && TryWave(turn, false) is { } wave ? wave.Add(TryWave(-turn, false)!) : null;
        }

        Rational steps = turn * Order;
        if (steps.IsInteger)
        {
            return Element.Of(level, Wave((int)Integers.Mod(steps.Numerator, Order)), 1);
        }

        bool isOpposite = steps.Denominator == 2 && Order % 2 == 1;
        return isOpposite ? TryWave(turn + new Rational(1, 2), isCosine)!.Negate() : null;
    }

    /// <summary>Another generator as an element of this one's field, where that takes no search.</summary>
    public Element? TryExpress(Generator other) => other switch
    {
        CircleGenerator circle => TryWave(new(1, circle.Order), circle.IsReal),
        RadicalGenerator { Square: { } square } when square == -1 => TryWave(new(1, 4), false),
        RadicalGenerator { Square: { } square } when square == 2 => TryWave(new(1, 8), true),
        RadicalGenerator { Square: { } square } when square == 3 => TryWave(new(1, 12), true),
        _ => null,
    };

    /// <summary>The simplest way to write an element of this field as offset + scale·wave, if there is one.</summary>
    public (Rational Offset, Rational Scale, int Multiple)? TryMatchWave(Element element)
    {
        if (!element.HasRationalCoefficients || element.Level!.Polynomial.Length != level.Polynomial.Length)
        {
            return null;
        }

        IntegerPolynomial numerator = element.ToPolynomial(out BigInteger denominator);
        (Rational Offset, Rational Scale, int Multiple)? best = null;
        long leastCost = long.MaxValue;
        for (int k = 1; k < waves.Length; k++)
        {
            IntegerPolynomial wave = waves[k];
            bool IsInProportion(int i) => numerator[i] * wave.Leading == wave[i] * numerator.Leading;
            if (wave.Degree != numerator.Degree || !Enumerable.Range(1, wave.Degree).All(IsInProportion))
            {
                continue;
            }

            var scale = new Rational(numerator.Leading, denominator * wave.Leading);
            Rational offset = element.Coefficients[0].Value - (scale * wave[0]);
            long cost = offset.IsZero ? 0 : 2 * offset.Bits + 2;
            cost += !IsReal && scale.Sign < 0 ? 1 : 0;
            if (cost < leastCost)
            {
                leastCost = cost;
                best = (offset, scale, k);
            }
        }

        return best;
    }

    /// <summary>The minimal polynomial of a wave.</summary>
    public IntegerPolynomial MinimalPolynomial(int multiple, Work work) =>
        MinimalPolynomial(Order / (int)BigInteger.GreatestCommonDivisor(Order, multiple), IsReal, work);

    /// <summary>
    /// A polynomial's value at a wave. Multiplying by a wave only shifts the angles, so this needs no product.
    /// </summary>
    public Element Evaluate(IntegerPolynomial polynomial, int multiple, Work work)
    {
        // Horner's rule in place: twice a cosine times the k-th wave is the sum of the waves beside it.
        BigInteger[] weights = [.. polynomial.Coefficients];
        for (int done = weights.Length - 2; IsReal && done >= 0; done--)
        {
            work.Checkpoint();
            weights[done] += done + 2 < weights.Length ? 2 * weights[done + 2] : 0;
            for (int k = done + 1; k < weights.Length; k++)
            {
                weights[k] += k + 2 < weights.Length ? weights[k + 2] : 0;
            }
        }

        var sum = new BigInteger[level.Degree];
        sum[0] = weights[0];
        for (int k = 1; k < weights.Length; k++)
        {
            IntegerPolynomial wave = Wave((int)((long)k * multiple % Order));
            for (int i = 0; i <= wave.Degree && !weights[k].IsZero; i++)
            {
                sum[i] += wave[i] * weights[k];
            }
        }

        return Element.Of(level, new IntegerPolynomial(sum), 1);
    }

    /// <summary>Whether the minimal polynomial has a root modulo a prime that does not divide the order.</summary>
    public bool HasRootModulo(int prime) => prime % Order == 1 || (IsReal && prime % Order == Order - 1);

    public override AlgebraicNumber Conjugate(Work work) => new(TryWave(new(-1, Order), IsReal)!);

    protected override ComplexBall Compute(int precision, Work work)
    {
        ComplexBall point = Elementary.Turn(Elementary.Pi(precision, work).Scale(1) / Order, work);
        return IsReal ? point.Real.Scale(1) : point;
    }

    private static IntegerPolynomial MinimalPolynomial(int order, bool isCosine, Work work) =>
        isCosine ? ClassicalPolynomials.DoubledCosine(order, work) : ClassicalPolynomials.Cyclotomic(order, work);

    private IntegerPolynomial Wave(int multiple) => waves[multiple < waves.Length ? multiple : Order - multiple];
}
