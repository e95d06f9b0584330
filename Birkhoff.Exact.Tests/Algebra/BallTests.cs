using Birkhoff.Exact.Algebra.Intervals;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Tests.Algebra;

public class BallTests
{
    private static readonly Work Work = Work.Default;

    private static readonly (string, Func<ComplexBall, ComplexBall>, Func<Complex, Complex>)[] Functions =
    [
        ("exp", z => Elementary.Exp(z, Work), Complex.Exp),
        ("log", z => Elementary.Log(z, Work), Complex.Log),
        ("sin", z => Elementary.Sin(z, Work), Complex.Sin),
        ("cos", z => Elementary.Cos(z, Work), Complex.Cos),
        ("tan", z => Elementary.Tan(z, Work), Complex.Tan),
        ("sqrt", z => Elementary.Root(z, 2, Work), Complex.Sqrt),
        ("root", z => Elementary.Root(z, 7, Work), z => Complex.Pow(z, 1.0 / 7)),
    ];

    [Test]
    public void ConstantsHaveTheirPublishedDigits()
    {
        static void Check(Ball ball, string digits) =>
            Assert.That(ball.TryRound(40), Is.EqualTo(Rational.Parse(digits)));
        Check(Elementary.Pi(200, Work), "3.141592653589793238462643383279502884197");
        Check(Elementary.Exp(Ball.From(1, 200), Work), "2.718281828459045235360287471352662497757");
        Check(Elementary.Log(Ball.From(2, 200), Work), "0.6931471805599453094172321214581765680755");
        Check(Elementary.Root(Ball.From(2, 200), 2, Work), "1.414213562373095048801688724209698078570");
        Check(Elementary.Sin(Ball.From(1, 200), Work), "0.8414709848078965066525023216302989996226");
        Ball far = Ball.From(BigInteger.Pow(10, 22), 128);
        Assert.That(Elementary.Sin(far, Work).TryToDouble(), Is.EqualTo(-0.8522008497671888));
    }

    [Test]
    public void FunctionsAgreeWithDoublesAndHoldTheirFinerValues([Range(1, 12)] int seed)
    {
        var random = new Random(seed);
        var z = new GaussianRational(new(random.Next(-900, 900) | 1, 70), new(seed % 3 * random.Next(-900, 900), 90));
        foreach (var (name, ours, theirs) in Functions)
        {
            ComplexBall coarse = ours(ComplexBall.From(z, 64));
            ComplexBall fine = ours(ComplexBall.From(z, 700));
            var value = new Complex(fine.Real.Middle.ToDouble(), fine.Imaginary.Middle.ToDouble());
            Assert.That(Complex.Abs((value / theirs(z.ToComplex())) - 1), Is.LessThan(1e-11), name);
            Assert.That(coarse.Overlaps(fine) && coarse.Accuracy > 40 && fine.Accuracy > 670, name);
        }
    }

    [Test]
    public void ArithmeticHoldsTheExactResult()
    {
        var random = new Random(1);
        Rational Draw() =>
            new Rational(random.NextInt64() - (1L << 62), random.Next(1, 99)) * Rational.Pow(2, random.Next(-99, 99));
        for (int i = 0; i < 2000; i++)
        {
            (Rational a, Rational b) = (Draw(), Draw());
            (Ball x, Ball y) = (Ball.From(a, 33), Ball.From(b, 32 + (i % 40)));
            foreach (var (ball, exact) in new[] { (x + y, a + b), (x - y, a - b), (x * y, a * b), (x / y, a / b) })
            {
                Assert.That(ball.Lower <= exact && exact <= ball.Upper);
            }
        }
    }

    [Test]
    public void WhatIsInDoubtIsUnknown()
    {
        Ball nearZero = Elementary.Sin(Elementary.Pi(64, Work), Work);
        Assert.That((1 / nearZero * 0).IsFinite, Is.False);
        Assert.That(Elementary.Log(new ComplexBall(-1, nearZero), Work).IsFinite, Is.False);
        Assert.That(nearZero.TryRound(5), Is.Null);
        Assert.That(Elementary.Log(Ball.From(1, 64), Work).IsZero);
        Assert.That(Elementary.Exp(Ball.From(-BigInteger.Pow(10, 30), 64), Work).TryToDouble(), Is.Zero);
        Assert.That(Elementary.Exp(Ball.From(1000, 64), Work).TryToDouble(), Is.EqualTo(double.PositiveInfinity));
    }
}
