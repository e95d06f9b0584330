using System.Diagnostics;
using Birkhoff.Exact.Algebra.Multivariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Benchmarks;

/// <summary>Times the polynomials in several variables, on one thread: the best of three runs.</summary>
internal static class PolynomialTimings
{
    private static readonly Work Work = Work.Default;

    /// <param name="filters">Parts of the names of the cases to run; none runs them all.</param>
    public static int Run(string[] filters)
    {
        Console.WriteLine("| case | size of the result | milliseconds |\n|---|--:|--:|");
        foreach ((string name, Func<Func<int>> prepare) in Cases())
        {
            if (filters.Length > 0 && !filters.Any(name.Contains))
            {
                continue;
            }

            double best = double.PositiveInfinity;
            int size = 0;
            for (int run = 0; run < 3; run++)
            {
                // Each run has new operands, since a polynomial keeps its images.
                Func<int> act = prepare();
                long start = Stopwatch.GetTimestamp();
                size = act();
                best = Math.Min(best, Stopwatch.GetElapsedTime(start).TotalMilliseconds);
            }

            Console.WriteLine($"| {name} | {size:N0} | {Timing.Short(best)} |");
        }

        return 0;
    }

    private static (string Name, Func<Func<int>> Prepare)[] Cases() =>
    [
        ("product, dense", () => Product(Dense(12), Dense(12) + 1)),
        ("product, sparse", () => Product(Sparse(1, 12, 500), Sparse(2, 12, 500))),
        ("quotient, dense", () => Quotient(Dense(12) * (Dense(12) + 1), Dense(12))),
        ("quotient, sparse", () => Quotient(Sparse(1, 12, 300) * Sparse(2, 12, 300), Sparse(1, 12, 300))),
        ("gcd, dense", () => Gcd(Dense(7) + 1, Dense(7) + 2, Dense(7) + X(0))),
        ("gcd, sparse", () => Gcd(Sparse(1, 30, 100), Sparse(2, 30, 100), Sparse(3, 30, 100))),
        ("factors, irreducible", () => Factors(Dense(20) + (X(0) * X(1)))),
        ("factors, dense", () => Factors((Dense(8) + 1) * (Dense(8) + X(0)))),
        ("factors, sparse", () => Factors(Sparse(1, 30, 100) * Sparse(2, 30, 100))),
        ("factors, Vandermonde 8", () => Factors(Vandermonde(8))),
        ("factors, 1,000 variables", () => Factors(Linear(1000) * (X(0) - X(999)))),
    ];

    private static Func<int> Product(MultiPolynomial f, MultiPolynomial g) => () => (f * g).TermCount;

    private static Func<int> Quotient(MultiPolynomial f, MultiPolynomial g) => () => f.Divide(g, Work).TermCount;

    private static Func<int> Factors(MultiPolynomial f) => () => f.Factor(Work).Factors.Count;

    private static Func<int> Gcd(MultiPolynomial common, MultiPolynomial f, MultiPolynomial g)
    {
        f *= common;
        g *= common;
        return () => MultiPolynomial.Gcd(f, g, Work).TermCount;
    }

    private static MultiPolynomial X(int index) => MultiPolynomial.Variable($"x{index}");

    private static MultiPolynomial Linear(int variables) =>
        MultiPolynomial.Sum([.. Enumerable.Range(0, variables).Select(X)], Work);

    private static MultiPolynomial Dense(int degree) => (Linear(4) + 1).Pow(degree, Work);

    private static MultiPolynomial Vandermonde(int size) => Enumerable.Range(0, size)
        .SelectMany(i => Enumerable.Range(0, i).Select(j => X(i) - X(j)))
        .Aggregate((product, factor) => product * factor);

    /// <summary>1 plus terms that are each a product of six variables, drawn with repetition.</summary>
    private static MultiPolynomial Sparse(int seed, int variables, int terms)
    {
        var random = new Random(seed);
        MultiPolynomial Term(int _) => Enumerable.Range(0, 6)
            .Aggregate((MultiPolynomial)random.Next(1, 100), (product, _) => product * X(random.Next(variables)));
        return MultiPolynomial.Sum([.. Enumerable.Range(0, terms).Select(Term)], Work) + 1;
    }
}
