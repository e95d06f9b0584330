namespace Birkhoff.Exact.Tests;

public class SolvingTests
{
    private static readonly Unknown<Rational> P = Unknown.Rational;

    [Test]
    public void ConditionsReadInCodeAsInText() => Assert.That(
        Problem.Of(
            P.At(1).Is(5),
            ((2 * P.At(2)) - (P.Derivative(2).At(0.5m) / 3)).Is(0),
            P.Integral(0, 1).Is(3),
            P.Derivative().Integral(0, 4).Is(1)).ToString(),
        Is.EqualTo("p(1) = 5\n2*p(2) - 1/3*p''(1/2) = 0\nintegral(0, 1) = 3\np(4) - p(0) = 1"));

    [Test]
    public void NoConditionsGiveTheZeroPolynomial()
    {
        var empty = new Problem<Rational>(Field.Rational);
        Assert.That(
            (empty.Solve().Polynomial.Degree, empty.Solve().NewtonBasis.Count, empty.Analyze().Determinant),
            Is.EqualTo((-1, 0, Rational.One)));
    }

    [TestCase("p(0)=1; 2p(0)=2; p(1)=2; p(1)-p(0)=1", "1 3")]
    [TestCase("integral(0,1)=1; integral(1,2)=2; integral(0,2)=3", "2")]
    [TestCase("p(1)-p(1)=0; integral(2,2)=0", "0 1")]
    public void RedundantConditionsAreReported(string text, string redundant) =>
        Assert.That(string.Join(' ', Problem.Parse(text).Solve().Redundant), Is.EqualTo(redundant));

    [Test]
    public void InconsistencyComesWithItsCertificateAndNamesTheLines()
    {
        var problem = Problem.Parse("p(0) = 1\np(5) = 1\np(1) = 2\np(0) + 2*p(1) = 4");
        var failure = Assert.Throws<InconsistentProblemException<Rational>>(() => problem.Solve());
        Assert.That(string.Join(' ', failure.Certificate.Weights), Is.EqualTo("[0, -1] [2, -2] [3, 1]"));
        Assert.That(failure.Message, Does.Contain("line 4 contradicts line 1; line 3"));
        Assert.That(problem.IsRefutedBy(new(new Dictionary<int, Rational> { [4] = 1 })), Is.False);
    }

    [Test]
    public void ACertificateMustCancelOnEveryPowerThatItClaims()
    {
        // The difference is zero on x^0 to x^4, the last of the five powers that could be, and on no more.
        var problem = Problem.Parse("p(-2) - 4p(-1) + 6p(0) - 4p(1) + p(2) - p^(4)(0) = 1");
        Assert.That(
            new int?[] { -1, 5, 6, null }.Select(
                degree => problem.IsRefutedBy(new(new Dictionary<int, Rational> { [0] = 1 }, degree))),
            Is.EqualTo(new[] { true, true, false, false }));
        foreach (string tight in new[] { "p(1) - p(0) = 1", "p''(3) = 1", "p(0) - integral(0, 1) = 1", "integral(-1, 0) - integral(0, 1) = 1" })
        {
            Assert.That(
                Problem.Parse(tight).IsRefutedBy(new(new Dictionary<int, Rational> { [0] = 1 })), Is.False, tight);
        }
    }

    [Test]
    public void ExponentsThatAreZeroByStructureAreJumped([Values(2, 10)] int count)
    {
        var problem = Problem.Of(
            [.. Enumerable.Range(0, count - 1).Select(node => P.At(node).Is(0)), P.Derivative(5000).At(0).Is(1)]);
        var answer = problem.Solve();
        Assert.That(answer.Exponents, Is.EqualTo(Enumerable.Range(0, count - 1).Append(5000)));
        Assert.That(
            Enumerable.Range(1, 5000).Aggregate(answer.Polynomial[5000], (product, k) => product * k),
            Is.EqualTo(Rational.One));
        Assert.That(problem.Trace().Steps.OfType<RecursionStep<Rational>.Judgment>().Count(), Is.EqualTo(count));
    }

