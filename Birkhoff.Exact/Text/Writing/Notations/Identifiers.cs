namespace Birkhoff.Exact.Text.Writing.Notations;

/// <summary>Gives each name a spelling that a language accepts, and never the same one to two names.</summary>
internal sealed class Identifiers
{
    private readonly Dictionary<string, string> spellings = [];
    private readonly HashSet<string> used = [];
    private readonly Func<string, bool> isReserved;
    private readonly Func<string, string> vary;

    /// <param name="names">The names.</param>
    /// <param name="respell">Replaces the characters that the language does not allow.</param>
    /// <param name="isReserved">Whether the language has a meaning of its own for a spelling.</param>
    /// <param name="vary">Gives a longer spelling to try next.</param>
    public Identifiers(
        IEnumerable<string> names,
        Func<string, string> respell,
        Func<string, bool> isReserved,
        Func<string, string> vary)
    {
        this.isReserved = isReserved;
        this.vary = vary;

        // Names that can stay as they are choose first.
        foreach (string name in names.OrderBy(name => respell(name) != name || isReserved(name)))
        {
            spellings[name] = Fresh(respell(name));
        }
    }

    public IEnumerable<KeyValuePair<string, string>> Renamed => spellings.Where(pair => pair.Key != pair.Value);

    public string this[string name] => spellings[name];

    /// <summary>A spelling for something new, such as a local variable.</summary>
    public string Fresh(string wish)
    {
        string spelling = wish;
        while (isReserved(spelling) || !used.Add(spelling))
        {
            spelling = vary(spelling);
        }

        return spelling;
    }
}
