namespace Birkhoff.Exact.Tests;

/// <summary>Cancelling where several symbols meet algebraic numbers in a sum.</summary>
public class IrrationalGcdTests
{
    /// <summary>The cofactors are irreducible and distinct. Some have equal images where h is 11 or 12.</summary>
    [TestCase("a*h + i", "a^2 + h^3 + i", "a^3*h + sqrt(2)")]
    [TestCase("a^2*h + sqrt(2)*a*b + h^3 + 1", "a*b*h + i", "a^2 + b^3 + h")]
    [TestCase("a^2 + i*a + 1", "a + h", "a + 11")]
    [TestCase("a*h + i", "a + h", "a + 12")]
    [TestCase("a*(h - 11) + i", "a*(h - 12) + 1", "a*(h - 12) + i*h")]
    [TestCase("(h^2 + i)*(a + sqrt(3)*h)^2", "a^2 + h", "a^3 + i*h^2")]
    public void ACommonFactorCancelsWhole(string common, string above, string below)
    {
        // Adding and taking away multiplies the product out, so that only a gcd finds the factor.
        Symbolic Expanded(string cofactor) => Symbolic.Parse($"(({common})*({cofactor}) + z) - z");
        Assert.That(
            (Expanded(above) / Expanded(below)).ToString(),
            Is.EqualTo(Symbolic.Parse($"({above})/({below})").ToString()));
    }

    /// <summary>The remainders of this problem's gcds swell beyond any patience.</summary>
    [Test]
    public void ComplexNodesAmongSymbolsGiveWhatNumbersGive()
    {
        const string Text = "a*p(h/2) + p''(1/h) = 0; a*p(1/h) + p'(1/h) = 0; p(1/h) = 1/u; p'(i) = 1;"
            + "a*p(h/2) + p(1/h) = 0";
        Polynomial<Symbolic> generic = Problem.Parse(Field.Symbolic, Text).Solve().Polynomial;
        string numbers = Text.Replace("a", "5").Replace("h", "3").Replace("u", "7");
        Polynomial<GaussianRational> special = Problem.Parse(Field.Gaussian, numbers).Solve().Polynomial;
        Symbolic AtNumbers(Symbolic value) => value
            .Substitute(Symbolic.Symbol("a"), 5)
            .Substitute(Symbolic.Symbol("h"), 3)
            .Substitute(Symbolic.Symbol("u"), 7);
        for (int x = 0; x < 5; x++)
        {
            Assert.That(AtNumbers(generic.Evaluate(x)), Is.EqualTo((Symbolic)special.Evaluate(x)));
        }
    }
}