    [TestCase("p(0); p'(1); p''(2); p(4)", Regularity.Sometimes, "(1, 1, 1) (2, 2, 1)")]
    [TestCase("p(0); p'(1); p''(2); p(3)", Regularity.Sometimes, "(1, 1, 1) (2, 2, 1)")]
    [TestCase("p(3); p'(1); p''(1); p(0)", Regularity.Always, "")]
    [TestCase("p(0); p'(1); p''(2)", Regularity.Always, "")]
    [TestCase("p(0); p(0)", Regularity.Never, "")]
    [TestCase("p(0); p(1); p'''(2)", Regularity.Never, "")]
    public void RegularityFollowsPolyaAndAtkinsonSharma(string text, Regularity verdict, string runs)
    {
        var incidence = Scheme.Parse(text).Analyze().Incidence;
        Assert.That((incidence.Regularity, string.Join(' ', incidence.OddSupportedRuns)), Is.EqualTo((verdict, runs)));
    }

    [Test]
    public void IncidenceNeedsPlainDerivativesAndRegularityNeedsRealNodes()
    {
        Assert.That(Scheme.Parse("p(0) + p'(0); p(1)").Analyze().Incidence, Is.Null);
        Assert.That(
            Scheme.Parse(Field.Gaussian, "p(0); p(i)").Analyze().Incidence,
            Has.Property("PolyaHolds").True.And.Property("Regularity").Null);
    }

    [Test]
    public void ExtendingTakesQuadraticallyManyOperations()
    {
        long Operations(int size)
        {
            var field = new Counting(Field.Modulo(1_000_003));
            var p = Unknown.Over(field);
            var solved = new Problem<BigInteger>(
                field, Enumerable.Range(1, size).Select(node => p.At(node).Is(node * node % 7))).Solve();
            field.Multiplications = 0;
            Assert.That(solved.Extend(p.Derivative().At(0).Is(1)).Polynomial[1], Is.EqualTo(BigInteger.One));
            return field.Multiplications;
        }

        Assert.That(new[] { 20, 40, 80 }.Select(size => Operations(size) / (double)(size * size)), Is.All.LessThan(4));
    }

    [Test]
    public void ExtendingAnotherMethodsAnswerGivesTheMinimalOne() => Assert.That(
        Problem.Parse("p'(1) = 1").Solve(new() { Method = Method.Algorithm2 }).Extend(P.At(0).Is(2))
            .ToString(), Is.EqualTo("x + 2"));

    [Test]
    public void SmallCharacteristicIsRight()
    {
        Assert.That(
            () => Problem.Parse(Field.Modulo(2), "p''(0)=1").Solve(),
            Throws.TypeOf<InconsistentProblemException<BigInteger>>());
        Assert.That(
            Problem.Parse(Field.Modulo(3), "p(1)=2; p(4)=5; p'''(0)=0; p''(0)=1").Solve(),
            Has.Property("Redundant").EqualTo(new[] { 1, 2 }).And.Property("Exponents").EqualTo(new[] { 0, 2 }));
        Assert.That(
            () => Problem.Parse(Field.Modulo(2), "p(0)=0; integral(0,1)=1").Solve(),
            Throws.TypeOf<DivideByZeroException>().With.Message.Contains("division by 2"));
        Assert.That(
            Scheme.Parse(Field.Modulo(2), "p(0); p(1)").DeriveRule("p'(0)"),
            Has.Property("ExactDegree").EqualTo(1).And.Property("HasErrorConstant").False);
    }

