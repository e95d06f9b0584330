using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.Multivariate.Terms;

/// <summary>Packed monomials with their coefficients: an operand, or a result that grows within the limits.</summary>
internal sealed class TermList<T>
    where T : struct, IBinaryInteger<T>
{
    public TermList(int words, int capacity)
    {
        Words = words;
        Monomials = new ulong[capacity * words];
        Coefficients = new T[capacity];
    }

    /// <summary>A view of arrays that it will not change.</summary>
    public TermList(int words, ulong[] monomials, T[] coefficients)
    {
        Words = words;
        Monomials = monomials;
        Coefficients = coefficients;
        Count = coefficients.Length;
    }

    public int Words { get; }

    public int Count { get; private set; }

    public ulong[] Monomials { get; private set; }

    public T[] Coefficients { get; private set; }

    public ReadOnlySpan<ulong> Monomial(int term) => new(Monomials, term * Words, Words);

    public void Add(ReadOnlySpan<ulong> monomial, T coefficient, Work work)
    {
        if (Count == Coefficients.Length)
        {
            Grow(work, coefficient.GetByteCount());
        }

        for (int word = 0; word < monomial.Length; word++)
        {
            Monomials[(Count * Words) + word] = monomial[word];
        }

        Coefficients[Count++] = coefficient;
    }

    private void Grow(Work work, int coefficientBytes)
    {
        work.Checkpoint();
        work.Limits.CheckTerms(Count);
        int capacity = (int)Math.Min(Math.Max(4, 2L * Count), work.Limits.MaxTerms + 1L);
        work.Limits.CheckMemory(capacity * ((8.0 * Words) + coefficientBytes));
        ulong[] monomials = new ulong[checked(capacity * Words)];
        var coefficients = new T[capacity];
        Monomials.CopyTo(monomials, 0);
        Coefficients.CopyTo(coefficients, 0);
        Monomials = monomials;
        Coefficients = coefficients;
    }
}
