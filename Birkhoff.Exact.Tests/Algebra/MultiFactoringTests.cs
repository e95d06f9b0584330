using Birkhoff.Exact.Algebra.Multivariate;
using Birkhoff.Exact.Algebra.Multivariate.Images;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;
using static Birkhoff.Exact.Tests.Tool;

namespace Birkhoff.Exact.Tests;

public class MultiFactoringTests
{
    private static readonly Work Work = Work.Default;
    private static readonly MultiPolynomial A = MultiPolynomial.Variable("a");
    private static readonly MultiPolynomial B = MultiPolynomial.Variable("b");
    private static readonly MultiPolynomial C = MultiPolynomial.Variable("c");

    [Test]
    public void SymPyAgreesOnRandomPolynomials()
    {
        string python = new[] { "python3", "/usr/bin/python3" }
            .FirstOrDefault(each => Shell(Root, $"{each} -c 'import sympy'").Exit == 0);
        if (python is null && Environment.GetEnvironmentVariable("CI") is null)
        {
            Assert.Ignore("This needs Python with SymPy.");
        }

        const string Script = """
            import sys
            from sympy import ZZ, ring
            from sympy.polys.matrices import DomainMatrix
            R, x0, x1, x2, x3 = ring('x0:4', ZZ)
            def read(text): return R(eval(text.replace('^', '**')))
            def powers(content, factors): return content, sorted((str(f), k) for f, k in factors)
            def determinant(rows):
                return DomainMatrix(rows, (len(rows), len(rows)), R.to_domain()).charpoly()[-1] * (-1) ** len(rows)
            def resultant(f, g):
                a, b = ([p.coeff_wrt(x0, k) for k in range(p.degree(x0), -1, -1)] for p in (f, g))
                rows = [[R.zero] * i + p + [R.zero] * (len(q) - 2 - i)
                        for p, q in ((a, b), (b, a)) for i in range(len(q) - 1)]
                return determinant(rows) if rows else R.one
            agreed = 0
            for line in open(sys.argv[1]):
                kind, *rest = line.split(';')
                p = [read(each) for each in rest]
                if kind == 'gcd': same = p[0].gcd(p[1]) in (p[2], -p[2])
                if kind == 'resultant': same = resultant(p[0], p[1]) == p[2]
                if kind == 'determinant': same = determinant([p[0:3], p[3:6], p[6:9]]) == p[9]
                if kind == 'factor':
                    same = powers(*p[0].factor_list()) == powers(p[1].LC, zip(p[2::2], [k.LC for k in p[3::2]]))
                agreed += same
                if not same: print(line)
            print(agreed)
            """;
        var random = new Random(13);
        List<string> lines = [];
        for (int run = 0; run < 40; run++)
        {
            MultiPolynomial[] p = [.. Enumerable.Range(0, 9).Select(_ => Nonzero(random, 1 + (run % 4), 2, 4, 3))];
            MultiPolynomial f = p[0] * p[1] * p[run % 3];
            MultiPolynomial g = p[0] * p[3] * p[run % 5];
            MultiFactors factors = f.Factor(Work);
            lines.Add($"gcd;{f};{g};{MultiPolynomial.Gcd(f, g, Work)}");
            lines.Add($"factor;{f};{factors.Content}" + string.Concat(
                factors.Factors.Select(x => $";{x.Factor};{x.Exponent}")));
            lines.Add($"resultant;{p[4]};{p[5] * p[6]};{Elimination.Resultant(p[4], p[5] * p[6], "x0", Work)}");
            lines.Add(
                $"determinant;{string.Join<MultiPolynomial>(';', p)};{Elimination.Determinant(p.Chunk(3), Work)}");
        }

        using var scratch = new Scratch();
        Run result = Process(Root, python, "-c", Script, scratch.Write("cases.txt", string.Join('\n', lines)));
        Assert.That(result.Output, Is.EqualTo($"{lines.Count}\n"), result.Error);
    }

    /// <summary>y·u + v is irreducible if u and v are coprime and free of y, as u and u·w + 1 are.</summary>
    [TestCase(2, 4, 5, 4)]
    [TestCase(3, 3, 4, 200)]
    [TestCase(6, 2, 4, 20)]
    [TestCase(30, 2, 3, 4)]
    public void PlantedFactorsAreFound(int variables, int degree, int terms, int bits)
    {
        var random = new Random(variables);
        for (int run = 0; run < 4; run++)
        {
            MultiPolynomial[] p = [.. Enumerable.Range(0, 3).Select(_ => Irreducible())];
            MultiPolynomial product = -6 * p[0] * p[0] * p[1];
            MultiFactors factors = product.Factor(Work);
            Assert.That(factors.Content, Is.EqualTo(new BigInteger(-6)));
            Assert.That(factors.Factors, Is.EquivalentTo(new[] { (p[0], 2), (p[1], 1) }));
            Assert.That(product.SquareFreeFactors(Work).Factors, Is.EqualTo(new[] { (p[1], 1), (p[0], 2) }));
            Assert.That(MultiPolynomial.Gcd(product, 4 * p[0] * p[2], Work), Is.EqualTo(2 * p[0]));
        }

        MultiPolynomial Irreducible()
        {
            MultiPolynomial u = Nonzero(random, variables, degree, terms, bits);
            MultiPolynomial w = Nonzero(random, variables, 1, 2, 2);
            return ((MultiPolynomial.Variable("y") * u) + (u * w) + 1).PrimitivePart(Work);
        }
    }

