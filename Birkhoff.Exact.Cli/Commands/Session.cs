using Birkhoff.Exact.Cli.Input;
using Birkhoff.Exact.Cli.Output;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Text.Writing;

namespace Birkhoff.Exact.Cli.Commands;

/// <summary>What every command needs: the problem in its field, the options, and the ways to write numbers and name conditions.</summary>
internal sealed class Session<T>
{
    public Session(Request request, IField<T> field, InputText input, Work work)
    {
        (Request, Work, InputName) = (request, work, input.Name);
        Options = new() { Method = request.Method, Threads = request.Threads, Limits = request.Limits, Progress = work.Progress };
        Formatter = new(field, request.Notation, request.Digits, work);
        Problem = ProblemReader.Read(field, input, request, work.Cancellation);
        work.Report("starting", 0, null);
    }

    public Request Request { get; }

    public Work Work { get; }

    public string InputName { get; }

    public SolveOptions Options { get; }

    public Formatter<T> Formatter { get; }

    public Problem<T> Problem { get; }

    public IField<T> Field => Problem.Field;

    public bool IsFloating => Field is IApproximateField<T>;

    public string Name(int condition) => Problem.Conditions[condition].Name(condition);

    public string Left(int condition) => Formatter.Write(Problem.Conditions[condition].Functional);

    /// <summary>Ascending exponents, with runs shortened: <c>0 to 3, 5</c>.</summary>
    public static string Exponents(IReadOnlyList<int> exponents)
    {
        var parts = new List<string>();
        for (int start = 0; start < exponents.Count; start++)
        {
            int end = start;
            while (end + 1 < exponents.Count && exponents[end + 1] == exponents[end] + 1)
            {
                end++;
            }

            parts.Add(end - start < 4 ? $"{exponents[start]}" : $"{exponents[start]} to {exponents[start = end]}");
        }

        return parts.Count > 0 ? string.Join(", ", parts) : "none";
    }

    public Document Json(Action<JsonResult<T>> write) => new Document().Line(JsonResult<T>.Build(Formatter, write));

    /// <summary>The warning for a floating-point result that cannot be trusted, if this is one.</summary>
    public List<string> Warnings(bool accuracyLost, double? relativeResidual = null) => !accuracyLost ? [] :
    [
        $"warning: rounding errors have cost this result its accuracy{(relativeResidual is double residual ? $" (largest relative residual {residual:0.0e0})" : "")}; "
        + $"use --field rational{(Field is IField<Complex> ? ", or --field gaussian for complex numbers," : "")} for the exact answer",
    ];
}
