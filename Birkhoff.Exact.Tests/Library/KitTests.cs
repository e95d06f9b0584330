using Birkhoff.Exact.Testing;
using FsCheck;
using FsCheck.Fluent;

namespace Birkhoff.Exact.Tests;

public class KitTests
{
    private static readonly Gen<BigInteger> Integers = Gen.Choose(-50, 50).Select(each => (BigInteger)each);

    [Test]
    public void ItCatchesBrokenFields()
    {
        Assert.That(
            () => FieldLaws.Check(new Support.Delegating<BigInteger>(Field.Modulo(13)), Integers), Throws.Nothing);
        Assert.That(
            () => FieldLaws.Check(new TruncatingDivision(), Arbitraries.Rationals()),
            Throws.TypeOf<CheckFailedException>().With.Message.Contains(
                "\"(a / b) * b = a\" fails for a = 1/2, b = 1,"));
        Assert.That(
            () => FieldLaws.Check(new WrappingIntegers(), Integers),
            Throws.TypeOf<CheckFailedException>().With.Message.Contains("FromInteger"));
        Assert.That(
            () => FieldLaws.Check(new AllZero(), Integers),
            Throws.TypeOf<CheckFailedException>().With.Message.Contains("1 is not"));
    }

    [Test]
    public void ItPassesARightHermiteRoutineAndShrinksTheFaultOfAWrongOne()
    {
        Assert.That(
            () => Oracle.Check(Arbitraries.HermiteProblems(), problem => Hermite(problem, forgetsFactorial: false)),
            Throws.Nothing);
        var failure = Assert.Throws<CheckFailedException>(
            () => Oracle.Check(Arbitraries.HermiteProblems(), problem => Hermite(problem, forgetsFactorial: true)));
        Assert.That(string.Join("; ", failure.Problem.Conditions), Is.EqualTo("p(0) = 0; p'(0) = 0; p''(0) = 1"));
        Assert.That(failure.Message, Does.Contain("it gave x^2, but the answer is 1/2*x^2"));
    }

    [Test]
    public void ItChecksFloatingRoutinesAndReportsWhatTheyThrow()
    {
        static double[] Rounded(Problem<Rational> problem, double error) =>
            [.. Hermite(problem, false).ToArray().Select(each => each.ToDouble() + error)];

        Assert.That(
            () => Oracle.CheckApproximate(Arbitraries.HermiteProblems(), problem => Rounded(problem, 1e-12)),
            Throws.Nothing);
        Assert.That(
            () => Oracle.CheckApproximate(Arbitraries.HermiteProblems(), problem => Rounded(problem, double.NaN)),
            Throws.TypeOf<CheckFailedException>());
        Assert.That(
            () => Oracle.Check(Arbitraries.DependentProblems(), problem => problem.Solve().Polynomial),
            Throws.TypeOf<CheckFailedException>().With.InnerException.InstanceOf<NoSolutionException>());
    }

    [Test]
    public void ProblemsKeepTheirKindWhileTheyShrink()
    {
        static void Holds(
            Arbitrary<Problem<Rational>> kind,
            Func<Problem<Rational>, RecursionTrace<Rational>, bool> test) => Assert.That(
            kind.Generator.Sample(20, new Rnd(1), 50)
                .SelectMany(problem => kind.Shrinker(problem).Take(20).Append(problem)).Where(
                    problem => !test(problem, problem.Trace())), Is.Empty);

        Holds(
            Arbitraries.PoisedProblems(),
            (problem, run) => run.Answer.Exponents.SequenceEqual(Enumerable.Range(0, problem.Conditions.Count)));
        Holds(
            Arbitraries.SingularProblems(),
            (problem, run) => run.Answer.Redundant.Count == 0 && run.Answer.Exponents[^1] >= problem.Conditions.Count);
        Holds(Arbitraries.DependentProblems(), (_, run) => run.Answer?.Redundant.Count != 0);
        Holds(
            Arbitraries.OperatorProblems(),
            (problem, _) => problem.Conditions.Any(c => c.Functional.Terms is not [{ IsIntegral: false }]));
    }

    /// <summary>Newton's divided differences with repeated nodes.</summary>
    private static Polynomial<Rational> Hermite(Problem<Rational> problem, bool forgetsFactorial)
    {
        Rational[] nodes = [.. problem.Conditions.Select(c => c.Functional.Terms[0].Node)];
        Rational Difference(int i, int j) => nodes[i] != nodes[j]
            ? (Difference(i + 1, j) - Difference(i, j - 1)) / (nodes[j] - nodes[i])
            : Enumerable.Range(1, forgetsFactorial ? 0 : j - i).Aggregate(
                problem.Conditions[Array.IndexOf(nodes, nodes[i]) + j - i].Value, (value, k) => value / k);
        return Enumerable.Range(0, nodes.Length).Reverse().Aggregate(
            new Polynomial<Rational>(Field.Rational),
            (sum, k) => (sum * new Polynomial<Rational>(Field.Rational, -nodes[k], 1)) + new Polynomial<Rational>(
                Field.Rational, Difference(0, k)));
    }

    private sealed class TruncatingDivision() : Support.Delegating<Rational>(Field.Rational)
    {
        public override Rational Divide(Rational left, Rational right) => (BigInteger)(left / right);
    }

    private sealed class WrappingIntegers() : Support.Delegating<BigInteger>(Field.Modulo(13))
    {
        public override BigInteger FromInteger(BigInteger value) => base.FromInteger(long.CreateTruncating(value));
    }

    private sealed class AllZero() : Support.Delegating<BigInteger>(Field.Modulo(13))
    {
        public override bool IsZero(BigInteger value) => true;
    }
}
