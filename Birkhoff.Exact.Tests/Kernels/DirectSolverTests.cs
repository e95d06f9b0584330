using System.Runtime.InteropServices;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Kernels.Words;
using Birkhoff.Exact.Numbers;
using Birkhoff.Exact.Solvers.Direct;

namespace Birkhoff.Exact.Tests.Kernels;

/// <summary>The solvers that need no factorisation, and the arithmetic in words under them.</summary>
[Category("Vectors")]
public class DirectSolverTests
{
    private static readonly Unknown<Rational> P = Unknown.Rational;

    [Test]
    public void WrappingIntegersAgreeWithTheBcl()
    {
        CheckArithmetic<OneWord>();
        CheckArithmetic<TwoWords>();
        CheckArithmetic<ManyWords<ThreeLimbs>>();
        CheckArithmetic<ManyWords<FourLimbs>>();
        CheckArithmetic<ManyWords<FiveLimbs>>();
        CheckArithmetic<ManyWords<SixLimbs>>();
    }

    /// <summary>
    /// The sizes spread over every width and beyond, so a bound that is too low gives a wrong answer.
    /// </summary>
    [Test]
    public void MachineWordsAreRightOrGiveUp()
    {
        var random = new Random(1);
        var widths = new List<int>();
        for (int trial = 0; trial < 3000; trial++)
        {
            Problem<Rational> problem = Draw(random);
            if (WordSolver.TrySolve(View(problem), Work.Default) is { } coefficients)
            {
                var answer = new Polynomial<Rational>(Field.Rational, coefficients);
                Assert.That(problem.Conditions.All(each => each.Functional.Apply(answer) == each.Value), $"{problem}");
                Assert.That(coefficients.All(each => each == new Rational(each.Numerator, each.Denominator)));
                widths.Add((int)WordSystem.Read(View(problem)).BoundBits() / 64);
            }
        }

        Assert.That(
            Enumerable.Range(0, 6).Select(width => widths.Count(each => each == width)), Is.All.GreaterThan(40));
        Assert.That(widths, Has.Count.LessThan(2800));
    }

    /// <summary>Orthogonal rows meet Hadamard's bound, so the answer takes nearly all of each width.</summary>
    [Test]
    public void AnswersThatFillTheirWidth([Values(2, 3, 5, 7)] int size)
    {
        for (int bits = 20; bits < 62; bits++)
        {
            long weight = (1L << bits) - 1;
            var problem = Problem.Of(
                [.. Enumerable.Range(0, size).Select(
                    k => ((weight - k) * P.Derivative(k).At(0)).Is(k == 0 ? -weight : 1))]);
            IEnumerable<Rational> expected = Enumerable.Range(0, size)
                .Select(k => k == 0 ? -1 : new Rational(1, (weight - k) * Integers.Factorial(k)));
            Assert.That(problem.Solve().Polynomial, Is.EqualTo(new Polynomial<Rational>(Field.Rational, expected)));
        }
    }

    [TestCase("p(-1)=1; p(1)=2; p'(0)=3")]
    [TestCase("p(1)=1; p(1)=1")]
    [TestCase("p(0)=1; p''(0)=1")]
    [TestCase("integral(-1,1)=1; p(0)=2")]
    public void AProblemThatIsNotPoisedIsDeclined(string text) =>
        Assert.That(WordSolver.TrySolve(View(Problem.Parse(text)), Work.Default), Is.Null);

    /// <summary>Alternating values at nodes of one sign make every coefficient as large as its bound allows.</summary>
    [Test]
    public void PlainValuesMeetTheirConditions([Values(1, 9, 70)] int size, [Values(1, 1_900_000, -1_900_000)] int step)
    {
        var problem =
            Problem.Of([.. Enumerable.Range(1, size).Select(i => P.At(i * step).Is(i % 2 == 0 ? 255 : -255))]);
        var answer = new Polynomial<Rational>(Field.Rational, LagrangeSolver.TrySolve(View(problem), Work.Default));
        Assert.That(problem.Conditions.All(each => each.Functional.Apply(answer) == each.Value));
    }

    private static RationalView<Rational> View(Problem<Rational> problem) =>
        new([.. problem.Conditions], x => x, x => x);

    private static Problem<Rational> Draw(Random random)
    {
        int count = random.Next(1, 8);
        int bits = random.Next(2, 130 / (count + 1));
        int denominator = random.Next(3) == 0 ? random.Next(2, 1 << Math.Min(bits, 20)) : 1;
        BigInteger Integer(int size) => random.Draw(size) - random.Draw(size);
        Rational Number(int size) => new(Integer(size), random.Next(8) == 0 ? random.Next(1, 30) : 1);
        Rational Node() => Number(bits) / denominator;
        Functional<Rational> Term() => Number(random.Next(1, 20)) * random.Next(8) switch
        {
            0 => P.Integral(Node(), Node()),
            var kind => P.Derivative(kind / 3).At(Node()),
        };
        Functional<Rational> Row() => random.Next(2) == 0 ? Term() : Term() + Term();
        return Problem.Of([.. Enumerable.Range(0, count).Select(_ => Row().Is(Number(random.Next(1, 63))))]);
    }

    private static void CheckArithmetic<T>()
        where T : unmanaged, IWrappingInteger<T>
    {
        var random = new Random(1);
        BigInteger modulus = BigInteger.One << T.Bits;
        BigInteger Awkward() => random.Next(3) switch
        {
            0 => modulus - (BigInteger.One << random.Next(T.Bits)),
            1 => (random.Draw(T.Bits) << random.Next(T.Bits)) % modulus,
            _ => random.Draw(random.Next(1, T.Bits + 1)),
        };
        static T Wrap(BigInteger value) => MemoryMarshal.Cast<ulong, T>(Limbs.Of(value, T.Bits / 64))[0];
        static BigInteger Read(T value) => Limbs.ToInteger(MemoryMarshal.Cast<T, ulong>(new[] { value }));
        for (int trial = 0; trial < 1000; trial++)
        {
            BigInteger a = Awkward(), b = Awkward();
            long word = random.NextInt64(-long.MaxValue, long.MaxValue);
            int shift = random.Next(T.Bits);
            T x = Wrap(a), y = Wrap(b), odd = Wrap(a | 1);
            T scaled = x;
            T.Scale(ref scaled, word);
            T sum = x;
            T.AddProduct(ref sum, x, y);
            T.AddProduct(ref sum, y, ulong.MaxValue);
            T[] found = [sum, x - y, x * y, scaled, x >> shift, T.From(word), WrappingIntegers.Inverse(odd) * odd];
            BigInteger[] expected = [a + (a * b) + (b * ulong.MaxValue), a - b, a * b, a * word, a >> shift, word, 1];
            Assert.That(found.Select(Read), Is.EqualTo(expected.Select(value => Integers.Mod(value, modulus))));
            Assert.That(x.TrailingZeros, Is.EqualTo(a.IsZero ? T.Bits : (int)BigInteger.TrailingZeroCount(a)));
        }
    }
}
