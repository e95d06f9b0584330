using Birkhoff.Exact.Cli.Output;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Text.Reading.Parsing;
using Birkhoff.Exact.Text.Writing;

namespace Birkhoff.Exact.Cli.Commands;

/// <summary>What every command needs: the input in its field, the options, and the ways to write about them.</summary>
internal sealed class Session<T>
{
    /// <summary>A run of this many exponents is shortened.</summary>
    private const int ShortestRun = 5;

    public Session(Request request, IField<T> field, Inputs inputs, Work work)
    {
        Request = request;
        Work = work;
        InputName = inputs.Problem?.Name ?? "-e";
        Options = new()
        {
            Method = request.Method,
            Threads = request.Threads,
            Limits = request.Limits,
            Progress = work.Progress,
        };
        Statement = new(request, field, inputs, work);
        bool isPlain = Statement.Symbols.Count == 0 && request.Variable is null;
        Names names = isPlain ? Names.Plain : new(Statement.Symbols, request.Variable);
        Formatter = new(field, request.Notation, request.Digits, work, names);
    }

    public Request Request { get; }

    public Work Work { get; }

    public string InputName { get; }

    public SolveOptions Options { get; }

    public Formatter<T> Formatter { get; }

    public Statement<T> Statement { get; }

    public Problem<T> Problem => Statement.Problem;

    public IField<T> Field => Problem.Field;

    public bool IsFloating => Field is IApproximateField<T>;

    /// <summary>What tables call the number of a step: k, as in the paper, unless that is a symbol.</summary>
    public string StepName => Formatter.Names.Free("k", "n", "m");

    /// <summary>Ascending exponents, with runs shortened: <c>0 to 4, 6</c>.</summary>
    public static string Exponents(IReadOnlyList<int> exponents)
    {
        // Plain loops, since LINQ over integers would be compiled at run time, and lengthen every small run.
        var parts = new List<string>();
        int start = 0;
        while (start < exponents.Count)
        {
            int end = start + 1;
            while (end < exponents.Count && exponents[end] == exponents[end - 1] + 1)
            {
                end++;
            }

            bool isRun = end - start >= ShortestRun;
            parts.Add(isRun ? $"{exponents[start]} to {exponents[end - 1]}" : $"{exponents[start]}");
            start = isRun ? end : start + 1;
        }

        return parts.Count > 0 ? string.Join(", ", parts) : "none";
    }

    public string Name(int condition) => Problem.Conditions[condition].Name(condition);

    public string Left(int condition) => Formatter.Write(Problem.Conditions[condition].Functional);

    public Document Json(Action<JsonResult<T>> write) => new Document().Line(JsonResult<T>.Build(Formatter, json =>
    {
        if (Statement.Nodes is not null)
        {
            json.Numbers("nodes", Statement.Nodes);
        }

        write(json);
    }));

    /// <summary>Adds the line "for all h, k with h ≠ 0" to a text or LaTeX document, if there are symbols.</summary>
    public Document Assume(Document document, IReadOnlyList<T> assumptions) =>
        Formatter.Scope(assumptions) is { } scope ? document.Line(scope) : document;

    /// <summary>The same for standard error, where the format has no place for it.</summary>
    public IEnumerable<string> ScopeNote(IReadOnlyList<T> assumptions) =>
        Formatter.PlainScope(assumptions) is { } scope ? [$"note: this holds {scope}"] : [];

    /// <summary>The warning for a floating-point result that cannot be trusted, if this is one.</summary>
    public List<string> Warnings(bool accuracyLost, double? relativeResidual = null)
    {
        if (!accuracyLost)
        {
            return [];
        }

        string size = relativeResidual is double residual ? $" (largest relative residual {residual:0.0e0})" : "";
        string complex = Field is IField<Complex> ? "gaussian for complex numbers, " : "";
        string remedy = $"use --field rational ({complex}symbolic for irrational numbers) for the exact answer";
        return [$"warning: rounding errors have cost this result its accuracy{size}; {remedy}"];
    }

    /// <summary>Warnings about text that was probably not meant as it was read.</summary>
    public IEnumerable<string> NotesOnInput()
    {
        Vocabulary vocabulary = Statement.Reader.Vocabulary;
        foreach (string name in vocabulary.UnusedDefinitions)
        {
            string quoted = UsageException.Quote(name);
            yield return $"warning: --let gives a value to {quoted}, but the input has no such symbol";
        }

        foreach (string doubt in vocabulary.Doubts)
        {
            yield return $"warning: {doubt}";
        }

        // After d, an e is just the next letter. Beside other symbols, E and I are a beam's modulus and moment.
        bool isAlone = vocabulary.Symbols.Count == 1;
        if ((vocabulary.IsSymbol("e") && !vocabulary.IsSymbol("d")) || (isAlone && vocabulary.IsSymbol("E")))
        {
            string name = vocabulary.IsSymbol("e") ? "e" : "E";
            yield return $"note: {name} is read as a symbol; for Euler's number write exp(1), with --field double";
        }

        if (Request.Field is null && isAlone && vocabulary.IsSymbol("I"))
        {
            yield return "note: I is read as a symbol; for the imaginary unit write i";
        }

        if (Request.Field is null && vocabulary.IsSymbol("j"))
        {
            yield return "note: j is read as a symbol; for the imaginary unit write i, or use --field gaussian";
        }
    }
}
