using Birkhoff.Exact.Algebra.Intervals;
using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers;
using Birkhoff.Exact.Solvers.Conjugates;
using Birkhoff.Exact.Solvers.Contract;
using Birkhoff.Exact.Solvers.Recursion;

using static Birkhoff.Exact.Properties.Problems;

namespace Birkhoff.Exact.Properties;

public class AlgebraicProperties
{
    private const int Bits = 400;

    /// <summary>Small fields keep the cases quick. A case that needs a larger one is drawn again.</summary>
    private static readonly Work Work = Work.Default with { Limits = new Limits { MaxFieldDegree = 24 } };

    private static readonly Ball Pi = Elementary.Pi(Bits, Work);

    private static Arbitrary<int> Seeds => Arb.From(Gen.Choose(0, int.MaxValue - 1));

    [Seeded(300)]
    public Property ArithmeticStaysWithinIntervals() => ForAll(Seeds, seed => WithinTheLimit(seed, random =>
    {
        (AlgebraicNumber number, ComplexBall ball) = Draw(random, 3);
        Assert.That(number.Enclose(Bits, Work).Overlaps(ball), number.ToString());
        Assert.That(ball.Apply(number.MinimalPolynomial(Work)).HoldsZero);
        Assert.That((number.IsZero, number.IsReal(Work)), Is.EqualTo((ball.HoldsZero, ball.Imaginary.Sign == 0)));
        Rational rounded = number.Round(25, Work).Real;
        Assert.That(rounded, Is.EqualTo(ball.Real.Sign == 0 ? Rational.Zero : ball.Real.TryRound(25)));
    }));

    [Seeded(150)]
    public Property DisguisesAreEqualAndHashAlike() => ForAll(Seeds, seed => WithinTheLimit(seed, random =>
    {
        AlgebraicNumber number = Draw(random, 2).Number;
        AlgebraicNumber other = Draw(random, 1).Number;
        AlgebraicNumber disguise = random.Next(5) switch
        {
            0 => number.Add(other, Work).Subtract(other, Work),
            1 when !other.IsZero => number.Divide(other, Work).Multiply(other, Work),
            2 => number.Root(3, Work).Pow(3, Work),
            3 => number.Conjugate(Work).Conjugate(Work),
            _ => AlgebraicNumber.NearestRoot(number.MinimalPolynomial(Work), number.Round(30, Work), Work),
        };
        Assert.That((disguise.Equals(number), disguise.GetHashCode()), Is.EqualTo((true, number.GetHashCode())));
        Assert.That(disguise.Transform(Rational.Pow(10, -100), 1).Equals(number), Is.False);
    }));

    [Seeded(300)]
    public Property WhatIsPrintedParsesBack() => ForAll(Seeds, seed => WithinTheLimit(seed, random =>
    {
        AlgebraicNumber number = Draw(random, 3).Number;
        Assert.That(Symbolic.Parse(number.ToString()).ToAlgebraic(), Is.EqualTo(number));
    }));

    [Seeded(60)]
    public Property TheRationalSystemAgreesWithTheRecursion() => ForAll(Seeds, seed =>
    {
        var random = new Random(seed);
        Functional<Symbolic>[] functionals = DrawConjugateFunctionals(random, out Symbolic scale);
        var request = new FactorRequest<Symbolic>(Field.Symbolic, functionals, Method.Minimal);
        var recursion = new RecursionSolver<Symbolic>();
        Work work = Work.Default;
        Factorization<Symbolic> plain = recursion.TryFactor(request, work);
        IBasis<Symbolic> expected = plain.Basis.Get(work);
        var solver = new ConjugateSolver(Dispatcher<Rational>.Instance, recursion);
        Factorization<Symbolic> fast = solver.TryFactor(request, work);
        IBasis<Symbolic> basis = fast.Basis.Get(work);
        Assert.That(fast.Redundant, Is.EqualTo(plain.Redundant));
        Assert.That(basis.Exponents, Is.EqualTo(expected.Exponents));
        Assert.That(basis.GetDeterminant(work), Is.EqualTo(expected.GetDeterminant(work)));

        Symbolic[] values =
            [.. functionals.Select(_ => random.Next(4) == 0 ? Symbolic.Symbol("y") : random.Next(-2, 3))];
        Assert.That(basis.Interpolate(values, work), Is.EqualTo(expected.Interpolate(values, work)));
        Symbolic[] moments = values[..basis.Exponents.Count];
        Assert.That(basis.Combine(moments, work), Is.EqualTo(expected.Combine(moments, work)));

        int skipped = Enumerable.Range(0, 99).Except(basis.Exponents).ElementAt(random.Next(2));
        var power = Polynomial<Symbolic>.Monomial(Field.Symbolic, skipped);
        Polynomial<Symbolic> interpolant = expected.Interpolate([.. functionals.Select(each => each.On(power))], work);
        Assert.That(basis.TryGetKernelPolynomial(skipped, work), Is.EqualTo(power - interpolant));

        Unknown<Symbolic> p = Unknown.Over(Field.Symbolic).Derivative(random.Next(3));
        Functional<Symbolic> target = random.Next(2) == 0 ? p.Integral(0, scale) : p.At(functionals[0].Terms[0].Node);
        DerivedRule<Symbolic> rule = basis.TryDeriveRule(target, work);
        DerivedRule<Symbolic> plainRule = MomentRules.Derive(expected, functionals, target, work);
        Assert.That(rule.Weights, Is.EqualTo(plainRule.Weights));
        Assert.That(rule.Error, Is.EqualTo(plainRule.Error));
    });

