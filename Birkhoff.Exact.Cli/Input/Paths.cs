using System.Text.RegularExpressions;

namespace Birkhoff.Exact.Cli.Input;

/// <summary>Finds the file that the operating system would find for a path.</summary>
internal static partial class Paths
{
    private const int MostLinks = 40;

    /// <summary>
    /// .NET cancels "link/.." in the text of a path, where Unix goes to the parent of the link's target. This gives a
    /// path on which the two agree.
    /// </summary>
    /// <exception cref="DirectoryNotFoundException">What stands before a ".." is no folder.</exception>
    public static string WithoutParentSteps(string path) => WithoutParentSteps(path, MostLinks);

    /// <summary>The path with every link in it followed, short of one that stands for an open descriptor.</summary>
    public static string Resolve(string path) => Resolve(path, MostLinks);

    /// <summary>Whether a resolved path is a name for a file that some process has open, as /dev/stdout is.</summary>
    public static bool IsDescriptor(string path) => Descriptor().IsMatch(path);

    /// <summary>The cause of a failure, without the path that .NET puts into its message.</summary>
    public static string Reason(Exception fault) => fault switch
    {
        UnauthorizedAccessException => "permission is denied",
        DirectoryNotFoundException => "its folder does not exist",
        PathTooLongException => "its name is too long",
        _ => fault.Message.Split(" : '")[0],
    };

    private static string WithoutParentSteps(string path, int linksLeft)
    {
        if (OperatingSystem.IsWindows() || !path.Contains("..", StringComparison.Ordinal))
        {
            return path;
        }

        string walked = path[0] == '/' ? "/" : ".";
        foreach (string step in path.Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            if (step != "..")
            {
                walked = Path.Join(walked, step);
                continue;
            }

            string folder = Resolve(walked, linksLeft);
            if (!Directory.Exists(folder))
            {
                throw new DirectoryNotFoundException();
            }

            walked = Path.GetDirectoryName(folder) ?? folder;
        }

        return path[^1] == '/' ? walked + "/" : walked;
    }

    private static string Resolve(string path, int linksLeft)
    {
        if (linksLeft < 0)
        {
            throw new IOException("its links form a loop");
        }

        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(WithoutParentSteps(path, linksLeft)));
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        string folder = Resolve(parent, linksLeft);
        path = Path.Combine(folder, Path.GetFileName(path));
        if (new FileInfo(path).LinkTarget is not { } target)
        {
            return path;
        }

        bool isOpenFile = IsDescriptor(path) && !Directory.Exists(path);
        return isOpenFile ? path : Resolve(Path.Combine(folder, target), linksLeft - 1);
    }

    [GeneratedRegex(@"^/(?:dev|proc/[0-9]+(?:/task/[0-9]+)?)/fd/[0-9]{1,9}\z")]
    private static partial Regex Descriptor();
}
