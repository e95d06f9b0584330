using System.Runtime.CompilerServices;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding;

/// <summary>Multiplies p-adic numbers, as they arrive a digit at a time, by a fixed fraction in each lane.</summary>
/// <remarks>
/// For y = a/b · x the carry is (a·x − b·y)/pˢ over the s digits so far: an integer no longer than a and b.
/// An input digit may be up to 2²⁵, so each product is below 2⁴⁹ and each digit of the carry below 2²⁷.
/// </remarks>
internal sealed class LaneMultiplier
{
    private readonly Radix radix;
    private readonly int digits;
    private readonly Lanes[] numerators;

    /// <summary>Negated. Empty if every lane is an integer.</summary>
    private readonly Lanes[] denominators = [];

    /// <summary>1/b modulo the prime.</summary>
    private readonly Lanes[] inverses = [];

    /// <param name="fractions">The factors; the prime divides none of their denominators.</param>
    /// <param name="radix">The prime.</param>
    /// <param name="work">The budget.</param>
    public LaneMultiplier(Rational[] fractions, Radix radix, Work work)
    {
        this.radix = radix;
        Vectors = Padded.Vectors(fractions.Length);
        var tops = new BigInteger[fractions.Length];
        var bottoms = new BigInteger[fractions.Length];
        long bits = 0;
        bool areWhole = true;
        for (int i = 0; i < fractions.Length; i++)
        {
            tops[i] = fractions[i].Numerator;
            bottoms[i] = -fractions[i].Denominator;
            bits = Math.Max(bits, fractions[i].Bits);
            areWhole &= fractions[i].IsInteger;
        }

        digits = radix.DigitsFor(bits);
        numerators = Flatten(RadixConverter.ToBatches(tops, radix, work));
        if (areWhole)
        {
            return;
        }

        denominators = Flatten(RadixConverter.ToBatches(bottoms, radix, work));
        inverses = new Lanes[Vectors];
        for (int i = 0; i < fractions.Length; i++)
        {
            inverses.AsDoubles()[i] = -radix.Invert(denominators[i / Lanes.Count * digits][i % Lanes.Count]);
        }
    }

    public int Vectors { get; }

    /// <summary>The vectors of carry that each use of this multiplier needs for itself.</summary>
    public int CarryLength => Vectors * digits;

    /// <summary>
    /// Replaces each digit by that of the product. The carries move on only if the step is committed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(Span<Lanes> values, Span<Lanes> carries, bool commit)
    {
        Radix local = radix;
        int count = digits;
        ReadOnlySpan<Lanes> top = numerators, bottom = denominators, inverse = inverses;
        values = values[..Vectors];
        for (int v = 0, at = 0; v < values.Length; v++, at += count)
        {
            Lanes x = values[v];
            Lanes t = Radix.MultiplyAdd(top[at], x, carries[at]);
            Lanes y = local.Split(t, out Lanes quotient);
            if (!bottom.IsEmpty)
            {
                y = local.Reduce(y * inverse[v]);
            }

            values[v] = y;
            if (!commit)
            {
                continue;
            }

            if (!bottom.IsEmpty)
            {
                local.Split(Radix.MultiplyAdd(bottom[at], y, t), out quotient);
            }

            for (int j = at + 1; j < at + count; j++)
            {
                t = Radix.MultiplyAdd(top[j], x, carries[j]);
                if (!bottom.IsEmpty)
                {
                    t = Radix.MultiplyAdd(bottom[j], y, t);
                }

                carries[j - 1] = local.Split(t, out Lanes next) + quotient;
                quotient = next;
            }

            carries[at + count - 1] = quotient;
        }
    }

    private Lanes[] Flatten(Lanes[][] batches)
    {
        var flat = new Lanes[CarryLength];
        for (int v = 0; v < batches.Length; v++)
        {
            IntegerBatch.Trim(batches[v]).CopyTo(flat.AsSpan(v * digits, digits));
        }

        return flat;
    }
}
