using System.Runtime.InteropServices;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels.Words;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Kernels.LowestTerms;

/// <summary>
/// Lowest terms for fractions that are given as words. Those of one or two words need no long arithmetic at all.
/// </summary>
internal static class WordFractions
{
    /// <param name="words">
    /// The numerators and then a denominator that is not zero, equally long and in two's complement. None is the most
    /// negative number. They may be overwritten.
    /// </param>
    /// <param name="count">The numerators.</param>
    /// <param name="work">The budget.</param>
    public static Rational[] ToLowestTerms(Span<ulong> words, int count, Work work)
    {
        int length = words.Length / (count + 1);
        if ((long)words[^1] < 0)
        {
            for (int i = 0; i <= count; i++)
            {
                Limbs.Negate(words.Slice(i * length, length));
            }
        }

        if (length == 1)
        {
            return ToLowestTerms(MemoryMarshal.Cast<ulong, long>(words));
        }

        if (length == 2)
        {
            return ToLowestTerms(MemoryMarshal.Cast<ulong, TwoWords>(words));
        }

        var numerators = new BigInteger[count];
        for (int i = 0; i < count; i++)
        {
            numerators[i] = ToSignedInteger(words.Slice(i * length, length));
        }

        return new CommonFractions(numerators, Limbs.ToInteger(words[^length..])).ToLowestTerms(1, work);
    }

    private static BigInteger ToSignedInteger(Span<ulong> words)
    {
        if ((long)words[^1] >= 0)
        {
            return Limbs.ToInteger(words);
        }

        Limbs.Negate(words);
        return -Limbs.ToInteger(words);
    }

    private static Rational[] ToLowestTerms(ReadOnlySpan<long> numbers)
    {
        long denominator = numbers[^1];
        var fractions = new Rational[numbers.Length - 1];
        for (int i = 0; i < fractions.Length; i++)
        {
            long common = (long)Integers.Gcd((ulong)denominator, (ulong)Math.Abs(numbers[i] % denominator));
            fractions[i] = Rational.FromLowestTerms(numbers[i] / common, denominator / common);
        }

        return fractions;
    }

    private static Rational[] ToLowestTerms(ReadOnlySpan<TwoWords> numbers)
    {
        TwoWords denominator = numbers[^1];
        int denominatorTwos = denominator.TrailingZeros;
        TwoWords odd = denominator >> denominatorTwos;
        var fractions = new Rational[numbers.Length - 1];
        for (int i = 0; i < fractions.Length; i++)
        {
            TwoWords magnitude = numbers[i].Abs();
            int twos = magnitude.TrailingZeros;
            if (twos == TwoWords.Bits)
            {
                continue;
            }

            // An exact quotient is the product with the inverse, whatever its sign.
            TwoWords inverse = WrappingIntegers.Inverse(OddGcd(magnitude >> twos, odd));
            twos = Math.Min(twos, denominatorTwos);
            TwoWords numerator = (magnitude >> twos) * inverse;
            if ((long)numbers[i].HighWord < 0)
            {
                numerator = default(TwoWords) - numerator;
            }

            TwoWords reduced = (denominator >> twos) * inverse;
            fractions[i] = Rational.FromLowestTerms(numerator.ToInteger(), reduced.ToInteger());
        }

        return fractions;
    }

    /// <summary>Stein's binary gcd of odd numbers below 2¹²⁷, until one of them is a single word.</summary>
    private static TwoWords OddGcd(TwoWords a, TwoWords b)
    {
        while (a.HighWord != 0 && b.HighWord != 0)
        {
            TwoWords difference = b - a;
            int zeros = difference.TrailingZeros;
            if (zeros == TwoWords.Bits)
            {
                return a;
            }

            ulong isNegative = (ulong)((long)difference.HighWord >> 63);
            a += new TwoWords(difference.LowestWord & isNegative, difference.HighWord & isNegative);
            b = difference.Abs() >> zeros;
        }

        var (word, other) = b.HighWord == 0 ? (b.LowestWord, a) : (a.LowestWord, b);
        ulong remainder = other.HighWord == 0
            ? other.LowestWord % word
            : new WordDivisor(word).ScaledRemainder([other.LowestWord, other.HighWord]);
        return new(Integers.Gcd(word, remainder), 0);
    }
}