    [Test]
    public void VandermondesDeterminantSplitsIntoDifferences()
    {
        string[] names = [.. "abcdef".Select(letter => $"{letter}")];
        var matrix = names.Select(name => Enumerable.Range(0, 6).Select(k => MultiPolynomial.Variable(name, k)));
        MultiFactors factors = Elimination.Determinant(matrix, Work).Factor(Work);
        var differences = from i in names from j in names where i[0] < j[0] select $"{i} - {j}";
        Assert.That(factors.Factors.Select(each => each.Factor.ToString()), Is.EqualTo(differences));
        Assert.That(factors.Content, Is.EqualTo(BigInteger.MinusOne));
    }

    [Test]
    public void BinomialsSplitAsCyclotomicPolynomialsDo()
    {
        MultiFactors factors = ((A * B * B).Pow(600, Work) - C.Pow(600, Work)).Factor(Work);
        Assert.That(factors.Factors, Has.Count.EqualTo(24));
        Assert.That(factors.Factors.Select(each => each.Factor), Does.Contain((A * B * B) + C));
    }

    [Test]
    public void ARadicalSplitsOnlyIfItsRadicandIsAPower()
    {
        MultiPolynomial fermat = A.Pow(9000, Work) + B.Pow(9000, Work) + 1;
        Assert.That(fermat.Factor(Work).Factors, Is.EqualTo(new[] { (fermat, 1) }));
        (MultiPolynomial f, MultiPolynomial g) = (A.Pow(9, Work), B.Pow(9, Work) + 1);
        Assert.That(((f * f) - (g * g)).Factor(Work).Factors, Is.EquivalentTo(new[] { (f - g, 1), (f + g, 1) }));
        MultiPolynomial h = A.Pow(6, Work);
        Assert.That(
            ((B + 2) * ((f * f) + (g * g * g))).Factor(Work).Factors.Select(power => power.Factor),
            Is.EquivalentTo(new[] { B + 2, h + g, (h * h) - (h * g) + (g * g) }));
    }

    [Test]
    public void HighPowersAndSharedFactorsHaveTheirGcd()
    {
        MultiPolynomial Less(int exponent) => (A * B).Pow(exponent, Work) - 1;
        Assert.That(MultiPolynomial.Gcd(Less(5000), Less(3000), Work), Is.EqualTo(Less(1000)));
        (MultiPolynomial f, MultiPolynomial g) = ((A * B) + C + 1, (A * C) - B + 2);
        Assert.That(MultiPolynomial.Gcd(f * f * g, f * g * g, Work), Is.EqualTo(f * g));
    }

    [Test]
    public void CoefficientsAndPointsThatFoolTheImagesDoNoHarm()
    {
        BigInteger primes = Enumerable.Range(0, 5).Aggregate(BigInteger.One, (all, i) => all * ImagePrime.At(i).Value);
        MultiPolynomial common = (primes * A * A * B) + (A * C) + (B * B) + 1;
        MultiPolynomial f = (A * B) + (C * C) + 3;
        Assert.That(MultiPolynomial.Gcd(common * f, common * (f + primes), Work), Is.EqualTo(common));
        Assert.That(MultiPolynomial.Gcd(f, f + B - (long)Draws.ForName("b"), Work), Is.EqualTo(MultiPolynomial.One));
        Assert.That((common * f).Factor(Work).Factors, Is.EqualTo(new[] { (f, 1), (common, 1) }));
        Assert.That(Enumerable.Range(0, 5).All(i => Primality.IsPrime(ImagePrime.At(i).Value)));
    }

    [Test]
    public void ProgressAndCancellationReachInside()
    {
        (MultiPolynomial f, MultiPolynomial g) = ((A * B * C) + A + 1, (A * B) + (B * C) + (A * C) + 2);
        Action<Work>[] acts = [w => (f * g).Factor(w), w => MultiPolynomial.Gcd(f * g, f * (g + 1), w)];
        foreach (Action<Work> act in acts)
        {
            using var source = new CancellationTokenSource();
            Assert.Throws<OperationCanceledException>(
                () => act(new Work(Limits.Default, 1, new Canceller(source), source.Token)));
        }
    }

    private static MultiPolynomial Nonzero(Random random, int variables, int degree, int terms, int bits) =>
        random.Polynomial(variables, degree, terms, bits) is { IsZero: false } f ? f : MultiPolynomial.One;

    private sealed class Canceller(CancellationTokenSource source) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value)
        {
            if (value.Phase == "lifting a factor")
            {
                source.Cancel();
            }
        }
    }
}
