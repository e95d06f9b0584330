using Birkhoff.Exact.Cli.Input;

namespace Birkhoff.Exact.Cli.Output;

/// <summary>Keeps an output from landing on an input or on another output, under whatever name.</summary>
internal static class Destinations
{
    public static void Check(IEnumerable<string> outputs, IEnumerable<string> inputs)
    {
        List<string> taken = [.. inputs.Select(FileOfInput).OfType<string>()];
        foreach (string output in outputs)
        {
            try
            {
                Claim(output, taken);
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                throw new UsageException($"cannot write {output}: {Paths.Reason(fault)}");
            }
        }
    }

    private static void Claim(string output, List<string> taken)
    {
        string path = Paths.Resolve(output);
        if (IsDevice(path))
        {
            return;
        }

        string file = FileBehind(path);
        if (taken.Exists(other => AreOneFile(other, file)) && !(Paths.IsDescriptor(path) && IsEmpty(file)))
        {
            throw new IOException("it is also an input or another output, and would be overwritten");
        }

        taken.Add(file);
        if (Directory.Exists(path))
        {
            throw new IOException("it is a folder");
        }

        if (Path.EndsInDirectorySeparator(output) || !Directory.Exists(Path.GetDirectoryName(path)))
        {
            throw new DirectoryNotFoundException();
        }
    }

    /// <summary>Null if the path leads nowhere, which reading it will report.</summary>
    private static string? FileOfInput(string input)
    {
        try
        {
            return FileBehind(Paths.Resolve(input == "-" ? "/dev/stdin" : input));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static string FileBehind(string path) =>
        Paths.IsDescriptor(path) ? new FileInfo(path).LinkTarget ?? path : path;

    private static bool IsEmpty(string path) => new FileInfo(path) is not { Exists: true, Length: > 0 };

    private static bool IsDevice(string path) => Path.GetDirectoryName(path) is "/dev" or "/dev/pts";

    private static bool AreOneFile(string first, string second)
    {
        // Windows and macOS do not tell letter case apart by default.
        var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        if (first.Equals(second, comparison))
        {
            return true;
        }

        // .NET gives no inode numbers. Hard links agree in their times and bytes, and other files hardly ever do.
        FileInfo one = new(first), other = new(second);
        return !IsEmpty(first)
            && other.Exists
            && one.Length == other.Length
            && one.LastWriteTimeUtc == other.LastWriteTimeUtc
            && one.CreationTimeUtc == other.CreationTimeUtc
            && File.ReadAllBytes(first).AsSpan().SequenceEqual(File.ReadAllBytes(second));
    }
}
