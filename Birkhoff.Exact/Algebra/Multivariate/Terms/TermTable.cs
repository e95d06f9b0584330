using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.Multivariate.Terms;

/// <summary>Sums terms that arrive in any order, in a hash table with open addressing.</summary>
internal sealed class TermTable<T>(int words, Work work)
    where T : struct, IBinaryInteger<T>
{
    private readonly TermList<T> terms = new(words, 8);

    /// <summary>One more than the index of a term, or 0 where free. At most half are taken.</summary>
    private int[] slots = new int[16];

    public void Add(ReadOnlySpan<ulong> monomial, T coefficient)
    {
        int slot = Find(monomial);
        if (slots[slot] != 0)
        {
            terms.Coefficients[slots[slot] - 1] += coefficient;
            return;
        }

        terms.Add(monomial, coefficient, work);
        slots[slot] = terms.Count;
        if (2 * terms.Count > slots.Length)
        {
            slots = new int[4 * slots.Length];
            for (int term = 0; term < terms.Count; term++)
            {
                slots[Find(terms.Monomial(term))] = term + 1;
            }
        }
    }

    /// <summary>The terms that did not cancel, highest first.</summary>
    public TermList<T> Sorted()
    {
        int[] order = new int[terms.Count];
        for (int term = 0; term < order.Length; term++)
        {
            order[term] = term;
        }

        Sort(order, new ulong[order.Length], 0);
        var sorted = new TermList<T>(words, order.Length);
        foreach (int term in order)
        {
            if (!T.IsZero(terms.Coefficients[term]))
            {
                sorted.Add(terms.Monomial(term), terms.Coefficients[term], work);
            }
        }

        return sorted;
    }

    /// <summary>Sorts by this word, and each run of ties by the next.</summary>
    private void Sort(Span<int> order, Span<ulong> keys, int word)
    {
        work.Checkpoint();
        for (int i = 0; i < order.Length; i++)
        {
            keys[i] = ~terms.Monomials[(order[i] * words) + word];
        }

        keys.Sort(order);
        for (int start = 0, end = 0; word + 1 < words && start < order.Length; start = end)
        {
            while (end < order.Length && keys[end] == keys[start])
            {
                end++;
            }

            if (end - start > 1)
            {
                Sort(order[start..end], keys[start..end], word + 1);
            }
        }
    }

    private int Find(ReadOnlySpan<ulong> monomial)
    {
        ulong hash = 0;
        foreach (ulong word in monomial)
        {
            hash = Math.BigMul(hash ^ word, 0x9E3779B97F4A7C15, out ulong low) ^ low;
        }

        int mask = slots.Length - 1;
        int slot = (int)((hash * 0x9E3779B97F4A7C15) >> 33) & mask;
        while (slots[slot] != 0 && Packing.Compare(monomial, terms.Monomial(slots[slot] - 1)) != 0)
        {
            slot = (slot + 1) & mask;
        }

        return slot;
    }
}
