using Birkhoff.Exact.Algebra.Formulas;

using static Birkhoff.Exact.Algebra.Formulas.Formula;

namespace Birkhoff.Exact.Tests;

public class FormulaTextTests
{
    private static readonly Formula H = new Symbol("h"), K = new Symbol("k"), Both = new Sum([H, K]);

    private static IEnumerable<TestCaseData> Cases()
    {
        Formula cubeRoot = new Radical(new Number(2), 3);
        yield return new(
            Times(1, (new Sum([Times(2, (H, 1)), K]), 1), (H, -1), (Both, -1)), "(2*h + k)/(h*(h + k))");
        yield return new(Times(new(1, 6), (H, 1), (Both, 1)), "h*(h + k)/6");
        yield return new(Times(1, (H, -2)), "1/h^2");
        yield return new(Times(new(-3, 2), (H, -1)), "-3/(2*h)");
        yield return new(Times(-1, (Both, 1)), "-(h + k)");
        yield return new(Times(1, (Both, 1)), "h + k");
        yield return new(Times(1, (new Number(-2), 2), (Times(1, (H, 1), (K, -1)), -1)), "(-2)^2/(h/k)");
        yield return new(new Sum([H, Times(-1, (Both, 1)), new Sum([Times(-1, (K, 2)), H])]), "h - (h + k) - k^2 + h");
        yield return new(Times(new(1, 5), (new Radical(new Number(15), 2), 1)), "sqrt(15)/5");
        yield return new(new Radical(new Number(new(3, 7)), 4), "(3/7)^(1/4)");
        yield return new(Times(-1, (cubeRoot, 2)), "-(2^(1/3))^2");
        yield return new(
            new Application("exp", Times(new(2, 5), (new Pi(), 1), (new ImaginaryUnit(), 1))), "exp(2*pi*i/5)");
        yield return new(new NearestRoot([-2, 0, 0, 1], new Rational(63, 50)), "root(x^3 - 2, 1.26)");
        yield return new(
            Times(1, (new Symbol("x"), 1), (new NearestRoot([1, -1, 0, 0, 1], new(new(-7, 10), -1)), 1)),
            "x*root(X^4 - X + 1, -0.7 - i)");
    }

    [TestCaseSource(nameof(Cases))]
    public void BracketsStandOnlyWhereTheyAreNeeded(object formula, string expected) =>
        Assert.That(((Formula)formula).ToText(), Is.EqualTo(expected));

    private static Product Times(Rational coefficient, params (Formula Base, int Exponent)[] factors) =>
        new(coefficient, [.. factors.Select(factor => new Factor(factor.Base, factor.Exponent))]);
}
