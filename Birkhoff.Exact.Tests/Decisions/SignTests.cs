using Birkhoff.Exact.Algebra.Intervals;
using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Control;

using static Birkhoff.Exact.Symbolic;

namespace Birkhoff.Exact.Tests.Decisions;

public class SignTests
{
    private static readonly Work Work = Work.Default;
    private static readonly Symbolic Tiny = Rational.Pow(10, -100);

    /// <summary>The published digits of π, cut off after 50 places. The next ones are 58.</summary>
    private static readonly Symbolic BelowPi = Rational.Parse("3.14159265358979323846264338327950288419716939937510");

    [Test]
    public void ABallThatTouchesZeroHasNoSign()
    {
        Ball[] balls = [Ball.Between(0, 2, 32), Ball.Between(-2, 0, 32), Ball.Unknown, 0, Ball.Between(1, 3, 32), -1];
        Assert.That(balls.Select(ball => ball.Sign), Is.EqualTo(new[] { 0, 0, 0, 0, 1, -1 }));
    }

    [Test]
    public void ConstantsAreOrdered()
    {
        Symbolic[] ascending =
        [
            -Pi, -Sqrt(2), 0, 1 / (Pi * Pi), 1 / Pi, 1, Sqrt(2), Sqrt(2) + Tiny, 3, BelowPi, Pi, Pi + Tiny,
            BelowPi + Rational.Pow(10, -50), Pi * Sqrt(2), Pi + Sqrt(2), Pi * Pi, 1 / (Pi - BelowPi),
        ];
        for (int i = 0; i < ascending.Length; i++)
        {
            IEnumerable<int> expected = ascending.Select((_, k) => Math.Sign(i - k));
            Assert.That(ascending.Select(other => Compare(ascending[i], other)), Is.EqualTo(expected));
        }
    }

    [Test]
    public void AlgebraicNumbersAreOrdered()
    {
        Symbolic[] values = [-Sqrt(2), -1, 0, Pow(Sqrt(2) - 1, 200), Sqrt(2), Sqrt(2) + Tiny, Sqrt(3)];
        AlgebraicNumber[] ascending = [.. values.Select(value => value.ToAlgebraic())];
        for (int i = 0; i < ascending.Length; i++)
        {
            IEnumerable<int> expected = ascending.Select((_, k) => Math.Sign(i - k));
            Assert.That(ascending.Select(other => ascending[i].CompareTo(other, Work)), Is.EqualTo(expected));
            Assert.That(ascending[i].Sign(Work), Is.EqualTo(Math.Sign(i - 2)));
        }
    }

    [Test]
    public void WhatIsNotRealHasNoOrder()
    {
        AlgebraicNumber complex = 1 + AlgebraicNumber.I;
        Assert.Throws<InvalidOperationException>(() => complex.Sign(Work));
        Assert.Throws<InvalidOperationException>(() => complex.CompareTo(2, Work));
        Assert.Throws<InvalidOperationException>(() => AlgebraicNumber.Zero.CompareTo(complex, Work));
    }

    [Test]
    public void RealnessNeedsNoFieldThatHoldsTheConjugate()
    {
        Symbolic nearlyReal = 1 + (Tiny * (RootOf([-5, -1, 0, 1], GaussianRational.I) + Sqrt(11)));
        Work tight = Work with { Limits = new Limits { MaxFieldDegree = 2 } };
        Assert.That(nearlyReal.ToAlgebraic().IsReal(tight), Is.False);
    }

    [Test]
    public void TheLeastImaginaryPartIsSeen()
    {
        Symbolic[] real = [Pi, Pi * Sqrt(2), Pi + Sqrt(2), (Pi + I) * (Pi - I), Exp(Pi * I / 5) + Exp(-Pi * I / 5)];
        Symbolic[] complex =
        [
            I * Pi, Pi + (I * Tiny), I * (Pi + Sqrt(2)), Sqrt(2) + (I * Tiny), 1 + (Tiny * Exp(Pi * I / 5)),
            1 + (Tiny * RootOf([-1, -1, 0, 1], GaussianRational.I)),
        ];
        Assert.That(real.Select(value => value.IsRealConstant), Is.All.True);
        Assert.That(complex.Select(value => value.IsRealConstant), Is.All.False);
    }
}
