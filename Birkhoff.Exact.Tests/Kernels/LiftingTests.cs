using Birkhoff.Exact.Analysis;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Solvers.Lifting.Expanding;
using Birkhoff.Exact.Solvers.Modular;

using static Birkhoff.Exact.Tests.Kernels.Numbers;

namespace Birkhoff.Exact.Tests.Kernels;

/// <summary>
/// Each kernel of the lifting alone against exact arithmetic, at the edge of its bound; then all together, at sizes
/// that reach every loop.
/// </summary>
[Category("Vectors")]
public class LiftingTests
{
    private const int Steps = 12;

    private static readonly BigInteger Modulus = BigInteger.Pow(Primes.First, Steps);
    private static readonly Unknown<Rational> P = Unknown.Rational;

    [Test]
    public void TheFirstPrimeIsPrime() => Assert.That(
        Primes.From(Primes.First).Take(3).All(prime => Enumerable.Range(2, 4096).All(divisor => prime % divisor != 0)));

    [Test]
    public void TrianglesReduceBeforeTheyOverflow([Values(1, 5, 121, 1100)] int size)
    {
        // Odd products, so that a sum beyond 2^53 would be rounded.
        const int Entry = (Primes.First / 2) - 1, Input = (int)Radix.MaxDigit - 1;
        var triangle = new TriangularMatrix(Prime);
        int room = TriangularMatrix.Room(size);
        double[] row = new double[room], input = new double[room], output = new double[room];
        for (int k = 0; k < size; k++)
        {
            triangle.Append(row, 1);
            (row[k], input[k]) = (-Entry, Input - (2 * (k % 3)));
        }

        BigInteger Expected(int k, IEnumerable<int> others) =>
            others.Aggregate(new BigInteger(input[k]), (sum, j) => sum + (Entry * new BigInteger(input[j])));
        triangle.Multiply(size, input, output);
        Assert.That(Enumerable.Range(0, size).All(
            k => AreCongruent((long)output[k], Expected(k, Enumerable.Range(0, k)), Primes.First)));
        triangle.MultiplyTransposed(size, input, output);
        Assert.That(Enumerable.Range(0, size).All(
            k => AreCongruent((long)output[k], Expected(k, Enumerable.Range(k + 1, size - k - 1)), Primes.First)));
    }

    [Test]
    public void MultiplierIsExact(
        [Values("2097151", "-2097151/2097150", "4194304", "1e80/7", "3/(2^200-1)")] string text)
    {
        Rational factor = Field.Rational.Parse(text);
        var multiplier = new LaneMultiplier([.. Enumerable.Repeat(factor, Lanes.Count)], Prime, Work.Default);
        Lanes[] digits = new Random(1).EdgeBatch(Steps, 1 << 25), carries = new Lanes[multiplier.CarryLength];
        BigInteger[] inputs = Values(digits, Primes.First);
        for (int step = 0; step < Steps; step++)
        {
            Lanes[] look = [digits[step]];
            multiplier.Apply(look, carries, commit: false);
            multiplier.Apply(digits.AsSpan(step, 1), carries, commit: true);
            Assert.That(digits[step], Is.EqualTo(look[0]));
        }

        Assert.That(Values(digits, Primes.First).Zip(inputs).All(
            pair => AreCongruent(pair.First, factor * pair.Second, Modulus)));
    }

    [Test]
    public void LargeProblemsMeetTheirConditionsOnAnyNumberOfThreads(
        [Values("operators", "symmetric", "shifted", "decimal", "values")] string family)
    {
        var random = new Random(1);
        var problem = Problem.Of([.. Enumerable.Range(0, family == "operators" ? 140 : 48).Select(i => (family switch
        {
            "operators" => (random.Next(1, 9) * P.At(i - 70)) + P.Derivative().At(i - 70) - P.Derivative(2).At(i - 70),
            "decimal" => P.Derivative(i % 3).At(new(random.Next(1, 1 << 20), 1000)),
            "values" => P.At((i * i * i) - 5000),
            _ => i < 40
                ? P.At((family == "shifted" ? 3 : 0) + ((1 + (i / 2)) * (i % 2 == 0 ? 1 : -1)))
                : P.Derivative((2 * i) - 79).At(family == "shifted" ? 3 : 0),
        }).Is(random.Next(-999, 999)))]);
        var (alone, together) = (problem.Solve(new() { Threads = 1 }), problem.Solve(new() { Threads = 3 }));
        Assert.That(together.Polynomial, Is.EqualTo(alone.Polynomial));
        Assert.That(PlainCheck.Residuals(Field.Rational, problem.Conditions, alone.Polynomial, Work.Default).All(
            residual => residual.IsZero));

        // Mirrored values fix 20 even coefficients, so each odd derivative after them skips an even exponent.
        int[] skipped = family is "symmetric" or "shifted" ? [.. Enumerable.Range(20, 8).Select(half => 2 * half)] : [];
        Assert.That(
            alone.Exponents,
            Is.EqualTo(Enumerable.Range(0, problem.Conditions.Count + skipped.Length).Except(skipped)));
    }
}
