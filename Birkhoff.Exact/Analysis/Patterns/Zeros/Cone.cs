namespace Birkhoff.Exact.Analysis.Patterns.Zeros;

/// <summary>The edges of a cone in the orthant: for each variable, the direction in which it alone grows.</summary>
internal sealed class Cone
{
    private readonly Dictionary<string, long[]> edges;

    /// <summary>The whole orthant.</summary>
    public Cone(IReadOnlyList<string> variables) =>
        edges =
            variables.ToDictionary(name => name, name => variables.Select(other => other == name ? 1L : 0).ToArray());

    private Cone(Cone whole, string a, string b)
    {
        edges = new(whole.edges) { [b] = [.. whole.edges[a].Zip(whole.edges[b], (x, y) => x + y)] };
        Cuts = whole.Cuts + 1;
    }

    /// <summary>How many cuts led here. The directions stay below the Fibonacci number of that index.</summary>
    public int Cuts { get; }

    /// <summary>The part where a &gt; b, in which a stands for a − b. Its face a = 0 is the wall a = b.</summary>
    public Cone Above(string a, string b) => new(this, a, b);

    /// <summary>How far apart two edges cross the plane on which the coordinates sum to 1, squared.</summary>
    public Rational Width(string a, string b)
    {
        BigInteger aSum = edges[a].Sum();
        BigInteger bSum = edges[b].Sum();
        BigInteger squares =
            edges[a].Zip(edges[b], (x, y) => BigInteger.Pow((x * bSum) - (y * aSum), 2)).Aggregate(BigInteger.Add);
        return new Rational(squares, BigInteger.Pow(aSum * bSum, 2));
    }
}
