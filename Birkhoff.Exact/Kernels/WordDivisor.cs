using System.Runtime.CompilerServices;

namespace Birkhoff.Exact.Kernels;

/// <summary>
/// An odd word that divides long numbers from their low end, by multiplying with its inverse modulo 2⁶⁴.
/// </summary>
internal readonly struct WordDivisor(ulong odd)
{
    private readonly ulong inverse = Limbs.Inverse(odd);

    public ulong Value => odd;

    /// <summary>
    /// The number times some ±2⁻ᵏ, modulo this word and at most equal to it. It shares with the word what the number
    /// does.
    /// </summary>
    public ulong ScaledRemainder(ReadOnlySpan<ulong> limbs)
    {
        ulong owed = 0;
        foreach (ulong limb in limbs)
        {
            Cancel(limb, ref owed);
        }

        return owed;
    }

    /// <summary>
    /// Two scaled remainders in about the time of one, as each is a single chain of dependent operations.
    /// </summary>
    public static (ulong First, ulong Second) ScaledRemainders(
        ReadOnlySpan<ulong> limbs, WordDivisor first, WordDivisor second)
    {
        ulong owedFirst = 0, owedSecond = 0;
        foreach (ulong limb in limbs)
        {
            first.Cancel(limb, ref owedFirst);
            second.Cancel(limb, ref owedSecond);
        }

        return (owedFirst, owedSecond);
    }

    /// <summary>Divides a multiple that is not zero in place, and trims it.</summary>
    public Span<ulong> DivideExactly(Span<ulong> limbs)
    {
        ulong owed = 0;
        foreach (ref ulong limb in limbs)
        {
            limb = Cancel(limb, ref owed);
        }

        return limbs[^1] == 0 ? limbs[..^1] : limbs;
    }

    /// <summary>Divides a word if it is a multiple. Only then does the quotient times this word not overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryDivide(ref ulong word)
    {
        ulong quotient = word * inverse;
        if (Limbs.High(quotient, odd) != 0)
        {
            return false;
        }

        word = quotient;
        return true;
    }

    /// <summary>The digit of the quotient that cancels a limb. The next limb then owes at most this word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Cancel(ulong limb, ref ulong owed)
    {
        ulong digit = (limb - owed) * inverse;
        owed = Limbs.High(digit, odd) + Limbs.Borrow(limb, owed);
        return digit;
    }
}
