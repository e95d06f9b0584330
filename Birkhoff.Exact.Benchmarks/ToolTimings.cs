using Birkhoff.Exact.Cli;
using Birkhoff.Exact.Cli.Input;
using Birkhoff.Exact.Text.Reading;

namespace Birkhoff.Exact.Benchmarks;

/// <summary>How long the tool takes from start to exit on small files, and how reading grows with the rows.</summary>
internal static class ToolTimings
{
    public static void Run(string program)
    {
        Console.Write("| format | whole run, 4 rows, ms | reading 1,000 rows, ms | 10,000 rows, ms ");
        Console.WriteLine("| allocated for 1,000, MB | for 10,000, MB |\n|---|--:|--:|--:|--:|--:|");
        (string Name, string Head, Func<int, string> Row, string Tail)[] formats =
        [
            ("text", "", i => $"p{new string('\'', i % 2)}({i}) = {i}.25", ""),
            ("CSV", "x,order,value\n", i => $"{i},{i % 2},{i}.25", ""),
            ("JSON", "{\"conditions\": [", i => $"{{\"x\": {i}, \"order\": {i % 2}, \"value\": {i}.25}},", "]}"),
        ];
        foreach (var (name, head, row, tail) in formats)
        {
            string Text(int rows) => head + string.Join('\n', Enumerable.Range(0, rows).Select(row)) + tail;
            double whole = WholeRun(program, Text(4));
            var fewer = Read(Text(1000));
            var more = Read(Text(10_000));
            double[] figures = [whole, fewer.Milliseconds, more.Milliseconds, fewer.Megabytes, more.Megabytes];
            Console.WriteLine($"| {name} | {string.Join(" | ", figures.Select(Timing.Short))} |");
        }

        string lifted = Timing.Short(WholeRun(program, Workloads.Text("scattered", 32)));
        Console.WriteLine($"\nA whole run on `scattered` 32, which needs lifting, takes {lifted} ms.");
    }

    private static double WholeRun(string program, string text)
    {
        string file = Workloads.Save("small", text);
        return Timing.Median(() => Workloads.Output(program, "solve", file));
    }

    private static (double Milliseconds, double Megabytes) Read(string text)
    {
        void Once()
        {
            var reader = new Reader<Rational>(Field.Rational, Limits.Default);
            ProblemReader.Read(reader, new("file", text), new(Verb.Solve), CancellationToken.None);
        }

        double milliseconds = Timing.Median(Once);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Once();
        return (milliseconds, (GC.GetAllocatedBytesForCurrentThread() - before) / 1e6);
    }
}
