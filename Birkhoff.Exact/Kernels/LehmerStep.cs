using System.Runtime.CompilerServices;

namespace Birkhoff.Exact.Kernels;

/// <summary>
/// Several Euclidean steps as one: (a, b) becomes (U0·a − V0·b, V1·b − U1·a), both negated after an odd number.
/// </summary>
internal readonly record struct LehmerStep(ulong U0, ulong V0, ulong U1, ulong V1, bool IsOdd)
{
    /// <summary>
    /// While the remainders of 64 leading bits stay above 2³⁴, the factors stay below 2³⁰. The ignored bits then move
    /// a remainder by less than 2³², so the true remainders are positive too.
    /// </summary>
    private const ulong Floor = 1UL << 34;

    public static LehmerStep Exchange => new(0, 1, 1, 0, true);

    public bool IsIdentity => V0 == 0 && U1 == 0;

    /// <summary>
    /// The steps that the leading 128 bits allow, in two halves, for a ≥ b. The factors are below 2⁶¹. A longer
    /// quotient gives the identity.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static LehmerStep From(UInt128 a, UInt128 b)
    {
        LehmerStep first = Half((ulong)(a >> 64), (ulong)(b >> 64));
        if (first.IsIdentity)
        {
            return (a >> 60) < b ? SingleStep(a, b) : first;
        }

        (a, b) = ((first.U0 * a) - (first.V0 * b), (first.V1 * b) - (first.U1 * a));
        if (first.IsOdd)
        {
            (a, b) = (-a, -b);
        }

        // Both exceed 2⁹⁷, so the shift is at least 34, and hides the error of 2³⁰ from the bits below the first 128.
        int shift = 64 - (int)UInt128.LeadingZeroCount(a | b);
        LehmerStep second = Half((ulong)(a >> shift), (ulong)(b >> shift));
        return new(
            (second.U0 * first.U0) + (second.V0 * first.U1),
            (second.U0 * first.V0) + (second.V0 * first.V1),
            (second.U1 * first.U0) + (second.V1 * first.U1),
            (second.U1 * first.V0) + (second.V1 * first.V1),
            first.IsOdd != second.IsOdd);
    }

    /// <summary>
    /// One step whose quotient is large or whose remainder is tiny. Rounding the divisor up keeps the remainder from
    /// going negative.
    /// </summary>
    private static LehmerStep SingleStep(UInt128 a, UInt128 b)
    {
        ulong quotient = (ulong)((a >> 1) / ((b >> 1) + 1));
        return new(0, 1, 1, Math.Max(1, quotient), true);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LehmerStep Half(ulong x, ulong y)
    {
        var step = new LehmerStep(1, 0, 0, 1, false);
        while (y >= Floor)
        {
            var (quotient, remainder) = Math.DivRem(x, y);
            if (remainder < Floor)
            {
                break;
            }

            (x, y) = (y, remainder);
            step = step.Then(quotient);
        }

        return step;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LehmerStep Then(ulong quotient) => new(U1, V1, U0 + (quotient * U1), V0 + (quotient * V1), !IsOdd);
}
