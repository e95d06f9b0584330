using System.Runtime.CompilerServices;
using Birkhoff.Exact.Algebra.Intervals;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.NumberFields;

/// <summary>
/// One particular complex number that is adjoined to a field: a radical, a cosine, or a polynomial's root.
/// </summary>
/// <param name="key">
/// Names the number as it was defined. Towers list their generators in the order of the keys, in which a radical
/// follows all that is under it.
/// </param>
internal abstract class Generator(string key)
{
    private StrongBox<ComplexBall>? enclosure;

    public string Key => key;

    /// <summary>How many radicals are nested in this one.</summary>
    public virtual int Depth => 0;

    public abstract bool IsReal { get; }

    public static int Compare(Generator left, Generator right) => string.CompareOrdinal(left.Key, right.Key);

    /// <summary>A ball of this precision, of which all but a few bits are sure.</summary>
    public ComplexBall Enclose(int bits, Work work)
    {
        StrongBox<ComplexBall>? known = enclosure;
        for (int precision = bits + 32; known is null || known.Value.Accuracy < bits; precision *= 2)
        {
            known = new(Compute(precision, work));
        }

        enclosure = known;
        return known.Value.WithPrecision(bits);
    }

    /// <summary>The complex conjugate of a generator that is not real.</summary>
    public abstract AlgebraicNumber Conjugate(Work work);

    protected abstract ComplexBall Compute(int precision, Work work);
}
