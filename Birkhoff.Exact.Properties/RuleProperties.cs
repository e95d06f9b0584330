using static Birkhoff.Exact.Properties.Problems;

namespace Birkhoff.Exact.Properties;

public class RuleProperties
{
    [Seeded]
    public Property ARuleIsExactUpToItsDegreeAndNotAtTheNext() => ForRules((rule, safe) =>
    {
        Rational Error(int e) => Matrix.Entry(rule.Target, e) - Matrix.Sum(
            rule.Weights.Zip(rule.Functionals, (weight, functional) => weight * Matrix.Entry(functional, e)));
        Assert.That(Enumerable.Range(0, (rule.ExactDegree ?? safe) + 1).Select(Error), Is.All.EqualTo(Rational.Zero));
        Assert.That(rule.HasErrorConstant, Is.EqualTo(rule.ExactDegree is not null));
        if (rule.ExactDegree is int degree)
        {
            Assert.That(
                rule.ErrorConstant,
                Is.EqualTo(Enumerable.Range(1, degree + 1).Aggregate(Error(degree + 1), (error, k) => error / k))
                    .And.Not.EqualTo(Rational.Zero));
        }
    });

    [Seeded]
    public Property NoRuleOnTheSameFunctionalsDoesBetter() => ForRules((rule, _) =>
    {
        if (rule.ExactDegree is int degree)
        {
            Rational[][] matrix =
                Matrix.Below(rule.Functionals.Append(rule.Target).Select(functional => functional.Is(0)), degree + 2);
            Assert.That(Matrix.Rank(matrix), Is.EqualTo(Matrix.Rank(matrix[..^1]) + 1));
        }
    });

    [Seeded]
    public Property CardinalBasisIsDual() => ForAll(problem =>
    {
        var scheme = problem.ToScheme();
        var (cardinal, redundant) = (scheme.GetCardinalBasis(), scheme.Analyze().Redundant);
        int[] kept = [.. Enumerable.Range(0, cardinal.Count).Except(redundant)];
        Assert.That(
            kept.SelectMany(_ => kept, (i, j) => Matrix.Apply(scheme.Functionals[i], cardinal[j]) == (i == j ? 1 : 0)),
            Is.All.True);
        Assert.That(
            redundant.Select(row => cardinal[row].IsZero && scheme.DeriveRule("p(7)").Weights[row].IsZero),
            Is.All.True);
    });

    private static Property ForRules(Action<Rule<Rational>, int> assert) =>
        ForAll(Arbitraries.Problems().Zip(Arbitraries.Problems()), pair =>
    {
        Rule<Rational> rule = pair.Item1.ToScheme().DeriveRule(pair.Item2.Conditions[0].Functional);
        assert(rule, Matrix.SafeDegree(rule.Functionals.Append(rule.Target)));
    });
}
