using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Fields.Symbols;

/// <summary>Fractions as one fraction times coprime integers.</summary>
internal readonly record struct PrimitiveVector(Rational Scale, BigInteger[] Entries)
{
    /// <summary>Below this length of a divisor, a plain division is as quick as one from the leading bits.</summary>
    private const int LongBits = 1024;

    public static PrimitiveVector Of(Rational[] values, Work work)
    {
        BigInteger above = CommonNumerator(values, work);
        BigInteger below = CommonMultiple(values.Select(value => value.Denominator), work);
        var entries = new BigInteger[values.Length];
        for (int i = 0; i < entries.Length; i++)
        {
            work.Checkpoint();
            entries[i] = values[i].Numerator / above * Quotient(below, values[i].Denominator);
        }

        return new(Rational.FromLowestTerms(above, below), entries);
    }

    /// <summary>
    /// The rows of a matrix in which the fractions of a column have nearly one denominator, as solutions have. Each
    /// entry then costs one long product, where a row by itself would take long divisions and gcds.
    /// </summary>
    public static IEnumerable<PrimitiveVector> OfRows(Rational[][] columns, Work work)
    {
        BigInteger[] ofColumn =
            Array.ConvertAll(columns, column => CommonMultiple(column.Select(value => value.Denominator), work));
        BigInteger common = CommonMultiple(ofColumn, work);
        BigInteger[] cofactors = Array.ConvertAll(ofColumn, denominator => Quotient(common, denominator));
        for (int j = 0; j < columns[0].Length; j++)
        {
            Rational[] row = Array.ConvertAll(columns, column => column[j]);
            if (Array.Exists(row, value => value.IsZero))
            {
                yield return Of(row, work);
                continue;
            }

            // The cofactors are coprime, so what the row lacks of the common denominator divides the shortfalls' lcm.
            BigInteger[] shortfalls = [.. row.Select((value, k) => Quotient(ofColumn[k], value.Denominator))];
            BigInteger[] multipliers = [.. shortfalls.Zip(cofactors, BigInteger.Multiply)];
            BigInteger excess =
                multipliers.Aggregate(CommonMultiple(shortfalls, work), BigInteger.GreatestCommonDivisor);
            BigInteger above = CommonNumerator(row, work);
            BigInteger[] entries = [.. row.Select((value, k) => value.Numerator / above * (multipliers[k] / excess))];
            yield return new(Rational.FromLowestTerms(above, common / excess), entries);
        }
    }

    /// <summary>The gcd of the numerators; 1 if all are zero.</summary>
    private static BigInteger CommonNumerator(Rational[] values, Work work)
    {
        BigInteger common = BigInteger.Zero;
        for (int i = 0; i < values.Length && !common.IsOne; i++)
        {
            work.Checkpoint();
            common = BigInteger.GreatestCommonDivisor(common, values[i].Numerator);
        }

        return common.IsZero ? BigInteger.One : common;
    }

    private static BigInteger CommonMultiple(IEnumerable<BigInteger> positives, Work work)
    {
        BigInteger common = BigInteger.One;
        foreach (BigInteger value in positives)
        {
            work.Checkpoint();
            if (!value.IsOne && Quotient(common, value) * value != common)
            {
                common *= Quotient(value, BigInteger.GreatestCommonDivisor(common, value));
            }
        }

        return common;
    }

    /// <summary>
    /// The quotient of positive integers, if it is exact. Denominators are mostly alike, so it is short, and their
    /// leading bits decide it: 64 bits more than its own leave an error far below a half.
    /// </summary>
    private static BigInteger Quotient(BigInteger dividend, BigInteger divisor)
    {
        long bits = divisor.GetBitLength();
        int dropped = (int)(bits - Math.Max(0, dividend.GetBitLength() - bits) - 64);
        return bits < LongBits || dropped <= 0
            ? dividend / divisor
            : Integers.DivideRounded(dividend >> dropped, divisor >> dropped);
    }
}
