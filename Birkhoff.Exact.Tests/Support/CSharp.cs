using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Birkhoff.Exact.Tests;

/// <summary>Compiles a program with top-level statements, as <c>dotnet new console</c> would, and runs it.</summary>
internal static class CSharp
{
    private static readonly MetadataReference[] References =
        [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator).Select(
            path => MetadataReference.CreateFromFile(path))];

    public static string Run(string source)
    {
        const string ImplicitUsings = "global using System; global using System.Collections.Generic; global using "
            + "System.IO; global using System.Linq; global using System.Threading;";
        var compilation = CSharpCompilation.Create(
            $"Example{Guid.NewGuid():N}",
            [CSharpSyntaxTree.ParseText(source), CSharpSyntaxTree.ParseText(ImplicitUsings)],
            References);
        using var image = new MemoryStream();

        // The SDK silences CS1701, a note on packages that were built for an earlier .NET.
        Assert.That(compilation.Emit(image).Diagnostics.Where(
            each => each.Severity >= DiagnosticSeverity.Warning && each.Id != "CS1701"), Is.Empty, source);

        using var output = new StringWriter(System.Globalization.CultureInfo.InvariantCulture) { NewLine = "\n" };
        TextWriter before = Console.Out;
        Console.SetOut(output);
        try
        {
            Assembly.Load(image.ToArray()).EntryPoint!.Invoke(null, [Array.Empty<string>()]);
        }
        finally
        {
            Console.SetOut(before);
        }

        return output.ToString();
    }
}
