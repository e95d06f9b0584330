using System.CommandLine;
using System.CommandLine.Invocation;

namespace Birkhoff.Exact.Cli.Arguments;

/// <summary>The built-in action names the entry assembly's version, which is another one inside a test.</summary>
internal sealed class ShowVersion : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        Version version = typeof(ShowVersion).Assembly.GetName().Version!;
        parseResult.InvocationConfiguration.Output.WriteLine(version.ToString(3));
        return 0;
    }
}
