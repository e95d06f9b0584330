using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static Birkhoff.Exact.Kernels.Residues.WordMath;

namespace Birkhoff.Exact.Kernels.Residues;

/// <summary>Arithmetic on the n words of residues modulo an odd prime, where x stands for x / R.</summary>
/// <remarks>
/// R is 2^(64(n + 1)), one word more than the prime needs. So a sum of fewer than 2⁶⁴ products is below R·p, and one
/// reduction brings it below 2p. Spans may be longer than n words; the rest is left alone.
/// </remarks>
internal sealed class Montgomery(ReadOnlySpan<ulong> prime)
{
    private readonly ulong[] prime = prime.ToArray();
    private readonly ulong negatedInverse = 0 - InvertOdd(prime[0]);

    public ReadOnlySpan<ulong> Prime => prime;

    public int RadixBits => 64 * (prime.Length + 1);

    public void Add(Span<ulong> target, ReadOnlySpan<ulong> other)
    {
        target = target[..prime.Length];
        Normalise(target, LongWords.Add(target, other));
    }

    public void Subtract(Span<ulong> target, ReadOnlySpan<ulong> other)
    {
        target = target[..prime.Length];
        ulong borrow = LongWords.Subtract(target, other);
        LongWords.Add(target, prime, 0 - borrow);
    }

    /// <summary>The result may be one of the operands.</summary>
    public void Multiply(ReadOnlySpan<ulong> left, ReadOnlySpan<ulong> right, Span<ulong> result)
    {
        int n = prime.Length;
        Span<ulong> wide = stackalloc ulong[(2 * n) + 1];
        for (int i = 0; i < n; i++)
        {
            wide[i + n] = LongWords.AddMultiple(wide.Slice(i, n), left, right[i]);
        }

        Reduce(wide, result);
    }

    /// <summary>
    /// The sum of the products of residues that lie these many words apart. Both sides hold equally many.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Dot(
        ReadOnlySpan<ulong> left, int leftStep, ReadOnlySpan<ulong> right, int rightStep, Span<ulong> result)
    {
        // One word of the sum at a time, whose fewer than 2⁶⁴ partial products fit in three words.
        int n = prime.Length;
        Span<ulong> wide = stackalloc ulong[(2 * n) + 1];
        ulong low = 0;
        ulong high = 0;
        for (int word = 0; word < wide.Length; word++)
        {
            ulong top = 0;
            for (int i = Math.Max(0, word - n + 1); i <= Math.Min(word, n - 1); i++)
            {
                ref ulong other = ref MemoryMarshal.GetReference(right[(word - i)..]);
                for (nint at = i, place = 0; at < left.Length; at += leftStep, place += rightStep)
                {
                    ulong a = Unsafe.Add(ref MemoryMarshal.GetReference(left), at);
                    ulong b = Unsafe.Add(ref other, place);
                    ulong product = a * b;
                    low += product;
                    ulong carried = High(a, b) + Below(low, product);
                    high += carried;
                    top += Below(high, carried);
                }
            }

            wide[word] = low;
            low = high;
            high = top;
        }

        Reduce(wide, result);
    }

    /// <summary>Reduces one number's share of the digits that <see cref="LongCombination{TVector}"/> gives.</summary>
    /// <remarks>
    /// With under 2²⁴ rows a digit is below 2⁵⁸, so the n ≤ 32 digits of a place and a carry fit in a word.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ReduceDigits(ReadOnlySpan<ulong> digits, int width, Span<ulong> result)
    {
        int n = prime.Length;
        Span<ulong> wide = stackalloc ulong[(2 * n) + 1];
        ulong carry = 0;
        for (int word = 0; word < wide.Length; word++)
        {
            ulong low = carry;
            ulong high = 0;
            for (int i = Math.Max(0, word - n); i <= Math.Min(word, n - 1); i++)
            {
                int at = (2 * (word - i) * width) + i;
                low += digits[at];
                high += digits[at + width];
            }

            high += low >> 32;
            wide[word] = (uint)low | (high << 32);
            carry = high >> 32;
        }

        Reduce(wide, result);
    }

    /// <summary>
    /// Divides 2n + 1 words by R: each round adds the multiple of the prime that clears one more word.
    /// </summary>
    private void Reduce(Span<ulong> wide, Span<ulong> result)
    {
        int n = prime.Length;
        ulong overflow = 0;
        for (int i = 0; i <= n; i++)
        {
            ulong carry = LongWords.AddMultiple(wide.Slice(i, n), prime, wide[i] * negatedInverse);
            ulong sum = wide[i + n] + carry;
            wide[i + n] = sum + overflow;
            overflow = Below(sum, carry) + Below(sum + overflow, overflow);
        }

        for (int i = 0; i < n; i++)
        {
            result[i] = wide[n + 1 + i];
        }

        Normalise(result[..n], overflow);
    }

    /// <summary>Brings n words and a carry from [0, 2p) into [0, p).</summary>
    private void Normalise(Span<ulong> value, ulong carry)
    {
        int top = prime.Length - 1;
        while (top > 0 && value[top] == prime[top])
        {
            top--;
        }

        if (carry != 0 || value[top] >= prime[top])
        {
            LongWords.Subtract(value, prime);
        }
    }
}
