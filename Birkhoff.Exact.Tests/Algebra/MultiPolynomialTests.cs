using Birkhoff.Exact.Algebra.Multivariate;
using Birkhoff.Exact.Control;
using Model = System.Collections.Generic.Dictionary<string, System.Numerics.BigInteger>;

namespace Birkhoff.Exact.Tests;

/// <summary>The model is a dictionary from a monomial, spelt as its sorted letters, to its coefficient.</summary>
public class MultiPolynomialTests
{
    private static readonly Work Work = Work.Default;
    private static readonly MultiPolynomial A = MultiPolynomial.Variable("a");
    private static readonly MultiPolynomial B = MultiPolynomial.Variable("b");

    /// <summary>Dense, sparse and several words of exponents, with coefficients around each change of type.</summary>
    private static IEnumerable<int[]> Shapes() =>
        from shape in new int[][] { [1, 9, 8], [2, 4, 20], [3, 9, 2], [5, 3, 6], [6, 7, 14], [40, 3, 12], [300, 2, 5] }
        from bits in new[] { 2, 30, 62, 63, 130 }
        select (int[])[.. shape, bits];

    [TestCaseSource(nameof(Shapes))]
    public void ArithmeticAgreesWithTheModel(int variables, int degree, int terms, int bits)
    {
        var random = new Random(variables + bits);
        for (int run = 0; run < 10; run++)
        {
            MultiPolynomial f = random.Polynomial(variables, degree, terms, bits);
            MultiPolynomial g = random.Polynomial(variables, degree, terms, bits);
            var products =
                from left in ModelOf(f)
                from right in ModelOf(g)
                select KeyValuePair.Create(string.Concat((left.Key + right.Key).Order()), left.Value * right.Value);
            Assert.That(ModelOf(f + g).SequenceEqual(Collect([.. ModelOf(f), .. ModelOf(g)])));
            Assert.That(ModelOf(f * g).SequenceEqual(Collect(products)));
            Assert.That(f + g - g, Is.EqualTo(f));
            Assert.That((f + g - g).GetHashCode(), Is.EqualTo(f.GetHashCode()));
            Assert.That((f * g).Derivative("x0"), Is.EqualTo((f.Derivative("x0") * g) + (f * g.Derivative("x0"))));
            Assert.That(MultiPolynomial.FromCoefficients("x0", f.CoefficientsIn("x0"), Work), Is.EqualTo(f));
            if (!g.IsConstant)
            {
                Assert.That((f * g).Divide(g, Work), Is.EqualTo(f));
                Assert.That(((f * g) + 1).TryDivide(g, Work, out _), Is.False);
                Assert.That(
                    (f * g).TryDivide(g * (BigInteger.Abs(f.Content()) + 1), Work, out _), Is.EqualTo(f.IsZero));
            }
        }
    }

    [TestCaseSource(nameof(Shapes))]
    public void PowersAndSubstitutionAgreeWithEvaluation(int variables, int degree, int terms, int bits)
    {
        var random = new Random(variables + bits);
        MultiPolynomial f = random.Polynomial(variables, degree, Math.Min(terms, 6), bits);
        MultiPolynomial g = random.Polynomial(variables, 2, 3, 4);
        Rational At(string name) => new(int.Parse(name[1..], null) - 7, 3);
        Rational Value(MultiPolynomial p, Func<string, Rational> at) => p.Terms.Aggregate(Rational.Zero, (sum, term) =>
            sum + p.Variables.Zip(term.Exponents, (name, k) => Rational.Pow(at(name), k))
                .Aggregate((Rational)term.Coefficient, (product, power) => product * power));
        Assert.That(f.EvaluateRational(At, Work), Is.EqualTo(Value(f, At)));
        Assert.That(f.Pow(5, Work), Is.EqualTo(f * f * f * f * f));
        string first = f.Variables[0];
        Assert.That(
            Value(f.Substitute(first, g, 5, Work), At) / BigInteger.Pow(5, f.Degree(first)),
            Is.EqualTo(Value(f, name => name == first ? Value(g, At) / 5 : At(name))));
    }

    [Test]
    public void AQuotientMayHaveLongerCoefficientsThanItsDividend()
    {
        MultiPolynomial dividend = (MultiPolynomial.Variable("a", 60) - 1).Pow(24, Work);
        MultiPolynomial sum =
            MultiPolynomial.FromCoefficients("a", [.. Enumerable.Repeat(MultiPolynomial.One, 60)], Work);
        Assert.That(dividend.Divide((A - 1).Pow(24, Work), Work), Is.EqualTo(sum.Pow(24, Work)));
    }

    [Test]
    public void TermsFallLexicographicallyAndNumberedNamesCount()
    {
        MultiPolynomial f = MultiPolynomial.Variable("x10") - (3 * MultiPolynomial.Variable("x2")) + (B * B) - A + 1;
        Assert.That(f.ToString(), Is.EqualTo("-a + b^2 - 3*x2 + x10 + 1"));
        Assert.That((f + A).Variables, Is.EqualTo(new[] { "b", "x2", "x10" }));
    }

    [Test]
    public void ContentsAreTakenOut()
    {
        MultiPolynomial f = (-6 * A * A * B) + (4 * A * B * B * B);
        Assert.That((f.Content(), f.MonomialContent()), Is.EqualTo((new BigInteger(-2), A * B)));
        Assert.That(f.PrimitivePart(Work).ToString(), Is.EqualTo("3*a^2*b - 2*a*b^3"));
    }

    [TestCase("a b c d e", 9999, nameof(Limits.MaxTerms))]
    [TestCase("a b", 20_001, nameof(Limits.MaxSymbolDegree))]
    public void ALargePowerIsRefusedUnexpanded(string names, int exponent, string limit)
    {
        var sum = MultiPolynomial.Sum([.. names.Split(' ').Select(name => MultiPolynomial.Variable(name))], Work);
        Work cancelled = Work with { Cancellation = new CancellationToken(true) };
        Assert.That(Assert.Throws<LimitExceededException>(() => sum.Pow(exponent, cancelled)).Limit, Is.EqualTo(limit));
    }

    [Test]
    public void AProductStopsAtTheLimitOnTerms()
    {
        MultiPolynomial f = new Random(1).Polynomial(30, 5, 40, 3);
        Work tight = Work with { Limits = new Limits { MaxTerms = 100 } };
        Assert.Throws<LimitExceededException>(() => f.Multiply(f + 1, tight));
    }

    private static Model ModelOf(MultiPolynomial f) => Collect(f.Terms.Select(term => KeyValuePair.Create(
        string.Concat(f.Variables.Zip(term.Exponents, (name, k) => new string((char)int.Parse(name[1..], null), k))),
        term.Coefficient)));

    private static Model Collect(IEnumerable<KeyValuePair<string, BigInteger>> terms) => terms
        .AggregateBy(term => term.Key, BigInteger.Zero, (sum, term) => sum + term.Value)
        .Where(term => !term.Value.IsZero)
        .OrderBy(term => term.Key, StringComparer.Ordinal)
        .ToDictionary();
}
