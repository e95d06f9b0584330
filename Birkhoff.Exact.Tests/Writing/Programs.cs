using System.Globalization;

using static Birkhoff.Exact.Tests.Tool;

namespace Birkhoff.Exact.Tests;

/// <summary>Compiles and runs generated code, with every warning of the compiler as an error.</summary>
internal static class Programs
{
    public static readonly string[] Languages = ["csharp", "python", "c"];

    /// <summary>The values of p, one for each list of arguments.</summary>
    public static Complex[] Evaluate(string language, string code, IEnumerable<Complex[]> calls)
    {
        string name = language == "csharp" ? "P" : "p";
        return Numbers(language, code, calls.Select(call => $"{name}({Arguments(language, call)})"));
    }

    /// <summary>A call of a rule, in the way that the language passes its values.</summary>
    public static string RuleCall(string language, string symbols, string values, string type = "double")
    {
        string before = symbols.Length == 0 ? "" : symbols + ", ";
        return language switch
        {
            "csharp" => $"Rule({before}{values})",
            "python" => $"rule({before}[{values}])",
            _ => $"rule({before}({type}[]){{{values}}})",
        };
    }

    public static Complex[] Numbers(string language, string code, IEnumerable<string> expressions)
    {
        string[] lines = Print(language, code, expressions.Select(each => language switch
        {
            "csharp" => $"{{ System.Numerics.Complex z = {each}; Console.WriteLine("
                + "FormattableString.Invariant($\"{z.Real:R} {z.Imaginary:R}\")); }",
            "python" => $"z = complex({each}); print(repr(z.real), repr(z.imag))",
            _ => $"{{ double complex z = {each}; printf(\"%.17g %.17g\\n\", creal(z), cimag(z)); }}",
        }));
        return [.. lines.Select(line => line.Split(' ')).Select(parts => new Complex(Read(parts[0]), Read(parts[1])))];
    }

    public static string[] Integers(string language, string code, params string[] expressions) =>
        Print(language, code, expressions.Select(each => language switch
        {
            "csharp" => $"Console.WriteLine({each});",
            "python" => $"print({each})",
            _ => $"printf(\"%llu\\n\", (unsigned long long){each});",
        }));

    /// <summary>Runs a script after <c>from sympy import *</c>, with the texts of some files in <c>texts</c>.</summary>
    public static string SymPy(string script, params string[] texts)
    {
        using var scratch = new Scratch();
        string[] files = [.. texts.Select((text, i) => scratch.Write($"{i}.txt", text))];
        const string Head =
            "import sys\nfrom sympy import *\ntexts = [open(f, encoding='utf-8').read() for f in sys.argv[1:]]\n";
        string python = Find("Python with SymPy", "-c 'import sympy'", "python3", "/usr/bin/python3");
        return Succeed(Process(scratch.Folder, [python, scratch.Write("script.py", Head + script), .. files]), script);
    }

    private static string[] Print(string language, string code, IEnumerable<string> statements)
    {
        using var scratch = new Scratch();
        string main = string.Join('\n', statements);
        string output = language switch
        {
            "csharp" => CSharp.Run($"{main}\n{code}"),
            "python" => RunPython(scratch, $"{code}\n{main}\n"),
            _ => RunC(scratch, $"{code}\n#include <complex.h>\n#include <stdio.h>\nint main(void)\n{{\n{main}\n}}\n"),
        };
        return output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }

    private static string RunPython(Scratch scratch, string source)
    {
        string python = Find("Python", "--version", "/usr/bin/python3", "python3");
        return Succeed(Process(scratch.Folder, python, scratch.Write("main.py", source)), source);
    }

    private static string RunC(Scratch scratch, string source)
    {
        string compiler = Find("a C compiler", "--version", "cc");
        scratch.Write("main.c", source);
        return Succeed(
            Shell(scratch.Folder, $"{compiler} -std=c99 -Wall -Wextra -Werror main.c -lm && ./a.out"), source);
    }

    private static string Succeed(Run run, string source)
    {
        Assert.That(run.Exit, Is.Zero, run.Error + source[..Math.Min(source.Length, 3000)]);
        return run.Output;
    }

    private static string Find(string what, string trial, params string[] commands)
    {
        string? found = commands.FirstOrDefault(each => Shell(Root, $"{each} {trial}").Exit == 0);
        if (found is null && Environment.GetEnvironmentVariable("CI") is null)
        {
            Assert.Ignore($"This needs {what}.");
        }

        return found ?? throw new InvalidOperationException($"CI needs {what}.");
    }

    private static string Arguments(string language, Complex[] call) => string.Join(", ", call.Select(z =>
    {
        string real = z.Real.ToString("E17", CultureInfo.InvariantCulture);
        string imaginary = z.Imaginary.ToString("E17", CultureInfo.InvariantCulture);
        return z.Imaginary == 0 ? real : language switch
        {
            "csharp" => $"new System.Numerics.Complex({real}, {imaginary})",
            "python" => $"complex({real}, {imaginary})",
            _ => $"{real} + {imaginary} * I",
        };
    }));

    private static double Read(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
