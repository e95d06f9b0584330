using Birkhoff.Exact.Algebra.Multivariate;
using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Analysis.Patterns;
using Birkhoff.Exact.Analysis.Patterns.Zeros;
using Birkhoff.Exact.Control;
using static Birkhoff.Exact.Tests.Tool;

namespace Birkhoff.Exact.Tests;

public class RegularityTests
{
    private static readonly Work Work = Work.Default;

    /// <summary>Rows are separated by blanks, and their orders are digits.</summary>
    [TestCase("0 1 0", Regularity.Sometimes, "Lorentz")]
    [TestCase("01 0 012", Regularity.Always, "No supported run is odd")]
    [TestCase("0 2 0", Regularity.Always, "2 blocks")]
    [TestCase("01 14 01", Regularity.Always, "")]
    [TestCase("0 024 13", Regularity.Sometimes, "has a zero")]
    [TestCase("0 24 0 13", Regularity.Always, "")]
    [TestCase("0 2 0 3 2", Regularity.Sometimes, "block that starts in column 2")]
    [TestCase("0 3 0", Regularity.Never, "Pólya")]
    public void KnownPatternsHaveTheirVerdicts(string rows, Regularity verdict, string reason)
    {
        Pattern pattern = Read(rows);
        Symbolic[] symbols = [.. pattern.Rows.Select((_, i) => Symbolic.Symbol($"x{9 - i}"))];
        Incidence<Symbolic> symbolic = Scheme.Of(pattern.At(Field.Symbolic, symbols)).Analyze().Incidence;
        Assert.That(symbolic.Nodes, Is.EqualTo(symbols));
        Assert.That((symbolic.Regularity, IncidenceOf(pattern).Regularity), Is.EqualTo((verdict, verdict)));
        Assert.That(symbolic.RegularityReason, Does.Contain(reason));
        AssertWitness(pattern, symbolic);
    }

    [Test]
    public void AZeroWithoutASignChangeIsFoundExactly()
    {
        // The determinant is −288·t₁·(t₁² − 5·t₂²)².
        IReadOnlyList<Symbolic> x = IncidenceOf(Read("0 024 13")).SingularNodes;
        Assert.That((x[1] - x[0]) * (x[1] - x[0]), Is.EqualTo(5 * (x[2] - x[1]) * (x[2] - x[1])));
    }

    [TestCase(3, 3, 15, 1)]
    [TestCase(4, 3, 135, 15)]
    [TestCase(4, 4, 102, 23)]
    [TestCase(5, 3, 882, 153)]
    [TestCase(5, 4, 1610, 550)]
    [TestCase(5, 5, 865, 431)]
    [TestCase(6, 3, 5170, 1298)]
    public void TheCountsAreThoseOfAnIndependentCensus(int conditions, int nodes, int always, int sometimes)
    {
        var judge = new PatternJudge(Work);
        Assert.That(
            PatternList.All(conditions, nodes).CountBy(pattern => judge.Decide(pattern).Regularity).ToDictionary(),
            Is.EquivalentTo(
                new Dictionary<Regularity, int> { [Regularity.Always] = always, [Regularity.Sometimes] = sometimes }));
    }

    [Test]
    public void TheAlgebraAloneConfirmsTheCutsAndBothTheorems()
    {
        var judge = new PatternJudge(Work);
        foreach ((int conditions, int nodes) in new[] { (4, 3), (4, 4), (5, 3), (5, 4), (5, 5), (6, 3) })
        {
            foreach (Pattern pattern in PatternList.All(conditions, nodes))
            {
                ZeroReport report = OrthantSearch.Find(GapDeterminant.Of(pattern, Work), Work);
                bool isSingular = judge.Decide(pattern).Regularity == Regularity.Sometimes;
                Assert.That(report.IsDecided && (report.Zero is not null) == isSingular, pattern.ToString);
            }
        }
    }

