using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Solvers.Lifting.Expanding;
using Birkhoff.Exact.Solvers.Lifting.Recovering;
using Birkhoff.Exact.Solvers.Modular;

using static Birkhoff.Exact.Tests.Kernels.Numbers;

namespace Birkhoff.Exact.Tests.Kernels;

/// <summary>Lifting with a prime for each thread, and joining the digits.</summary>
[Category("Vectors")]
public class SeveralPrimesTests
{
    private static readonly int[] PrimeList = [.. Primes.From(Primes.First).Take(8)];

    [Test]
    public void JoinedDigitsKeepEveryCongruence(
        [Values("1", "700", "1 1", "31 32", "33 64", "1 300", "400 250 97", "9 8 7 6 5 4 3 130")] string text,
        [Values(1, 2)] int fraction)
    {
        int[] counts = [.. text.Split(' ').Select(int.Parse)];
        var random = new Random(counts.Sum());
        Lanes[][] batches = [.. counts.Select((count, i) => random.EdgeBatch(count, (PrimeList[i] / 2) + 2))];
        List<PadicExpansion> expansions =
            [.. batches.Select((_, i) => new PadicExpansion(new(PrimeList[i]), Lanes.Count))];
        expansions.Zip(batches).ToList().ForEach(
            pair => Array.ForEach(pair.Second, digit => pair.First.Add(new[] { digit }.AsDoubles().ToArray())));

        int wanted = (counts.Sum() + fraction - 1) / fraction;
        var modulus = new JointModulus(expansions, wanted, Work.Default);
        BigInteger[] powers = [.. counts.Select(
            (count, i) => BigInteger.Pow(PrimeList[i], (int)Math.Ceiling((double)count * wanted / counts.Sum())))];
        Assert.That(modulus.Value, Is.EqualTo(powers.Aggregate(BigInteger.Multiply)));

        BigInteger multiplier = random.Draw(20 * wanted);
        BigInteger[] joined = [.. modulus.Scale(multiplier, Lanes.Count), modulus.Mixture()];
        Assert.That(joined.All(value => 2 * BigInteger.Abs(value) < modulus.Value));
        for (int i = 0; i < counts.Length; i++)
        {
            BigInteger[] values = Values(batches[i], PrimeList[i]);
            BigInteger mixture = values.Select((value, lane) => value * (int)PadicExpansion.MixtureFactor(lane))
                .Aggregate(BigInteger.Add);
            Assert.That(joined.Zip([.. values.Select(value => value * multiplier), mixture]).All(
                pair => AreCongruent(pair.First, pair.Second, powers[i])));
        }
    }

    /// <summary>The second prime is planted in a pivot or a denominator, and must then stay out.</summary>
    [Test]
    public void EachLuckyPrimeLiftsTheSameSolution(
        [Values("Coefficients", "Weights", "MonicKernel")] string goal, [Values("5", "Q", "1/Q")] string node)
    {
        Rational x = Field.Rational.Parse(node.Replace("Q", $"{PrimeList[1]}", StringComparison.Ordinal));
        int[] lucky = node == "5" ? PrimeList[..3] : [PrimeList[0], PrimeList[2]];

        // By hand: the line through (0, 3) and (x, 4); the weights with sum 3 and first moment 4; and t² − x·t.
        Rational[] expected =
            goal switch { "Coefficients" => [3, 1 / x], "Weights" => [3 - (4 / x), 4 / x], _ => [0, -x, 1] };
        ParallelLifter team = Team(x, Enum.Parse<Goal>(goal), lucky.Length, Limits.Default);
        Assert.That(team.LiftTo(10_000));
        Assert.That(team.Expansions().Select(expansion => expansion.Radix.Value), Is.EqualTo(lucky));
        Assert.That(team.Expansions().Sum(expansion => expansion.Count), Is.EqualTo(10_000));
        var modulus = new JointModulus(team.Expansions(), 100, Work.Default);
        Assert.That(modulus.Scale(1, expected.Length).Zip(expected).All(
            pair => AreCongruent(pair.First, pair.Second, modulus.Value)));
    }

