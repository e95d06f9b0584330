using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Kernels.LowestTerms;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Solvers.Lifting;

/// <summary>
/// The exact inverse of the Vandermonde matrix over one denominator. With it a solve is one product, and needs no
/// lifting or proof.
/// </summary>
internal sealed class CardinalTable
{
    /// <summary>Beyond this the table would not stay in cache, and would gain little over lifting.</summary>
    private const double MostBytes = 32 << 20;

    /// <summary>By batch of exponents and then by row: the numerators of that row's cardinal polynomial.</summary>
    private readonly Lanes[][][] columns;
    private readonly BigInteger denominator;

    /// <summary>By exponent, the least denominator that serves all rows. Little is left to cancel against it.</summary>
    private readonly BigInteger[] denominators;
    private readonly int longest;

    private CardinalTable(CommonFractions[] cardinal)
    {
        BigInteger common = cardinal.Select(polynomial => polynomial.Denominator).Aggregate(Integers.Lcm);
        BigInteger[][] numerators = Array.ConvertAll(cardinal, polynomial => NumeratorsOver(common, polynomial));
        denominators = new BigInteger[cardinal.Length];
        for (int e = 0; e < denominators.Length; e++)
        {
            BigInteger content = numerators.Select(row => row[e]).Aggregate(common, BigInteger.GreatestCommonDivisor);
            Array.ForEach(numerators, row => row[e] /= content);
            denominators[e] = common / content;
        }

        denominator = denominators.Aggregate(Integers.Lcm);
        columns = new Lanes[Padded.Vectors(cardinal.Length)][][];
        for (int b = 0; b < columns.Length; b++)
        {
            columns[b] = Array.ConvertAll(numerators, row => IntegerBatch.FromIntegers(IntegerBatch.Slice(row, b)));
        }

        longest = columns.SelectMany(batches => batches).Max(batch => batch.Length);
    }

    /// <summary>From a solver for unit vectors; null if the table would be too large.</summary>
    public static CardinalTable? Create(int size, Func<BigInteger[], CommonFractions> solve, Work work)
    {
        var cardinal = new CommonFractions[size];
        BigInteger common = BigInteger.One;
        double mostBytes = Math.Min(MostBytes, work.Limits.MaxMemoryBytes / 4);
        for (int row = 0; row < size; row++)
        {
            var unit = new BigInteger[size];
            unit[row] = BigInteger.One;
            cardinal[row] = solve(unit);
            common = Integers.Lcm(common, cardinal[row].Denominator);
            long bits = Integers.Bits(common) + Integers.MostBits(cardinal[row].Numerators);
            if (bits / 6.0 * size * size > mostBytes)
            {
                return null;
            }
        }

        return new(cardinal);
    }

    /// <summary>
    /// The coefficients for these values, or null if the values are so long that lifting is the better way.
    /// </summary>
    public Rational[]? Solve(CommonFractions right, Work work)
    {
        BigInteger[] values = right.Numerators;
        int places = Radix.Binary.DigitsFor(Integers.MostBits(values));
        if (places > 8)
        {
            return null;
        }

        Lanes[][] digits = RadixConverter.ToBatches(values, Radix.Binary, work);
        int[] lengths = Array.ConvertAll(digits, batch => IntegerBatch.Trim(batch).Length);
        var numerators = new BigInteger[values.Length];

        // Two more digits hold the sum over any number of rows.
        var sum = new Lanes[longest + places + 2];
        for (int b = 0; b < columns.Length; b++)
        {
            Array.Clear(sum);
            for (int row = 0, products = 0; row < values.Length; row++)
            {
                ReadOnlySpan<Lanes> value = digits[row / Lanes.Count].AsSpan(0, lengths[row / Lanes.Count]);
                ReadOnlySpan<Lanes> column = columns[b][row];
                products += value.Length;
                if (products > Radix.MaxProducts)
                {
                    IntegerBatch.Normalize(sum, Radix.Binary);
                    products = value.Length;
                }

                for (int place = 0; place < value.Length; place++)
                {
                    IntegerBatch.AddScaled(sum.AsSpan(place), column, new Lanes(value[place][row % Lanes.Count]));
                }
            }

            IntegerBatch.Normalize(sum, Radix.Binary);
            IntegerBatch.ToIntegers(sum, numerators, b);
        }

        return new CommonFractions(numerators, denominator).ToLowestTerms(right.Denominator, work, denominators);
    }

    private static BigInteger[] NumeratorsOver(BigInteger common, CommonFractions fractions)
    {
        BigInteger factor = common / fractions.Denominator;
        return Array.ConvertAll(fractions.Numerators, numerator => numerator * factor);
    }
}
