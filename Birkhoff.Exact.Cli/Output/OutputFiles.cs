using Birkhoff.Exact.Cli.Input;

namespace Birkhoff.Exact.Cli.Output;

/// <summary>Writes finished results to the user's files. Disposing it waits for a file to be whole.</summary>
/// <remarks>
/// A file that exists is written in place, as the shell's > does it. Renaming a new file over it would lose its owner,
/// its other hard links and its access lists, and would need the right to change its folder.
/// </remarks>
internal sealed class OutputFiles : IDisposable
{
    private readonly Lock gate = new();
    private bool isAbandoned;

    /// <summary>Refuses, before any work, a destination that is an input, another output, or out of reach.</summary>
    public static void Check(string?[] outputs, string?[] inputs)
    {
        if (Array.Exists(outputs, output => output is not null))
        {
            Destinations.Check(outputs.OfType<string>(), inputs.OfType<string>());
        }
    }

    public void Replace(string destination, string text)
    {
        try
        {
            Write(Paths.Resolve(destination), Streams.Utf8.GetBytes(text));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"cannot write {destination}: {Paths.Reason(fault)}");
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            isAbandoned = true;
        }
    }

    private static FileStream Open(string path, FileMode mode) =>
        new(path, mode, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    /// <summary>Writes what goes beyond the old end first, so that a full disk leaves the old text as it was.</summary>
    private static void Overwrite(FileStream file, ReadOnlySpan<byte> bytes)
    {
        long oldLength = file.Length;
        int overlap = (int)Math.Min(oldLength, bytes.Length);
        try
        {
            file.Position = overlap;
            file.Write(bytes[overlap..]);
        }
        catch (IOException) when (file.Length > oldLength)
        {
            file.SetLength(oldLength);
            throw;
        }

        file.Position = 0;
        file.Write(bytes[..overlap]);
        if (oldLength > bytes.Length)
        {
            file.SetLength(bytes.Length);
        }
    }

    private void Write(string path, byte[] bytes)
    {
        if (Paths.IsDescriptor(path))
        {
            Descriptors.Append(path, bytes);
            return;
        }

        if (!File.Exists(path))
        {
            Create(path, bytes);
            return;
        }

        // A pipe can block for ever, so it is opened and written without holding the gate.
        using FileStream file = Open(path, FileMode.Open);
        if (!file.CanSeek)
        {
            file.Write(bytes);
            return;
        }

        lock (gate)
        {
            ObjectDisposedException.ThrowIf(isAbandoned, this);
            Overwrite(file, bytes);
        }
    }

    private void Create(string path, byte[] bytes)
    {
        lock (gate)
        {
            ObjectDisposedException.ThrowIf(isAbandoned, this);
            using FileStream file = Open(path, FileMode.CreateNew);
            try
            {
                file.Write(bytes);
            }
            catch (IOException)
            {
                File.Delete(path);
                throw;
            }
        }
    }
}
