using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Solvers.Gaussian;
using Birkhoff.Exact.Solvers.Lifting;
using Birkhoff.Exact.Solvers.Modular;

namespace Birkhoff.Exact.Tests.Kernels;

/// <summary>Inputs for the kernels, and their values by plain <see cref="BigInteger"/> arithmetic.</summary>
internal static class Numbers
{
    public static readonly Radix Prime = new(Primes.First);

    public static ExactTable Table(params Functional<Rational>[] rows) =>
        LiftedRationals.Instance.Embed(new DerivativeTable<Rational>(Field.Rational, rows));

    public static ExactTable Table(params Functional<GaussianRational>[] rows) =>
        LiftedGaussians.Instance.Embed(new DerivativeTable<GaussianRational>(Field.Gaussian, rows));

    public static BigInteger Draw(this Random random, int bits)
    {
        var bytes = new byte[(bits / 8) + 1];
        random.NextBytes(bytes);
        return new BigInteger(bytes, isUnsigned: true) % (BigInteger.One << bits);
    }

    /// <summary>Lane 0 holds the largest digit throughout, lane 1 its negative, and the others random digits.</summary>
    public static Lanes[] EdgeBatch(this Random random, int length, double largest = Radix.MaxDigit) =>
        [.. Enumerable.Range(0, length).Select(
            _ =>
                new Lanes(
                    [largest, -largest, .. Enumerable.Range(0, Lanes.Count).Select(
                        _ => (double)random.NextInt64(-(long)largest, (long)largest))]))];

    public static BigInteger Value(IEnumerable<double> digits, int radix) =>
        digits.Reverse().Aggregate(BigInteger.Zero, (sum, digit) => (sum * radix) + new BigInteger(digit));

    public static BigInteger[] Values(Lanes[] batch, int radix) =>
        [.. Enumerable.Range(0, Lanes.Count).Select(lane => Value(batch.Select(digit => digit[lane]), radix))];

    public static bool IsNormal(Lanes[] batch) =>
        batch.All(digit => Vector.LessThanOrEqualAll(Vector.Abs(digit), new Lanes(Radix.MaxDigit)));

    public static bool AreCongruent(Rational a, Rational b, BigInteger modulus) => ((a - b).Numerator % modulus).IsZero;

    public static bool AreCongruent(GaussianRational a, GaussianRational b, BigInteger modulus) =>
        AreCongruent(a.Real, b.Real, modulus) && AreCongruent(a.Imaginary, b.Imaginary, modulus);
}
