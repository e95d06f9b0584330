using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using System.Globalization;

namespace Birkhoff.Exact.Cli;

/// <summary>The commands and their options, and the way from arguments to a <see cref="Request"/>.</summary>
/// <remarks>Values are taken as text and checked here, which gives plainer messages and a quicker start than typed options do.</remarks>
internal static class CommandLine
{
    private static readonly string[] AllFormats = ["text", "json", "latex", "sympy", "mathematica", "csharp", "csv"];

    public static int Run(string[] args, Streams streams, CancellationToken interrupt)
    {
        var root = new Command("birkhoff", Describe("Exact Birkhoff interpolation: finds the polynomial, or proves that there is none.", "solve -e \"p(0)=1; p'(1)=2\""))
        {
            Define(Verb.Solve, "Find the polynomial that meets the conditions.", "solve -e \"p(1)=5; p'(2)=6; p''(2)=4; p''(3)=7\"",
                Text("--method", "minimal|algorithm1|algorithm2", "The method (default: minimal)."),
                new Option<bool>("--basis") { Description = "Also give the final order, the pivots and the Newton basis." },
                new Option<bool>("--steps") { Description = "Show each step of the recursion." },
                Text("--max-degree", "D", "Give every solution of degree at most D, or a proof that there is none."),
                Many("--at", "X", "Evaluate the result at a number, or under a functional such as \"p'(1)\". Repeatable."),
                Text("--plot", "FILE.svg", "Draw the result and its conditions.")),
            Define(Verb.Analyze, "Say whether the problem is poised, and why. Values may be left out.", "analyze -e \"p(-1); p'(0); p(1)\""),
            Define(Verb.Verify, "Hold a claimed polynomial, or a saved JSON result, against the conditions.", "verify -e \"p(0)=1; p'(1)=2\" --claim \"2*x + 1\"",
                Text("--claim", "POLYNOMIAL", "The polynomial to check, or @FILE for a file that holds it."),
                Text("--result", "FILE.json", "A saved result of solve, or a certificate, to check again.")),
            Define(Verb.Weights, "Derive a difference, quadrature or multistep rule. Values may be left out.", "weights -e \"p(0); p(1); p(2)\" --target \"integral(0, 2)\"",
                Text("--target", "FUNCTIONAL", "What the rule is to estimate.")),
            new HelpOption(),
            new VersionOption { Action = new ShowVersion() },
        };

        // "@FILE" is a claim in a file, not a file of arguments.
        ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is HelpAction or ShowVersion)
        {
            return parsed.Invoke(new InvocationConfiguration { Output = streams.Output, Error = streams.Error });
        }

