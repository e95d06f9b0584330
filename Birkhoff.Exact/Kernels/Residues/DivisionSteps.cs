using System.Runtime.CompilerServices;
using static Birkhoff.Exact.Kernels.Residues.WordMath;

namespace Birkhoff.Exact.Kernels.Residues;

/// <summary>
/// Inverses modulo a long prime by Bernstein and Yang's division steps, a gcd that looks at low bits only.
/// </summary>
/// <remarks>
/// The pair (f, g) goes from (p, x) to (±1, 0), and never passes p in magnitude. Beside it, d·x = f and e·x = g modulo
/// p. Signed numbers are in two's complement, in one word more than the prime has.
/// </remarks>
internal static class DivisionSteps
{
    /// <summary>
    /// The steps that are taken on the low words alone. Each row of their matrix sums to at most 2⁶² in magnitude.
    /// </summary>
    private const int Batch = 62;

    /// <summary>Replaces a residue that is not zero by its inverse.</summary>
    public static void Invert(Span<ulong> value, ReadOnlySpan<ulong> prime)
    {
        int size = prime.Length + 1;
        Span<ulong> room = stackalloc ulong[5 * size];
        Span<ulong> f = room[..size];
        Span<ulong> g = room.Slice(size, size);
        Span<ulong> d = room.Slice(2 * size, size);
        Span<ulong> e = room.Slice(3 * size, size);
        Span<ulong> p = room.Slice(4 * size, size);
        prime.CopyTo(p);
        prime.CopyTo(f);
        value[..prime.Length].CopyTo(g);
        e[0] = 1;
        ulong wordInverse = InvertOdd(prime[0]);
        for (long delta = 1; g.ContainsAnyExcept(0UL);)
        {
            Transition steps = TakeSteps(f[0], g[0], ref delta);
            Transform(f, g, steps);
            Transform(d, e, steps);
            ShiftDown(f);
            ShiftDown(g);
            ShiftDownModulo(d, p, wordInverse);
            ShiftDownModulo(e, p, wordInverse);
        }

        // The inverse is d / f, and d lies in (−p, p).
        if (f[0] != 1)
        {
            LongWords.Subtract(g, d);
            d = g;
        }

        LongWords.Add(d, p, SignMask(d[^1]));
        d[..prime.Length].CopyTo(value);
    }

    /// <summary>The matrix that takes (f, g) to 2⁶² times the pair after a batch of steps.</summary>
    private static Transition TakeSteps(ulong f, ulong g, ref long state)
    {
        long delta = state;
        long ff = 1, fg = 0;
        long gf = 0, gg = 1;
        for (int left = Batch; ;)
        {
            int zeros = BitOperations.TrailingZeroCount(g | (1UL << left));
            g >>= zeros;
            ff <<= zeros;
            fg <<= zeros;
            delta += zeros;
            left -= zeros;
            if (left == 0)
            {
                state = delta;
                return new(ff, fg, gf, gg);
            }

            // Both are odd. If delta is positive, (f, g) becomes (g, g − f), and otherwise (f, g + f).
            long swap = -delta >> 63;
            delta = (delta ^ swap) - swap;
            g += (f ^ (ulong)swap) - (ulong)swap;
            gf += (ff ^ swap) - swap;
            gg += (fg ^ swap) - swap;
            f += g & (ulong)swap;
            ff += gf & swap;
            fg += gg & swap;
        }
    }

    /// <summary>Multiplies a pair by the matrix. The results are at most 2⁶²·p in magnitude, and so fit.</summary>
    private static void Transform(Span<ulong> first, Span<ulong> second, Transition steps)
    {
        long firstCarry = 0;
        long secondCarry = 0;
        for (int i = 0; i < first.Length; i++)
        {
            ulong a = first[i];
            ulong b = second[i];
            first[i] = Mix(a, steps.FF, b, steps.FG, ref firstCarry);
            second[i] = Mix(a, steps.GF, b, steps.GG, ref secondCarry);
        }
    }

    /// <summary>
    /// The low word of a·x + b·y + carry, whose high word, at most 2⁶² + 1 in magnitude, is the next carry.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong a, long x, ulong b, long y, ref long carry)
    {
        ulong product = a * (ulong)x;
        ulong sum = product + (b * (ulong)y);
        ulong total = sum + (ulong)carry;
        ulong high = SignedHigh(a, x) + SignedHigh(b, y) + SignMask((ulong)carry);
        carry = (long)(high + Below(sum, product) + Below(total, sum));
        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong SignedHigh(ulong word, long factor) =>
        High(word, (ulong)factor) - (word & SignMask((ulong)factor));

    private static void ShiftDown(Span<ulong> value)
    {
        for (int i = 0; i < value.Length - 1; i++)
        {
            value[i] = (value[i] >> Batch) | (value[i + 1] << (64 - Batch));
        }

        value[^1] = (ulong)((long)value[^1] >> Batch);
    }

    /// <summary>Divides by 2⁶² modulo p, from (−2⁶²·p, 2⁶²·p) into [−p, p).</summary>
    private static void ShiftDownModulo(Span<ulong> value, ReadOnlySpan<ulong> prime, ulong wordInverse)
    {
        // The multiple is below 2⁶², so the sum is below 2⁶³·p and fits, and the quotient lies in (−p, 2p).
        LongWords.AddMultiple(value, prime, (0 - (value[0] * wordInverse)) & ((1UL << Batch) - 1));
        ShiftDown(value);
        if ((long)value[^1] >= 0)
        {
            LongWords.Subtract(value, prime);
        }
    }

    private readonly record struct Transition(long FF, long FG, long GF, long GG);
}
