using Fractions;

using static Birkhoff.Exact.Properties.Problems;

namespace Birkhoff.Exact.Properties;

public class FieldProperties
{
    private static readonly IRationalField<Fraction> Fractions =
        Field.FromFractions<Fraction>(f => (f.Numerator, f.Denominator), (n, d) => new Fraction(n, d));

    private static readonly IRationalField<Quirky> Quirks =
        Field.FromFractions<Quirky>(q => q.GetImproperFraction(), (n, d) => new Quirky(n, d));

    private static Gen<Rational> Rationals => Arbitraries.Rationals().Generator;

    [Test]
    public void BuiltInFieldsObeyTheLaws() => Assert.That(
        () =>
        {
            FieldLaws.Check(Field.Rational, Arbitraries.Rationals());
            FieldLaws.Check(PlainField, Rationals);
            FieldLaws.Check(Field.Gaussian, Rationals.Zip(Rationals, (a, b) => new GaussianRational(a, b)));
            FieldLaws.Check(Field.Double, Rationals.Select(each => each.ToDouble()));
            FieldLaws.Check(Field.Complex, Rationals.Zip(Rationals, (a, b) => new Complex(a.ToDouble(), b.ToDouble())));
            FieldLaws.Check(Fractions, Rationals.Select(each => new Fraction(each.Numerator, each.Denominator)));
            FieldLaws.Check(Quirks, Rationals.Select(each => new Quirky(each.Numerator, each.Denominator)));
            foreach (BigInteger prime in new[] { 2, 3, 7919, (BigInteger.One << 127) - 1 })
            {
                FieldLaws.Check(Field.Modulo(prime), Rationals.Select(each => each.Numerator));
            }
        },
        Throws.Nothing);

    [Seeded]
    public Property SolutionsHoldOverEveryExactField() => ForAll(problem =>
    {
        var gaussian = problem.In(Field.Gaussian)!;
        Holds(
            Problem.Of(
                [.. gaussian.Conditions.Select(
                    c => c.Functional.Map(Field.Gaussian, x => x * new GaussianRational(1, 2)).Is(c.Value))]));
        foreach (int prime in new[] { 2, 3, 5, 7, 101 })
        {
            // An integral may need a division by the prime, which is an error and has its own test.
            if (problem.In(Field.Modulo(prime)) is { } residues
                && (prime > 100 || !problem.ToString().Contains("integral")))
            {
                Holds(residues);
            }
        }
    });

    [Seeded(100)]
    public Property ForeignRationalTypesGiveTheSameAnswers() => ForAll(problem =>
    {
        static string Solve<T>(Problem<T> each) => each.TrySolve(out var answer, out var reason)
            ? $"{answer.Polynomial} {string.Join(' ', answer.NewtonBasis)} {each.ToScheme().DeriveRule("p(5)")} {each.Analyze().Incidence?.Regularity}"
            : $"{reason.Message} {each.IsRefutedBy(((InconsistentProblemException<T>)reason).Certificate)}";

        Assert.That(
            new[] { Solve(problem.In(Fractions)!), Solve(problem.In(Quirks)!) },
            Is.All.EqualTo(Solve(problem.In(Field.Rational)!)));
    });

    [Test]
    public void ForeignRationalTypesRunOnTheFastPath()
    {
        var phases = new Phases();
        Problem.Parse(Quirks, "p(1/2) = 1; p'(1) = 2; p(3) = 5").Solve(new() { Progress = phases });
        Assert.That(phases.Seen, Does.Contain("lifting").And.Not.Contain("recursion"));
    }

    private static void Holds<T>(Problem<T> problem)
    {
        IField<T> field = problem.Field;
        T Apply(int row, Polynomial<T> polynomial) => problem.Verify(polynomial).Residuals[row] is var residual
            ? field.Add(residual, problem.Conditions[row].Value)
            : default!;
        if (!problem.TrySolve(out var answer, out var reason))
        {
            Assert.That(problem.IsRefutedBy(((InconsistentProblemException<T>)reason).Certificate));
            return;
        }

        Assert.That(problem.Verify(answer.Polynomial).Holds);
        foreach (var (k, g) in answer.NewtonBasis.Index())
        {
            Assert.That(
                answer.Order.Take(k + 1).Select(row => Apply(row, g)),
                Is.EqualTo(Enumerable.Repeat(field.Zero, k).Append(answer.Pivots[k])));
            Assert.That(field.IsZero(answer.Pivots[k]), Is.False);
        }
    }

    /// <summary>
    /// Like ExtendedNumerics.BigRational, but worse: never reduced, with the sign below, and hashing or comparing it
    /// fails the test.
    /// </summary>
    private sealed class Quirky(BigInteger numerator, BigInteger denominator)
    {
        private static int made;
        private readonly int padding = -2 - (Interlocked.Increment(ref made) % 5);

        public (BigInteger, BigInteger) GetImproperFraction() => (numerator * padding, denominator * padding);

        public override bool Equals(object? obj) =>
            throw new InvalidOperationException("A foreign element was compared.");

        public override int GetHashCode() => throw new InvalidOperationException("A foreign element was hashed.");
    }

    private sealed class Phases : IProgress<SolveProgress>
    {
        public HashSet<string> Seen { get; } = [];

        public void Report(SolveProgress value) => Seen.Add(value.Phase);
    }
}
