using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace Birkhoff.Exact.Cli.Arguments;

/// <summary>Checks the value of each option, and makes a <see cref="Request"/> of them.</summary>
internal sealed class RequestReader(ParseResult parsed)
{
    private readonly Command command = parsed.CommandResult.Command;

    public Request Read()
    {
        Verb verb = Grammar.VerbOf(command.Name)!.Value;
        string? claim = Value("--claim");
        bool claimIsResult = claim is not null && claim.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
            && !Has("--result");
        var request = new Request(verb)
        {
            File = parsed.GetValue<string>("FILE"),
            Expression = Value("--expression"),
            Field = Value("--field"),
            Format = Choice("--format", Grammar.FormatsOf(verb)) ?? "text",
            InputFormat = Choice("--input-format", "text", "table", "json"),
            Columns = Value("--columns"),
            DecimalMark = DecimalMark(),
            Output = Value("--output") is "-" ? null : Value("--output"),
            Digits = Count("--digits", 1),
            Threads = Count("--threads", 1) ?? Environment.ProcessorCount,
            Timeout = Seconds(),
            Limits = LimitNames.Read(Values("--limit")),
            Let = Values("--let"),
            Variable = Value("--variable"),
            Method = ChosenMethod(),
            Basis = Flag("--basis"),
            Steps = Flag("--steps"),
            MaxDegree = Count("--max-degree", 0),
            At = Values("--at"),
            About = Value("--about"),
            Plot = Value("--plot"),
            Claim = claimIsResult ? null : claim,
            Result = claimIsResult ? claim!.TrimStart('@') : Value("--result"),
            Rule = Value("--rule"),
            Degree = Count("--degree", 0),
            Target = Value("--target"),
            Nodes = Value("--nodes"),
            On = Value("--on"),
            Orders = Orders(),
            Bound = Flag("--bound") || Has("--bound-order") || (verb == Verb.Weights && Has("--plot")),
            BoundOrder = Count("--bound-order", 1),
        };
        request.Limits.CheckDigits(request.Digits ?? 0);
        return Conflict(request) is { } fault ? throw new UsageException(fault) : request;
    }

    /// <summary>What is wrong with the options taken together, or null.</summary>
    private static string? Conflict(Request request) => request switch
    {
        { Rule: not null } => RuleConflict(request),
        { File: null, Expression: null, Nodes: null } =>
            "no problem is given: name a FILE, - for standard input, or use -e"
            + (request.Verb is Verb.Analyze or Verb.Weights ? " or --nodes" : ""),
        { File: not null, Expression: not null } =>
            $"both -e and the file {UsageException.Quote(request.File)} are given; put quotes around the text after -e",
        { File: "" } or { Output: "" } or { Plot: "" } or { Result: "" } or { Claim: "@" } => "a file name is empty",
        { Verb: Verb.Weights, Target: null } => "weights needs --target, such as --target \"p'(0)\"",
        { Degree: not null } => "--degree goes with --rule",
        { Verb: Verb.Verify } when (request.Claim is null) == (request.Result is null) =>
            "verify needs either --claim or --result, or --rule and no problem",
        { File: "-", Result: "-" } or { File: "-", Claim: "@-" } => "only one input can come from standard input",
        { Nodes: null } and ({ On: not null } or { Orders: not null }) => "--on and --orders go with --nodes",
        { Columns: not null, InputFormat: "text" or "json" } => "--columns goes with a table",
        { MaxDegree: not null, Method: not Method.Minimal } => "--max-degree works with the method minimal only",
        { Format: not ("text" or "json" or "latex") } when request.Steps || request.Basis
            || request.MaxDegree is not null =>
            "--steps, --basis and --max-degree need the format text, json or latex",
        { Plot: { } plot } when !plot.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) =>
            "--plot writes SVG, so its file must end in .svg",
        _ => null,
    };

    private static string? RuleConflict(Request request) => request switch
    {
        { File: not null } or { Expression: not null } =>
            "--rule holds all that is checked, so give no FILE and no -e; put quotes around the rule",
        { Claim: not null } or { Result: not null } => "verify takes one of --claim, --result and --rule",
        { Output: "" } => "a file name is empty",
        _ => null,
    };

    private static int ReadCount(string name, string text, int least)
    {
        if (!int.TryParse(text, CultureInfo.InvariantCulture, out int count) || count < least)
        {
            throw new UsageException(
                $"{name} takes a whole number from {least} to {int.MaxValue}, not {UsageException.Quote(text)}");
        }

        return count;
    }

    private bool Has(string name) =>
        command.Options.Any(option => option.Name == name)
            && parsed.GetResult(name) is OptionResult { Implicit: false };

    private bool Flag(string name) => Has(name) && parsed.GetValue<bool>(name);

    private string? Value(string name) => Has(name) ? parsed.GetValue<string>(name) : null;

    private string[] Values(string name) => Has(name) ? parsed.GetValue<string[]>(name)! : [];

    private int? Count(string name, int least) => Value(name) is { } text ? ReadCount(name, text, least) : null;

    private string? Choice(string name, params string[] choices)
    {
        string? value = Value(name)?.ToLowerInvariant();
        if (value is not null && Array.IndexOf(choices, value) < 0)
        {
            throw new UsageException($"{name} takes {string.Join(", ", choices)}; not {UsageException.Quote(value)}");
        }

        return value;
    }

    private Method ChosenMethod() => Choice("--method", "minimal", "algorithm1", "algorithm2") switch
    {
        "algorithm1" => Method.Algorithm1,
        "algorithm2" => Method.Algorithm2,
        _ => Method.Minimal,
    };

    private char? DecimalMark() => Choice("--decimal", "point", "comma") switch
    {
        "point" => '.',
        "comma" => ',',
        _ => null,
    };

    private int[]? Orders() =>
        Value("--orders") is { } list
            ? Array.ConvertAll(list.Split(','), text => ReadCount("each of --orders", text, 0))
            : null;

    private double? Seconds()
    {
        if (Value("--timeout") is not { } text)
        {
            return null;
        }

        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds)
            || !(seconds > 0))
        {
            throw new UsageException($"--timeout takes a positive number of seconds, not {UsageException.Quote(text)}");
        }

        return seconds;
    }
}