    [Test]
    public void TheGapDeterminantIsTheSolversUpToDifferencesOfNodes()
    {
        foreach (Pattern pattern in PatternList.All(6, 4).Where((_, i) => i % 97 == 0))
        {
            // Each difference of these nodes is a product of 2, 3 and 5, as are the factorials.
            Rational whole = Scheme.Of(pattern.At<Rational>(Field.Rational, [0, 3, 18, 48])).Analyze().Determinant;
            MultiPolynomial reduced = GapDeterminant.Of(pattern, Work);
            BigInteger part = reduced.Evaluate(gap => gap switch { "t1" => 3, "t2" => 15, _ => 30 }, Work);
            Assert.That(reduced.TotalDegree, Is.EqualTo(GapDeterminant.Degree(pattern)));
            Assert.That(part.IsZero, Is.EqualTo(whole.IsZero));
            Assert.That(part.IsZero || (BigInteger.Pow(30, 100) * part / whole).IsInteger, pattern.ToString);
            Assert.That(part.IsZero || (whole / part).IsInteger, pattern.ToString);
        }
    }

    [TestCase(6, 4, 499)]
    [TestCase(6, 6, 397)]
    [TestCase(7, 3, 997)]
    public void EverySometimesComesWithSingularNodes(int conditions, int nodes, int stride)
    {
        foreach (Pattern pattern in PatternList.All(conditions, nodes).Where((_, i) => i % stride == 0))
        {
            AssertWitness(pattern, IncidenceOf(pattern));
        }
    }

    /// <summary>
    /// p(0) to p⁽ᵃ⁻¹⁾(0), p′(t) and p(1) to p⁽ᵇ⁻¹⁾(1) fail where xᵃ·(1 − x)ᵇ peaks: at t = a/(a + b).
    /// </summary>
    [Test]
    public void ALargePatternNearHermitesHasItsRationalNodes()
    {
        var pattern = new Pattern([[.. Enumerable.Range(0, 30)], [1], [.. Enumerable.Range(0, 45)]]);
        Assert.That(IncidenceOf(pattern).SingularNodes, Is.EqualTo(new Symbolic[] { 0, 2, 5 }));
    }

    [Test]
    public void NodesOfAHighDegreeLieWhereTheDeterminantChangesSign()
    {
        var pattern = new Pattern([.. Enumerable.Repeat(new[] { 0, 2 }, 20)]);
        IReadOnlyList<Symbolic> nodes = IncidenceOf(pattern).SingularNodes;
        Rational Near(Symbolic node, Rational shift) =>
            node.TryGetRational(out Rational exact) ? exact : Rational.Parse(node.ToDecimalString(12)) + shift;
        int Sign(Rational shift) => Scheme.Of(pattern.At(Field.Rational, [.. nodes.Select(node => Near(node, shift))]))
            .Analyze().Determinant.Sign;
        Assert.That(Sign(new(-1, 100_000_000)) * Sign(new(1, 100_000_000)), Is.EqualTo(-1));
    }

    [Test]
    public void FourNodesHaveABudgetToo()
    {
        Pattern large = new([
            [0, 1, 13, 14, 18, 19],
            [0, 1, 2, 3, 4, 5, 6, 7, 10, 12, 15, 16, 18, 19],
            [0, 1, 2, 3, 4, 5, 9, 10, 12, 13],
            [0, 1, 2, 3, 4, 5, 6, 8, 10, 12, 13],
        ]);
        Assert.That(IncidenceOf(large).RegularityReason, Does.Contain("41 conditions at 4 nodes"));
    }

    /// <summary>No sample shows a second sign, and the determinant has a factor of degree 17.</summary>
    [Test]
    public void ConesDecideACurveOfHighDegree()
    {
        Pattern pattern = new([[0, 4, 9, 10], [0, 7, 9, 10, 11], [0, 1, 2], [0, 1, 2, 3]]);
        Incidence<Rational> incidence = IncidenceOf(pattern);
        Assert.That(incidence.Regularity, Is.EqualTo(Regularity.Sometimes));
        AssertWitness(pattern, incidence);
    }

