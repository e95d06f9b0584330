using static Birkhoff.Exact.Properties.Problems;

namespace Birkhoff.Exact.Properties;

/// <summary>What a solution and a refusal must satisfy, held against independent matrix code.</summary>
public class SolutionProperties
{
    [Test]
    public void GeneratorsOftenGiveTheHardKinds()
    {
        Problem<Rational>[] sample = Arbitraries.Problems().Generator.Sample(500, new Rnd(1), 100);
        int Rank(Problem<Rational> problem, int degree) => Matrix.Rank(Matrix.Below(problem.Conditions, degree));
        int Safe(Problem<Rational> problem) =>
            Matrix.SafeDegree(problem.Conditions.Select(condition => condition.Functional));
        bool IsSymmetric(Problem<Rational> problem) => problem.Conditions.SelectMany(c => c.Functional.Terms)
            .Select(t => (t.Node, t.Order)).ToHashSet() is { Count: > 2 } places
            && places.All(place => places.Contains((places.Min().Node + places.Max().Node - place.Node, place.Order)));
        var kinds = new Dictionary<string, Func<Problem<Rational>, bool>>
        {
            ["poised"] = problem => Rank(problem, problem.Conditions.Count) == problem.Conditions.Count,
            ["singular"] = problem => Rank(problem, problem.Conditions.Count) < Rank(problem, Safe(problem)),
            ["dependent"] = problem => Rank(problem, Safe(problem)) < problem.Conditions.Count,
            ["symmetric"] = IsSymmetric,
            ["node zero"] = problem =>
                problem.Conditions.Any(condition => condition.Functional.Terms.Any(term => term.Node.IsZero)),
            ["operator"] = problem => !problem.IsPlain(),
        };
        Assert.That(
            kinds.Where(kind => sample.Count(kind.Value) < sample.Length / 10).Select(kind => kind.Key), Is.Empty);
    }

    [Seeded]
    public Property EveryConditionReproducesItsValue() => ForAll(problem =>
    {
        foreach (var answer in problem.Answers())
        {
            Assert.That(
                problem.Conditions.Select(c => Matrix.Apply(c.Functional, answer.Polynomial)),
                Is.EqualTo(problem.Conditions.Select(c => c.Value)));
            Assert.That(answer.Polynomial.Terms.Select(term => term.Exponent), Is.SubsetOf(answer.Exponents));
        }
    });

    [Seeded]
    public Property NewtonBasisIsMonicTriangularAndStronglyProper() => ForAll(problem =>
    {
        foreach (var answer in problem.Answers())
        {
            Condition<Rational>[] arranged = [.. answer.Order.Select(row => problem.Conditions[row])];
            Assert.That(
                answer.Order.Concat(answer.Redundant), Is.EquivalentTo(Enumerable.Range(0, problem.Conditions.Count)));
            foreach (var (k, g) in answer.NewtonBasis.Index())
            {
                Assert.That(g.Terms[^1], Is.EqualTo((answer.Exponents[k], Rational.One)));
                Assert.That(
                    arranged[..(k + 1)].Select(c => Matrix.Apply(c.Functional, g)),
                    Is.EqualTo(new Rational[k].Append(answer.Pivots[k])));
                Assert.That(
                    Matrix.Rank(Matrix.Vandermonde(arranged[..(k + 1)], answer.Exponents.Take(k + 1))),
                    Is.EqualTo(k + 1));
            }
        }
    });

    [Seeded]
    public Property MinimalTakesTheFirstIndependentColumnsAndNoLowerDegreeWorks() => ForAll(problem =>
    {
        int safe = Matrix.SafeDegree(problem.Conditions.Select(c => c.Functional));
        Assert.That(problem.TrySolve(out var answer, out _), Is.EqualTo(Matrix.IsSolvableBelow(problem, safe)));
        if (answer is not null)
        {
            Rational[][] matrix = Matrix.Below(problem.Conditions, safe);
            Assert.That(answer.Exponents, Is.EqualTo(Matrix.Reduce(matrix).Pivots));
            Assert.That(answer.Polynomial.IsZero || !Matrix.IsSolvableBelow(problem, answer.Polynomial.Degree));
            Assert.That(
                answer.Redundant, Is.EqualTo(Enumerable.Range(0, matrix.Length).Where(
                    i => Matrix.Rank(matrix[..(i + 1)]) == Matrix.Rank(matrix[..i]))));
        }
    });

    [Seeded]
    public Property EveryCertificateVerifiesAndATamperedOneDoesNot() => ForAll(problem =>
    {
        int safe = Matrix.SafeDegree(problem.Conditions.Select(c => c.Functional));
        if (problem.TrySolveUpTo(problem.Conditions.Count / 2, out _, out var reason))
        {
            return;
        }

        var certificate = (reason as InconsistentProblemException<Rational>)?.Certificate
            ?? ((DegreeTooLowException<Rational>)reason).Certificate;
        bool IsValid(Certificate<Rational> each) =>
            !Matrix.Sum(each.Weights.Select(w => w.Value * problem.Conditions[w.Key].Value)).IsZero
            && Enumerable.Range(0, (each.MaxDegree ?? safe) + 1).All(e => Matrix.Sum(
                each.Weights.Select(w => w.Value * Matrix.Entry(problem.Conditions[w.Key].Functional, e))).IsZero);
        Assert.That(IsValid(certificate) && problem.IsRefutedBy(certificate));

        // A changed weight can leave a valid proof, as when its row is zero, so the matrix says which must fail.
        var tampered = Enumerable.Range(0, problem.Conditions.Count)
            .Select(row => new Certificate<Rational>(new Dictionary<int, Rational>(certificate.Weights) { [row] = certificate.Weights.GetValueOrDefault(row) + 1 }, certificate.MaxDegree))
            .Append(new(certificate.Weights, certificate.MaxDegree + 1))
            .Append(new(certificate.Weights, null))
            .Append(new([], certificate.MaxDegree)).ToArray();
        Assert.That(
            tampered.Select(each => problem.IsRefutedBy(each)),
            Is.EqualTo(tampered.Select(IsValid)).And.Contains(false));
    });

