using System.Diagnostics;
using System.Text;
using System.Text.Json;
using Birkhoff.Exact.Cli;

namespace Birkhoff.Exact.Tests;

internal sealed record Run(int Exit, string Output, string Error)
{
    public JsonElement Json => JsonElement.Parse(Output);

    public string FirstLine => Output.Split('\n')[0];

    /// <summary>A member of the JSON result, without blanks or quotes.</summary>
    public string this[string key] =>
        string.Concat(Json.GetProperty(key).GetRawText().Where(c => !char.IsWhiteSpace(c) && c != '"'));
}

/// <summary>Runs the tool in this process, or any program in its own.</summary>
internal static class Tool
{
    public static readonly string Root = FindRoot(AppContext.BaseDirectory);

    public static readonly string Assembly = typeof(CommandLine).Assembly.Location;

    public static string Example(string name) => Path.Combine(Root, "examples", name);

    public static Run Call(params string[] args) => WithInput([], args);

    public static Run WithInput(string input, params string[] args) => WithInput(Encoding.UTF8.GetBytes(input), args);

    public static Run WithInput(byte[] input, params string[] args)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new();
        int exit = CommandLine.Run(args, new Streams(new MemoryStream(input), output, error), CancellationToken.None);
        return new(exit, output.ToString(), error.ToString());
    }

    public static Run Process(string folder, params string[] command)
    {
        using var process = System.Diagnostics.Process.Start(new ProcessStartInfo(command[0], command[1..]) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true })!;
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, error.Result);
    }

    /// <summary>A shell script in which <c>birkhoff</c> is the tool.</summary>
    public static Run Shell(string folder, string script) =>
        Process(folder, "bash", "-c", $"birkhoff() {{ dotnet '{Assembly}' \"$@\"; }}\n{script}");

    public static void AssertRefused(Run run, string part)
    {
        Assert.That((run.Exit, run.Output), Is.EqualTo((2, "")), run.Error);
        Assert.That(run.Error, Does.Contain(part).And.Not.Contain("   at ").And.Not.Contain("internal error"));
    }

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "Birkhoff.Exact.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}

internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("birkhoff").FullName;

    public string this[string name] => Path.Combine(Folder, name);

    public string Write(string name, string text)
    {
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