    [Test]
    public void BeyondTheBudgetTheAnswerSaysSo()
    {
        Incidence<Rational> undecided = IncidenceOf(Read("0 0 24 12 0"));
        Assert.That((undecided.Regularity, undecided.SingularNodes is null), Is.EqualTo((Regularity.Undecided, true)));
        Assert.That(undecided.RegularityReason, Does.Contain("7 conditions at 5 nodes"));

        Run large = Call("analyze", "--nodes", "1..110", "--orders", "0,2", "--field", "double");
        Assert.That(large.Output, Does.Contain("Regularity: sometimes").And.Contain("too large"));
    }

    [Test]
    public void IsolatedZerosAndNarrowMissesAreToldApart()
    {
        MultiPolynomial[] v = [.. "abcd".Select(letter => MultiPolynomial.Variable($"{letter}"))];
        MultiPolynomial Square(MultiPolynomial f) => f * f;
        MultiPolynomial point = Square((v[0] * v[0]) - (2 * v[2] * v[2])) + Square((v[1] * v[1]) - (3 * v[2] * v[2]));
        Func<string, AlgebraicNumber> zero = OrthantSearch.Find(point, Work).Zero;
        Assert.That((zero("a") / zero("c")).Pow(2, Work).AsRational, Is.EqualTo((Rational)2));
        Assert.That((zero("b") / zero("c")).Pow(2, Work).AsRational, Is.EqualTo((Rational)3));

        MultiPolynomial steep = BigInteger.Pow(10, 40) * point;
        Assert.That(OrthantSearch.Find(steep + v[2].Pow(4, Work), Work), Is.EqualTo(ZeroReport.None));
        Assert.That(OrthantSearch.Find(steep - v[2].Pow(4, Work), Work).Zero, Is.Not.Null);

        MultiPolynomial outside = Square(v[0] + v[1] - v[2]) + Square(v[0] - v[2] - v[1] - v[1]);
        Assert.That(OrthantSearch.Find(outside, Work), Is.EqualTo(ZeroReport.None));

        MultiPolynomial ray = Square(v[0] - (2 * v[3])) + Square(v[1] - (3 * v[3])) + Square((2 * v[2]) - v[3]);
        zero = OrthantSearch.Find(ray, Work).Zero;
        Assert.That(
            "abc".Select(name => (zero($"{name}") / zero("d")).AsRational),
            Is.EqualTo(new Rational[] { 2, 3, new(1, 2) }));
        Assert.That(OrthantSearch.Find(ray + (v[0] * v[1]), Work), Is.EqualTo(ZeroReport.None));

        // No wall passes through an irrational ray, and that must never read as "no zero".
        MultiPolynomial hidden = point + Square((v[3] * v[3]) - (5 * v[2] * v[2]));
        Assert.That(OrthantSearch.Find(hidden, Work), Is.EqualTo(ZeroReport.Unknown));
    }

    [TestCase("p(0); p(-h); p'(-h/3)", "-h -h/3 0")]
    [TestCase("p(a); p(b); p'((a+2b)/3)", "a (a+2b)/3 b")]
    [TestCase("p(1); p'(t); p(0)", "0 t 1")]
    [TestCase("p(0); p'(-h); p(-h-k)", "0 -h -h-k")]
    [TestCase("p(pi); p(sqrt(2)); p'(3)", "sqrt(2) 3 pi")]
    public void NodesWithSymbolsAndRootsHaveAnOrder(string text, string ascending)
    {
        Incidence<Symbolic> incidence = Scheme.Parse(Field.Symbolic, text).Analyze().Incidence;
        var nodes = ascending.Split(' ').Select(node => Functional.Parse(Field.Symbolic, $"p({node})").Terms[0].Node);
        Assert.That(incidence.Nodes, Is.EqualTo(nodes));
        Assert.That(incidence.Regularity, Is.EqualTo(Regularity.Sometimes));
    }

