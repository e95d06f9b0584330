using System.Runtime.CompilerServices;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Kernels;

/// <summary>
/// The remainder sequence of two integers, taken about 58 bits at a time by Lehmer's method, and stoppable at any
/// point.
/// </summary>
internal sealed class Euclid
{
    /// <summary>
    /// A gap of this many bits between two remainders cannot hide inside a Lehmer step, whose quotients are below 2³⁰.
    /// </summary>
    public const int LeastGap = 40;

    private readonly History? history;
    private ulong[] larger;
    private ulong[] smaller;
    private int length;

    private Euclid(ulong[] a, ulong[] b, History? history)
    {
        larger = a;
        smaller = b;
        length = a.Length;
        this.history = history;
        Settle();
    }

    private long LargerBits => Bits(larger);

    private long SmallerBits => Bits(smaller);

    /// <summary>
    /// Rational reconstruction: the first fraction n/d ≡ residue whose parts together are about <paramref name="gap"/>
    /// bits shorter than the modulus. It is a guess, and null if there is none; only the size of n is returned.
    /// </summary>
    public static (BigInteger Denominator, long NumeratorBits)? Reconstruct(
        BigInteger residue, BigInteger modulus, long gap, Work work)
    {
        var sequence = Start(modulus, BigInteger.Abs(residue), new([], []));
        while (sequence.LargerBits - sequence.SmallerBits < gap)
        {
            if (sequence.LargerBits < gap)
            {
                return null;
            }

            work.Checkpoint();
            sequence.Advance();
        }

        return (sequence.Cofactor(Integers.Bits(modulus) - sequence.LargerBits + 1, work), sequence.SmallerBits);
    }

    /// <summary>
    /// The gcd of two positive integers if it is at most about this many bits shorter than the smaller; otherwise null.
    /// </summary>
    public static BigInteger? NearGcd(BigInteger a, BigInteger b, long bits, Work work)
    {
        var sequence = Start(a, b, null);
        long floor = Math.Max(0, sequence.SmallerBits - bits);
        while (sequence.SmallerBits > floor)
        {
            work.Checkpoint();
            sequence.Advance();
        }

        return sequence.SmallerBits == 0 ? Limbs.ToInteger(sequence.larger) : null;
    }

    /// <summary>The gcd of two magnitudes. Unlike the BCL's, it can be cancelled.</summary>
    public static BigInteger Gcd(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Work work)
    {
        var first = new ulong[Math.Max(a.Length, b.Length)];
        var second = new ulong[first.Length];
        a.CopyTo(first);
        b.CopyTo(second);
        var sequence = new Euclid(first, second, null);
        while (sequence.SmallerBits > 64)
        {
            work.Checkpoint();
            sequence.Advance();
        }

        ulong word = sequence.smaller[0];
        ReadOnlySpan<ulong> other = sequence.larger.AsSpan(0, sequence.length);
        if (word == 0)
        {
            return Limbs.ToInteger(other);
        }

        UInt128 remainder = 0;
        for (int i = other.Length - 1; i >= 0; i--)
        {
            remainder = ((remainder << 64) | other[i]) % word;
        }

        return Integers.Gcd(word, (ulong)remainder);
    }

    private static Euclid Start(BigInteger a, BigInteger b, History? history)
    {
        int length = (int)(Math.Max(Integers.Bits(a), Integers.Bits(b)) / 64) + 1;
        return new(Limbs.Of(a, length), Limbs.Of(b, length), history);
    }

