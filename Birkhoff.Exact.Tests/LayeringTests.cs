using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Birkhoff.Exact.Tests;

/// <summary>
/// Holds the library to the layout in docs/architecture.md. Public types share one namespace, so the test asks the
/// compiler in which file each name is declared.
/// </summary>
public class LayeringTests
{
    /// <summary>In their order; the empty one is the top level.</summary>
    private static readonly string[] Layers =
    [
        "Control/", "Numbers/", "Kernels/", "Algebra/", "Fields/", "Polynomials/", "Conditions/",
        "Solvers/Contract/", "Solvers/Recursion/", "Solvers/Modular/", "Solvers/Direct/", "Solvers/Lifting/",
        "Solvers/Gaussian/", "Solvers/PrimeFields/", "Solvers/Converting/", "Solvers/Floating/", "Solvers/Symbols/",
        "Solvers/Conjugates/", "Solvers/Assumptions/", "Solvers/Dispatcher.cs", "Analysis/", "Text/", "",
    ];

    private static readonly string Library = Path.Combine(Tool.Root, "Birkhoff.Exact");

    private static readonly Lazy<SyntaxTree[]> Sources = new(() =>
    [
        .. Directory.EnumerateFiles(Library, "*.cs", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Library, path).Replace('\\', '/'))
            .Where(path => !path.StartsWith("obj/", StringComparison.Ordinal) && !path.StartsWith(
                "bin/", StringComparison.Ordinal))
            .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(Path.Combine(Library, path)), path: path)),
    ]);

    [Test]
    public void NoFolderUsesALaterOne() => Assert.That(Violations(Sources.Value), Is.Empty);

    [Test]
    public void AUseOfALaterFolderIsFound() => Assert.That(
        Violations(
        [
            CSharpSyntaxTree.ParseText("class Early { object Field = new Late(); }", path: "Numbers/Early.cs"),
            CSharpSyntaxTree.ParseText("class Late { Early Field; }", path: "Fields/Late.cs"),
        ]),
        Is.EqualTo(new[] { "Numbers/Early.cs uses Fields/Late.cs" }));

    [Test]
    public void InternalTypesTakeTheNamespaceOfTheirFolder() => Assert.That(
        Sources.Value.Where(tree => NamespaceOf(tree) != ExpectedNamespace(tree)).Select(tree => tree.FilePath),
        Is.Empty);

    [Test]
    public void NoFolderIsCrowded() => Assert.That(
        Sources.Value.GroupBy(tree => Path.GetDirectoryName(tree.FilePath)).Where(files => files.Count() > 22)
            .Select(files => files.Key),
        Is.Empty);

    private static string NamespaceOf(SyntaxTree tree) =>
        tree.GetRoot().ChildNodes().OfType<BaseNamespaceDeclarationSyntax>().Single().Name.ToString();

    private static string ExpectedNamespace(SyntaxTree tree)
    {
        bool isPublic = tree.GetRoot().DescendantNodes().OfType<BaseTypeDeclarationSyntax>()
            .Any(type => type.Parent is BaseNamespaceDeclarationSyntax && type.Modifiers.Any(SyntaxKind.PublicKeyword));
        return string.Join('.', ["Birkhoff.Exact", .. isPublic ? [] : tree.FilePath.Split('/')[..^1]]);
    }

    private static int LayerOf(string path)
    {
        int layer = path.Contains('/') ? Array.FindIndex(Layers[..^1], path.StartsWith) : Layers.Length - 1;
        Assert.That(layer, Is.Not.Negative, $"{path} is in no layer");
        return layer;
    }

    private static List<string> Violations(SyntaxTree[] trees)
    {
        const string Usings = "global using System; global using System.Collections.Generic; global using System.IO; "
            + "global using System.Linq; global using System.Numerics; global using System.Threading; "
            + "global using System.Threading.Tasks; global using Lanes = System.Numerics.Vector<double>;";
        var framework = Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location), "System.*.dll")
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create("Layers", [.. trees, CSharpSyntaxTree.ParseText(Usings)], framework);

        var violations = new SortedSet<string>();
        foreach (SyntaxTree tree in trees)
        {
            SemanticModel model = compilation.GetSemanticModel(tree);
            int layer = LayerOf(tree.FilePath);
            foreach (SimpleNameSyntax name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
            {
                // A partial type counts where its earliest part is.
                string used = model.GetSymbolInfo(name).Symbol is { } symbol and not INamespaceSymbol
                    ? symbol.Locations.Select(place => place.SourceTree?.FilePath).Where(
                        path => !string.IsNullOrEmpty(path)).MinBy(LayerOf)
                    : null;
                if (used is not null && LayerOf(used) > layer)
                {
                    violations.Add($"{tree.FilePath} uses {used}");
                }
            }
        }

        return [.. violations];
    }
}
