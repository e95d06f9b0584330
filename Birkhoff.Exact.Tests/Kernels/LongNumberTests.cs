using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Kernels.LowestTerms;
using Birkhoff.Exact.Numbers;

using static Birkhoff.Exact.Tests.Kernels.Numbers;

namespace Birkhoff.Exact.Tests.Kernels;

/// <summary>Each kernel for long numbers alone against <see cref="BigInteger"/>, at the edge of its bound.</summary>
[Category("Vectors")]
public class LongNumberTests
{
    private static readonly int[] Bases = [1 << 24, Primes.First, 10_000_000, (1 << 23) + 9];

    [Test]
    public void SplitIsExactUpToItsBound([ValueSource(nameof(Bases))] int value)
    {
        var (radix, random) = (new Radix(value), new Random(1));
        const long Edge = (1L << 53) - (1 << 24);
        long multiple = Edge / value * value;
        var nearTies = Enumerable.Range(0, 2000)
            .Select(i => multiple - (i % 50 * (long)value) - (value / 2) + random.Next(-3, 4));
        foreach (long t in nearTies.Concat([Edge, 0, multiple]).SelectMany(t => new[] { t, -t }))
        {
            double digit = radix.Split(new Lanes(t), out Lanes quotient)[0];
            Assert.That(
                ((long)quotient[0] * value) + (long)digit == t && Math.Abs(digit) <= (value / 2) + 3
                    && (radix.Reduce((double)t) - digit) % value == 0 && (digit == 0) == (t % value == 0), $"{t}");
        }

        Assert.That((Radix.MaxProducts * Radix.MaxDigit * Radix.MaxDigit) + (1L << 48), Is.LessThan(Edge));
    }

    [Test]
    public void NormalizeKeepsTheValue([ValueSource(nameof(Bases))] int value)
    {
        Lanes[] batch = [.. new Random(1).EdgeBatch(20, (1L << 53) - (1 << 24)), Lanes.Zero, Lanes.Zero];
        BigInteger[] before = Values(batch, value);
        IntegerBatch.Normalize(batch, new Radix(value));
        Assert.That(IsNormal(batch) && Values(batch, value).SequenceEqual(before));
    }

    [Test]
    public void ProductsAreExact(
        [Values(1, 7, 120, 121, 241, 700)] int first,
        [Values(2, 119, 120, 500)] int second,
        [Values(false, true)] bool truncated)
    {
        var random = new Random(first);
        Lanes[] a = random.EdgeBatch(first), b = random.EdgeBatch(second), sum = random.EdgeBatch(
            truncated ? Math.Max(first, second) : first + second + 1);
        BigInteger modulus = BigInteger.Pow(Primes.First, sum.Length);
        var expected = Values(sum, Primes.First).Zip(Values(a, Primes.First), Values(b, Primes.First)).Select(
            each => Integers.Mod(each.First + (each.Second * each.Third), modulus)).ToArray();
        BatchProduct.AddTo(sum, a, b, Prime, Work.Default);
        Assert.That(
            IsNormal(sum)
                && Values(sum, Primes.First).Select(value => Integers.Mod(value, modulus)).SequenceEqual(expected));
    }

    [Test]
    public void ConversionKeepsTheValue([ValueSource(nameof(Bases))] int value, [Values(1, 32, 33, 65, 600)] int length)
    {
        foreach (var (from, to) in new[] { (value, 1 << 24), (1 << 24, value) })
        {
            Lanes[] batch = new Random(length).EdgeBatch(length, (from / 2) + 64);
            Lanes[] converted = new RadixConverter(new(from), new(to), length, Work.Default).Convert(batch);
            Assert.That(IsNormal(converted) && Values(converted, to).SequenceEqual(Values(batch, from)));
        }
    }