    /// <summary>
    /// x ← p·x − q·y and y ← s·y − r·x, both known to be non-negative; factors below 2⁶¹ keep the carries in a long.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Subtract(Span<ulong> x, Span<ulong> y, ulong p, ulong q, ulong r, ulong s)
    {
        long carryX = 0, carryY = 0;
        y = y[..x.Length];
        for (int i = 0; i < x.Length; i++)
        {
            (ulong a, ulong b) = (x[i], y[i]);
            x[i] = Difference(p, a, q, b, ref carryX);
            y[i] = Difference(s, b, r, a, ref carryY);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Difference(ulong p, ulong a, ulong q, ulong b, ref long carry)
    {
        ulong high = Limbs.High(p, a) - Limbs.High(q, b);
        ulong plus = p * a;
        ulong minus = q * b;
        ulong low = plus - minus;
        ulong sum = low + (ulong)carry;
        carry = (long)(high - Limbs.Borrow(plus, minus) + Limbs.Borrow(sum, low)) + (carry >> 63);
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Sum(ulong p, ulong a, ulong q, ulong b, ref ulong carry)
    {
        ulong high = Limbs.High(p, a) + Limbs.High(q, b);
        ulong first = p * a;
        ulong low = first + (q * b);
        ulong sum = low + carry;
        carry = high + Limbs.Borrow(low, first) + Limbs.Borrow(sum, low);
        return sum;
    }

    private long Bits(ulong[] limbs)
    {
        int top = length - 1;
        while (top > 0 && limbs[top] == 0)
        {
            top--;
        }

        return (64L * top) + 64 - BitOperations.LeadingZeroCount(limbs[top]);
    }

    private void Advance()
    {
        int shift = BitOperations.LeadingZeroCount(larger[length - 1]);
        var step = LehmerStep.From(Leading(larger, shift), Leading(smaller, shift));
        history?.Steps.Add(step);
        if (step.IsIdentity)
        {
            // The quotient is too large for the leading bits to show, so divide in full.
            BigInteger dividend = Limbs.ToInteger(larger.AsSpan(0, length));
            var (quotient, remainder) = BigInteger.DivRem(dividend, Limbs.ToInteger(smaller.AsSpan(0, length)));
            history?.LongQuotients.Enqueue(quotient);
            (larger, smaller) = (smaller, Limbs.Of(remainder, length));
        }
        else if (step.IsOdd)
        {
            (larger, smaller) = (smaller, larger);
            Subtract(larger.AsSpan(0, length), smaller, step.V0, step.U0, step.V1, step.U1);
        }
        else
        {
            Subtract(larger.AsSpan(0, length), smaller, step.U0, step.V0, step.U1, step.V1);
        }

        Settle();
    }

    /// <summary>
    /// Drops leading zeros, and restores the order that a step's last quotient, if one too small, has upset.
    /// </summary>
    private void Settle()
    {
        while (length > 1 && (larger[length - 1] | smaller[length - 1]) == 0)
        {
            length--;
        }

        int top = length - 1;
        while (top > 0 && larger[top] == smaller[top])
        {
            top--;
        }

        if (larger[top] < smaller[top])
        {
            (larger, smaller) = (smaller, larger);
            history?.Steps.Add(LehmerStep.Exchange);
        }
    }

    private UInt128 Leading(ulong[] limbs, int shift)
    {
        UInt128 top = new UInt128(limbs[length - 1], length > 1 ? limbs[length - 2] : 0) << shift;
        return length > 2 && shift > 0 ? top | (limbs[length - 3] >> (64 - shift)) : top;
    }

    /// <summary>
    /// |t| with smaller ≡ t · b modulo a. The steps are replayed only now, as most sequences never need it.
    /// </summary>
    /// <remarks>
    /// Consecutive cofactors have opposite signs, so their magnitudes add. Each is at most a / larger.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private BigInteger Cofactor(long bits, Work work)
    {
        int capacity = (int)(bits / 64) + 2;
        var previous = new ulong[capacity];
        var current = new ulong[capacity];
        current[0] = 1;
        int used = 1;
        foreach (LehmerStep step in history!.Steps)
        {
            work.Checkpoint();
            if (step.IsIdentity)
            {
                BigInteger quotient = history.LongQuotients.Dequeue();
                BigInteger next = Limbs.ToInteger(previous) + (quotient * Limbs.ToInteger(current));
                (previous, current) = (current, Limbs.Of(next, capacity));
                used = Math.Max(used, (int)(Integers.Bits(next) / 64) + 1);
                continue;
            }

            used = Math.Min(capacity, used + 1);
            ulong carryPrevious = 0, carryCurrent = 0;
            for (int i = 0; i < used; i++)
            {
                (ulong a, ulong b) = (previous[i], current[i]);
                previous[i] = Sum(step.U0, a, step.V0, b, ref carryPrevious);
                current[i] = Sum(step.U1, a, step.V1, b, ref carryCurrent);
            }
        }

        return Limbs.ToInteger(current);
    }

    /// <summary>The steps so far. An identity among them stands for the next long quotient.</summary>
    private sealed record History(List<LehmerStep> Steps, Queue<BigInteger> LongQuotients);
}
