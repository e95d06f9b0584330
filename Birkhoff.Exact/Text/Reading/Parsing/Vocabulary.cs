using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Text.Reading.Parsing;

/// <summary>A name, and the expression that is put in its place.</summary>
internal sealed record Definition(string Name, SourceText Source, Syntax Value);

/// <summary>What the names mean in all the texts of one problem.</summary>
internal sealed class Vocabulary
{
    private Dictionary<string, string>? definitions;
    private Dictionary<string, Definition>? bindings;
    private List<string>? beingDefined;
    private HashSet<string>? symbols;
    private Dictionary<string, string>? doubts;

    /// <summary>Whether j is the imaginary unit, as in Python, and not a symbol.</summary>
    public bool HasPythonUnit { get; init; }

    /// <summary>The symbols that were met so far.</summary>
    public IReadOnlyCollection<string> Symbols => symbols ?? [];

    /// <summary>The names that were defined, and that no text has used so far.</summary>
    public IEnumerable<string> UnusedDefinitions =>
        definitions is null ? [] : definitions.Keys.Where(name => !bindings!.ContainsKey(name));

    /// <summary>Where the texts may mean something else than was read: the first of each kind.</summary>
    public IEnumerable<string> Doubts => doubts?.Values ?? Enumerable.Empty<string>();

    public void Doubt(string text, string reading)
    {
        doubts ??= [];
        doubts.TryAdd(reading, $"'{text}' {reading}");
    }

    /// <summary>
    /// Gives a name a value, which may use other names, defined earlier or later. False if it has one.
    /// </summary>
    public bool TryDefine(string name, string value)
    {
        definitions ??= [];
        bindings ??= [];
        return definitions.TryAdd(name, value);
    }

    public bool IsSymbol(string name) => symbols is not null && symbols.Contains(name);

    public bool IsDefined(string name) => definitions is not null && definitions.ContainsKey(name);

    /// <summary>The tree for a name that no bracket follows: its definition, or else a symbol.</summary>
    public Syntax Resolve(string name, SourceText source, int start, Work work)
    {
        // In its own definition, as in h=h/2, a name is the symbol.
        if (definitions?.GetValueOrDefault(name) is not { } text || beingDefined?.LastOrDefault() == name)
        {
            symbols ??= [];
            symbols.Add(name);
            work.Limits.CheckSymbols(symbols.Count);
            return new SymbolSyntax(start, name);
        }

        if (!bindings!.TryGetValue(name, out Definition? binding))
        {
            binding = Bind(name, text, source, start, work);
            bindings[name] = binding;
        }

        return new BoundNameSyntax(start, binding);
    }

    /// <summary>A fault within a definition, reported where the name is used.</summary>
    public static ParseException InDefinition(string name, ParseException fault, SourceText source, int start) =>
        source.Error(start, $"in the value given to '{name}', column {fault.Column}: {fault.Reason}", fault.WiderField);

    private Definition Bind(string name, string text, SourceText source, int start, Work work)
    {
        beingDefined ??= [];
        if (beingDefined.Contains(name))
        {
            throw source.Error(start, $"the values of '{name}' and '{beingDefined[^1]}' are given by each other");
        }

        beingDefined.Add(name);
        try
        {
            work.Limits.CheckNesting(beingDefined.Count);
            var definition = new SourceText(text);
            return new(name, definition, new NumberParser(definition, this, work).ReadNumber());
        }
        catch (ParseException fault)
        {
            throw InDefinition(name, fault, source, start);
        }
        finally
        {
            beingDefined.RemoveAt(beingDefined.Count - 1);
        }
    }
}