    [Test]
    public void IntegersSurviveBatchesAndPrinting()
    {
        static BigInteger[] Edges(int bits) =>
            [BigInteger.One << bits, (BigInteger.One << bits) - 1, -BigInteger.One << bits, BigInteger.Pow(10, bits)];
        BigInteger[] values = [.. Enumerable.Range(0, 80).Concat([4095, 9000]).SelectMany(Edges)];
        foreach (BigInteger value in values)
        {
            Assert.That(IntegerBatch.ToInteger(IntegerBatch.FromIntegers([1, value]), 1), Is.EqualTo(value));
            Assert.That(
                Values(RadixConverter.ToBatches([value], Prime, Work.Default)[0], Primes.First)[0], Is.EqualTo(value));
        }

        BigInteger[] positive = [.. values.Where(value => value > 0)];
        Assert.That(DecimalDigits.Of(positive, Work.Default), Is.EqualTo(positive.Select(value => $"{value}")));
    }

    [Test]
    public void GcdAndExactDivisionAgreeWithTheBcl()
    {
        var random = new Random(1);
        BigInteger Awkward() => random.Next(4) switch
        {
            0 => (BigInteger.One << (64 * random.Next(1, 20))) - random.Next(2),
            1 => (random.Draw(random.Next(1, 200)) + 1) << random.Next(200),
            _ => random.Draw(random.Next(1, 1500)) + 1,
        };
        for (int i = 0; i < 1500; i++)
        {
            BigInteger common = i % 3 == 0
                ? 1
                : Awkward(), a =
                    Awkward() * common, b = (i % 7 == 0 ? (a / common * random.Draw(62)) + 1 : Awkward()) * common;
            Assert.That(
                new[] { Limbs.Gcd(-a, b, Work.Default), Euclid.NearGcd(a, b, long.MaxValue, Work.Default).Value },
                Is.All.EqualTo(BigInteger.GreatestCommonDivisor(a, b)));
            Assert.That(Limbs.DivideExactly(-a * b, b), Is.EqualTo(-a));
            Assert.That(Limbs.TryDivide(a * b, b), Is.EqualTo(a));
            Assert.That(Limbs.TryDivide(a, b), Is.EqualTo((a % b).IsZero ? a / b : (BigInteger?)null));
        }
    }

    [Test]
    public void ReconstructionFindsTheDenominator(
        [Values(1, 63, 64, 700)] int topBits, [Values(1, 64, 900)] int bottomBits)
    {
        var random = new Random(topBits + bottomBits);
        BigInteger modulus = BigInteger.Pow(Primes.First, ((topBits + bottomBits) / 24) + 4);
        for (int i = 0; i < 50; i++)
        {
            var fraction = new Rational(random.Draw(topBits) * (i % 2 == 0 ? 1 : -1), random.Draw(bottomBits) + 1);
            BigInteger residue = fraction.Numerator * Integers.InverseMod(fraction.Denominator, modulus) % modulus;
            Assert.That(
                Euclid.Reconstruct(residue, modulus, Euclid.LeastGap, Work.Default)?.Denominator,
                Is.EqualTo(fraction.Denominator));
        }

        Assert.That(Euclid.Reconstruct(random.Draw(2000) % modulus, modulus, Euclid.LeastGap, Work.Default), Is.Null);
    }

    [Test]
    public void LowestTermsAgreeWithTheBcl([Values(100, 400, 5000)] int bits, [Values(1, 3)] int threads)
    {
        var random = new Random(bits);
        BigInteger[] factors =
            [1, 1, 8, 81, BigInteger.One << 70, random.Draw(bits / 2) + 1, random.Draw(bits / 2) + 1];
        BigInteger denominator = factors.Aggregate(BigInteger.Multiply);
        BigInteger[] numerators =
        [
            0, denominator, -5 * denominator, denominator / 81, (denominator << 96) - 1, -(denominator << 200) - 3, 7,
            .. Enumerable.Range(0, 100).Select(
                i => (random.Draw(bits) - random.Draw(bits)) * (i % 9 == 0 ? factors[random.Next(factors.Length)] : 1)),
        ];
        Assert.That(
            new CommonFractions(numerators, denominator).ToLowestTerms(90, Work.Default with { Threads = threads })
                .Select(each => (each.Numerator, each.Denominator)),
            Is.EqualTo(
                numerators.Select(
                    n => BigInteger.GreatestCommonDivisor(n, denominator * 90) is var gcd
                        ? (n / gcd, denominator * 90 / gcd)
                        : default)));
    }
}
