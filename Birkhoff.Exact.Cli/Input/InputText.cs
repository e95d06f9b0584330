namespace Birkhoff.Exact.Cli.Input;

/// <summary>Text and the name of its origin. This is the one place where bytes are read.</summary>
/// <param name="name">The file's path, or the option that gave the text.</param>
/// <param name="verbatim">The text as it was decoded.</param>
internal sealed class InputText(string name, string verbatim)
{
    public string Name => name;

    /// <summary>For tables and JSON, where a full-width comma or quote inside a cell must not split it.</summary>
    public string Verbatim => verbatim;

    /// <summary>For conditions and claims: full-width forms are narrowed.</summary>
    public string Text { get; } = Decoding.Narrow(verbatim);

    /// <summary>For standard error: where the text could have been read another way, how it was read.</summary>
    public List<string> Notes { get; } = [];

    public static InputText Load(string path, Stream standardInput, Limits limits)
    {
        string name = path == "-" ? "standard input" : path;
        return new(name, UsageException.At(name, () => Read(path, standardInput, limits)));
    }

    /// <summary>Adds a note once, however often the text is read.</summary>
    public void Warn(string warning)
    {
        string note = $"warning: {name}, {warning}";
        if (!Notes.Contains(note))
        {
            Notes.Add(note);
        }
    }

    private static string Read(string path, Stream standardInput, Limits limits)
    {
        try
        {
            using Stream? file = path == "-" ? null : Open(path);
            return Decoding.Decode(ReadAll(file ?? standardInput, limits));
        }
        catch (Exception fault) when (fault is FileNotFoundException or DirectoryNotFoundException)
        {
            bool isProblem = FormatDetector.HasFunctional(path) || path.Contains('=');
            string advice = isProblem ? "; to give conditions directly, use -e" : "";
            throw new UsageException($"there is no such file{advice}");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"it cannot be read: {Paths.Reason(fault)}");
        }
    }

    private static FileStream Open(string path)
    {
        path = Paths.WithoutParentSteps(path);
        if (Directory.Exists(path))
        {
            throw new UsageException("this is a folder, not a file");
        }

        return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
    }

    private static ReadOnlySpan<byte> ReadAll(Stream stream, Limits limits)
    {
        limits.CheckInput(stream.CanSeek ? stream.Length : 0);
        var bytes = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            limits.CheckInput(bytes.Length + count);
            bytes.Write(buffer, 0, count);
        }

        return bytes.GetBuffer().AsSpan(0, (int)bytes.Length);
    }
}
