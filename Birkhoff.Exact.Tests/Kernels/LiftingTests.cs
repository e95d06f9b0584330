using Birkhoff.Exact.Analysis;
using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Solvers.Direct;
using Birkhoff.Exact.Solvers.Lifting.Expanding;
using Birkhoff.Exact.Solvers.Modular;

using static Birkhoff.Exact.Tests.Kernels.Numbers;

namespace Birkhoff.Exact.Tests.Kernels;

/// <summary>Each kernel of the lifting alone against exact arithmetic, at the edge of its bound; then all together, at sizes that reach every loop.</summary>
[Category("Vectors")]
public class LiftingTests
{
    private const int Steps = 12;

    private static readonly BigInteger Modulus = BigInteger.Pow(Primes.First, Steps);
    private static readonly Unknown<Rational> P = Unknown.Rational;

    [Test]
    public void TheFirstPrimeIsPrime() => Assert.That(Primes.From(Primes.First).Take(3).All(prime => Enumerable.Range(2, 4096).All(divisor => prime % divisor != 0)));

    [Test]
    public void TrianglesReduceBeforeTheyOverflow([Values(1, 5, 121, 1100)] int size)
    {
        // Odd products, so that a sum beyond 2^53 would be rounded.
        const int Entry = (Primes.First / 2) - 1, Input = (int)Radix.MaxDigit - 1;
        var triangle = new TriangularMatrix(Prime);
        double[] row = TriangularMatrix.Buffer(size), input = TriangularMatrix.Buffer(size), output = TriangularMatrix.Buffer(size);
        for (int k = 0; k < size; k++)
        {
            triangle.Append(row, 1);
            (row[k], input[k]) = (-Entry, Input - (2 * (k % 3)));
        }

        BigInteger Expected(int k, IEnumerable<int> others) => others.Aggregate(new BigInteger(input[k]), (sum, j) => sum + (Entry * new BigInteger(input[j])));
        triangle.Multiply(size, input, output);
        Assert.That(Enumerable.Range(0, size).All(k => AreCongruent((long)output[k], Expected(k, Enumerable.Range(0, k)), Primes.First)));
        triangle.MultiplyTransposed(size, input, output);
        Assert.That(Enumerable.Range(0, size).All(k => AreCongruent((long)output[k], Expected(k, Enumerable.Range(k + 1, size - k - 1)), Primes.First)));
    }

    [Test]
    public void MultiplierIsExact([Values("2097151", "-2097151/2097150", "4194304", "1e80/7", "3/(2^200-1)")] string text)
    {
        Rational factor = Field.Rational.Parse(text);
        var multiplier = new LaneMultiplier([.. Enumerable.Repeat(factor, Lanes.Count)], Prime, Work.Default);
        Lanes[] digits = new Random(1).EdgeBatch(Steps, 1 << 25), carries = new Lanes[multiplier.CarryLength];
        BigInteger[] inputs = Values(digits, Primes.First);
        for (int step = 0; step < Steps; step++)
        {
            Lanes[] look = [digits[step]];
            multiplier.Apply(look, carries, 0, commit: false);
            multiplier.Apply(digits.AsSpan(step, 1), carries, 0, commit: true);
            Assert.That(digits[step], Is.EqualTo(look[0]));
        }

        Assert.That(Values(digits, Primes.First).Zip(inputs).All(pair => AreCongruent(pair.First, factor * pair.Second, Modulus)));
    }

    [Test]
    public void HornerIsExactOnBothSidesOfEachRunLength([Values("177", "178", "999", "1000", "31622", "31623", "2097151", "2097153", "2097151/2097150", "1e20/3")] string text, [Values(0, 3, 61)] int degree)
    {
        Rational[] nodes = [.. Enumerable.Range(0, 19).Select(i => Field.Rational.Parse(text) * (i % 2 == 0 ? 1 : -1))];
        var horner = new HornerLanes(new(0, 0, new LaneMultiplier(nodes, Prime, Work.Default)), degree, Prime);
        var random = new Random(1);
        double[][] inputs = [.. Enumerable.Range(0, Steps).Select(_ => HornerLanes.NewCoefficients(degree))], outputs = [.. inputs.Select(_ => Padded.Array(nodes.Length))];
        for (int step = 0; step < Steps; step++)
        {
            Array.ForEach([.. Enumerable.Range(0, degree + 1)], e => inputs[step][e] = Radix.MaxDigit - random.Next(2));
            horner.Step(inputs[step], outputs[step], commit: false);
            horner.Step(inputs[step], outputs[step], commit: true);
        }

        Rational At(Rational x) => Enumerable.Range(0, degree + 1).Reverse().Aggregate(Rational.Zero, (sum, e) => (sum * x) + Value(inputs.Select(digits => digits[e]), Primes.First));
        Assert.That(nodes.Select((node, lane) => AreCongruent(Value(outputs.Select(digits => digits[lane]), Primes.First), At(node), Modulus)), Is.All.True);
    }

