using System.Collections.Concurrent;
using Birkhoff.Exact.Kernels;

using static Birkhoff.Exact.Properties.Problems;

namespace Birkhoff.Exact.Properties;

/// <summary>Over the Gaussian rationals, the fast paths equal the plain recursion in every output.</summary>
[Category("Vectors")]
public class GaussianProperties
{
    private static readonly GaussianRational I = GaussianRational.I;
    private static readonly IField<GaussianRational> Plain = new PlainField<GaussianRational>(Field.Gaussian);

    /// <summary>The first two primes that complex problems use.</summary>
    private static readonly int[] OwnPrimes = [.. Primes.From(Primes.First).Where(prime => prime % 4 == 1).Take(2)];

    /// <summary>Turning and shifting all nodes alike keeps a problem singular or dependent.</summary>
    [Seeded(150)]
    public Property OnTurnedProblems() => ForAll(
        Distorted(Gen.Elements<Change>(z => z * I, z => (z * (2 + I)) + I, z => z / (1 - (3 * I)), z => z + I)), Agree);

    [Seeded(80)]
    public Property OnRealFunctionals() => ForAll(Distorted(Gen.Constant<Change>(z => z)), Agree);

    [Seeded(40)]
    public Property OnRealData() => ForAll(problem => Agree(problem.In(Field.Gaussian)!));

    /// <summary>A Gaussian factor of a prime is zero in one image only.</summary>
    [Seeded(150)]
    public Property WhenPivotsAndDenominatorsAreMultiplesOfItsPrimes()
    {
        GaussianRational first = FactorOf(OwnPrimes[0]), second = FactorOf(OwnPrimes[1]);
        return ForAll(
            Distorted(
                from prime in Gen.Elements(first, first.Conjugate(), OwnPrimes[0], first * second, OwnPrimes[0] * I)
                from change in Gen.Elements<Change>(z => z, z => z + I, z => z + prime, z => z * prime, z => z / prime)
                select change),
            Agree);
    }

    [Seeded(40)]
    public Property OnLongNumbers() => ForAll(
        Distorted(
            from size in Gen.Elements<Rational>(5000, 31_622, 1 << 21, 1L << 60, BigInteger.Pow(7, 40))
            from change in Gen.Elements<Change>(z => z * size * I, z => z + (size * I), z => (z + I) / size)
            select change),
        Agree);

    [Seeded(15)]
    public Property WhenASchemeIsUsedManyTimes() => ForAll(Distorted(Gen.Constant<Change>(z => z + I)), problem =>
    {
        Scheme<GaussianRational> fast = problem.ToScheme();
        var expected = new Problem<GaussianRational>(Plain, problem.Conditions).ToScheme().GetCardinalBasis();
        for (int round = 0; round < 3; round++)
        {
            Assert.That(fast.GetCardinalBasis(), Is.EqualTo(expected));
        }
    });

    /// <summary>
    /// Values at ±z fix 12 even coefficients, so each odd derivative at 0 after them skips an even power.
    /// </summary>
    [Test]
    public void ALargeProblemIsLiftedAndMeetsItsConditions([Values(1, 3)] int threads)
    {
        var rows = Enumerable.Range(1, 12).SelectMany(k => new[] { $"p({k}+{k % 5}i)", $"p(-{k}-{k % 5}i)" })
            .Concat(Enumerable.Range(0, 6).Select(k => $"p^({(2 * k) + 1})(0)"));
        var problem = Problem.Parse(Field.Gaussian, string.Join(';', rows.Select((row, k) => $"{row} = {k}+{k * k}i")));
        var phases = new Phases();
        var answer = problem.Solve(new() { Threads = threads, Progress = phases });
        Assert.That(phases.Seen.Keys, Does.Contain("lifting").And.Not.Contain("recursion"));
        Assert.That(problem.Verify(answer.Polynomial).Holds);
        Assert.That(answer.Exponents, Is.EqualTo(Enumerable.Range(0, 36).Where(e => e < 24 || e % 2 == 1)));

        Assert.That(
            () => problem.Solve(new() { Limits = new() { MaxMemoryBytes = 9000 } }),
            Throws.TypeOf<LimitExceededException>());
        Assert.That(
            () => problem.Solve(null, new CancellationToken(true)), Throws.InstanceOf<OperationCanceledException>());
    }