    [Test]
    public void MixingFieldsNamesBoth()
    {
        var (seven, eleven) = (Field.Modulo(7), Field.Modulo(11));
        Assert.That(
            () => Polynomial.Parse(seven, "x") + Polynomial.Parse(eleven, "x"),
            Throws.ArgumentException.With.Message.Contains("mod:7").And.Message.Contains("mod:11"));
        Assert.That(
            () => new Problem<BigInteger>(seven, Problem.Parse(eleven, "p(0)=1").Conditions), Throws.ArgumentException);
        Assert.That(
            Polynomial.Parse(seven, "x + 8"), Is.EqualTo(new Polynomial<BigInteger>(Field.Modulo(7), -6, 1))
                .And.Not.EqualTo(Polynomial.Parse(eleven, "x + 1")));
        Assert.That(Field.FromOperators<int>, Throws.ArgumentException);
    }

    [Test]
    public void CancellationStopsEachPhase(
        [Values("factoring", "lifting", "reconstructing", "reducing", "Newton basis", "recursion")] string phase,
        [Values(1, 2)] int threads)
    {
        using var source = new CancellationTokenSource();
        var options = new SolveOptions
        {
            Threads = threads,
            Progress = new Watcher(
            report => { if (report.Phase == phase) { source.Cancel(); } })
        };
        var problem = new Problem<Rational>(
            phase == "recursion" ? Field.FromOperators<Rational>() : Field.Rational,
            Enumerable.Range(0, 40).Select(node => (P.At(node) + P.Derivative().At(node)).Is(node % 3)));
        Assert.That(
            () => problem.Solve(options, source.Token).GetNewtonBasis(source.Token),
            Throws.InstanceOf<OperationCanceledException>());
    }

    [Test]
    public void ACancelledNewtonBasisCanBeAskedForAgain()
    {
        var answer = Problem.Parse("p(0)=1; p(1)=2").Solve();
        Assert.That(
            () => answer.GetNewtonBasis(new CancellationToken(canceled: true)),
            Throws.InstanceOf<OperationCanceledException>());
        Assert.That(answer.NewtonBasis[1].ToString(), Is.EqualTo("x"));
    }

    [Test]
    public void LimitsHoldForProblemsBuiltInCode()
    {
        static string Limit(Action action) => Assert.Throws<LimitExceededException>(() => action()).Limit;

        var many =
            Problem.Of([.. Enumerable.Range(0, 300).Select(node => P.Derivative(node % 2).At(node / 2).Is(node))]);
        Assert.That(Limit(() => Problem.Of(P.Derivative(10_001).At(0).Is(1)).Solve()), Is.EqualTo("MaxOrder"));
        Assert.That(
            Limit(() => many.Solve(new() { Limits = new() { MaxConditions = 299 } })), Is.EqualTo("MaxConditions"));
        Assert.That(Limit(() => many.Solve(new() { Limits = new() { MaxMemoryBytes = 1 << 20 } })), Is.EqualTo("MaxMemoryBytes"));
        Assert.That(
            Limit(() => many.Verify(Polynomial.FromTerms(Field.Rational, (2_000_000_000, 1)))),
            Is.EqualTo("MaxDegree"));
        Assert.That(Limit(() => many.SolveUpTo(100_000)), Is.EqualTo("MaxMemoryBytes"));
        Assert.That(
            Limit(() => Problem.Parse("p(1e99999) = 1").Verify(Polynomial.Parse("x^100000"))),
            Is.EqualTo("MaxMemoryBytes"));
        Assert.That(Limit(() => Polynomial.Parse("(x + 1)^100000")), Is.EqualTo("MaxMemoryBytes"));
        Assert.That(
            Problem.Of(P.Derivative(10_001).At(0).Is(1)).Solve(new() { Limits = new() { MaxOrder = 10_001 } })
                .Polynomial.Degree, Is.EqualTo(10_001));
    }

    private sealed class Watcher(Action<SolveProgress> watch) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => watch(value);
    }

    private sealed class Counting(IField<BigInteger> inner) : Support.Delegating<BigInteger>(inner)
    {
        public long Multiplications { get; set; }

        public override BigInteger Multiply(BigInteger left, BigInteger right)
        {
            Multiplications++;
            return base.Multiply(left, right);
        }
    }
}
