using Birkhoff.Exact.Cli.Input;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols;
using Birkhoff.Exact.Text.Reading;
using Birkhoff.Exact.Text.Reading.Parsing;

namespace Birkhoff.Exact.Cli.Commands;

/// <summary>All the mathematics in a request, read in one field before any of it is solved.</summary>
internal sealed class Statement<T>
{
    public Statement(Request request, IField<T> field, Inputs inputs, Work work)
    {
        // Unless the user chose a complex field, 2j is a product like 2h.
        var vocabulary = new Vocabulary { HasPythonUnit = request.Field is not null && Reader<T>.IsComplex(field) };
        foreach (string definition in request.Let)
        {
            Define(vocabulary, definition);
        }

        Reader = new(field, work, vocabulary);
        Rule = request.Rule is { } rule ? UsageException.At("--rule", () => Reader.ReadRule(rule)) : null;
        Problem = inputs.Problem is null
            ? new(field)
            : ProblemReader.Read(Reader, inputs.Problem, request, work.Cancellation);
        if (request.Nodes is { } text)
        {
            var nodeReader = new NodeReader<T>(Reader, request, work);
            T[] nodes = nodeReader.Read(text);
            Nodes = nodes;
            Problem = new(field, [.. Problem.Conditions, .. nodeReader.Conditions(nodes)]);
        }

        Target = request.Target is { } target
            ? UsageException.At("--target", () => Reader.ReadFunctional(target))
            : null;
        Points = [.. request.At.Select(point => UsageException.At("--at", () => Reader.ReadPoint(point)))];
        About = request.About is { } about ? UsageException.At("--about", () => Reader.ReadNumber(about)) : default;
        Claim = inputs.Claim is { } claim
            ? UsageException.At(claim.Name, () => Reader.ReadClaim(claim.Text, request.Variable))
            : null;

        // A saved result may have symbols that the problem lacks, and the verdict must name them too.
        if (inputs.Saved is { Status: "solved" } solved)
        {
            Claim = solved.Polynomial(Reader);
        }
        else if (inputs.Saved is { Status: not "no-termination" } refusal)
        {
            Certificate = refusal.Certificate(Reader);
        }
    }

    /// <summary>Reads further text with the same names.</summary>
    public Reader<T> Reader { get; }

    /// <summary>It has no conditions where only a rule is given.</summary>
    public Problem<T> Problem { get; }

    /// <summary>Those of <c>--nodes</c>, which are in the problem too; null without that option.</summary>
    public IReadOnlyList<T>? Nodes { get; }

    public Functional<T>? Target { get; }

    /// <summary>Those of <c>--at</c>.</summary>
    public Functional<T>[] Points { get; }

    /// <summary>The centre, if the request has one.</summary>
    public T? About { get; }

    /// <summary>That of <c>--claim</c>, or the polynomial of a saved result.</summary>
    public Polynomial<T>? Claim { get; }

    /// <summary>That of a saved result.</summary>
    public Certificate<T>? Certificate { get; }

    public WrittenRule<T>? Rule { get; }

    /// <summary>The symbols of all these, once <c>--let</c> has been applied.</summary>
    public IReadOnlyCollection<string> Symbols => Reader.Vocabulary.Symbols;

    private static void Define(Vocabulary vocabulary, string definition)
    {
        if (definition.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, { Length: > 0 } value]
            || SymbolNames.Objection(name) is not null)
        {
            throw new UsageException(
                $"--let takes the name of a symbol, = and a value, such as h=1/2; not "
                    + $"{UsageException.Quote(definition)}");
        }

        if (!vocabulary.TryDefine(name, value))
        {
            throw new UsageException($"--let gives {UsageException.Quote(name)} two values");
        }
    }
}
