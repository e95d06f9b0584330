using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;
using Birkhoff.Exact.Solvers.PrimeFields;

namespace Birkhoff.Exact.Tests.PrimeFields;

/// <summary>Problems too large for the plain recursion, and the control of their work.</summary>
[Category("Vectors")]
public class PrimeFieldSolverTests
{
    private static readonly IField<BigInteger> Mersenne = Field.Modulo((BigInteger.One << 61) - 1);

    /// <summary>The values of (x + 2)^(N − 1), whose coefficients the binomial theorem gives.</summary>
    [TestCase("2^61-1", 3000, new[] { 0 })]
    [TestCase("998244353", 3000, new[] { 0, 1 })]
    [TestCase("2^61-1", 300, new[] { 0, 2 })]
    [TestCase("2^127-1", 200, new[] { 0, 1, 3, 4 })]
    [TestCase("2^255-19", 600, new[] { 0, 1, 2 })]
    [TestCase("2^521-1", 80, new[] { 0, 2 })]
    public void ALargeProblemGivesTheBinomialsAndTheirRule(string modulus, int count, int[] orders)
    {
        BigInteger prime = Field.Rational.Parse(modulus).Numerator;
        Problem<BigInteger> problem = Binomial(Field.Modulo(prime), prime, count, orders);
        var expected = new BigInteger[count];
        BigInteger exact = 1;
        for (int k = 0; k < count; k++)
        {
            expected[count - 1 - k] = exact % prime;
            exact = exact * 2 * (count - 1 - k) / (k + 1);
        }

        Assert.That(problem.Solve().Polynomial.ToArray(), Is.EqualTo(expected));
        Rule<BigInteger> rule = problem.ToScheme().DeriveRule("p(-1)");
        Assert.That(rule.Apply([.. problem.Conditions.Select(each => each.Value)]), Is.EqualTo(BigInteger.One));
    }

    [Test]
    public void ThreadsChangeNoAnswer()
    {
        Problem<BigInteger> problem = Large(1200, 0, 2);
        Polynomial<BigInteger> With(int threads) =>
            problem.Solve(new() { Threads = threads, Method = Method.Algorithm1 }).Polynomial;
        Assert.That(With(3), Is.EqualTo(With(1)).And.EqualTo(problem.Solve().Polynomial));
    }

    [Test]
    public void HermiteDataNeedNoMatrix()
    {
        var options = new SolveOptions { Limits = new() { MaxMemoryBytes = 3_000_000 } };
        Problem<BigInteger> problem = Large(2000, 0, 1);
        Interpolant<BigInteger> answer = problem.Solve(options);
        Assert.That(answer.Extend(Unknown.Over(Mersenne).Derivative(3).At(0).Is(1)).Exponents, Has.Count.EqualTo(2001));
        Assert.That(problem.Analyze(options).Determinant, Is.Not.EqualTo(BigInteger.Zero));
        Assert.That(() => answer.NewtonBasis, Throws.TypeOf<LimitExceededException>());
        Assert.That(() => Large(2000, 0, 2).Solve(options), Throws.TypeOf<LimitExceededException>());
    }

    [TestCase("products of the nodes")]
    [TestCase("elimination")]
    [TestCase("divided differences")]
    [TestCase("expanding")]
    [TestCase("weights")]
    [TestCase("Newton basis")]
    public void EachPhaseReportsAndCanBeCancelled(string phase)
    {
        using var source = new CancellationTokenSource();
        var watcher = new Watcher(phase, source);
        Scheme<BigInteger> scheme = Large(100, 0, 2).ToScheme(new() { Progress = watcher });
        void Everything()
        {
            scheme.DeriveRule("p(-1)", source.Token);
            scheme.Solve(new BigInteger[100], source.Token).GetNewtonBasis(source.Token);
        }

        Assert.That(Everything, Throws.InstanceOf<OperationCanceledException>());
        Assert.That(watcher.Reports, Is.EqualTo(3));
    }

    [TestCase("mod 2", 2, "p(0)=1; p'(0)=1; p''(1)=0; p(3)=1", true)]
    [TestCase("huge order", 10_007, "p(0)=1; p^(9000)(5)=1", true)]
    [TestCase("integrals below the pole", 5, "integral(0,1)=1; integral(1,2)=1; integral(2,3)=2", true)]
    [TestCase("an integral at the pole", 2, "p(0)=0; integral(0,1)=1", false)]
    public void OnlyAnIntegralAtAPoleIsLeftToTheRecursion(string name, int prime, string text, bool isAccepted)
    {
        Problem<BigInteger> problem = Problem.Parse(Field.Modulo(prime), text);
        var request = new FactorRequest<BigInteger>(problem.Field, [.. problem.ToScheme().Functionals], Method.Minimal);
        Assert.That(new PrimeFieldSolver().TryFactor(request, Work.Default) is not null, Is.EqualTo(isAccepted), name);
    }

    [Test]
    public void NoConditionsGiveZero() => Assert.That(new Problem<BigInteger>(Mersenne).Solve().Polynomial.IsZero);

    private static Problem<BigInteger> Large(int count, params int[] orders) =>
        Binomial(Mersenne, (BigInteger.One << 61) - 1, count, orders);

    private static Problem<BigInteger> Binomial(IField<BigInteger> field, BigInteger prime, int count, int[] orders)
    {
        Condition<BigInteger> Row(int i)
        {
            int order = orders[i % orders.Length];
            BigInteger node = BigInteger.Pow(3 + (i / orders.Length), 9);
            BigInteger value = BigInteger.ModPow(node + 2, count - 1 - order, prime);
            value = Enumerable.Range(count - order, order).Aggregate(value, (product, factor) => product * factor);
            return Unknown.Over(field).Derivative(order).At(node).Is(value);
        }

        return new(field, Enumerable.Range(0, count).Select(Row));
    }

    /// <summary>Cancels at the third report of a phase.</summary>
    private sealed class Watcher(string phase, CancellationTokenSource source) : IProgress<SolveProgress>
    {
        public int Reports { get; private set; }

        public void Report(SolveProgress value)
        {
            if (value.Phase == phase && ++Reports == 3)
            {
                source.Cancel();
            }
        }
    }
}
