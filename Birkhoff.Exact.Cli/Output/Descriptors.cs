using System.Globalization;
using Microsoft.Win32.SafeHandles;

namespace Birkhoff.Exact.Cli.Output;

/// <summary>Writes to /dev/stdout, /dev/fd/3 and their like: files that the shell has opened.</summary>
internal static class Descriptors
{
    /// <summary>O_CLOEXEC, as Linux shows it in /proc.</summary>
    private const int CloseOnExec = 0x80000;

    /// <param name="path">A resolved path that names a descriptor.</param>
    /// <param name="bytes">What is to follow all that the file holds.</param>
    public static void Append(string path, byte[] bytes)
    {
        using FileStream stream = Open(path);
        if (stream.CanSeek)
        {
            stream.Seek(0, SeekOrigin.End);
        }

        stream.Write(bytes);

        // A stream keeps a position of its own. Asking for its handle passes that on to the descriptor, so that the
        // shell's next command writes after this text and not over it.
        _ = stream.SafeFileHandle;
    }

    private static FileStream Open(string path)
    {
        bool isOurs = path.StartsWith("/dev/", StringComparison.Ordinal)
            || path.StartsWith($"/proc/{Environment.ProcessId}/", StringComparison.Ordinal);
        if (!isOurs)
        {
            return new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        }

        int number = int.Parse(Path.GetFileName(path), CultureInfo.InvariantCulture);
        if (OperatingSystem.IsLinux() && !IsInherited(number))
        {
            throw new IOException($"descriptor {number} is not open");
        }

        return new FileStream(new SafeFileHandle(number, ownsHandle: false), FileAccess.Write, bufferSize: 0);
    }

    /// <summary>The runtime's own descriptors are closed on exec, so one that came from the shell is not.</summary>
    private static bool IsInherited(int number)
    {
        const string Key = "flags:";
        string facts = $"/proc/self/fdinfo/{number}";
        if (!File.Exists(facts))
        {
            return false;
        }

        string flags = File.ReadLines(facts).First(line => line.StartsWith(Key, StringComparison.Ordinal));
        return (Convert.ToInt32(flags[Key.Length..].Trim(), fromBase: 8) & CloseOnExec) == 0;
    }
}