        try
        {
            // The parser takes an unknown option for the file's name.
            if (parsed.Tokens.FirstOrDefault(token => token is { Type: TokenType.Argument, Value: ['-', _, ..] } && IsFile(parsed, token)) is { } unknown)
            {
                throw new UsageException($"unknown option {UsageException.Quote(unknown.Value)}. See birkhoff --help.");
            }

            return parsed.Errors.Count > 0 || parsed.CommandResult.Command == root
                ? throw new UsageException($"{(parsed.Errors is [.., var last] ? last.Message : "A command is needed.")} See birkhoff --help.")
                : Supervisor.Run(Read(parsed), streams, interrupt);
        }
        catch (Exception fault) when (fault is UsageException or LimitExceededException)
        {
            return Supervisor.Fail(fault, streams);
        }
    }

    private static bool IsFile(ParseResult parsed, Token token) => parsed.CommandResult.Children.OfType<ArgumentResult>().Any(file => file.Tokens.Contains(token));

    private static string Describe(string purpose, string example) => $"{purpose}\nExample: birkhoff {example}";

    private static Option<string> Text(string name, string value, string description, params string[] aliases) => new(name, aliases) { HelpName = value, Description = description };

    private static Option<string[]> Many(string name, string value, string description) => new(name) { HelpName = value, Description = description };

    private static string[] FormatsOf(Verb verb) => verb is Verb.Solve or Verb.Weights ? AllFormats : AllFormats[..2];

    private static Command Define(Verb verb, string purpose, string example, params Option[] own)
    {
        var command = new Command(verb.ToString().ToLowerInvariant(), Describe(purpose, example))
        {
            new Argument<string>("FILE") { Description = "The problem as text, a table or JSON; - reads standard input.", Arity = ArgumentArity.ZeroOrOne },
            Text("--expression", "TEXT", "The problem itself, with ; between conditions.", "-e"),
        };
        Option[] shared =
        [
            Text("--field", "rational|double|complex|gaussian|mod:P", "The numbers to work in (default: rational)."),
            Text("--format", string.Join('|', FormatsOf(verb)), "The form of the result (default: text)."),
            Text("--digits", "N", "Give decimals, correctly rounded to N significant digits."),
            Text("--output", "FILE", "Write the result to a file.", "-o"),
            Text("--input-format", "text|table|json", "How to read FILE (default: by its name and content)."),
            Text("--decimal", "point|comma", "The decimal mark of a table in which 1,000 could mean two things."),
            Text("--threads", "N", "The most threads to use (default: one for each processor)."),
            Text("--timeout", "SECONDS", "Stop after this long, with exit code 2."),
            Many("--limit", "NAME=VALUE", $"Change a limit: {LimitNames.All}. Repeatable."),
        ];
        foreach (Option option in own.Concat(shared))
        {
            command.Add(option);
        }

        return command;
    }

    private static Request Read(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        bool Has(string name) => command.Options.Any(option => option.Name == name) && parsed.GetResult(name) is OptionResult { Implicit: false };
        string? Value(string name) => Has(name) ? parsed.GetValue<string>(name) : null;
        string[] Values(string name) => Has(name) ? parsed.GetValue<string[]>(name)! : [];
        string? Choice(string name, params string[] choices) => Value(name)?.ToLowerInvariant() is not { } value ? null
            : Array.IndexOf(choices, value) >= 0 ? value : throw new UsageException($"{name} takes {string.Join(", ", choices)}; not {UsageException.Quote(value)}");
        int? Count(string name, int least) => Value(name) is not { } value ? null
            : int.TryParse(value, CultureInfo.InvariantCulture, out int count) && count >= least ? count
            : throw new UsageException($"{name} takes a whole number from {least} to {int.MaxValue}, not {UsageException.Quote(value)}");

        Verb verb = Enum.Parse<Verb>(command.Name, ignoreCase: true);
        string? claim = Value("--claim");
        bool claimIsResult = claim is not null && claim.EndsWith(".json", StringComparison.OrdinalIgnoreCase) && !Has("--result");
        return Checked(new(verb)
        {
            File = parsed.GetValue<string>("FILE"),
            Expression = Value("--expression"),
            Field = Value("--field"),
            Format = Choice("--format", FormatsOf(verb)) ?? "text",
            InputFormat = Choice("--input-format", "text", "table", "json"),
            DecimalMark = Choice("--decimal", "point", "comma") is { } mark ? (mark == "point" ? '.' : ',') : null,
            Output = Value("--output") is "-" ? null : Value("--output"),
            Digits = Count("--digits", 1),
            Threads = Count("--threads", 1) ?? Environment.ProcessorCount,
            Timeout = Value("--timeout") is { } seconds ? Seconds(seconds) : null,
            Limits = LimitNames.Read(Values("--limit")),
            Method = Choice("--method", "minimal", "algorithm1", "algorithm2") is { } method ? Enum.Parse<Method>(method, ignoreCase: true) : Method.Minimal,
            Basis = Has("--basis") && parsed.GetValue<bool>("--basis"),
            Steps = Has("--steps") && parsed.GetValue<bool>("--steps"),
            MaxDegree = Count("--max-degree", 0),
            At = Values("--at"),
            Plot = Value("--plot"),
            Claim = claimIsResult ? null : claim,
            Result = claimIsResult ? claim!.TrimStart('@') : Value("--result"),
            Target = Value("--target"),
        });
    }

    private static double Seconds(string text) => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds) && seconds > 0
        ? seconds
        : throw new UsageException($"--timeout takes a positive number of seconds, not {UsageException.Quote(text)}");

    private static Request Checked(Request request)
    {
        request.Limits.CheckDigits(request.Digits ?? 0);
        string? fault = request switch
        {
            { File: null, Expression: null } => "no problem is given: name a FILE, - for standard input, or use -e",
            { File: not null, Expression: not null } => $"both -e and the file {UsageException.Quote(request.File)} are given; put quotes around the text after -e",
            { File: "" } or { Output: "" } or { Plot: "" } or { Result: "" } or { Claim: "@" } => "a file name is empty",
            { Verb: Verb.Weights, Target: null } => "weights needs --target, such as --target \"p'(0)\"",
            { Verb: Verb.Verify } when (request.Claim is null) == (request.Result is null) => "verify needs either --claim or --result",
            { File: "-", Result: "-" } or { File: "-", Claim: "@-" } => "only one input can come from standard input",
            { MaxDegree: not null, Method: not Method.Minimal } => "--max-degree works with the method minimal only",
            { Format: not ("text" or "json" or "latex") } and ({ Steps: true } or { Basis: true } or { MaxDegree: not null }) =>
                "--steps, --basis and --max-degree need the format text, json or latex",
            { Plot: { } plot } when !plot.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) => "--plot writes SVG, so its file must end in .svg",
            _ => null,
        };
        return fault is null ? request : throw new UsageException(fault);
    }

    /// <summary>The built-in action names the entry assembly's version, which is another one when the tool runs inside a test.</summary>
    private sealed class ShowVersion : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            parseResult.InvocationConfiguration.Output.WriteLine(typeof(CommandLine).Assembly.GetName().Version!.ToString(3));
            return 0;
        }
    }
}
