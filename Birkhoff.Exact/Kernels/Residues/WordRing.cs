using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Birkhoff.Exact.Kernels.Residues.WordMath;

namespace Birkhoff.Exact.Kernels.Residues;

/// <summary>Residues in [0, p) for a prime below 2⁶³, so that the difference of two fits in a signed word.</summary>
internal class WordRing : ResidueRing<ulong>
{
    public const int MostBits = 63;

    private readonly ulong prime;
    private readonly ulong wordInverse;

    /// <summary>The prime is shifted left by this much, from 1 to 62, to make a divisor with its top bit set.</summary>
    private readonly int shift;
    private readonly ulong divisor;

    /// <summary>⌊(2¹²⁸ − 1) / divisor⌋ − 2⁶⁴.</summary>
    private readonly ulong reciprocal;

    public WordRing(ulong prime)
        : base(prime)
    {
        this.prime = prime;
        wordInverse = InvertOdd(prime);
        shift = BitOperations.LeadingZeroCount(prime);
        divisor = prime << shift;
        reciprocal = (ulong)(UInt128.MaxValue / divisor);
    }

    public sealed override int Bytes => sizeof(ulong);

    public sealed override ulong One => 1;

    protected ulong Prime => prime;

    /// <summary>The arithmetic with the widest vectors that the processor has.</summary>
    public static WordRing For(ulong prime)
    {
        if (Vector512.IsHardwareAccelerated)
        {
            return new VectorRing<WideWords>(prime);
        }

        return Vector.IsHardwareAccelerated ? new VectorRing<NarrowWords>(prime) : new WordRing(prime);
    }

    public sealed override ulong FromInteger(BigInteger value) => (ulong)Canonical(value);

    public sealed override BigInteger ToInteger(ulong value) => value;

    public sealed override BigInteger MultiplyIntegers(BigInteger left, BigInteger right) =>
        Multiply(FromInteger(left), FromInteger(right));

    public sealed override ulong Add(ulong left, ulong right) => Lift(left + right - prime);

    public sealed override ulong Subtract(ulong left, ulong right) => Lift(left - right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override ulong Multiply(ulong left, ulong right)
    {
        ulong shifted = left << shift;
        return ReduceShifted(High(shifted, right), shifted * right);
    }

    public sealed override bool Equals(ulong left, ulong right) => left == right;

    public sealed override int GetHashCode(ulong value) => (int)((value * 0x9E3779B97F4A7C15) >> 32);

    /// <summary>A binary gcd that leaves its halvings to the end (Kaliski).</summary>
    public sealed override ulong Invert(ulong value)
    {
        if (value == 1)
        {
            return 1;
        }

        // Throughout, u·s + v·r = p, which keeps r and s within a word, and value·s = ±v·2^twos modulo p.
        int twos = BitOperations.TrailingZeroCount(value);
        ulong u = prime;
        ulong v = value >> twos;
        ulong r = 0;
        ulong s = 1;
        ulong negated = 0;
        while (u != v)
        {
            ulong difference = u - v;
            int zeros = BitOperations.TrailingZeroCount(difference);
            ulong swap = SignMask(difference);
            v += difference & swap;
            u = ((difference ^ swap) - swap) >> zeros;
            ulong sum = r + s;
            s = (s ^ ((r ^ s) & swap)) << zeros;
            r = sum;
            negated ^= swap;
            twos += zeros;
        }

        // The product u·v began below 2¹²⁶ and lost a factor of 2 for each of the twos.
        return Halve(Halve(negated == 0 ? s : prime - s, twos / 2), twos - (twos / 2));
    }

    public sealed override ulong Dot(ReadOnlySpan<ulong> left, ReadOnlySpan<ulong> right, int stride = 1)
    {
        // A product is below 2¹²⁶, so its high word takes a carry, and three words hold any sum.
        ulong low = 0;
        ulong high = 0;
        ulong top = 0;
        for (int i = 0, place = 0; i < left.Length; i++, place += stride)
        {
            ulong product = left[i] * right[place];
            low += product;
            ulong carried = High(left[i], right[place]) + Below(low, product);
            high += carried;
            top += Below(high, carried);
        }

        // The top word is at most the count times p² / 2¹²⁸, which is below p.
        return Reduce(top == 0 && high < prime ? high : Reduce(top, high), low);
    }

    /// <summary>value · 2⁶⁴, which makes up for one <see cref="MultiplyAndScale"/>.</summary>
    public ulong ScaleUp(ulong value) => Reduce(value, 0);

    /// <summary>
    /// A residue times any word, over 2⁶⁴, for an odd prime. This is Montgomery's product, at half the cost of
    /// <see cref="Multiply"/>.
    /// </summary>
    public ulong MultiplyAndScale(ulong residue, ulong word) => ScaleDown(High(residue, word), residue * word);

    /// <summary>target[i] = (factor · target[i] + otherFactor · other[i]) / 2⁶⁴, for an odd prime.</summary>
    public void MixAndScale(Span<ulong> target, ulong factor, ReadOnlySpan<ulong> other, ulong otherFactor)
    {
        other = other[..target.Length];
        for (int i = 0; i < target.Length; i++)
        {
            // The sum is below 2p², so its high word is below p.
            ulong product = factor * target[i];
            ulong low = product + (otherFactor * other[i]);
            ulong high = High(factor, target[i]) + High(otherFactor, other[i]) + Below(low, product);
            target[i] = ScaleDown(high, low);
        }
    }

    /// <summary>The residue of a signed word in [−p, p).</summary>
    private ulong Lift(ulong signed) => signed + (prime & SignMask(signed));

    /// <summary>
    /// value / 2^twos for an odd prime and under 64 twos: a multiple of the prime clears the low bits.
    /// </summary>
    private ulong Halve(ulong value, int twos)
    {
        if (twos == 0)
        {
            return value;
        }

        // The multiple is below 2^twos, so the quotient lies in (−p, p).
        ulong multiple = (value * wordInverse) & ((1UL << twos) - 1);
        ulong low = multiple * prime;
        ulong high = 0 - High(multiple, prime) - Below(value, low);
        return Lift((high << (64 - twos)) | ((value - low) >> twos));
    }

    /// <summary>Two words over 2⁶⁴, the high one below p: a multiple of the prime clears the low one.</summary>
    private ulong ScaleDown(ulong high, ulong low) => Lift(high - High(low * wordInverse, prime));

    /// <summary>The residue of two words, the high one below p.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Reduce(ulong high, ulong low) => ReduceShifted((high << shift) | (low >> (64 - shift)), low << shift);

    /// <summary>Möller and Granlund's division by an invariant word. The high word is below the divisor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong ReduceShifted(ulong high, ulong low)
    {
        ulong fraction = (reciprocal * high) + low;
        ulong quotient = High(reciprocal, high) + high + Below(fraction, low) + 1;
        ulong remainder = low - (quotient * divisor);
        remainder += divisor & (0 - Below(fraction, remainder));
        return (remainder >= divisor ? remainder - divisor : remainder) >> shift;
    }
}
