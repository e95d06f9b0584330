using Birkhoff.Exact.Algebra.Multivariate.Images;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Algebra.Multivariate.Factors;

/// <summary>
/// Factors completely: by cheap structure first, then by lifting the factors of an image in one variable.
/// </summary>
/// <remarks>
/// A division proves each factor. One with no content in the main variable is irreducible if an image of the same
/// degree is; and by Hilbert's theorem, almost every integer point gives such an image.
/// </remarks>
internal sealed class Irreducibles
{
    /// <summary>From this degree, factoring an image costs more than looking for a way round it.</summary>
    private const int HighDegree = 16;

    private readonly Work work;
    private readonly FactorRecovery recovery;
    private readonly List<(MultiPolynomial Factor, int Exponent)> found = [];

    private Irreducibles(Work work)
    {
        this.work = work;
        recovery = new FactorRecovery(work);
    }

    /// <summary>The factors, simplest first.</summary>
    public static MultiFactors Of(MultiPolynomial polynomial, Work work)
    {
        BigInteger content = polynomial.Content();
        if (polynomial.IsConstant)
        {
            return new MultiFactors(content, []);
        }

        var search = new Irreducibles(work);
        MultiPolynomial monomial = polynomial.MonomialContent();
        foreach (string variable in monomial.Variables)
        {
            search.found.Add((MultiPolynomial.Variable(variable), monomial.Degree(variable)));
        }

        search.Split(polynomial.Divide(monomial.Multiply(content, work), work));
        search.found.Sort((left, right) => left.Factor.CompareTo(right.Factor));
        return new MultiFactors(content, search.found);
    }

    /// <summary>For a polynomial with a positive leading term, and with no number or variable as a factor.</summary>
    private void Split(MultiPolynomial f)
    {
        if (f.IsConstant)
        {
            return;
        }

        if (f.TotalDegree == 1)
        {
            found.Add((f, 1));
            return;
        }

        if (f.TermCount == 2)
        {
            SplitBinomial(f);
            return;
        }

        if (f.Variables.Count == 1)
        {
            foreach ((IntegerPolynomial factor, int multiplicity) in f.ToUnivariate().Factor(work))
            {
                found.Add((MultiPolynomial.FromUnivariate(f.Variables[0], factor), multiplicity));
            }

            return;
        }

        string main = f.Variables[f.Degrees.IndexOf(f.Degrees.ToArray().Min())];
        if (f.Degree(main) >= HighDegree && f.Variables.Any(variable => IsIrreducibleRadical(f, variable)))
        {
            found.Add((f, 1));
            return;
        }

        if (f.Degree(main) > 1 && f.IsHomogeneous)
        {
            SplitHomogeneous(f);
            return;
        }

        MultiPolynomial content = f.ContentIn(main, work);
        if (!content.IsOne)
        {
            Split(content);
            Split(f.Divide(content, work));
            return;
        }

        for (int attempt = 0; !f.IsOne; attempt++)
        {
            work.Report("factoring", found.Count, null);
            f = RemoveFactors(f, main, Math.Min(60, 12 + (6 * attempt)));
        }
    }

    /// <summary>
    /// By Capelli's theorem, A·xⁿ + B is irreducible if A and B are coprime, unless B/A is a power whose exponent has a
    /// factor in common with n.
    /// </summary>
    private bool IsIrreducibleRadical(MultiPolynomial f, string variable)
    {
        int n = f.Degree(variable);
        if (f.ExponentsOf(f.IndexOf(variable)).AsSpan().ContainsAnyExcept(0, n) || !f.ContentIn(variable, work).IsOne)
        {
            return false;
        }

        MultiPolynomial[] parts = f.CoefficientsIn(variable);
        var powers = parts[0].SquareFreeFactors(work).Factors.Concat(parts[n].SquareFreeFactors(work).Factors);
        return powers.Aggregate((ulong)n, (gcd, power) => Integers.Gcd(gcd, (ulong)power.Exponent)) == 1;
    }

    /// <summary>a·Mᵍ + b·Nᵍ splits as a·uᵍ + b does, once g is the gcd of all exponents.</summary>
    private void SplitBinomial(MultiPolynomial f)
    {
        int[] high = f.Exponents(0);
        int[] low = f.Exponents(1);
        int g = (int)high.Concat(low).Aggregate(0UL, (gcd, exponent) => Integers.Gcd(gcd, (ulong)exponent));
        if (g == 1)
        {
            found.Add((f, 1));
            return;
        }

        var image = new IntegerPolynomial([f.Coefficient(1), .. new BigInteger[g - 1], f.Coefficient(0)]);
        foreach ((IntegerPolynomial factor, _) in image.Factor(work))
        {
            var terms = factor.Coefficients.Select((coefficient, k) =>
                (coefficient, high.Zip(low, (m, n) => (m / g * k) + (n / g * (factor.Degree - k))).ToArray()));
            found.Add((MultiPolynomial.FromTerms(f.Variables, terms, work), 1));
        }
    }

    private void SplitHomogeneous(MultiPolynomial f)
    {
        string scale = f.Variables.Reverse().MaxBy(f.Degree)!;
        int first = found.Count;
        Split(f.Dehomogenise(scale, work).PrimitivePart(work));
        for (int i = first; i < found.Count; i++)
        {
            found[i] = (found[i].Factor.Homogenise(scale, work).PrimitivePart(work), found[i].Exponent);
        }
    }

    /// <summary>Divides out the factors that one point of this many bits reveals. f has no content in main.</summary>
    private MultiPolynomial RemoveFactors(MultiPolynomial f, string main, int bits)
    {
        if (f.Degree(main) == 1)
        {
            found.Add((f, 1));
            return MultiPolynomial.One;
        }

        Dictionary<string, ulong> point = recovery.Draws.Point(f.Variables, main, bits);
        IntegerPolynomial whole = f.ToUnivariate(main, name => point[name], work);
        if (whole.Degree < f.Degree(main))
        {
            return f;
        }

        // The largest comes last, where it needs no lifting.
        foreach ((IntegerPolynomial image, int multiplicity) in whole.Factor(work).OrderBy(each => each.Factor.Degree))
        {
            if (image.Degree == f.Degree(main))
            {
                found.Add((f, 1));
                return MultiPolynomial.One;
            }

            f = RemoveFactor(f, main, point, image, multiplicity);
        }

        return f;
    }

    /// <summary>Divides out the factor that has this irreducible image, if there is one and it can be lifted.</summary>
    private MultiPolynomial RemoveFactor(
        MultiPolynomial f, string main, Dictionary<string, ulong> point, IntegerPolynomial image, int multiplicity)
    {
        // A factor of multiplicity m is a simple one of the derivative of order m − 1.
        MultiPolynomial multiple = f;
        for (int order = 1; order < multiplicity; order++)
        {
            multiple = multiple.Derivative(main).PrimitivePart(work);
        }

        foreach (MultiPolynomial guess in recovery.Guesses(multiple, main, point, multiple.Variables, Reduced))
        {
            bool hasImage = guess.Degree(main) == image.Degree
                && guess.ToUnivariate(main, name => point[name], work).PrimitivePart().Equals(image);
            int exponent = 0;
            while (hasImage && exponent < multiplicity && f.TryDivide(guess, work, out MultiPolynomial? quotient))
            {
                f = quotient;
                exponent++;
            }

            if (exponent > 0)
            {
                found.Add((guess, exponent));
                break;
            }
        }

        return f;

        ulong[] Reduced(ImageRing ring) => ImageRing.Trim([.. image.Coefficients.Select(ring.Prime.Reduce)]);
    }
}
