namespace Birkhoff.Exact.Cli.Output;

/// <summary>Writes files whole or not at all. Disposing it removes what an abandoned write has left.</summary>
internal sealed class OutputFiles : IDisposable
{
    private readonly Lock gate = new();
    private string? unfinished;
    private bool isAbandoned;

    /// <summary>Refuses, before any work is done, a destination that is an input, another destination, or out of reach.</summary>
    public static void Check(string?[] outputs, string?[] inputs)
    {
        if (!Array.Exists(outputs, output => output is not null))
        {
            return;
        }

        // Windows and macOS do not tell letter case apart by default.
        var taken = new HashSet<string>(
            inputs.OfType<string>().Select(input => Resolve(input == "-" ? "/dev/stdin" : input)),
            OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);
        foreach (string output in outputs.OfType<string>().Where(output => !IsDevice(output)))
        {
            string path = Resolve(output);
            string? fault = !taken.Add(path) ? "it is also an input or another output, and would be overwritten"
                : Directory.Exists(path) ? "it is a folder"
                : !Directory.Exists(Path.GetDirectoryName(path)) ? "its folder does not exist"
                : null;
            if (fault is not null)
            {
                throw new UsageException($"cannot write {output}: {fault}");
            }
        }
    }

    public void Replace(string destination, string text)
    {
        try
        {
            if (!TryWriteThrough(destination, text))
            {
                WriteBesideAndRename(Resolve(destination), text);
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"cannot write {destination}: {fault.Message}");
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            isAbandoned = true;
            if (File.Exists(unfinished))
            {
                File.Delete(unfinished);
            }
        }
    }

    private static bool IsDevice(string path) => new[] { Path.GetFullPath(path), Resolve(path) }.Any(full =>
        full.StartsWith("/dev/", StringComparison.Ordinal) && !full.StartsWith("/dev/shm/", StringComparison.Ordinal));

    /// <summary>A device or a pipe must be written to, not replaced. Opening the file also proves that it may be changed.</summary>
    private static bool TryWriteThrough(string path, string text)
    {
        using FileStream? existing = File.Exists(path) ? new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite) : null;
        if (existing is null || (existing.CanSeek && !IsDevice(path)))
        {
            return false;
        }

        existing.Write(Streams.Utf8.GetBytes(text));
        return true;
    }

    /// <summary>The path with every link in it followed.</summary>
    private static string Resolve(string path, int linksLeft = 40)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        string folder = Resolve(parent, linksLeft);
        path = Path.Combine(folder, Path.GetFileName(path));
        return linksLeft > 0 && new FileInfo(path).LinkTarget is { } target ? Resolve(Path.Combine(folder, target), linksLeft - 1) : path;
    }

    private void WriteBesideAndRename(string path, string text)
    {
        string temporary = Path.Combine(Path.GetDirectoryName(path)!, $".birkhoff-{Path.GetRandomFileName()}");
        FileStream stream;
        lock (gate)
        {
            ObjectDisposedException.ThrowIf(isAbandoned, this);
            stream = new FileStream(unfinished = temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Delete);
        }

        using (stream)
        {
            if (!OperatingSystem.IsWindows() && File.Exists(path))
            {
                File.SetUnixFileMode(temporary, File.GetUnixFileMode(path));
            }

            stream.Write(Streams.Utf8.GetBytes(text));
            stream.Flush(flushToDisk: true);
        }

        lock (gate)
        {
            ObjectDisposedException.ThrowIf(isAbandoned, this);
            File.Move(temporary, path, overwrite: true);
        }
    }
}
