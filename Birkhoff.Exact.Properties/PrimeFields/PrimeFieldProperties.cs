using Birkhoff.Exact.Fields;
using static Birkhoff.Exact.Properties.PrimeFields.ModularProblems;

namespace Birkhoff.Exact.Properties.PrimeFields;

/// <summary>
/// Modulo a prime, every output equals that of the plain recursion. CI runs these at each vector width.
/// </summary>
[Category("Vectors")]
public class PrimeFieldProperties
{
    [Seeded(500)]
    public Property WhereDerivativesVanishAndNodesCollide() => Agreement(Moduli.Tiny, 1, 10);

    [Seeded(150)]
    public Property AtTheEdgesOfAWord() => Agreement(Moduli.Words, 1, 12);

    [Seeded(60)]
    public Property AtTheEdgesOfSeveralWords() => Agreement(Moduli.Long[..^2], 1, 6);

    [Seeded(6)]
    public Property AtTheEdgeOfTheLongestWords() => Agreement(Moduli.Long[^2..], 2, 3);

    [Seeded(8)]
    public Property AcrossSeveralPanels() => Agreement([17, 101, Moduli.TwoTo(61) - 1, Moduli.TwoTo(127) - 1], 34, 44);

    /// <summary>This shape swaps and skips at any step, and often strands Algorithm 1.</summary>
    [Seeded(6)]
    public Property WithSwapsInLaterPanels() => Agreement([101, 998_244_353], 50, 56, Shape.NearlySymmetric);

    [Seeded(150)]
    public Property WhereAMethodNeverEnds() => Agreement([7, 101], 3, 8, Shape.NearlySymmetric);

    private static Property Agreement(BigInteger[] primes, int least, int most, Shape? only = null) => Problems.ForAll(
        Arb.From(
            from prime in Gen.Elements(primes)
            from shape in Gen.Elements(only is { } one ? [one] : Enum.GetValues<Shape>())
            from count in Gen.Choose(least, most)
            from seed in Gen.Choose(0, int.MaxValue - 1)
            select (prime, shape, count, seed)),
        each => Agree(Make(each.prime, each.shape, each.count, each.seed)));

    private static void Agree(Problem<BigInteger> problem)
    {
        var plain = new Problem<BigInteger>(new PlainResidues(((PrimeField)problem.Field).Modulus), problem.Conditions);
        void Same(Func<Problem<BigInteger>, string> output) =>
            Assert.That(OrFault(output, problem), Is.EqualTo(OrFault(output, plain)), $"{problem.Field}\n{problem}");

        BigInteger[] values = [.. problem.Conditions.Select(condition => condition.Value)];
        bool isPlain = problem.Conditions.All(condition => condition.Functional.IsPlain);
        foreach (Method method in Enum.GetValues<Method>().Where(method => isPlain || method != Method.Algorithm1))
        {
            Same(each => Everything(each.Solve(new() { Method = method })));

            // A scheme takes no short cut for small problems.
            Same(each => $"{each.ToScheme(new() { Method = method }).Solve(values)}");
        }

        Same(Rules);
        if (problem.Conditions.Count <= 12)
        {
            Same(each => string.Join('\n', each.ToScheme(new() { Method = Method.Algorithm2 }).GetCardinalBasis()));
            Same(Extended);
            Same(Bounded);
        }
    }

    private static string OrFault(Func<Problem<BigInteger>, string> output, Problem<BigInteger> problem)
    {
        try
        {
            return output(problem);
        }
        catch (Exception fault) when (fault is NoSolutionException or DivideByZeroException)
        {
            Certificate<BigInteger>? certificate = fault switch
            {
                InconsistentProblemException<BigInteger> inconsistent => inconsistent.Certificate,
                DegreeTooLowException<BigInteger> tooLow => tooLow.Certificate,
                _ => null,
            };
            return $"{fault.Message} {Join(certificate?.Weights)}";
        }
    }

    private static string Everything(Interpolant<BigInteger> answer) => string.Join(
        '\n',
        answer.Polynomial,
        Join(answer.Exponents),
        Join(answer.Redundant),
        Join(answer.Order),
        Join(answer.Pivots),
        Join(answer.NewtonBasis));

    private static string Rules(Problem<BigInteger> problem)
    {
        Scheme<BigInteger> scheme = problem.ToScheme();
        Rule<BigInteger> rule = scheme.DeriveRule("p'(3) + 5*p(-4)");
        Analysis<BigInteger> analysis = scheme.Analyze();
        return $"{Join(rule.Weights)}\n{rule.ExactDegree} {rule.ErrorConstant}\n"
            + $"{analysis.Determinant}\n{Join(analysis.Kernel)}";
    }

    /// <summary>The Newton form is asked for after the second extension, and again after the third.</summary>
    private static string Extended(Problem<BigInteger> problem)
    {
        Unknown<BigInteger> p = Unknown.Over(problem.Field);
        Interpolant<BigInteger> once = problem.Solve().Extend(p.Derivative(2).At(0).Is(0));
        Interpolant<BigInteger> twice = once.Extend(problem.Conditions[0]).Extend(p.Derivative().At(1).Is(1));
        return $"{Everything(twice)}\n{Everything(twice.Extend(p.At(9).Is(2)))}\n{Everything(once)}";
    }

    private static string Bounded(Problem<BigInteger> problem) =>
        Join(problem.SolveUpTo(problem.Conditions.Count).Kernel);

    private static string Join<T>(IEnumerable<T>? items) => string.Join("; ", items ?? []);
}
