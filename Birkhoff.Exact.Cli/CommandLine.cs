using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using Birkhoff.Exact.Cli.Arguments;

namespace Birkhoff.Exact.Cli;

/// <summary>The way from the arguments to an exit code.</summary>
internal static class CommandLine
{
    public static int Run(string[] args, Streams streams, CancellationToken interrupt)
    {
        Command root = Grammar.Root(args.FirstOrDefault());

        // "@FILE" is a claim in a file, not a file of arguments.
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null };
        ParseResult parsed = root.Parse(JoinNegativeValues(args), configuration);
        if (parsed.Action is HelpAction or ShowVersion)
        {
            return parsed.Invoke(new InvocationConfiguration { Output = streams.Output, Error = streams.Error });
        }

        try
        {
            RefuseUnknownOptions(parsed);
            if (parsed.Errors.Count > 0 || parsed.CommandResult.Command == root)
            {
                string reason = parsed.Errors is [.., var last] ? last.Message : "A command is needed.";
                throw new UsageException($"{reason} See birkhoff --help.");
            }

            return Supervisor.Run(new RequestReader(parsed).Read(), streams, interrupt);
        }
        catch (Exception fault) when (fault is UsageException or LimitExceededException)
        {
            return Supervisor.Fail(fault, streams);
        }
    }

    /// <summary>
    /// Writes <c>--at -h</c> as <c>--at=-h</c>, since the parser would take that formula for an option.
    /// </summary>
    private static List<string> JoinNegativeValues(string[] args)
    {
        var joined = new List<string>();
        bool optionsHaveEnded = false;
        for (int i = 0; i < args.Length; i++)
        {
            optionsHaveEnded |= args[i] == "--";
            bool takesNext = !optionsHaveEnded && Grammar.TakesFormula(args[i])
                && i + 1 < args.Length && args[i + 1] is ['-', not '-', ..];
            joined.Add(takesNext ? $"{args[i]}={args[++i]}" : args[i]);
        }

        return joined;
    }

    /// <summary>The parser takes an unknown option for the file's name, which is right only after <c>--</c>.</summary>
    private static void RefuseUnknownOptions(ParseResult parsed)
    {
        foreach (Token token in parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash))
        {
            if (token is { Type: TokenType.Argument, Value: ['-', _, ..] } && IsFile(parsed, token))
            {
                throw new UsageException($"unknown option {UsageException.Quote(token.Value)}. See birkhoff --help.");
            }
        }
    }

    private static bool IsFile(ParseResult parsed, Token token) =>
        parsed.CommandResult.Children.OfType<ArgumentResult>().Any(file => file.Tokens.Contains(token));
}
