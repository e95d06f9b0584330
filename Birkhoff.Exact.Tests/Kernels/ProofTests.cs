using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Kernels.LowestTerms;
using Birkhoff.Exact.Numbers;
using Birkhoff.Exact.Solvers.Lifting;
using Birkhoff.Exact.Solvers.Lifting.Expanding;
using Birkhoff.Exact.Solvers.Lifting.Factoring;
using Birkhoff.Exact.Solvers.Lifting.Recovering;
using Birkhoff.Exact.Solvers.Modular;

using static Birkhoff.Exact.Tests.Kernels.Numbers;

namespace Birkhoff.Exact.Tests.Kernels;

/// <summary>
/// The bounds that turn a congruence into a proof, and inputs that are built to pass for a smaller answer.
/// </summary>
[Category("Vectors")]
public class ProofTests
{
    private static readonly Unknown<Rational> P = Unknown.Rational;

    /// <summary>Each case makes one part of the bound the largest, so that leaving it out would show.</summary>
    [Test]
    public void ProofBoundCoversTheScaledEquations(
        [Values(
            "p(1000)",
            "p(1/1000)",
            "p(1000/999)",
            "p^(20)(1)",
            "1e30p(1)",
            "p(1)/1e30",
            "integral(0,1)",
            "integral(0,1e9)",
            "p(1)",
            "p(1/7)+p(1/11)+p(9); p(1/13)/17",
            "p(1); p(1e9); p(1)",
            "many")] string text,
        [Values(1, 40, 250)] int top,
        [Values] bool transposed)
    {
        string many = string.Join(';', Enumerable.Repeat("p(1)", 40)) + ";"
            + string.Join('+', Enumerable.Range(1000, 40).Select(node => $"p({node})"));
        Functional<Rational>[] rows = [.. Scheme.Parse(text == "many" ? many : text).Functionals];
        Rational[][] matrix = [.. rows.Select(row => Moments.On(row, [.. Enumerable.Range(0, top + 1)]))];
        var bound = ProofBound.Of(Table(rows), [.. Enumerable.Range(0, rows.Length)], top, transposed);
        Rational[][] columns = [.. Enumerable.Range(0, top + 1).Select(e => Array.ConvertAll(matrix, row => row[e]))];
        foreach (Rational[] equation in transposed ? columns : matrix)
        {
            BigInteger scale = equation.Aggregate(BigInteger.One, (lcm, entry) => Integers.Lcm(lcm, entry.Denominator));
            BigInteger sum = equation.Aggregate(
                BigInteger.Zero,
                (total, entry) => total + (BigInteger.Abs(entry.Numerator) * (scale / entry.Denominator)));
            Assert.That(
                sum <= BigInteger.One << (int)bound.MatrixBits && scale <= BigInteger.One << (int)bound.ScaleBits);
        }

        // The least modulus of b bits is 2^(b - 1), and it must exceed the two sides together.
        var sizes = new ProofBound(10, 20);
        Assert.That(
            new[] { sizes.ModulusBits(100, 1, 1) - 110, sizes.ModulusBits(1, 50, 60) - 130 }, Is.All.GreaterThan(2));
    }

    /// <summary>
    /// A real equation has both parts of each entry, and the two parts may have different denominators.
    /// </summary>
    [Test]
    public void ProofBoundCoversComplexEquations(
        [Values(
            "p(1000+1000i)", "p(1000i)", "p(1/7+i/11)", "(1e30+1e30i)*p(1)", "(1/1e9+i/7^9)*p(i)", "integral(i,9+9i)")]
        string text,
        [Values(1, 40, 250)] int top)
    {
        Functional<GaussianRational> row = Scheme.Parse(Field.Gaussian, text).Functionals[0];
        Rational[] equation =
            [.. Moments.On(row, [.. Enumerable.Range(0, top + 1)]).SelectMany(z => new[] { z.Real, z.Imaginary })];
        BigInteger scale = equation.Select(entry => entry.Denominator).Aggregate(Integers.Lcm);
        Rational sum = equation.Aggregate(Rational.Zero, (total, entry) => total + Rational.Abs(entry * scale));
        var bound = ProofBound.Of(Table(row), [0], top, transposed: false);
        Assert.That(sum <= BigInteger.One << (int)bound.MatrixBits && scale <= BigInteger.One << (int)bound.ScaleBits);
    }

    /// <summary>A column's equation adds up an entry from every row, so 64 entries of 1 need 6 bits.</summary>
    [Test]
    public void ProofBoundCountsTheEntriesOfAColumn()
    {
        var table = Table([.. Enumerable.Repeat(P.At(1), 64)]);
        Assert.That(
            ProofBound.Of(table, [.. Enumerable.Range(0, 64)], top: 0, transposed: true).MatrixBits,
            Is.GreaterThanOrEqualTo(6));
    }

    /// <summary>The first digits are those of a small answer, which only the bound can refuse.</summary>
    [Test]
    public void ASolutionThatOnlyLooksSmallIsNotAccepted(
        [Values(4, 9, 30)] int agreeingDigits, [Values(0, 1, 2)] int place)
    {
        Rational nearOne = 1 + Rational.Pow(Primes.First, agreeingDigits);
        var scheme = Scheme.Of(P.At(0), (place == 0 ? nearOne : 1) * P.At(place == 1 ? nearOne : 1));
        Assert.That(
            scheme.Solve([0, place == 2 ? nearOne : 1]).Polynomial[1], Is.EqualTo(place == 2 ? nearOne : 1 / nearOne));
        Assert.That(scheme.DeriveRule(P.Derivative().At(0)).Weights[1], Is.EqualTo(place == 2 ? 1 : 1 / nearOne));
    }