    [TestCase("p(0); p(i)", "gaussian", "complex nodes")]
    [TestCase("p(0); p(h); p(i*h)", "symbolic", "complex nodes")]
    [TestCase("p(a); p(i*b)", "symbolic", "complex nodes")]
    [TestCase("p(0); p(h); p(-h); p(k)", "symbolic", "cannot ascend")]
    [TestCase("p(0); p'(1); p(3)", "mod:7", "have no order")]
    [TestCase("p(0) + p(1); p(2)", "rational", "single derivative")]
    public void WhereTheQuestionDoesNotApplyTheToolSaysWhy(string text, string field, string reason)
    {
        Run json = Call("analyze", "-e", text, "--field", field, "--format", "json");
        Assert.That((json["regularity"], json["singularNodes"]), Is.EqualTo(("null", "null")));
        Assert.That(json.Json.GetProperty("regularityReason").GetString(), Does.Contain(reason));
        Assert.That(Call("analyze", "-e", text, "--field", field).Output, Does.Contain(reason));
    }

    [TestCase("p(1); p'(2); p(3)", "rational", "[1,2,3]")]
    [TestCase("p(0); p'(1); p(5)", "rational", "[0,1,2]")]
    [TestCase("p(-h); p'(0); p(h)", "symbolic", "[0,1,2]")]
    [TestCase("p(0.5); p'(1); p(1.5)", "double", "[1/2,1,3/2]")]
    [TestCase("p(0.1); p'(0.2); p(0.3)", "double", "[0,1,2]")]
    public void TheToolGivesExactSingularNodes(string text, string field, string nodes)
    {
        Run run = Call("analyze", "-e", text, "--field", field, "--format", "json", "--digits", "3");
        Assert.That((run["regularity"], run["singularNodes"]), Is.EqualTo(("sometimes", nodes)));
    }

    [Test]
    public void TheVerdictWaitsUntilItIsAskedForAndCanBeCancelled()
    {
        var options = new SolveOptions { Limits = new Limits { MaxTerms = 1 } };
        Functional<Rational>[] functionals = Read("0 024 13").At<Rational>(Field.Rational, [0, 1, 3]);
        Incidence<Rational> limited = new Scheme<Rational>(Field.Rational, functionals, options).Analyze().Incidence;
        Assert.That(
            (limited.Regularity, limited.RegularityReason.Contains("limit")), Is.EqualTo((Regularity.Undecided, true)));

        Incidence<Rational> incidence = Scheme.Of(functionals).Analyze().Incidence;
        Assert.Throws<OperationCanceledException>(() => incidence.GetRegularity(new CancellationToken(true)));
        Assert.That(incidence.Regularity, Is.EqualTo(Regularity.Sometimes));
    }

    private static Pattern Read(string rows) =>
        new([.. rows.Split(' ').Select(row => row.Select(digit => digit - '0').ToArray())]);

    private static Incidence<Rational> IncidenceOf(Pattern pattern) =>
        Scheme.Of(pattern.At(Field.Rational, [.. pattern.Rows.Select((_, i) => Rational.Pow(7, i))])).Analyze()
            .Incidence;

    /// <summary>Plain elimination on the Vandermonde matrix, which shares nothing with the solvers.</summary>
    private static void AssertWitness<T>(Pattern pattern, Incidence<T> incidence)
    {
        IReadOnlyList<Symbolic> nodes = incidence.SingularNodes;
        Assert.That(nodes is not null, Is.EqualTo(incidence.Regularity == Regularity.Sometimes), pattern.ToString);
        if (nodes is null)
        {
            return;
        }

        Assert.That(nodes.Select(node => node.ToDouble()), Is.Ordered.And.Unique);
        List<Symbolic[]> rows = [.. pattern.At(Field.Symbolic, nodes).Select(
            each => Enumerable.Range(0, pattern.Ones).Select(each.Moment).ToArray())];
        for (int column = 0; column < pattern.Ones; column++)
        {
            if (rows.Find(row => !row[column].IsZero) is { } pivot)
            {
                rows.Remove(pivot);
                rows =
                    rows.ConvertAll(row => row.Zip(pivot, (x, y) => (x * pivot[column]) - (y * row[column])).ToArray());
            }
        }

        Assert.That(rows, Is.Not.Empty, pattern.ToString);
    }
}
