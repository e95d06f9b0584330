namespace Birkhoff.Exact.Algebra.Multivariate.Images;

/// <summary>
/// Pseudo-random points (SplitMix64), the same on every run. They decide the time taken, never a result.
/// </summary>
internal sealed class Draws
{
    private ulong state;

    /// <summary>A number from 2 to below 2^60 that depends on the name alone.</summary>
    public static ulong ForName(string name)
    {
        ulong hash = 0;
        foreach (char letter in name)
        {
            hash = Mix(hash + letter);
        }

        return (hash >> 5) + 2;
    }

    /// <summary>A number from 2 to 2^bits + 1, for at most 60 bits.</summary>
    public ulong Next(int bits = 60)
    {
        state += 0x9E3779B97F4A7C15;
        return (Mix(state) >> (64 - bits)) + 2;
    }

    /// <summary>A point for these variables, with the main one at 1.</summary>
    public Dictionary<string, ulong> Point(IEnumerable<string> variables, string main, int bits = 60) =>
        variables.Distinct().ToDictionary(name => name, name => name == main ? 1 : Next(bits));

    private static ulong Mix(ulong word)
    {
        word = (word ^ (word >> 30)) * 0xBF58476D1CE4E5B9;
        word = (word ^ (word >> 27)) * 0x94D049BB133111EB;
        return word ^ (word >> 31);
    }
}
