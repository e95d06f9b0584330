using System.Runtime.InteropServices;

namespace Birkhoff.Exact.Fields;

/// <summary>Numbers distinct elements in the order in which they first appear.</summary>
internal sealed class NodeTable<T>(IField<T> arithmetic)
{
    private readonly List<T> nodes = [];
    private readonly Dictionary<Key, int> byValue = [];
    private Dictionary<Rational, int>? byFraction;

    public IReadOnlyList<T> Nodes => nodes;

    public int IndexOf(T node)
    {
        // A foreign element may hash differently from its equal, so only its reduced fraction, if any, is hashed.
        int index = arithmetic switch
        {
            IBuiltInField<T> known => Lookup(byValue, new Key(known.Canonical(node))),
            IRationalField<T> fractions => Lookup(byFraction ??= [], fractions.ToRational(node)),
            _ => Search(node),
        };
        if (index == nodes.Count)
        {
            nodes.Add(node);
        }

        return index;
    }

    private static int Lookup<TKey>(Dictionary<TKey, int> table, TKey key)
        where TKey : notnull
    {
        ref int index = ref CollectionsMarshal.GetValueRefOrAddDefault(table, key, out bool exists);
        return exists ? index : index = table.Count - 1;
    }

    private int Search(T node)
    {
        int index = 0;
        while (index < nodes.Count && !arithmetic.AreEqual(nodes[index], node))
        {
            index++;
        }

        return index;
    }

    private readonly record struct Key(T Value);
}
