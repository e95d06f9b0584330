using static Birkhoff.Exact.Benchmarks.Timing;

namespace Birkhoff.Exact.Benchmarks;

/// <summary>
/// Problems over the Gaussian rationals beside the rational <c>scattered</c> of the same size, as a Markdown table.
/// </summary>
internal static class GaussianTimings
{
    /// <summary>
    /// The sizes up to which each answer is checked. Beyond, the check would take far longer than the timing.
    /// </summary>
    private const int MostChecked = 128;

    public static int Run(int[] sizes)
    {
        Console.WriteLine("| N | `scattered`, ms | the same under `gaussian`, ms | ratio | `complex`, ms | ratio |");
        Console.WriteLine("|--:|--:|--:|--:|--:|--:|");
        foreach (int size in sizes.Length > 0 ? sizes : [8, 32, 128, 256])
        {
            Problem<Rational> rational = Workloads.Get("scattered", size);
            var real = Problem.Parse(Field.Gaussian, Workloads.Text("scattered", size));
            var complex = Problem.Parse(Field.Gaussian, Workloads.Text("complex", size));
            if (size <= MostChecked && !complex.Verify(complex.Solve().Polynomial).Holds)
            {
                Console.Error.WriteLine($"The answer to complex {size} is wrong.");
                return 1;
            }

            double unit = Median(() => rational.Solve(OneThread));
            string Cells(Problem<GaussianRational> problem)
            {
                double milliseconds = Median(() => problem.Solve(OneThread));
                return $"{Short(milliseconds)} | {milliseconds / unit:F2}";
            }

            Console.WriteLine($"| {size} | {Short(unit)} | {Cells(real)} | {Cells(complex)} |");
        }

        return 0;
    }
}
