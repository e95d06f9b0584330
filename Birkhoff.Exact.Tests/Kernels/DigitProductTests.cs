using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Solvers.Lifting.Expanding;
using Birkhoff.Exact.Solvers.Modular;

using static Birkhoff.Exact.Tests.Kernels.Numbers;

namespace Birkhoff.Exact.Tests.Kernels;

/// <summary>
/// The Vandermonde matrix applied a digit at a time, against exact arithmetic and with the largest digits.
/// </summary>
[Category("Vectors")]
public class DigitProductTests
{
    private const int Steps = 8;

    private const string Mixed =
        "p(0); p'''(0)/7; p(3)-1e30p''(1/3); integral(0,2)+p'(1e9); integral(-1,1/2); p^(4)(-200); p^(20)(1); p''(3)";

    private const string Complex =
        "i*p(0); p'''(0)/(7+i); p(3)-1e30i*p''(i/3); integral(i,2)+p'(1e9+i); (2+3i)*p'(1-i); p^(4)(-200i); p''(3)";

    [Test]
    public void EachKindOfNodeIsExactOnBothSidesOfItsBound(
        [Values("1", "177", "178", "999", "1000", "31622", "31623", "2097151", "2097153", "2097151/2097150", "1e20/3")]
        string node,
        [Values(0, 3, 61)] int degree) =>
        Check(Scheme.Parse($"p({node}); p(-{node}); p'({node}); p'''(-{node})"), Dense(degree), parts: 1);

    [Test]
    public void SoIsEachKindOfComplexNode(
        [Values("i", "15811+15811i", "31622i", "1+31622i", "2097151-2097151i", "1/3+i/7", "1e20+i")] string node,
        [Values(0, 3, 30)] int degree) =>
        Check(Scheme.Parse(Field.Gaussian, $"p({node}); p(-({node})); p''({node})"), Dense(degree), parts: 2);

    /// <summary>More nodes than a group holds, and so many orders that one multiplication takes several.</summary>
    [Test]
    public void ManyNodesAndOrders() => Check(
        Scheme.Parse(string.Join(';', Enumerable.Range(0, 70).Select(i => $"p({i + 108}) + p^({i / 9 * 9})(-1)"))),
        Dense(69),
        parts: 1);

    /// <summary>Integer weights skip their carries only while an output's add up to 2²⁶.</summary>
    [Test]
    public void WeightsAtTheEdgeOfThePlainSum() => Check(
        Scheme.Parse(string.Join('+', Enumerable.Range(1, 40).Select(i => $"{(1 << 26) - 1}*p({i}/41)"))),
        Dense(0),
        parts: 1);

    [Test]
    public void EveryKindOfTerm([Values("0 1 2 3 4 5 6 7", "0 1 3 4 5 9 10 17")] string text)
    {
        int[] exponents = [.. text.Split(' ').Select(int.Parse)];
        Check(Scheme.Parse(Mixed), exponents, parts: 1);
        Check(Scheme.Parse(Field.Gaussian, Complex), exponents, parts: 2);
    }

    /// <summary>The last row has more terms than a sum of products holds.</summary>
    [Test]
    public void ModularColumnsAreTheMoments([Values(0, 700)] int furtherTerms)
    {
        string text =
            Mixed + string.Concat(Enumerable.Range(1, furtherTerms).Select(i => $"+8388605*p^(9)({i * 9973})"));
        Functional<Rational>[] rows = [.. Scheme.Parse(text).Functionals];
        var columns = ModularColumns.Create(Table(rows), Prime, imaginaryUnit: 0);
        double[] column = Padded.Array(rows.Length);
        foreach (int exponent in new[] { 0, 1, 3, 4, 5, 9, 10, 17 })
        {
            columns.Fill(exponent, column);
            Assert.That(
                rows.Select((row, i) => AreCongruent((Rational)(long)column[i], row.Moment(exponent), Primes.First)),
                Is.All.True);
        }
    }

    private static int[] Dense(int degree) => [.. Enumerable.Range(0, degree + 1)];

    private static void Check<T>(Scheme<T> scheme, int[] exponents, int parts)
    {
        GaussianRational Embed(T value) => scheme.Field.ToExact(value).Value;
        var table = ExactTable.Of(new DerivativeTable<T>(scheme.Field, scheme.Functionals), parts, Embed);
        GaussianRational[][] matrix =
            [.. scheme.Functionals.Select(row => Array.ConvertAll(Moments.On(row, exponents), Embed))];
        var system = new LinearSystem(table, Dense(matrix.Length - 1), exponents, [], Goal.Coefficients);
        Check(new ForwardProduct(new(system, Prime, Work.Default)), system, matrix);

        system = system with { Goal = Goal.Weights };
        GaussianRational[][] transposed = [.. exponents.Select((_, j) => Array.ConvertAll(matrix, row => row[j]))];
        Check(new TransposedProduct(new(system, Prime, Work.Default)), system, transposed);
    }

    /// <summary>What the carries leave after the last step must be one more right digit.</summary>
    private static void Check(IDigitProduct product, LinearSystem system, GaussianRational[][] matrix)
    {
        var random = new Random(1);
        int length = system.Parts * system.Stride;
        var output = new StepDigits(length);
        List<double[]> inputs = [], outputs = [];
        for (int step = 0; step < Steps; step++)
        {
            double Digit(int place) => place % system.Stride < matrix[0].Length ? Radix.MaxDigit - random.Next(2) : 0;
            inputs.Add([.. Enumerable.Range(0, length).Select(Digit)]);
            product.Advance(inputs[^1], output);
            outputs.Add([.. output.Current]);
        }

        outputs.Add(output.CarriedOver);
        GaussianRational Read(List<double[]> digits, int i) => new(
            Value(digits.Select(step => step[i]), Primes.First),
            system.Parts == 1 ? 0 : Value(digits.Select(step => step[system.Stride + i]), Primes.First));

        BigInteger modulus = BigInteger.Pow(Primes.First, Steps + 1);
        var expected =
            matrix.Select(row => row.Select((entry, j) => entry * Read(inputs, j)).Aggregate((a, b) => a + b));
        Assert.That(expected.Select((value, i) => AreCongruent(Read(outputs, i), value, modulus)), Is.All.True);
    }
}
