using static Birkhoff.Exact.Properties.Problems;

namespace Birkhoff.Exact.Properties;

public class SymbolicValueProperties
{
    private static Arbitrary<Symbolic> Values => Arb.From(
        Gen.OneOf(SymbolicArbitraries.Values().Generator, SymbolicArbitraries.AlgebraicValues().Generator),
        SymbolicArbitraries.Values().Shrinker);

    [Test]
    public void TheFieldObeysTheLaws() => Assert.That(
        () =>
        {
            FieldLaws.Check(Field.Symbolic, SymbolicArbitraries.Values(), cases: 100);
            FieldLaws.Check(Field.Symbolic, SymbolicArbitraries.AlgebraicValues(), cases: 40);
        },
        Throws.Nothing);

    [Seeded(300)]
    public Property WhatIsPrintedParsesBack() => ForAll(Values, value =>
    {
        Symbolic parsed = Symbolic.Parse(value.ToString());
        Assert.That(parsed, Is.EqualTo(value));
        Assert.That(parsed.GetHashCode(), Is.EqualTo(value.GetHashCode()));
    });

    [Seeded]
    public Property ADetourLeavesNoTrace() => ForAll(Values.Zip(Values), pair =>
    {
        var (value, other) = pair;
        Symbolic[] detours = [value + other - other, other.IsZero ? value : ((value * other) + other) / other - 1];
        foreach (Symbolic detour in detours)
        {
            Assert.That((detour, detour.GetHashCode()), Is.EqualTo((value, value.GetHashCode())));
            Assert.That(detour.Symbols, Is.EqualTo(value.Symbols));
            if (value.IsOverRationals && other.IsOverRationals)
            {
                Assert.That(detour.ToString(), Is.EqualTo(value.ToString()));
            }
        }
    });

    [Seeded]
    public Property ArithmeticCommutesWithSubstitution() =>
        ForAll(Values.Zip(Values).Zip(SymbolicArbitraries.Points()), input =>
    {
        var ((left, right), point) = input;
        Symbolic x, y;
        try
        {
            (x, y) = (left.Substitute(point), right.Substitute(point));
        }
        catch (DivideByZeroException)
        {
            return;
        }

        Assert.That((left + right).Substitute(point), Is.EqualTo(x + y));
        Assert.That((left * right).Substitute(point), Is.EqualTo(x * y));
        Assert.That(y.IsZero || (left / right).Substitute(point) == x / y);
    });
}
