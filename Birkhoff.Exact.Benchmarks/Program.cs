using Birkhoff.Exact.Benchmarks;
using Birkhoff.Exact.Benchmarks.AlgebraicNodes;
using Birkhoff.Exact.Benchmarks.PrimeFields;
using Birkhoff.Exact.Benchmarks.Symbols;

const string Usage = """
    Without arguments: flint, gaussian and features, one after the other.
      flint [FAMILY|N...]            the rationals against FLINT
      gaussian [N...]                the Gaussian rationals against our own rationals
      features [NAME...]             other work over the rationals
      modular [MODULUS|FAMILY|N...]  prime fields against FLINT
      symbols [FAMILY:K...] | symbols tool PROGRAM | symbols values
      census [N] [check]             the regularity of all patterns of up to N conditions
      polynomials [NAME...]          products, gcds and factors in several variables
      algebraic [FAMILY:K...] | algebraic tool PROGRAM
      tool PROGRAM                   whole runs of the tool, and reading
      operations                     the paper's count of field operations
      kernels                        the long-number kernels, by BenchmarkDotNet
    """;

switch (args)
{
    case []:
        return RunTables();
    case ["flint", .. var filters]:
        return FlintComparison.Run(filters);
    case ["gaussian", .. var sizes] when sizes.All(size => int.TryParse(size, out int number) && number > 0):
        return GaussianTimings.Run(Array.ConvertAll(sizes, int.Parse));
    case ["features", .. var names]:
        return Features.Run(names);
    case ["modular", .. var filters]:
        return ModularComparison.Run(filters);
    case ["symbols", .. var options]:
        return SymbolicComparison.Run(options);
    case ["census", .. var options]:
        return PatternCensus.Run(options);
    case ["polynomials", .. var filters]:
        return PolynomialTimings.Run(filters);
    case ["algebraic", .. var options]:
        return AlgebraicComparison.Run(options);
    case ["tool", var program]:
        ToolTimings.Run(program);
        return 0;
    case ["operations"]:
        OperationCounts.Run();
        return 0;
    case ["kernels", .. var options]:
        KernelTimings.Run(options);
        return 0;
    case ["time", var file, .. var options]:
        Timing.Child(file, options);
        return 0;
    default:
        Console.Error.WriteLine(Usage);
        return 2;
}

static int RunTables()
{
    Func<int>[] tables = [() => FlintComparison.Run([]), () => GaussianTimings.Run([]), () => Features.Run([])];
    foreach (Func<int> table in tables)
    {
        int status = table();
        if (status != 0)
        {
            return status;
        }

        Console.WriteLine();
    }

    return 0;
}
