namespace Birkhoff.Exact.Algebra.Multivariate.Terms;

/// <summary>How the exponents of a monomial lie in machine words.</summary>
/// <remarks>
/// The first variable takes the highest field of the first word, so comparing words compares monomials
/// lexicographically, and adding words multiplies them. The top bit of each field stays clear, to catch a borrow.
/// </remarks>
internal readonly record struct Packing
{
    private readonly int fieldsPerWord;

    /// <summary>Takes the fewest words, then the widest fields, so that most results share their operands'.</summary>
    public Packing(ReadOnlySpan<int> degrees)
    {
        int anyBits = 1;
        foreach (int degree in degrees)
        {
            anyBits |= degree;
        }

        int mostPerWord = 64 / (BitOperations.Log2((uint)anyBits) + 2);
        Variables = degrees.Length;
        Words = Math.Max(1, (Variables + mostPerWord - 1) / mostPerWord);
        fieldsPerWord = Math.Max(2, (Variables + Words - 1) / Words);
        Bits = 64 / fieldsPerWord;
        for (int field = 1; field <= fieldsPerWord; field++)
        {
            Guards |= 1UL << ((field * Bits) - 1);
        }
    }

    public int Variables { get; }

    public int Words { get; }

    public ulong Mask => (1UL << Bits) - 1;

    private int Bits { get; }

    private ulong Guards { get; }

    public static int Compare(ReadOnlySpan<ulong> left, ReadOnlySpan<ulong> right)
    {
        for (int word = 0; word < left.Length; word++)
        {
            if (left[word] != right[word])
            {
                return left[word] > right[word] ? 1 : -1;
            }
        }

        return 0;
    }

    public static void Multiply(ReadOnlySpan<ulong> left, ReadOnlySpan<ulong> right, Span<ulong> product)
    {
        for (int word = 0; word < product.Length; word++)
        {
            product[word] = left[word] + right[word];
        }
    }

    public bool TryDivide(ReadOnlySpan<ulong> dividend, ReadOnlySpan<ulong> divisor, Span<ulong> quotient)
    {
        ulong borrows = 0;
        for (int word = 0; word < quotient.Length; word++)
        {
            quotient[word] = dividend[word] - divisor[word];
            borrows |= quotient[word];
        }

        return (borrows & Guards) == 0;
    }

    public (int Word, int Shift) Place(int variable)
    {
        (int word, int field) = Math.DivRem(variable, fieldsPerWord);
        return (word, (fieldsPerWord - 1 - field) * Bits);
    }

    public void Pack(ReadOnlySpan<int> exponents, Span<ulong> monomial)
    {
        int variable = 0;
        for (int word = 0; word < Words; word++)
        {
            ulong fields = 0;
            for (int shift = (fieldsPerWord - 1) * Bits; shift >= 0 && variable < Variables; shift -= Bits)
            {
                fields |= (ulong)exponents[variable++] << shift;
            }

            monomial[word] = fields;
        }
    }

    public void Unpack(ReadOnlySpan<ulong> monomial, Span<int> exponents)
    {
        int variable = 0;
        foreach (ulong fields in monomial)
        {
            for (int shift = (fieldsPerWord - 1) * Bits; shift >= 0 && variable < Variables; shift -= Bits)
            {
                exponents[variable++] = (int)((fields >> shift) & Mask);
            }
        }
    }

    public int TotalDegree(ReadOnlySpan<ulong> monomial)
    {
        ulong total = 0;
        foreach (ulong word in monomial)
        {
            for (ulong fields = word; fields != 0; fields >>= Bits)
            {
                total += fields & Mask;
            }
        }

        return checked((int)total);
    }

    /// <summary>The highest exponent of each variable, found a word at a time.</summary>
    public int[] Degrees(ReadOnlySpan<ulong> monomials)
    {
        Span<ulong> highest = Words <= 16 ? stackalloc ulong[Words] : new ulong[Words];
        for (int word = 0; word < Words; word++)
        {
            ulong most = 0;
            for (int at = word; at < monomials.Length; at += Words)
            {
                ulong noLess = ((most | Guards) - monomials[at]) & Guards;
                ulong kept = noLess - (noLess >> (Bits - 1));
                most = (most & kept) | (monomials[at] & ~kept);
            }

            highest[word] = most;
        }

        int[] degrees = new int[Variables];
        Unpack(highest, degrees);
        return degrees;
    }

    /// <summary>The monomials in another packing, where variable v is places[v]; a negative place drops it.</summary>
    public ulong[] Repack(ReadOnlySpan<ulong> monomials, Packing target, ReadOnlySpan<int> places)
    {
        int count = monomials.Length / Words;
        ulong[] repacked = new ulong[count * target.Words];
        ulong mask = Mask;
        for (int variable = 0; variable < Variables; variable++)
        {
            if (places[variable] < 0)
            {
                continue;
            }

            (int from, int fromShift) = Place(variable);
            (int to, int toShift) = target.Place(places[variable]);
            for (; from < monomials.Length; from += Words, to += target.Words)
            {
                repacked[to] |= ((monomials[from] >> fromShift) & mask) << toShift;
            }
        }

        return repacked;
    }
}
