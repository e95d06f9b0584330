using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;
using Birkhoff.Exact.Solvers.Recursion;

namespace Birkhoff.Exact.Benchmarks;

/// <summary>Tests the paper's cost claim: field operations and stored elements of the recursion, and of Gaussian elimination.</summary>
/// <remarks>The counts do not depend on the size of the numbers, so both run modulo the prime 2⁶¹ − 1.</remarks>
internal static class OperationCounts
{
    public static void Run()
    {
        Console.WriteLine("| family | N | recursion, operations | elimination, operations | ratio | recursion, stored | elimination, stored | ratio |\n|---|--:|--:|--:|--:|--:|--:|--:|");
        foreach (string family in new[] { "lagrange", "scattered", "operators" })
        {
            for (int size = 8; size <= 128; size *= 2)
            {
                var field = new CountingField(Field.Modulo((BigInteger.One << 61) - 1));
                var problem = new Problem<BigInteger>(field, Problem.Parse(field.Inner, Workloads.Text(family, size)).Conditions);
                Functional<BigInteger>[] functionals = [.. problem.Conditions.Select(condition => condition.Functional)];
                var table = new DerivativeTable<BigInteger>(field, functionals);
                var schedule = new Schedule<BigInteger>(Method.Minimal, functionals, table, new Dependence<BigInteger>(table, Work.Default));

                field.Operations = 0;
                NewtonForm<BigInteger> form = PaperRecursion.Run(schedule, new Judge<BigInteger>(schedule, Work.Default), Work.Default)!;
                Polynomial<BigInteger> answer = form.Interpolate([.. problem.Conditions.Select(condition => condition.Value)], Work.Default);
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
                Console.WriteLine($"| {family} | {size} | {recursion:N0} | {field.Operations:N0} | {(double)recursion / field.Operations:F2} | {stored:N0} | {matrix:N0} | {(double)stored / matrix:F2} |");
            }
        }
    }

    /// <summary>The textbook method, in place on the augmented matrix, with the building of that matrix counted.</summary>
    private static BigInteger[] Eliminate(CountingField field, Problem<BigInteger> problem)
    {
        int n = problem.Conditions.Count;
        BigInteger[][] rows = [.. problem.Conditions.Select(condition => Moments.On(condition.Functional, [.. Enumerable.Range(0, n)]).Append(condition.Value).ToArray())];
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
            BigInteger rest = Enumerable.Range(k + 1, n - k - 1).Aggregate(rows[k][n], (sum, j) => field.Subtract(sum, field.Multiply(rows[k][j], rows[j][n])));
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
