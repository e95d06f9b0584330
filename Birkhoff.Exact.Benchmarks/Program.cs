using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Birkhoff.Exact.Benchmarks;
using Birkhoff.Exact.Benchmarks.PrimeFields;

switch (args)
{
    case [] or ["flint", ..]:
        return FlintComparison.Run(args.Length > 1 ? [.. args[1..].Select(int.Parse)] : [8, 32, 128, 256]);
    case ["modular", .. var filters]:
        return ModularComparison.Run(filters);
    case ["features", .. var names]:
        Features.Run(names);
        return 0;
    case ["tool", var program]:
        ToolTimings.Run(program);
        return 0;
    case ["operations"]:
        OperationCounts.Run();
        return 0;
    case ["kernels", .. var options]:
        BenchmarkRunner.Run([typeof(KernelTimings), typeof(SmallProblems)], DefaultConfig.Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance)), options);
        return 0;
    case ["time", var file, .. var rest]:
        Timing.Child(file, rest);
        return 0;
    default:
        Console.Error.WriteLine("usage: [flint [N...]] | modular [MODULUS|FAMILY|N...] | features [NAME...] | tool PROGRAM | operations | kernels");
        return 2;
}
