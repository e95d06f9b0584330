using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Kernels.LowestTerms;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Tests.Kernels;

/// <summary>Each way to lowest terms against the BCL's gcd.</summary>
[Category("Vectors")]
public class LowestTermsTests
{
    /// <summary>Each numerator shares anything from none to more than all of each prime's power.</summary>
    [Test]
    public void SmallPrimesCancelToAnyDepth([Values(3, 60, 400)] int factorial, [Values(0, 100, 900)] int restBits)
    {
        var random = new Random(factorial);
        BigInteger denominator = Integers.Factorial(factorial) * BigInteger.Pow(3, 40) * (random.Draw(restBits) + 1);
        BigInteger Draw(int i) => (random.Draw(200) - random.Draw(200))
            * Integers.Factorial(random.Next(factorial + 9))
            * BigInteger.Pow(3 + (2 * random.Next(30)), i % 3 == 0 ? random.Next(300) : 0);
        Check([0, 1, -denominator, .. Enumerable.Range(0, 60).Select(Draw)], denominator);
    }

    /// <summary>Multiples of the denominator, near multiples, and two halves of it that meet in one lane.</summary>
    [Test]
    public void NumeratorsThatShareMuchDoNotSpoilTheOthers([Values(1, 3)] int threads)
    {
        var random = new Random(1);
        BigInteger first = random.Draw(9000) | 1, second = random.Draw(9000) | 1;
        BigInteger[] numerators = [.. Enumerable.Range(0, 70).Select(_ => random.Draw(18_100) - random.Draw(18_100))];
        numerators[0] = first * second * 1_000_003 * 5;
        numerators[1] = -first * second * 7;
        numerators[2] = first;
        numerators[2 + 16] = second * 1_000_003;
        numerators[3] <<= 40_000;
        Check(numerators, first * second * 1_000_003, threads);
    }

    [Test]
    public void FractionsOfTwoWords()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 3000; trial++)
        {
            int sharedBits = random.Next(126);
            BigInteger shared = random.Draw(sharedBits) + 1;
            BigInteger Draw() => shared * (random.Draw(random.Next(126 - sharedBits)) + 1) * (1 - (2 * random.Next(2)));
            BigInteger[] numbers = [0, Draw(), Draw(), Draw()];
            ulong[] words = [.. numbers.SelectMany(n => Limbs.Of(Integers.Mod(n, BigInteger.One << 128), 2))];
            Assert.That(
                WordFractions.ToLowestTerms(words, 3, Work.Default),
                Is.EqualTo(numbers[..3].Select(numerator => new Rational(numerator, numbers[3]))));
        }
    }

    private static void Check(BigInteger[] numerators, BigInteger denominator, int threads = 1) => Assert.That(
        new CommonFractions(numerators, denominator).ToLowestTerms(1, Work.Default with { Threads = threads }),
        Is.EqualTo(numerators.Select(numerator => new Rational(numerator, denominator))));
}
