using static Birkhoff.Exact.Properties.Problems;

namespace Birkhoff.Exact.Properties;

/// <summary>The results of the paper's section 3, on the recorded steps, against independent matrix code.</summary>
public class TheoremProperties
{
    [Seeded(100)]
    public Property PartialInterpolantsAreSchurComplements() => ForRuns(run =>
    {
        foreach (var step in run.Steps.OfType<RecursionStep<Rational>.Accept>())
        {
            Assert.That(
                step.Interpolant,
                Is.EqualTo(-run.Schur(step.K + 1, new(Field.Rational), condition => condition.Value)));
        }
    });

    [Seeded(100)]
    public Property AuxiliaryPolynomialsAreSchurComplements() => ForRuns(run =>
    {
        foreach (var step in run.Steps.OfType<RecursionStep<Rational>.Auxiliary>())
        {
            int degree = step.Polynomial.Degree;
            Assert.That(
                step.Polynomial, Is.EqualTo(run.Schur(
                    step.J + 1,
                    Polynomial.FromTerms(Field.Rational, (degree, 1)),
                    condition => Matrix.Entry(condition.Functional, degree))));
        }
    });

    [Seeded(100)]
    public Property EachPivotIsTheRatioOfLeadingDeterminants() => ForRuns(run =>
        Assert.That(
            run.Answer.Pivots, Is.EqualTo(run.Answer.Pivots.Select(
                (_, k) => Matrix.Determinant(run.Leading(k + 1)) / Matrix.Determinant(run.Leading(k))))));

    [Seeded(100)]
    public Property FactorsAreThoseOfColumnElimination() => ForRuns(run =>
    {
        var factors = new Dictionary<(int, int), Rational>();
        run.Steps.OfType<RecursionStep<Rational>.Auxiliary>().ToList().ForEach(
            step => factors[(step.J, step.K)] = step.Factor);
        Rational[][] matrix = run.Leading(run.Arranged.Length);
        for (int k = 0; k < matrix.Length; k++)
        {
            for (int j = 0; j < k; j++)
            {
                Rational factor = matrix[j][k] / matrix[j][j];
                Array.ForEach(matrix, row => row[k] -= factor * row[j]);
                Assert.That(factors[(j, k)], Is.EqualTo(factor));
            }
        }
    });

    /// <summary>
    /// (K/M) = ((K/A)/(M/A)), for each two nested leading blocks A and M of the Vandermonde matrix K.
    /// </summary>
    [Seeded(50)]
    public Property SylvesterIdentityHolds() => ForRuns(run =>
    {
        static Rational[][] Complement(Rational[][] matrix, int size) =>
        [
            .. matrix[size..].Select(row => row[size..].Select((entry, j) =>
                entry - Matrix.Sum(
                    row[..size].Zip(
                        Matrix.Solve(
                            [.. matrix[..size].Select(top => top[..size])],
                            matrix[..size].Select(top => top[size + j])),
                        (c, x) => c * x))).ToArray()),
        ];

        Rational[][] whole = run.Leading(run.Arranged.Length);
        for (int outer = 1; outer < whole.Length; outer++)
        {
            Assert.That(
                Complement(whole, outer), Is.EqualTo(Complement(Complement(whole, outer / 2), outer - (outer / 2))));
            Assert.That(Complement(whole, outer)[0][0], Is.EqualTo(run.Answer.Pivots[outer]));
        }
    });

    private static Property ForRuns(Action<Run> assert) => ForAll(problem =>
    {
        foreach (var trace in problem.Methods().Select(method => problem.Trace(new() { Method = method })).Where(
            trace => trace.Answer is not null))
        {
            assert(new(trace.Steps, trace.Answer!, [.. trace.Answer!.Order.Select(row => problem.Conditions[row])]));
        }
    });

    private sealed record Run(
        IReadOnlyList<RecursionStep<Rational>> Steps, Interpolant<Rational> Answer, Condition<Rational>[] Arranged)
    {
        public Rational[][] Leading(int size) => Matrix.Vandermonde(Arranged[..size], Answer.Exponents.Take(size));

        /// <summary>corner − (q₀ … q_size−1) · V⁻¹ · column.</summary>
        public Polynomial<Rational> Schur(
            int size, Polynomial<Rational> corner, Func<Condition<Rational>, Rational> column) =>
            corner - Polynomial.FromTerms(
                Field.Rational, Answer.Exponents.Zip(Matrix.Solve(Leading(size), Arranged[..size].Select(column))));
    }
}
