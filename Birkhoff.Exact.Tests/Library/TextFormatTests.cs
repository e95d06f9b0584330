namespace Birkhoff.Exact.Tests;

public class TextFormatTests
{
    [TestCase("f(1) = 5, f'(2) = 6", "p(1) = 5; p'(2) = 6")]
    [TestCase("P (1)==5;;\r\n\r\n# note; p(9)=9\rP''(2) = .5 # more", "p(1) = 5; p''(2) = 1/2")]
    [TestCase("2y(1) + y'(1)/2 = 1e-3", "2*p(1) + 1/2*p'(1) = 1/1000")]
    [TestCase("3(p(1) - [p(2) + 1]) = 2^-1 - 2**2", "3*p(1) - 3*p(2) = -1/2")]
    [TestCase("p(0) = p(1)", "p(0) - p(1) = 0")]
    [TestCase("4 = 1 + p(1/2 + 1)", "-p(3/2) = -3")]
    [TestCase(
        "p′(−1)\u00a0=\u202f–2; p’’(0) = 1; p″(1) = 2×3; p\"(2) = 0; p‴(0) = 1",
        "p'(-1) = -2; p''(0) = 1; p''(1) = 6; p''(2) = 0; p'''(0) = 1")]
    [TestCase("p^(4)(0) = 1; p^{(5)}(0) = 1; p⁽¹²⁾(0) = 10²", "p^(4)(0) = 1; p^(5)(0) = 1; p^(12)(0) = 100")]
    [TestCase("Integral(0,5)=1,2p(1)=3", "integral(0, 5) = 1; 2*p(1) = 3")]
    [TestCase("p(1) + p(1.0) = -2^2", "2*p(1) = -4")]
    public void ReadsTextAsItIsTyped(string text, string clean) =>
        Assert.That(string.Join("; ", Problem.Parse(text).Conditions), Is.EqualTo(clean));

    [TestCase("p(0) = 1\r\np(1 = 2", 2, 5, "expected ')', but found '='")]
    [TestCase("p(0) 1", 1, 6, "expected '=' and a value")]
    [TestCase("p(0) =", 1, 7, "expected a number")]
    [TestCase("p(0) = 1 000", 1, 8, "without separators")]
    [TestCase("p(0) = 1,000", 1, 9, "decimal point")]
    [TestCase("p(0,5) = 1", 1, 4, "decimal point")]
    [TestCase("p(0) = 1 p(1) = 2", 1, 15, "expected ';' or a new line")]
    [TestCase("p(0)*p(1) = 1", 1, 5, "nonlinear")]
    [TestCase("p(0)^2 = 1", 1, 5, "nonlinear")]
    [TestCase("1/p(0) = 1", 1, 2, "nonlinear")]
    [TestCase("p(p(0)) = 1", 1, 3, "nonlinear")]
    [TestCase("sin(p(0)) = 1", 1, 1, "'sin' is not supported")]
    [TestCase("f(0) = 1; g(1) = 1", 1, 11, "mixed function names: 'g' after 'f'")]
    [TestCase("p(0) = 1/0", 1, 9, "division by zero")]
    [TestCase("p(0) = 1+2i", 1, 8, "gaussian or complex")]
    [TestCase("p^(-1)(0) = 1", 1, 2, "negative")]
    [TestCase("p^2(0) = 1", 1, 3, "order in brackets")]
    [TestCase("1 = 1", 1, 1, "says nothing about the function")]
    [TestCase("# nothing", 1, 10, "expected a condition")]
    public void RefusesByNameAndPlace(string text, int line, int column, string reason)
    {
        var fault = Assert.Throws<ParseException>(() => Problem.Parse(text));
        Assert.That((fault.Line, fault.Column), Is.EqualTo((line, column)));
        Assert.That(fault.Reason, Does.Contain(reason));
    }

    [TestCase("p(x) = (x - 1)^3", "x^3 - 3*x^2 + 3*x - 1")]
    [TestCase("2x² - t^0*0", null)]
    [TestCase("(x+1)(x-1)/2 +\n 1/2x", "1/2*x^2 + 1/2*x - 1/2")]
    [TestCase("x - x", "0")]
    [TestCase("x^-1", null)]
    [TestCase("1/x", null)]
    [TestCase("x^(1/2)", null)]
    public void ReadsPolynomials(string text, string? expanded) =>
        Assert.That(
            () => Polynomial.Parse(text).ToString(),
            expanded is null ? Throws.TypeOf<ParseException>() : Is.EqualTo(expanded));

    [Test]
    public void BracketsBeyondTheStackAreRefusedEvenWithoutALimit() =>
        Assert.That(
            () => Problem.Parse(Field.Rational, new string('(', 1_000_000), new() { MaxNesting = int.MaxValue }),
            Throws.TypeOf<ParseException>());
}
