using static Birkhoff.Exact.Properties.Problems;

namespace Birkhoff.Exact.Properties;

/// <summary>Verdicts in floating point against exact ones, with the nodes moved to scale · (x + shift).</summary>
public class FloatingProperties
{
    private static readonly Rational[] Scales = [1, 1, new(1, 10), new(1, 3), 1024, new(7, 1_000_000_000), 3_000_000];

    /// <summary>Shifts that leave the nodes' differences at least twelve digits.</summary>
    private static readonly Rational[] Near = [0, 1, new(-7, 3), 100, new(10_001, 10)];

    private static readonly Rational[] Far = [1_000_000, new(17_000_000_001, 10), new(3_000_000_000_001, 3)];

    [Seeded(300)]
    public Property VerdictsAreRightOrFlagged() => ForMoved([.. Near, .. Far], (exact, rounded) =>
    {
        if (!rounded.RankIsFlagged)
        {
            Assert.That(rounded.Exponents, Is.EqualTo(exact.Exponents));
        }

        if (!rounded.RuleIsFlagged)
        {
            AssertSameRule(exact, rounded);
        }

        Assert.That(rounded.Degree is null, Is.EqualTo(exact.Degree is null));
    });

    [Seeded(300)]
    public Property ShiftingAndScalingChangeNoVerdict() => ForMoved(Near, (exact, rounded) =>
    {
        Assert.That((rounded.Exponents, rounded.Degree), Is.EqualTo((exact.Exponents, exact.Degree)));
    });

    [Seeded(100)]
    public Property KernelsAreTheExactOnes() => ForAll(Arbitraries.Problems(), problem =>
    {
        var exact = Problem.Of(problem.Conditions.Select(condition => condition.Functional.Is(0)));
        int degree = exact.Conditions.Count + 2;
        var kernels = exact.SolveUpTo(degree).Kernel.Zip(exact.In(Field.Double)!.SolveUpTo(degree).Kernel);
        foreach (var (expected, rounded) in kernels)
        {
            double[] coefficients = [.. expected.ToArray().Select(each => each.ToDouble())];
            Assert.That(rounded.ToArray(), Is.EqualTo(coefficients).Within(1e-7 * coefficients.Max(Math.Abs)));
        }
    });

    /// <summary>A solver that flagged everything would pass the first property.</summary>
    [Test]
    public void FlagsAreRare()
    {
        Case[] cases = Cases(Near).Sample(400, new Rnd(1), 60);
        Verdicts[] all = [.. cases.Select(each => each.In(Field.Double, x => x.ToDouble()))];
        Assert.That(all.Count(verdicts => verdicts.RankIsFlagged), Is.LessThan(4));
        Assert.That(all.Count(verdicts => verdicts.RuleIsFlagged), Is.LessThan(12));
    }

    [Seeded(150)]
    public Property EveryMethodTakesTheExactExponentsOrIsFlagged() => ForAll(Cases(Near).ToArbitrary(), moved =>
    {
        var exact = Problem.Of(moved.Functionals.Select(functional => functional.Is(0)));
        var rounded = Problem.Of(moved.Functionals.Select(each => each.Map(Field.Double, x => x.ToDouble()).Is(0)));
        foreach (Method method in exact.Methods())
        {
            exact.TrySolve(out var expected, out _, new() { Method = method });
            rounded.TrySolve(out var answer, out _, new() { Method = method });
            if (answer?.AccuracyLost != true)
            {
                Assert.That(answer?.Exponents, Is.EqualTo(expected?.Exponents), $"{method}");
            }
        }
    });

    private static void AssertSameRule(Verdicts exact, Verdicts rounded)
    {
        Assert.That(rounded.Degree, Is.EqualTo(exact.Degree));
        Assert.That((rounded.Constant - exact.Constant).Magnitude, Is.AtMost(1e-6 * exact.Constant.Magnitude));
        double largest = exact.Weights.Max(weight => weight.Magnitude);
        Assert.That(rounded.Weights.Zip(exact.Weights, (a, b) => (a - b).Magnitude), Is.All.AtMost(1e-5 * largest));
    }

    private static Property ForMoved(Rational[] shifts, Action<Verdicts, Verdicts> assert) =>
        ForAll(Cases(shifts).ToArbitrary(), moved =>
        {
            Verdicts exact = moved.In(Field.Rational, x => x, x => x.ToDouble());
            assert(exact, moved.In(Field.Double, x => x.ToDouble()));
            assert(exact, moved.In(Field.Complex, x => x.ToDouble(), x => x));
            assert(exact, moved.In(new OwnField(), x => new Own(x.ToDouble()), x => x.Value));
        });

    private static Gen<Case> Cases(Rational[] shifts) =>
        from problem in Arbitraries.Problems().Generator
        from other in Arbitraries.Problems().Generator
        from shift in Gen.Elements(shifts)
        from scale in Gen.Elements(Scales)
        select new Case(
            [.. problem.Conditions.Select(condition => Move(condition.Functional, shift, scale))],
            Move(other.Conditions[0].Functional, shift, scale));

    /// <summary>The same functional in the new variable, so that exact verdicts and weights keep their size.</summary>
    private static Functional<Rational> Move(Functional<Rational> functional, Rational shift, Rational scale) => new(
        Field.Rational,
        [.. functional.Terms.Select(term => term
            .Map(x => scale * (x + shift))
            .With(term.IsIntegral ? term.Coefficient / scale : term.Coefficient * Rational.Pow(scale, term.Order)))]);

    private sealed record Verdicts(
        string Exponents, bool RankIsFlagged, int? Degree, Complex Constant, Complex[] Weights, bool RuleIsFlagged);

    private sealed record Case(Functional<Rational>[] Functionals, Functional<Rational> Target)
    {
        public Verdicts In(IField<double> field, Func<Rational, double> round) => In(field, round, x => x);

        public Verdicts In<T>(IField<T> field, Func<Rational, T> round, Func<T, Complex> read)
        {
            var scheme = new Scheme<T>(field, Functionals.Select(functional => functional.Map(field, round)));
            Analysis<T> analysis = scheme.Analyze();
            Rule<T> rule = scheme.DeriveRule(Target.Map(field, round));
            return new(
                string.Join(' ', analysis.Exponents),
                analysis.AccuracyLost,
                rule.ExactDegree,
                read(rule.ErrorConstant),
                [.. rule.Weights.Select(read)],
                rule.AccuracyLost);
        }

        public override string ToString() => $"{Target} from {string.Join("; ", Functionals.AsEnumerable())}";
    }

    private readonly record struct Own(double Value);

    /// <summary>A user's field, of whose elements the library can see only the magnitude.</summary>
    private sealed class OwnField : IApproximateField<Own>
    {
        public double Tolerance => Field.Double.Tolerance;

        public Own Zero => new(0);

        public Own One => new(1);

        public Own FromInteger(BigInteger value) => new((double)value);

        public Own Add(Own left, Own right) => new(left.Value + right.Value);

        public Own Subtract(Own left, Own right) => new(left.Value - right.Value);

        public Own Multiply(Own left, Own right) => new(left.Value * right.Value);

        public Own Divide(Own left, Own right) => new(left.Value / right.Value);

        public Own Negate(Own value) => new(-value.Value);

        public bool IsZero(Own value) => value.Value == 0;

        public double Magnitude(Own value) => Math.Abs(value.Value);
    }
}
