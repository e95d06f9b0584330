using System.Globalization;
using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Algebra.Intervals;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Algebra.NumberFields;

/// <summary>The principal root of a positive or a non-real number, or the square root of −1.</summary>
internal sealed class RadicalGenerator : Generator
{
    /// <summary>
    /// Powers of the primes below this are taken out of a radicand. A power that stays in does no harm.
    /// </summary>
    private const int LargestPrimeExtracted = 2000;

    private readonly bool isRadicandReal;
    private Formula? radicandFormula;

    private RadicalGenerator(Element radicand, int index, bool isRadicandReal)
        : base(KeyOf(radicand, index))
    {
        Radicand = radicand;
        Index = index;
        this.isRadicandReal = isRadicandReal;
    }

    public static Element I { get; } = Irreducible(-1, 2);

    public Element Radicand { get; }

    public int Index { get; }

    /// <summary>The integer of which this is the square root, if there is one.</summary>
    public BigInteger? Square => Index == 2 && Radicand.IsRational ? Radicand.Value.Numerator : null;

    public override int Depth => DepthOver(Radicand);

    public override bool IsReal => isRadicandReal && Square != BigInteger.MinusOne;

    /// <summary>
    /// It ignores how the radicand was spelled, since generators with one key stand in for each other.
    /// </summary>
    public Formula RadicandFormula => radicandFormula ??= Formulation.Of(Radicand);

    /// <summary>The positive root of a positive fraction.</summary>
    public static Element RootOf(Rational radicand, int index, Work work)
    {
        foreach (int prime in ClassicalPolynomials.PrimeFactors(index))
        {
            if (TryRoot(radicand.Numerator, prime, work) is { } top
                && TryRoot(radicand.Denominator, prime, work) is { } bottom)
            {
                return RootOf(new Rational(top, bottom), index / prime, work);
            }
        }

        if (index == 1)
        {
            return radicand;
        }

        // By Capelli's theorem xⁿ − a is irreducible, as a is positive and no p-th power for a p that divides n.
        work.Limits.CheckFieldDegree(index);
        (BigInteger outside, BigInteger inside) = Extract(radicand.Numerator, index, work);
        (BigInteger outsideBelow, BigInteger insideBelow) = Extract(radicand.Denominator, index, work);
        return index == 2
            ? Irreducible(inside * insideBelow, 2).Scale(new(outside, outsideBelow * insideBelow))
            : Irreducible(new(inside, insideBelow), index).Scale(new(outside, outsideBelow));
    }

    /// <summary>The principal root of an irrational number that is not negative.</summary>
    public static Element RootOf(Element radicand, int index, bool isReal, Work work)
    {
        Adjunction.CheckSearchDegree(index, work);
        var generator = new RadicalGenerator(radicand, index, isReal);
        Element[] polynomial = Adjunction.MinimalPolynomial(radicand.Tower, generator.Binomial(), generator, work);
        return Level.RootOf(generator, polynomial);
    }

    /// <summary>The root of a non-negative integer, if it is an integer.</summary>
    public static BigInteger? TryRoot(BigInteger value, int index, Work work)
    {
        if (value <= 1 || Integers.Bits(value) <= index)
        {
            return value <= 1 ? value : null;
        }

        Ball estimate = Elementary.Root(Ball.From(value, (int)(Integers.Bits(value) / index) + 64), index, work);
        var nearest = (BigInteger)(estimate.Middle + new Rational(1, 2));
        return BigInteger.Pow(nearest, index) == value ? nearest : null;
    }

    public override AlgebraicNumber Conjugate(Work work) =>
        isRadicandReal ? new(I.Negate()) : new AlgebraicNumber(Radicand).Conjugate(work).Root(Index, work);

    protected override ComplexBall Compute(int precision, Work work)
    {
        ComplexBall radicand = Radicand.Enclose(precision, work);
        return Elementary.Root(isRadicandReal ? radicand.Real : radicand, Index, work);
    }

    private static Element Irreducible(Rational radicand, int index)
    {
        var generator = new RadicalGenerator(radicand, index, isRadicandReal: true);
        return Level.RootOf(generator, generator.Binomial());
    }

    /// <summary>Writes a positive integer as outside^index·inside.</summary>
    private static (BigInteger Outside, BigInteger Inside) Extract(BigInteger value, int index, Work work)
    {
        BigInteger outside = BigInteger.One;
        BigInteger inside = BigInteger.One;
        for (int divisor = 2; divisor < LargestPrimeExtracted && !value.IsOne; divisor++)
        {
            int count = 0;
            for (; (value % divisor).IsZero; count++)
            {
                work.Checkpoint();
                value /= divisor;
            }

            outside *= BigInteger.Pow(divisor, count / index);
            inside *= BigInteger.Pow(divisor, count % index);
        }

        return TryRoot(value, index, work) is { } root ? (outside * root, inside) : (outside, inside * value);
    }

    private static int DepthOver(Element radicand) =>
        radicand.IsRational ? 0 : 1 + radicand.Tower.Levels.Max(level => level.Generator.Depth);

    /// <summary>
    /// Higher roots come first, so that √2 becomes a power of the fourth root, and smaller radicands.
    /// </summary>
    private static string KeyOf(Element radicand, int index)
    {
        string text = radicand.Describe();
        return string.Create(
            CultureInfo.InvariantCulture,
            $"r{DepthOver(radicand):D5} {int.MaxValue - index:D10} {text.Length:D9} {text}");
    }

    private Element[] Binomial() => [Radicand.Negate(), .. Enumerable.Repeat(Element.Zero, Index - 1), Element.One];
}
