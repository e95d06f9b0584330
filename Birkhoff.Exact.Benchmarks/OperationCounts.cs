using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;
using Birkhoff.Exact.Solvers.Recursion;

namespace Birkhoff.Exact.Benchmarks;

/// <summary>
/// Tests the paper's cost claim: field operations and stored elements of the recursion, and of Gaussian elimination.
/// </summary>
/// <remarks>The counts do not depend on the size of the numbers, so both run modulo the prime 2⁶¹ − 1.</remarks>
internal static class OperationCounts
{
    public static void Run()
    {
        Console.Write("| family | N | recursion, operations | elimination, operations | ratio ");
        Console.WriteLine("| recursion, stored | elimination, stored | ratio |\n|---|--:|--:|--:|--:|--:|--:|--:|");
        foreach (string family in new[] { "lagrange", "scattered", "operators" })
        {
            for (int size = 8; size <= 128; size *= 2)
            {
                PrintRow(family, size);
            }
        }
    }

    private static void PrintRow(string family, int size)
    {
        var field = new CountingField(Field.Modulo((BigInteger.One << 61) - 1));
        Problem<BigInteger> parsed = Problem.Parse(field.Inner, Workloads.Text(family, size));
        var problem = new Problem<BigInteger>(field, parsed.Conditions);
        Functional<BigInteger>[] functionals = [.. problem.Conditions.Select(condition => condition.Functional)];
        BigInteger[] values = [.. problem.Conditions.Select(condition => condition.Value)];
        Work work = Work.Default;
        var table = new DerivativeTable<BigInteger>(field, functionals);
        var schedule = new Schedule<BigInteger>(Method.Minimal, functionals, table, new(table, work));

        field.Operations = 0;
        NewtonForm<BigInteger> form = PaperRecursion.Run(schedule, new Judge<BigInteger>(schedule, work), work)!;
        Polynomial<BigInteger> answer = form.Interpolate(values, work);
        long recursion = field.Operations;

        // The Newton polynomials, their pivots, the interpolant, and the auxiliary polynomial in hand.
        long stored = form.Polynomials.Sum(g => g.Terms.Count) + form.Pivots.Length + answer.Terms.Count + size;

        field.Operations = 0;
        BigInteger[] eliminated = Eliminate(field, problem);
        if (new Polynomial<BigInteger>(field, eliminated) != answer)
        {
            throw new InvalidOperationException($"The answers differ on {family} {size}.");
        }

        long matrix = size * (size + 1L);
        Console.WriteLine($"| {family} | {size} | {Cells(recursion, field.Operations)} | {Cells(stored, matrix)} |");
    }

    private static string Cells(long recursion, long elimination) =>
        $"{recursion:N0} | {elimination:N0} | {(double)recursion / elimination:F2}";

    /// <summary>
    /// The textbook method, in place on the augmented matrix, with the building of that matrix counted.
    /// </summary>
    private static BigInteger[] Eliminate(CountingField field, Problem<BigInteger> problem)
    {
        int n = problem.Conditions.Count;
        int[] exponents = [.. Enumerable.Range(0, n)];
        BigInteger[] Equation(Condition<BigInteger> condition) =>
            [.. Moments.On(condition.Functional, exponents), condition.Value];

        BigInteger[][] rows = [.. problem.Conditions.Select(Equation)];
        for (int k = 0; k < n; k++)
        {
            int pivot = Array.FindIndex(rows, k, row => !field.IsZero(row[k]));
            (rows[k], rows[pivot]) = (rows[pivot], rows[k]);
            foreach (BigInteger[] row in rows.Skip(k + 1).Where(row => !field.IsZero(row[k])))
            {
                BigInteger factor = field.Divide(row[k], rows[k][k]);
                for (int j = k + 1; j <= n; j++)
                {
                    row[j] = field.Subtract(row[j], field.Multiply(factor, rows[k][j]));
                }
            }
        }

        for (int k = n - 1; k >= 0; k--)
        {
            BigInteger rest = rows[k][n];
            for (int j = k + 1; j < n; j++)
            {
                rest = field.Subtract(rest, field.Multiply(rows[k][j], rows[j][n]));
            }

            rows[k][n] = field.Divide(rest, rows[k][k]);
        }

        return [.. rows.Select(row => row[n])];
    }

    /// <summary>Counts additions, subtractions, multiplications and divisions.</summary>
    private sealed class CountingField(IField<BigInteger> inner) : IField<BigInteger>
    {
        public IField<BigInteger> Inner => inner;

        public long Operations { get; set; }

        public BigInteger Zero => inner.Zero;

        public BigInteger One => inner.One;

        public BigInteger FromInteger(BigInteger value) => inner.FromInteger(value);

        public BigInteger Add(BigInteger left, BigInteger right) => Count(inner.Add(left, right));

        public BigInteger Subtract(BigInteger left, BigInteger right) => Count(inner.Subtract(left, right));

        public BigInteger Multiply(BigInteger left, BigInteger right) => Count(inner.Multiply(left, right));

        public BigInteger Divide(BigInteger left, BigInteger right) => Count(inner.Divide(left, right));

        public BigInteger Negate(BigInteger value) => inner.Negate(value);

        public bool IsZero(BigInteger value) => inner.IsZero(value);

        private BigInteger Count(BigInteger result)
        {
            Operations++;
            return result;
        }
    }
}
