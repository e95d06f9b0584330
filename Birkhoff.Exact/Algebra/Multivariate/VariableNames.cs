namespace Birkhoff.Exact.Algebra.Multivariate;

/// <summary>The order of variables: by code point, but with a final number read as one, so x2 is before x10.</summary>
internal static class VariableNames
{
    public static IComparer<string> Order { get; } = Comparer<string>.Create(Compare);

    public static int Compare(string left, string right)
    {
        if (ReferenceEquals(left, right))
        {
            return 0;
        }

        int byStem = Stem(left).SequenceCompareTo(Stem(right));
        if (byStem != 0)
        {
            return byStem;
        }

        return left.Length != right.Length ? left.Length - right.Length : string.CompareOrdinal(left, right);
    }

    /// <summary>The names of two sorted lists, sorted; one of the two arrays itself if it holds them all.</summary>
    public static string[] Union(string[] left, string[] right)
    {
        if (right.Length == 0 || left.AsSpan().SequenceEqual(right))
        {
            return left;
        }

        var union = new List<string>(left.Length + right.Length);
        int i = 0;
        foreach (string name in right)
        {
            while (i < left.Length && Compare(left[i], name) < 0)
            {
                union.Add(left[i++]);
            }

            i += i < left.Length && left[i] == name ? 1 : 0;
            union.Add(name);
        }

        union.AddRange(left.AsSpan(i));
        if (union.Count == left.Length)
        {
            return left;
        }

        return union.Count == right.Length ? right : [.. union];
    }

    /// <summary>Where each of some sorted names stands among all of them; null if one is missing.</summary>
    public static int[]? Places(string[] some, string[] all)
    {
        int[] places = new int[some.Length];
        int place = 0;
        for (int i = 0; i < some.Length; i++)
        {
            while (place < all.Length && all[place] != some[i])
            {
                place++;
            }

            if (place == all.Length)
            {
                return null;
            }

            places[i] = place++;
        }

        return places;
    }

    private static ReadOnlySpan<char> Stem(string name)
    {
        int length = name.Length;
        while (length > 0 && name[length - 1] is (>= '0' and <= '9') or (>= '₀' and <= '₉'))
        {
            length--;
        }

        return name.AsSpan(0, length);
    }
}