    [Test]
    public void ProductsAndModularColumnsApplyTheVandermondeMatrix()
    {
        Functional<Rational>[] rows = [.. Scheme.Parse("p(0); p'''(0)/7; p(3)-1e30p''(1/3); integral(0,2)+p'(1e9); integral(-1,1/2); p^(4)(-200); p^(20)(1); p''(3)").Functionals];
        int[] exponents = [0, 1, 3, 4, 5, 9, 10, 17], all = [.. Enumerable.Range(0, rows.Length)];
        var table = new DerivativeTable<Rational>(Field.Rational, rows);
        var forward = new ForwardProduct(new MatrixStages(table, all, exponents, Prime, Work.Default));
        var random = new Random(1);
        foreach (IDigitProduct product in new IDigitProduct[] { forward, new TransposedProduct(new MatrixStages(table, all, exponents, Prime, Work.Default)) })
        {
            double[][] inputs = [.. Enumerable.Range(0, Steps).Select(_ => Enumerable.Range(0, 16).Select(i => i < 8 ? Radix.MaxDigit - random.Next(9) : 0).ToArray())], outputs = [.. inputs.Select(_ => new double[16])];
            Array.ForEach([.. Enumerable.Range(0, Steps)], step => product.Commit(inputs[step], outputs[step], new double[16]));
            Rational Expected(int i) => all.Aggregate(Rational.Zero, (sum, j) =>
                sum + (Value(inputs.Select(digits => digits[j]), Primes.First) * (product == forward ? rows[i].Moment(exponents[j]) : rows[j].Moment(exponents[i]))));
            Assert.That(all.Select(i => AreCongruent(Value(outputs.Select(digits => digits[i]), Primes.First), Expected(i), Modulus)), Is.All.True);
        }

        var (columns, column) = (ModularColumns.Create(table, Prime), Padded.Array(rows.Length));
        foreach (int exponent in exponents)
        {
            columns.Fill(exponent, column);
            Assert.That(all.Select(i => AreCongruent((long)column[i], rows[i].Moment(exponent), Primes.First)), Is.All.True);
        }
    }

    [Test]
    public void MachineWordsAreRightOrGiveUp()
    {
        var random = new Random(1);
        var outcomes = Enumerable.Range(0, 3000).Select(_ =>
        {
            Rational Number(int bits) => new(random.Draw(bits) - random.Draw(bits), random.Next(4) == 0 ? random.Draw(bits / 2) + 1 : 1);
            int count = random.Next(1, 5), bits = random.Next(2, 70 / count);
            var problem = Problem.Of([.. Enumerable.Range(0, count).Select(_ => ((Number(bits) * P.At(Number(bits / count))) + P.Derivative(random.Next(3)).At(Number(2))).Is(Number(random.Next(1, 66))))]);
            return WordSolver.TrySolve([.. problem.Conditions]) is { } polynomial ? problem.Verify(polynomial).Holds : (bool?)null;
        }).ToList();
        Assert.That(outcomes, Has.None.False);
        Assert.That(new[] { outcomes.Count(each => each is null), outcomes.Count(each => each is true) }, Is.All.GreaterThan(500));
    }

    [Test]
    public void LargeProblemsMeetTheirConditionsOnAnyNumberOfThreads([Values("operators", "symmetric", "shifted", "decimal", "values")] string family)
    {
        var random = new Random(1);
        var problem = Problem.Of([.. Enumerable.Range(0, family == "operators" ? 140 : 48).Select(i => (family switch
        {
            "operators" => (random.Next(1, 9) * P.At(i - 70)) + P.Derivative().At(i - 70) - P.Derivative(2).At(i - 70),
            "decimal" => P.Derivative(i % 3).At(new(random.Next(1, 1 << 20), 1000)),
            "values" => P.At((i * i * i) - 5000),
            _ => i < 40 ? P.At((family == "shifted" ? 3 : 0) + ((1 + (i / 2)) * (i % 2 == 0 ? 1 : -1))) : P.Derivative((2 * i) - 79).At(family == "shifted" ? 3 : 0),
        }).Is(random.Next(-999, 999)))]);
        var (alone, together) = (problem.Solve(new() { Threads = 1 }), problem.Solve(new() { Threads = 3 }));
        Assert.That(together.Polynomial, Is.EqualTo(alone.Polynomial));
        Assert.That(PlainCheck.Residuals(Field.Rational, problem.Conditions, alone.Polynomial, Work.Default).All(residual => residual.IsZero));

        // Mirrored values fix 20 even coefficients, so each odd derivative after them skips an even exponent.
        int[] skipped = family is "symmetric" or "shifted" ? [.. Enumerable.Range(20, 8).Select(half => 2 * half)] : [];
        Assert.That(alone.Exponents, Is.EqualTo(Enumerable.Range(0, problem.Conditions.Count + skipped.Length).Except(skipped)));
    }
}