    /// <summary>The line through (0, 3) and (2 + i, 4 + i) has the slope (3 + i)/5.</summary>
    [Test]
    public void ComplexSystemsTakeOnlyPrimesWithARootOfMinusOne()
    {
        ExactTable table = Table([.. Scheme.Parse(Field.Gaussian, "p(0); p(2+i)").Functionals]);
        var system = new LinearSystem(table, [0, 1], [0, 1], [3, 4, 0, 1], Goal.Coefficients);
        var lifter = new ParallelLifter(system, Factor(table, 2), new(Limits.Default, 3, new Gate(3), default));
        Assert.That(lifter.LiftTo(10_000));
        Assert.That(lifter.Expansions().Select(expansion => expansion.Radix.Value % 4), Is.EqualTo(new[] { 1, 1, 1 }));
        var modulus = new JointModulus(lifter.Expansions(), 100, Work.Default);
        Assert.That(modulus.Scale(5, 4), Is.EqualTo(new BigInteger[] { 15, 3, 0, 1 }));
    }

    [Test]
    public void OtherThreadsLiftDuringATaskButNoFurtherThanAllowed()
    {
        ParallelLifter team = Team(5, Goal.Coefficients, 3, Limits.Default);
        int Digits() => team.Expansions().Sum(expansion => expansion.Count);
        team.LiftTo(10_000);
        int runs = 0;
        team.LiftDuring(
            () => runs += SpinWait.SpinUntil(() => Digits() >= 10_500, TimeSpan.FromMinutes(2)) ? 1 : 0, most: 10_500);
        Assert.That((runs, Digits()), Is.EqualTo((1, 10_500)));
        Assert.That(team.LiftTo(10_100) && Digits() == 10_500);
    }

    [Test]
    public void FurtherPrimesJoinOnlyIfMemoryAllows()
    {
        ParallelLifter team = Team(5, Goal.Coefficients, 1, new Limits { MaxMemoryBytes = 250 });
        Assert.That(team.LiftTo(100_000) && team.Expansions() is [{ Count: 100_000 }]);
    }

    /// <summary>t is zero at 0, and at the node only modulo a power of the first prime.</summary>
    [Test]
    public void ATeamRefutesAKernelThatOnlyLooksRight()
    {
        var (table, factors) = Factor(Rational.Pow(Primes.First, 300), size: 1);
        var team = new ParallelLifter(
            new(table, [0, 1], [0, 1], [0, 0], Goal.MonicKernel),
            factors,
            Work.Default with { Threads = 2, Progress = new Gate(2) });
        Assert.That(team.LiftTo(10_000), Is.False);
    }

    private static ParallelLifter Team(Rational node, Goal goal, int lifters, Limits limits)
    {
        var (table, factors) = Factor(node, size: 2);
        LinearSystem system = goal == Goal.MonicKernel
            ? new(table, [0, 1], [0, 1, 2], [0, 0], goal)
            : new(table, [0, 1], [0, 1], [3, 4], goal);
        return new(system, factors, new(limits, 3, new Gate(lifters), CancellationToken.None));
    }

    private static (ExactTable Table, ModularFactorization Factors) Factor(Rational node, int size)
    {
        var table = Table(Unknown.Rational.At(0), Unknown.Rational.At(node));
        return (table, Factor(table, size));
    }

    private static ModularFactorization Factor(ExactTable table, int size)
    {
        var elimination = ModularElimination.Create(table, [0, 1], Primes.First);
        for (int exponent = 0; exponent < size; exponent++)
        {
            elimination.Offer(exponent);
            elimination.Accept();
        }

        return elimination.Factors;
    }

    /// <summary>
    /// Holds the first digits back until this many threads have each claimed one, so that every prime takes part
    /// however threads are scheduled.
    /// </summary>
    private sealed class Gate(int threads) : IProgress<SolveProgress>
    {
        private int arrived;

        public void Report(SolveProgress value)
        {
            Interlocked.Increment(ref arrived);
            if (!SpinWait.SpinUntil(() => Volatile.Read(ref arrived) >= threads, TimeSpan.FromMinutes(2)))
            {
                throw new TimeoutException("A prime never began to lift.");
            }
        }
    }
}