    [Test]
    public void RecoveryRefusesNumeratorsBeyondTheBoundThatItsMixtureHides()
    {
        // Only the second unknown is large, and only in digits that are multiples of what the mixture can see at first.
        var recovery =
            new Recovery(Prime, new(new ProofBound(200, 0), 2, 0, Work.Default), stepCost: 1000, Work.Default);
        double[] mixture = [.. Enumerable.Range(0, 2).Select(PadicExpansion.MixtureFactor)];
        var (random, inputs) = (new Random(1), new List<double[]>());
        var expansion = new PadicExpansion(Prime, 2);
        CommonFractions found = null;
        while (found is null)
        {
            double digit = inputs.Count < 8 ? random.Next(1, 30_000) : 0;
            inputs.Add([digit * mixture[1], -digit * mixture[0], .. new double[Lanes.Count]]);
            expansion.Add(inputs[^1]);
            found = expansion.Count == recovery.DigitsWanted
                ? recovery.Attempt([expansion], (guess, _) => guess())
                : null;
        }

        Assert.That(
            new Rational(found.Numerators[0], found.Denominator),
            Is.EqualTo((Rational)Value(inputs.Select(digits => digits[0]), Primes.First)));
        Assert.That(inputs.Count * 24, Is.GreaterThan(200 + Integers.Bits(found.Numerators[0])));
    }

    /// <summary>
    /// Ten digits make a modulus of 240 bits. The numerator 1000 has 10 bits and the denominator 7 has 3, and the bound
    /// adds 3.
    /// </summary>
    [TestCase(227, 0, 0, true)]
    [TestCase(228, 0, 0, false)]
    [TestCase(0, 134, 100, true)]
    [TestCase(0, 135, 100, false)]
    public void FractionsAreReturnedOnlyWithinTheBound(int matrixBits, int scaleBits, int rightBits, bool proved)
    {
        var reconstruction = new Reconstruction(new(matrixBits, scaleBits), 3, rightBits, Work.Default);
        Assert.That(
            reconstruction.Prove(Expand(1, new(1000, 7), 0), guess: 1, Euclid.LeastGap) is not null,
            Is.EqualTo(proved));
    }

    [Test]
    public void FactorsThatTheGuessLacksReachEveryNumerator([Values(2, 23)] int last)
    {
        Rational[] unknowns = [5, new(-1, 6), new(2, 17), 3, new(4, 17 * 19), new(1, last)];
        CommonFractions found = new Reconstruction(new(10, 10), unknowns.Length, 10, Work.Default).Prove(
            Expand(unknowns), guess: 6, Euclid.LeastGap);
        Assert.That(
            found.Numerators.Select(numerator => new Rational(numerator, found.Denominator)), Is.EqualTo(unknowns));
    }

    [Test]
    public void DigitsOfNoShortFractionProveNothing() =>
        Assert.That(new Reconstruction(new(0, 0), 2, 0, Work.Default).Prove(
            Expand(1, new Random(1).Draw(400)), guess: 1, Euclid.LeastGap), Is.Null);

    /// <summary>
    /// Modulo the first prime Q, every row seems zero on a power that is needed: at once, or after x² is rightly
    /// skipped.
    /// </summary>
    [TestCase("p(0); p(Q)", "0 1")]
    [TestCase("p(-1); p(1); Q*p'(0)", "0 1 3")]
    [TestCase("p(-1); p(1); p'(0); Q*p''(0)", "0 1 2 3")]
    [TestCase("p(-1); p(1); p'(0); p'''(0)", "0 1 3 5")]
    public void AnExponentIsSkippedOnlyWithAProof(string text, string exponents) =>
        Assert.That(
            string.Join(
                ' ', Scheme.Parse(text.Replace("Q", $"{Primes.First}", StringComparison.Ordinal)).Analyze().Exponents),
            Is.EqualTo(exponents));

    /// <summary>
    /// x is skipped for one row only, and x² for all. The rows vanish on x·(x² − 1), but that uses x, so it proves
    /// nothing about x³.
    /// </summary>
    [Test]
    public void AMultipleOfAWitnessCannotUseAPowerThatOneRowSkipped()
    {
        Functional<Rational>[] rows = [P.At(1), P.Derivative(9).At(0), P.At(-1)];
        var table = new DerivativeTable<Rational>(Field.Rational, rows);
        var elimination = ModularElimination.Create(Table(rows), [0, 1, 2], Primes.First);
        elimination.Offer(0);
        elimination.Accept();
        var prover = new SkipProver<Rational>(
            LiftedRationals.Instance,
            new(Method.Algorithm1, rows, table, null),
            new(Table(rows), elimination.Factors, Work.Default),
            Work.Default);
        Assert.That(
            Enumerable.Range(1, 3).Select(degree => prover.Prove([0, 1, 2], [0], degree, allRowsSeemZero: degree > 1))
                .ToArray(), Is.EqualTo(new[] { true, true, false }));
    }

    [Test]
    public void PeriodicDigitsDoNotKeepItLifting([Range(1, 6)] int period)
    {
        Rational weight = Rational.Pow(Primes.First, period) + 1;
        Assert.That(Scheme.Of(weight * P.At(0)).Solve([1]).Polynomial[0], Is.EqualTo(1 / weight));
    }

    /// <summary>The first ten digits of each fraction, by plain arithmetic.</summary>
    private static JointModulus Expand(params Rational[] unknowns)
    {
        var (expansion, rest) = (new PadicExpansion(Prime, unknowns.Length), unknowns);
        while (expansion.Count < 10)
        {
            double[] digits = [.. rest.Select(value => Prime.Residue(value).Value), .. new double[Lanes.Count]];
            expansion.Add(digits);
            rest = [.. rest.Select((value, i) => (value - (long)digits[i]) / Primes.First)];
        }

        return new([expansion], 10, Work.Default);
    }
}
