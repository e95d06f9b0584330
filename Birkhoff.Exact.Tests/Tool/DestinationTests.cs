namespace Birkhoff.Exact.Tests;

/// <summary>No way of naming a file loses what the shell's > or >> would keep.</summary>
[Platform("Linux")]
public class DestinationTests
{
    /// <summary>The command <c>one</c> writes the line "1".</summary>
    private const string Prelude = "set -e; one() { birkhoff solve -e 'p(0)=1' --format sympy \"$@\"; }\n";

    [TestCase("echo a > log; one -o /dev/stdout >> log; cat log", "a 1")]
    [TestCase("echo a > log; one -o /dev/fd/7 7>> log; cat log", "a 1")]
    [TestCase("echo a > log; ln -s /proc/self/fd/1 out; one -o out >> log; cat log", "a 1")]
    [TestCase("echo a > log; exec 7>> log; one -o /proc/$$/fd/7; echo b >&7; cat log", "a 1 b")]
    [TestCase("{ echo a; one -o /dev/stdout; echo b; } > log; cat log", "a 1 b")]
    [TestCase("one -o >(cat) | cat; one -o /dev/null", "1")]
    [TestCase("mkfifo pipe; cat pipe & one -o pipe; wait", "1")]
    [TestCase("mkdir -p a/b; ln -s a/b link; echo kept > out; one -o link/../out; cat out a/out", "kept 1")]
    [TestCase("mkdir -p a/b; ln -s a/b link; ln -s link/../out alias; one -o alias; cat a/out", "1")]
    [TestCase("echo longer > a; ln a b; chmod 640 a; one -o a; cat b; stat -c '%a %h' a", "1 640 2")]
    [TestCase("ln -s target link; one -o link; readlink link; cat target", "target 1")]
    [TestCase("mkdir a; echo old > a/out; chmod 555 a; one -o a/out; chmod 755 a; cat a/out", "1")]
    [TestCase("echo old > out; exec 7< out; one -o out; cat <&7", "1")]
    [TestCase(
        "echo 'p(0)=2' > in; exec 7< in 8> out; flock 7; flock 8; birkhoff solve in --format sympy -o out; cat out",
        "2")]
    [TestCase("mkdir -p a/b; ln -s a/b link; echo 'p(0)=2' > in; echo 'p(0)=3' > a/in; birkhoff solve link/../in "
        + "--format sympy", "3")]
    public void TheShellWouldLeaveTheSame(string script, string words)
    {
        using var scratch = new Scratch();
        Run run = Tool.Shell(scratch.Folder, Prelude + script);
        Assert.That((run.Exit, run.Error, run.Output.Trim().Replace('\n', ' ')), Is.EqualTo((0, "", words)));
    }

    [TestCase("ln a/in hard", "hard", "would be overwritten")]
    [TestCase("ln -s a/b link", "link/../in", "would be overwritten")]
    [TestCase("exec 7<> a/in", "/dev/fd/7", "would be overwritten")]
    [TestCase("true", "missing/../out", "its folder does not exist")]
    [TestCase("true", "out/", "its folder does not exist")]
    [TestCase("ln -s missing/out link", "link", "its folder does not exist")]
    [TestCase("ln -s loop loop", "loop", "its links form a loop")]
    [TestCase("exec 5>&-", "/dev/fd/5", "descriptor 5 is not open")]
    [TestCase("true", "/dev/full", "No space left")]
    public void AFaultNamesTheUsersOwnPath(string setup, string output, string message)
    {
        using var scratch = new Scratch();
        Run run =
            Tool.Shell(scratch.Folder, $"mkdir -p a/b; echo 'p(0)=1' > a/in; {setup}; birkhoff solve a/in -o {output}");
        Tool.AssertRefused(run, message);
        Assert.That(run.Error, Does.StartWith($"birkhoff: cannot write {output}: "));
        Assert.That(File.ReadAllText(scratch["a/in"]), Is.EqualTo("p(0)=1\n"));
    }
}
