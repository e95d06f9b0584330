using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Kernels.LowestTerms;

namespace Birkhoff.Exact.Benchmarks;

/// <summary>Each long-number kernel beside what <see cref="BigInteger"/> takes for the same 32 numbers.</summary>
public class KernelTimings
{
    private BigInteger[] numbers = [];
    private BigInteger denominator;

    /// <summary>The size of each number.</summary>
    [Params(512, 4096, 65536)]
    public int Bits { get; set; }

    /// <summary>Draws the numbers.</summary>
    [GlobalSetup]
    public void Draw()
    {
        var random = new Random(1);
        BigInteger Next()
        {
            var bytes = new byte[Bits / 8];
            random.NextBytes(bytes);
            return new BigInteger(bytes, isUnsigned: true);
        }

        numbers = [.. Enumerable.Range(0, 32).Select(_ => Next())];
        denominator = Next();
    }

    /// <summary>Products in batches, with the conversion into them.</summary>
    [Benchmark]
    public void MultiplyBatches()
    {
        Lanes[] factor = IntegerBatch.Broadcast(IntegerBatch.FromIntegers([denominator]));
        for (int b = 0; b < Padded.Vectors(numbers.Length); b++)
        {
            Lanes[] batch = IntegerBatch.FromIntegers(IntegerBatch.Slice(numbers, b));
            BatchProduct.AddTo(new Lanes[2 * factor.Length], batch, factor, Radix.Binary, Work.Default);
        }
    }

    /// <summary>Products by the BCL.</summary>
    [Benchmark]
    public object MultiplyBigInteger() => Array.ConvertAll(numbers, number => number * denominator);

    /// <summary>Lowest terms through the factor screen.</summary>
    [Benchmark]
    public object ReduceScreened() => new CommonFractions(numbers, denominator).ToLowestTerms(1, Work.Default);

    /// <summary>Lowest terms by one gcd each.</summary>
    [Benchmark]
    public object ReduceBigInteger() => Array.ConvertAll(numbers, number => new Rational(number, denominator));

    /// <summary>Decimal digits in batches.</summary>
    [Benchmark]
    public object PrintBatches() => DecimalDigits.Of(numbers, Work.Default);

    /// <summary>Decimal digits by the BCL.</summary>
    [Benchmark]
    public object PrintBigInteger() => Array.ConvertAll(numbers, number => $"{number}");

    internal static void Run(string[] options)
    {
        IConfig config = DefaultConfig.Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance));
        BenchmarkRunner.Run([typeof(KernelTimings), typeof(SmallProblems)], config, options);
    }
}

/// <summary>
/// Whole solves of the sizes that property tests use, by the dispatcher's choice and by lifting alone.
/// </summary>
[MemoryDiagnoser]
public class SmallProblems
{
    private Problem<Rational> problem = null!;

    /// <summary>The workload.</summary>
    [Params("hermite", "scattered", "operators")]
    public string Family { get; set; } = "";

    /// <summary>The number of conditions.</summary>
    [Params(4, 8, 32)]
    public int Size { get; set; }

    /// <summary>Reads the problem.</summary>
    [GlobalSetup]
    public void Read() => problem = Workloads.Get(Family, Size);

    /// <summary>As a user solves.</summary>
    [Benchmark(Baseline = true)]
    public object Solve() => problem.Solve();

    /// <summary>Without the path in machine words.</summary>
    [Benchmark]
    public bool Lift()
    {
        var factorization = problem.Factor(Method.Minimal, Work.Default);
        return problem.TrySolve(factorization, SolveOptions.Default, Work.Default, out _, out _);
    }
}