    [Seeded]
    public Property SolutionsUpToADegreeAreComplete() => ForAll(problem =>
    {
        foreach (int degree in new[] { problem.Conditions.Count - 1, problem.Conditions.Count + 2 })
        {
            Assert.That(
                problem.TrySolveUpTo(degree, out var all, out var reason),
                Is.EqualTo(Matrix.IsSolvableBelow(problem, degree + 1)));
            if (all is not null)
            {
                Assert.That(
                    all.Kernel.Select(g => g.Degree), Is.EqualTo(Enumerable.Range(0, degree + 1).Except(
                        Matrix.Reduce(Matrix.Below(problem.Conditions, degree + 1)).Pivots)));
                Assert.That(
                    all.Kernel.SelectMany(g => problem.Conditions.Select(c => Matrix.Apply(c.Functional, g))),
                    Is.All.EqualTo(Rational.Zero));
            }
            else if (reason is DegreeTooLowException<Rational> { LeastDegree: int least })
            {
                Assert.That(Matrix.IsSolvableBelow(problem, least + 1) && !Matrix.IsSolvableBelow(problem, least));
            }
        }
    });

    [Seeded]
    public Property AnalysisAgreesWithElimination() => ForAll(problem =>
    {
        Rational[][] matrix = Matrix.Below(problem.Conditions, problem.Conditions.Count);
        var analysis = problem.Analyze();
        Assert.That(
            (analysis.Rank, analysis.Determinant, analysis.IsPoised),
            Is.EqualTo((Matrix.Rank(matrix), Matrix.Determinant(matrix), Matrix.Rank(matrix) == matrix.Length)));
        Assert.That(analysis.Kernel, Has.Count.EqualTo(matrix.Length - analysis.Rank));
    });

    [Seeded(400)]
    public Property AlwaysIsPoisedAtAnyOrderedNodesAndNeverAtNone() => ForAll(
        Arb.From(Arbitraries.Problems().Generator.Where(Problems.IsPlain).Zip(Gen.Choose(1, 3).ArrayOf(20))),
        pair =>
        {
            var incidence = pair.Item1.Analyze().Incidence!;
            Condition<Rational>[] moved = [.. pair.Item1.Conditions.Select(c =>
                Unknown.Rational.Derivative(c.Functional.Order).At(
                    pair.Item2.Take(incidence.Nodes.ToList().IndexOf(c.Functional.Terms[0].Node)).Sum() - 4).Is(0))];
            bool poised = Matrix.Rank(Matrix.Below(moved, moved.Length)) == moved.Length;
            Assert.That(incidence.Regularity, Is.Not.EqualTo(poised ? Regularity.Never : Regularity.Always));
        });

    [Seeded]
    public Property VerifyGivesExactResidualsAndKnowsTheLeastDegree() =>
        ForAll(Arbitraries.Problems().Zip(Arbitraries.Polynomials()), pair =>
    {
        var (problem, claim) = pair;
        Assert.That(
            problem.Verify(claim).Residuals,
            Is.EqualTo(problem.Conditions.Select(c => Matrix.Apply(c.Functional, claim) - c.Value)));
        var planted =
            Problem.Of([.. problem.Conditions.Select(c => c.Functional.Is(Matrix.Apply(c.Functional, claim)))]);
        Assert.That(
            (planted.Verify(claim).Holds, planted.Verify(claim).IsMinimal),
            Is.EqualTo((true, claim.IsZero || !Matrix.IsSolvableBelow(planted, claim.Degree))));
    });

    [Seeded]
    public Property ExtendingOneByOneEqualsAFreshSolve() => ForAll(problem =>
    {
        Interpolant<Rational>? grown = new Problem<Rational>(Field.Rational).Solve();
        for (int n = 1; n <= problem.Conditions.Count && grown is not null; n++)
        {
            Problem.Of([.. problem.Conditions.Take(n)]).TrySolve(out var fresh, out var why);
            grown.TryExtend(problem.Conditions[n - 1], out grown, out var reason);
            Assert.That((grown?.Polynomial, reason?.Message), Is.EqualTo((fresh?.Polynomial, why?.Message)));
            Assert.That(grown?.Exponents.Concat(grown.Redundant), Is.EqualTo(fresh?.Exponents.Concat(fresh.Redundant)));
        }
    });

    [Seeded]
    public Property FloatingPointFindsTheExactExponentsAtAnyScale() =>
        ForAll(Arbitraries.Problems().Filter(problem => problem.IsPlain() && problem.Conditions.Count <= 6), problem =>
    {
        foreach (Rational scale in new Rational[] { 1, 0.1m, 7e-12m, 3e15m })
        {
            Problem<double> scaled =
                new(
                    Field.Double, problem.Conditions.Select(
                        c => Unknown.Over(Field.Double).Derivative(c.Functional.Order).At(
                            (c.Functional.Terms[0].Node * scale).ToDouble()).Is(0)));
            Assert.That(scaled.Solve().Exponents, Is.EqualTo(problem.Analyze().Exponents));
        }
    });
}
