using System.Text;

namespace Birkhoff.Exact.Cli;

/// <summary>The tool's three streams, which always carry UTF-8, and whether a person is watching two of them.</summary>
internal sealed record Streams(
    Stream Input, TextWriter Output, TextWriter Error, bool OutputIsTerminal = false, bool ErrorIsTerminal = false)
{
    public static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    // The runtime's console streams drop what is written to a closed pipe, which is the quiet end that is wanted.
    public static Streams Standard()
    {
        if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
        {
            Console.OutputEncoding = Utf8;
        }

        return new(
            Console.OpenStandardInput(),
            new StreamWriter(Console.OpenStandardOutput(), Utf8, 1 << 16) { AutoFlush = true },
            new StreamWriter(Console.OpenStandardError(), Utf8) { AutoFlush = true },
            !Console.IsOutputRedirected,
            !Console.IsErrorRedirected);
    }
}