    /// <summary>a + bi with a² + b² the prime.</summary>
    private static GaussianRational FactorOf(int prime) =>
        (from a in Enumerable.Range(1, 4095)
         let b = (int)Math.Sqrt(prime - (a * a))
         where (a * a) + (b * b) == prime
         select new GaussianRational(a, b)).First();

    /// <summary>
    /// The kit's problems with their nodes changed alike or row by row, and their weights and values changed.
    /// </summary>
    private static Arbitrary<Problem<GaussianRational>> Distorted(Gen<Change> change) => Arb.From(
        from problem in Arbitraries.Problems().Generator
        from changes in change.ArrayOf(2 * problem.Conditions.Count)
        from alike in Gen.Elements(true, true, false)
        from turn in Gen.Elements(1, I, 2 - I)
        select new Problem<GaussianRational>(Field.Gaussian, problem.Conditions.Select((condition, i) =>
            Distort(condition.Functional, changes[alike ? 0 : 2 * i], changes[(2 * i) + 1])
                .Is((condition.Value * turn) + (alike ? 0 : i * I)))));

    private static Functional<GaussianRational> Distort(Functional<Rational> functional, Change node, Change weight) =>
        new(
            Field.Gaussian,
            [.. functional.Terms.Select(term => term.Map(x => node(x)).With(weight(term.Coefficient)))]);

    private static void Agree(Problem<GaussianRational> problem)
    {
        var plain = new Problem<GaussianRational>(Plain, problem.Conditions);
        bool isPlain = problem.Conditions.All(condition => condition.Functional.IsPlain);
        foreach (Method method in Enum.GetValues<Method>().Where(method => isPlain || method != Method.Algorithm1))
        {
            var options = new SolveOptions { Method = method };
            problem.TrySolve(out var answer, out var reason, options);
            plain.TrySolve(out var expected, out var expectedReason, options);
            Assert.That(Everything(answer, reason), Is.EqualTo(Everything(expected, expectedReason)));
        }

        var target = Functional.Parse(Field.Gaussian, "p'(1/2+i) + i*integral(-1, 2)");
        Rule<GaussianRational> rule =
            problem.ToScheme().DeriveRule(target), other = plain.ToScheme().DeriveRule(target);
        Assert.That(rule.Weights, Is.EqualTo(other.Weights));
        Assert.That((rule.ExactDegree, rule.ErrorConstant), Is.EqualTo((other.ExactDegree, other.ErrorConstant)));
        Assert.That(problem.Analyze().Determinant, Is.EqualTo(plain.Analyze().Determinant));

        int degree = Math.Max(0, problem.Conditions.Count - 2);
        problem.TrySolveUpTo(degree, out _, out var refusal);
        plain.TrySolveUpTo(degree, out _, out var expectedRefusal);
        Assert.That(refusal?.GetType(), Is.EqualTo(expectedRefusal?.GetType()));
        if (refusal is DegreeTooLowException<GaussianRational> tooLow)
        {
            Assert.That(problem.IsRefutedBy(tooLow.Certificate));
        }
    }

    private static object?[] Everything(Interpolant<GaussianRational>? answer, NoSolutionException? reason) =>
        answer is null
        ? [reason!.GetType(), (reason as InconsistentProblemException<GaussianRational>)?.Certificate.Weights]
        : [answer.Polynomial, answer.Exponents, answer.Redundant, answer.Order, answer.Pivots, answer.NewtonBasis];

    private delegate GaussianRational Change(GaussianRational value);

    private sealed class Phases : IProgress<SolveProgress>
    {
        public ConcurrentDictionary<string, bool> Seen { get; } = [];

        public void Report(SolveProgress value) => Seen[value.Phase] = true;
    }
}