    private static void WithinTheLimit(int seed, Action<Random> check)
    {
        var random = new Random(seed);
        for (int attempt = 0; attempt < 100; attempt++)
        {
            try
            {
                check(random);
                return;
            }
            catch (LimitExceededException)
            {
            }
        }

        Assert.Fail("Every case was refused.");
    }

    /// <summary>A random expression, worked out exactly and, apart from that, in balls.</summary>
    private static (AlgebraicNumber Number, ComplexBall Ball) Draw(Random random, int depth)
    {
        if (depth == 0 || random.Next(6) == 0)
        {
            return DrawLeaf(random);
        }

        (AlgebraicNumber a, ComplexBall x) = Draw(random, depth - 1);
        (AlgebraicNumber b, ComplexBall y) = Draw(random, random.Next(depth));
        int index = random.Next(2, 4);
        return random.Next(5) switch
        {
            0 => (a.Multiply(b, Work), x * y),
            1 when !y.HoldsZero => (a.Divide(b, Work), x / y),
            2 when Elementary.Root(x, index, Work) is { IsFinite: true } root => (a.Root(index, Work), root),
            3 => (a.Subtract(b, Work), x - y),
            _ => (a.Add(b, Work), x + y),
        };
    }

    private static (AlgebraicNumber Number, ComplexBall Ball) DrawLeaf(Random random)
    {
        var fraction = new Rational(random.Next(-12, 13), random.Next(1, 11));
        ComplexBall plain = Ball.From(fraction, Bits);
        ComplexBall turn = Elementary.Turn(Pi * plain.Real, Work);
        int index = random.Next(3) == 0 ? random.Next(3, 5) : 2;
        var cubic = new IntegerPolynomial(random.Next(1, 4), random.Next(-3, 3), 0, 1);
        switch (random.Next(8))
        {
            case 0:
                return (AlgebraicNumber.CosPi(fraction, Work), turn.Real);
            case 1:
                return (AlgebraicNumber.SinPi(fraction, Work), turn.Imaginary);
            case 2:
                return (AlgebraicNumber.ExpPiI(fraction, Work), turn);
            case 3:
                AlgebraicNumber root =
                    AlgebraicNumber.NearestRoot(cubic, new(fraction + 0.013m, random.Next(-1, 2) + 0.1m), Work);
                return (root, root.Enclose(Bits, Work));
            case 4:
                return (fraction, plain);
            default:
                return (((AlgebraicNumber)fraction).Root(index, Work), Elementary.Root(plain, index, Work));
        }
    }

    /// <summary>Shuffled conditions at a small family, some of them scaled, combined, repeated or rational.</summary>
    private static Functional<Symbolic>[] DrawConjugateFunctionals(Random random, out Symbolic scale)
    {
        NodeFamily family = random.Next(6) switch
        {
            0 => NodeFamily.Gauss(2),
            1 => NodeFamily.Gauss(4),
            2 => NodeFamily.Radau(3),
            3 => NodeFamily.Chebyshev(4),
            4 => NodeFamily.Unity(random.Next(3, 6)),
            _ => NodeFamily.Lobatto(4),
        };
        scale = family.Count < 4 && random.Next(4) != 0 ? Symbolic.Symbol("h") : random.Next(1, 4);
        Symbolic from = random.Next(3) == 0 ? -scale : random.Next(2) * -3;
        Unknown<Symbolic> p = Unknown.Over(Field.Symbolic);
        int[] orders = [.. Enumerable.Range(0, family.Count < 4 ? 2 : 1).Select(_ => random.Next(3))];
        Symbolic slope = random.Next(3) == 0 ? scale - from : 0;
        Functional<Symbolic> Row(Symbolic node, int order) =>
            random.Next(1, 3) * (p.Derivative(order).At(node) + (slope * p.Derivative(order + 1).At(node)));
        Functional<Symbolic>[] functionals =
        [
            .. family.On(from, scale).SelectMany(node => orders.Select(order => Row(node, order))),
            .. new[] { p.Integral(from, scale), p.Derivative().At(from) }.Where(_ => random.Next(2) == 0),
        ];
        random.Shuffle(functionals);
        return functionals;
    }
}
