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

    /// <summary>Negated. Null if every lane is an integer.</summary>
    private readonly Lanes[]? denominators;

    /// <summary>1/b and a/b modulo the prime.</summary>
    private readonly double[]? inverses;
    private readonly Lanes[]? ratios;

    /// <param name="fractions">The factors; the prime divides none of their denominators.</param>
    /// <param name="radix">The prime.</param>
    /// <param name="work">The budget.</param>
    public LaneMultiplier(ReadOnlySpan<Rational> fractions, Radix radix, Work work)
    {
        this.radix = radix;
        Vectors = Padded.Vectors(fractions.Length);
        var (tops, bottoms) = (new BigInteger[fractions.Length], new BigInteger[fractions.Length]);
        (long bits, bool whole) = (0, true);
        for (int i = 0; i < fractions.Length; i++)
        {
            (tops[i], bottoms[i]) = (fractions[i].Numerator, -fractions[i].Denominator);
            (bits, whole) = (Math.Max(bits, fractions[i].Bits), whole && fractions[i].IsInteger);
        }

        digits = radix.DigitsFor(bits);
        numerators = Flatten(RadixConverter.ToBatches(tops, radix, work));
        if (!whole)
        {
            denominators = Flatten(RadixConverter.ToBatches(bottoms, radix, work));
            inverses = Padded.Array(fractions.Length);
            for (int i = 0; i < fractions.Length; i++)
            {
                inverses[i] = -radix.Invert(denominators[i / Lanes.Count * digits][i % Lanes.Count]);
            }

            ratios = new Lanes[Vectors];
            for (int v = 0; v < Vectors; v++)
            {
                ratios[v] = radix.Reduce(numerators[v * digits] * inverses.AsLanes()[v]);
            }
        }
    }

    public int Vectors { get; }

    /// <summary>The vectors of carry that each use of this multiplier needs for itself.</summary>
    public int CarryLength => Vectors * digits;

    /// <summary>The factors, if each is an integer of one digit; otherwise empty.</summary>
    public ReadOnlySpan<Lanes> SmallIntegers => digits == 1 && denominators is null ? numerators : [];

    /// <summary>Replaces each digit by that of the product, plus the addend. The carries move on only if the step is committed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(Span<Lanes> values, Span<Lanes> carries, double addend, bool commit)
    {
        Radix local = radix;
        (int count, var plus) = (digits, new Lanes(addend));
        ReadOnlySpan<Lanes> top = numerators, bottom = denominators, inverse = inverses is null ? [] : inverses.AsLanes();
        for (int v = 0, at = 0; v < values.Length; v++, at += count)
        {
            Lanes x = values[v];
            Lanes t = Radix.MultiplyAdd(top[at], x, carries[at]);
            Lanes y = local.Split(t, out Lanes quotient);
            if (!bottom.IsEmpty)
            {
                y = local.Reduce(y * inverse[v]);
            }

            values[v] = y + plus;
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
                carries[j - 1] = local.Split(bottom.IsEmpty ? t : Radix.MultiplyAdd(bottom[j], y, t), out Lanes next) + quotient;
                quotient = next;
            }

            carries[at + count - 1] = quotient;
        }
    }

    /// <summary>Horner's rule, with a stretch of carries for each coefficient: sums ← sums · factor + coefficient, from the last coefficient down.</summary>
    public void Horner(Span<Lanes> sums, Span<Lanes> carries, ReadOnlySpan<double> coefficients, bool commit)
    {
        if (digits == 1 && denominators is not null)
        {
            HornerOnShortFractions(sums, carries, coefficients, commit);
            return;
        }

        for (int power = coefficients.Length - 1; power >= 0; power--)
        {
            Apply(sums, carries.Slice(power * CarryLength, CarryLength), coefficients[power], commit);
        }
    }

    /// <summary>The case of measured data. Multiplying by a/b modulo the prime at once halves the chain of dependent operations.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void HornerOnShortFractions(Span<Lanes> sums, Span<Lanes> carries, ReadOnlySpan<double> coefficients, bool commit)
    {
        Radix local = radix;
        ReadOnlySpan<Lanes> top = numerators.AsSpan(0, sums.Length), bottom = denominators.AsSpan(0, sums.Length);
        ReadOnlySpan<Lanes> inverse = inverses!.AsLanes()[..sums.Length], ratio = ratios.AsSpan(0, sums.Length);
        for (int power = coefficients.Length - 1; power >= 0; power--)
        {
            var plus = new Lanes(coefficients[power]);
            Span<Lanes> pending = carries.Slice(power * sums.Length, sums.Length);
            for (int v = 0; v < sums.Length; v++)
            {
                (Lanes x, Lanes carry) = (sums[v], pending[v]);
                Lanes y = local.Reduce(Radix.MultiplyAdd(x, ratio[v], carry * inverse[v]));
                sums[v] = y + plus;
                if (commit)
                {
                    local.Split(Radix.MultiplyAdd(bottom[v], y, Radix.MultiplyAdd(top[v], x, carry)), out pending[v]);
                }
            }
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
