using System.CommandLine;
using System.CommandLine.Help;

namespace Birkhoff.Exact.Cli.Arguments;

/// <summary>The commands, their options and their help.</summary>
/// <remarks>Values are taken as text, which gives plainer messages and a quicker start than typed options do.</remarks>
internal static class Grammar
{
    private static readonly string[] AllFormats =
        ["text", "json", "latex", "sympy", "mathematica", "csharp", "python", "c", "csv"];

    /// <summary>Where the first argument names a command, only that one is built, which shortens every run.</summary>
    public static Command Root(string? firstArgument)
    {
        string description = Describe(
            "Exact Birkhoff interpolation, with numbers, roots and symbols: finds the polynomial, or proves that "
                + "there is none.",
            "solve -e \"p(0)=1; p'(1)=2\"");
        Command[] commands = VerbOf(firstArgument) switch
        {
            Verb.Solve => [Solve()],
            Verb.Analyze => [Analyze()],
            Verb.Verify => [Verify()],
            Verb.Weights => [Weights()],
            _ => [Solve(), Analyze(), Verify(), Weights()],
        };
        var root = new Command("birkhoff", description)
        {
            new HelpOption(),
            new VersionOption { Action = new ShowVersion() },
        };
        Array.ForEach(commands, root.Add);
        return root;
    }

    public static Verb? VerbOf(string? command) => command switch
    {
        "solve" => Verb.Solve,
        "analyze" => Verb.Analyze,
        "verify" => Verb.Verify,
        "weights" => Verb.Weights,
        _ => null,
    };

    public static string[] FormatsOf(Verb verb) => verb is Verb.Solve or Verb.Weights ? AllFormats : AllFormats[..2];

    /// <summary>Whether the option's value may begin with a minus sign.</summary>
    public static bool TakesFormula(string option) => option
        is "-e" or "--expression" or "--at" or "--about" or "--claim" or "--rule" or "--target" or "--nodes" or "--on"
        or "--columns";

    private static Command Solve() => Define(
        "solve",
        "Find the polynomial that meets the conditions.",
        "solve -e \"p(1)=5; p'(2)=6; p''(2)=4; p''(3)=7\"",
        Text("--method", "minimal|algorithm1|algorithm2", "The method (default: minimal)."),
        Flag("--basis", "Also give the final order, the pivots, the Newton basis and the coefficients on it."),
        Flag("--steps", "Show each step of the recursion."),
        Text("--max-degree", "D", "Give every solution of degree at most D, or a proof that there is none."),
        Many("--at", "X", "Evaluate the result at a number, or under a functional such as \"p'(1)\". Repeatable."),
        Text("--about", "X", "Write the result in powers of (x - X)."),
        Text("--plot", "FILE.svg", "Draw the result and its conditions."));

    private static Command Analyze() => Define(
        "analyze",
        "Say whether the problem is poised, and whether its pattern is for all nodes. Values may be left out.",
        "analyze -e \"p(-1); p'(0); p(1)\"",
        NodeOptions());

    private static Command Verify() => Define(
        "verify",
        "Hold a claimed polynomial or a saved JSON result against the conditions, or check a claimed rule.",
        "verify -e \"p(0)=1; p'(1)=2\" --claim \"2*x + 1\"",
        Text("--claim", "POLYNOMIAL", "The polynomial to check, or @FILE for a file that holds it."),
        Text("--result", "FILE.json", "A saved result of solve, or a certificate, to check again."),
        Text("--rule", "RULE", "A rule to check, such as \"f'(0) = (f(h) - f(-h))/(2h)\". It needs no problem."),
        Text("--degree", "D", "The degree up to which the rule must be exact (default: the order of its target)."));

    private static Command Weights() => Define(
        "weights",
        "Derive a difference, quadrature or multistep rule. Values may be left out.",
        "weights -e \"p(0); p(1); p(2)\" --target \"integral(0, 2)\"",
        [
            Text("--target", "FUNCTIONAL", "What the rule is to estimate."),
            .. NodeOptions(),
            Flag("--bound", "Give the sharp bound on the rule's error."),
            Text("--bound-order", "M", "Bound the error by the M-th derivative (default: the exact degree plus 1)."),
            Text("--plot", "FILE.svg", "Draw the Peano kernel of the bound."),
        ]);

    private static Option[] NodeOptions() =>
    [
        Text(
            "--nodes",
            "NODES",
            "Add nodes: -2..2, a list such as -h,0,h, or gauss:N, lobatto:N, radau:N, chebyshev:N, unity:N."),
        Text("--on", "A,B", "Move the nodes from [-1, 1] to [A, B]."),
        Text("--orders", "K,...", "The derivatives at each of the nodes (default: 0)."),
    ];

    private static Option[] SharedOptions(Verb verb) =>
    [
        Text(
            "--field",
            "rational|gaussian|symbolic|double|complex|mod:P",
            "The numbers to work in (default: the first of rational, gaussian and symbolic that holds the input)."),
        Many("--let", "NAME=VALUE", "Put a value in the place of a symbol before solving. Repeatable."),
        Text("--variable", "NAME", "The polynomial's variable (default: x, unless that is a symbol)."),
        Text("--format", string.Join('|', FormatsOf(verb)), "The form of the result (default: text)."),
        Text("--digits", "N", "Give decimals, correctly rounded to N significant digits."),
        Text("--output", "FILE", "Write the result to a file.", "-o"),
        Text("--input-format", "text|table|json", "How to read FILE (default: by its name and content)."),
        Text("--columns", "NAMES", "What a table's columns are, such as x,y,y'; - skips one."),
        Text("--decimal", "point|comma", "The decimal mark of a table in which 1,000 could mean two things."),
        Text("--threads", "N", "The most threads to use (default: one for each processor)."),
        Text("--timeout", "SECONDS", "Stop after this long, with exit code 2."),
        Many("--limit", "NAME=VALUE", $"Change a limit: {LimitNames.All}. Repeatable."),
    ];

    private static Command Define(string name, string purpose, string example, params Option[] own)
    {
        var command = new Command(name, Describe(purpose, example))
        {
            new Argument<string>("FILE")
            {
                Description = "The problem as text, a table or JSON; - reads standard input.",
                Arity = ArgumentArity.ZeroOrOne,
            },
            Text("--expression", "TEXT", "The problem itself, with ; between conditions.", "-e"),
        };
        foreach (Option option in own.Concat(SharedOptions(VerbOf(name)!.Value)))
        {
            command.Add(option);
        }

        return command;
    }

    private static string Describe(string purpose, string example) => $"{purpose}\nExample: birkhoff {example}";

    private static Option<bool> Flag(string name, string description) => new(name) { Description = description };

    private static Option<string> Text(string name, string value, string description, params string[] aliases) =>
        new(name, aliases) { HelpName = value, Description = description };

    private static Option<string[]> Many(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };
}
