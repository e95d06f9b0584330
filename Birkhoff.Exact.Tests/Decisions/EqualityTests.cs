using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols;

using static Birkhoff.Exact.Symbolic;

namespace Birkhoff.Exact.Tests.Decisions;

/// <summary>Near misses that agree in what a shortcut looks at: a hash, a key, or a hundred digits.</summary>
public class EqualityTests
{
    private static readonly Symbolic A = Symbol("a");
    private static readonly Symbolic B = Symbol("b");
    private static readonly Symbolic Tiny = Rational.Pow(10, -100);

    [Test]
    public void NullEqualsOnlyNull()
    {
        Symbolic none = null;
        bool[] verdicts = [none == null, none == A, A == none, A != none, A.Equals(none), A.Equals("a")];
        Assert.That(verdicts, Is.EqualTo(new[] { true, false, false, true, false, false }));
    }

    [Test(Description = "Functions are hashed modulo 2^31 - 1.")]
    public void FunctionsWithOneHashCanDiffer()
    {
        Symbolic shifted = A + 1 + int.MaxValue;
        Assert.That(shifted.GetHashCode(), Is.EqualTo((A + 1).GetHashCode()));
        Assert.That(shifted == A + 1, Is.False);
    }

    [Test]
    public void SumsThatShareTheirLastTermsCanDiffer()
    {
        Symbolic root = Sqrt(2);
        Symbolic[] sums =
        [
            A + root, A + root + Tiny, A + B + root, A + (2 * B) + root, (A * A) + B + root, (A * A) + (B * B) + root,
            Pow(A, 4) + Pow(A, 3) + (A * A) + A + 1, (2 * Pow(A, 4)) + Pow(A, 3) + (A * A) + A + 1,
            A + 1, A + 1 + (root * Tiny), root, root + Tiny, 0, 1, A, 2 * A, root * A,
        ];
        for (int i = 0; i < sums.Length; i++)
        {
            for (int k = 0; k < i; k++)
            {
                bool[] verdicts = [sums[i] == sums[k], sums[k] == sums[i], (sums[i] - sums[k]).IsZero];
                Assert.That(verdicts, Is.All.False, $"{i} {k}");
            }
        }
    }

    [Test(Description = "The constant is chosen so that both factors have one key.")]
    public void FactorsAreComparedByAllTheirTerms()
    {
        static Factor Of(Symbolic sum) => sum.Powers.Single().Base;
        Factor shorter = Of(A + (Sqrt(2) * B));
        Factor longer = Of(A + (Sqrt(2) * B) + (141_421_356_237 - (31 * 31 << 20)));
        Assert.That(longer.GetHashCode(), Is.EqualTo(shorter.GetHashCode()));
        bool[] verdicts = [shorter.Equals(Of(A + (Sqrt(2) * B))), shorter.Equals(longer), shorter.Equals(null)];
        Assert.That(verdicts, Is.EqualTo(new[] { true, false, false }));
    }

    [Test]
    public void ANumberEqualsItsOwnValueOnly()
    {
        AlgebraicNumber root = Sqrt(2).ToAlgebraic();
        AlgebraicNumber[] others = [Sqrt(8).ToAlgebraic() / 2, -root, null];
        Assert.That(others.Select(other => root.Equals(other)), Is.EqualTo(new[] { true, false, false }));
    }

    [Test]
    public void NumbersOfOneFieldDifferInAnyCoordinate()
    {
        Symbolic root = Root(2, 3);
        Symbolic[] numbers =
            [1 + root, 2 + root, 1 + (2 * root), 1 + root + (root * root), 1 + Sqrt(3), root + Sqrt(3)];
        Assert.That(numbers.Select(number => numbers.Count(other => other == number)), Is.All.EqualTo(1));
    }

    [Test(Description = "The numbers are 1 ± 10^-100·√2, and the limit forbids a joint field.")]
    public void CloseRootsOfOnePolynomialDiffer([Values(2, 256)] int maxFieldDegree)
    {
        var work = Work.Default with { Limits = new Limits { MaxFieldDegree = maxFieldDegree } };
        AlgebraicNumber above = (1 + (Tiny * Sqrt(2))).ToAlgebraic();
        AlgebraicNumber Other(Symbolic offset) => (1 + (Tiny * offset)).ToAlgebraic();
        Assert.That(above.Equals(Other(2 * Cos(Pi / 8) * 2 * Cos(Pi / 8) - 2), work));
        Assert.That(above.Equals(Other(2 - (2 * Cos(Pi / 8) * 2 * Cos(Pi / 8))), work), Is.False);
        Assert.That(above.Equals(Other(Sqrt(3)), work), Is.False);
    }
}
