using System.Runtime.CompilerServices;

namespace Birkhoff.Exact.Kernels;

/// <summary>
/// A product of many short factors. They gather in one word, and reach the long number only when that is full.
/// </summary>
internal ref struct WordProduct
{
    private readonly Span<ulong> limbs;
    private int length;
    private ulong gathered;

    /// <param name="room">Enough words for the final product.</param>
    public WordProduct(Span<ulong> room)
    {
        limbs = room;
        limbs[0] = 1;
        length = 1;
        gathered = 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Multiply(ulong factor)
    {
        if (Limbs.High(gathered, factor) != 0)
        {
            length = Scale(limbs, length, gathered);
            gathered = 1;
        }

        gathered *= factor;
    }

    /// <summary>The product, after which no factor may follow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly BigInteger Finish() => Limbs.ToInteger(limbs[..Scale(limbs, length, gathered)]);

    /// <summary>
    /// Gives the new length. The upper word of a product is below 2⁶⁴ − 1, so it has room for a carry.
    /// </summary>
    private static int Scale(Span<ulong> limbs, int length, ulong factor)
    {
        ulong carry = 0;
        foreach (ref ulong limb in limbs[..length])
        {
            ulong high = Limbs.High(limb, factor);
            ulong low = (limb * factor) + carry;
            carry = high + Limbs.Borrow(low, carry);
            limb = low;
        }

        if (carry == 0)
        {
            return length;
        }

        limbs[length] = carry;
        return length + 1;
    }
}
