using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.Multivariate.Images;

/// <summary>Finds a factor modulo a prime from its image in the main variable, adding one variable at a time.</summary>
/// <remarks>
/// Each variable is scaled so that the image was taken where it is 1. As in Zippel's interpolation, a stage assumes
/// that the new variable brings no new monomial in the earlier ones. So it needs only as many lifts in a plane as a
/// coefficient has terms, at the powers of one random point, and then solves Vandermonde systems. The time grows with
/// the terms of the factor, not with the monomials that it might have. The result is a guess, for the caller to prove.
/// </remarks>
internal sealed class SparseLifting
{
    private readonly MultiPolynomial polynomial;
    private readonly ImageRing ring;
    private readonly ImagePrime prime;
    private readonly Draws draws;
    private readonly Dictionary<string, ulong> point;
    private readonly int main;
    private readonly int[] mainExponents;

    /// <summary>The polynomial's terms at the point.</summary>
    private readonly ulong[] values;

    /// <summary>The polynomial's monomials at the random point of the variables that are done.</summary>
    private readonly ulong[] ratios;

    /// <summary>The terms of the factor so far, by the power of the main variable.</summary>
    private List<Term>[] factor = [];

    public SparseLifting(
        MultiPolynomial polynomial, string main, Dictionary<string, ulong> point, ImageRing ring, Draws draws)
    {
        this.polynomial = polynomial;
        this.ring = ring;
        this.draws = draws;
        this.point = point;
        this.main = polynomial.IndexOf(main);
        prime = ring.Prime;
        mainExponents = polynomial.ExponentsOf(this.main);
        values = ring.TermValues(polynomial, name => point[name]);
        ratios = new ulong[values.Length];
        Array.Fill(ratios, 1UL);
    }

    private Work Work => ring.Work;

    /// <summary>The terms of the factor with this image, in the given variables; null if the lifting fails.</summary>
    public List<(ulong Residue, int[] Exponents)>? Lift(ulong[] image, IReadOnlyCollection<string> variables)
    {
        factor = new List<Term>[image.Length];
        for (int power = 0; power < image.Length; power++)
        {
            int[] exponents = new int[polynomial.Variables.Count];
            exponents[main] = power;
            factor[power] = image[power] == 0 ? [] : [new Term(image[power], exponents, 1, 1)];
        }

        int done = 0;
        foreach (int variable in variables.Select(polynomial.IndexOf))
        {
            Work.Report("lifting a factor", done++, variables.Count);
            if (variable >= 0 && variable != main && !AddVariable(variable))
            {
                return null;
            }
        }

        return [.. factor.SelectMany(terms => terms).Select(Unscaled)];

        (ulong, int[]) Unscaled(Term term) => (prime.Multiply(term.Coefficient, term.Unscale), term.Exponents);
    }

    private bool AddVariable(int variable)
    {
        int[] exponents = polynomial.ExponentsOf(variable);
        int degree = polynomial.Degrees[variable];
        int count = factor.Max(terms => terms.Count) + 1;
        Work.Limits.CheckMemory(
            8.0 * (degree + 1) * ((4.0 * polynomial.Degrees[main]) + ((double)count * factor.Length)));
        ulong[] current = [.. values];
        ulong[][] factorValues = Array.ConvertAll(factor, terms => terms.Select(term => term.Coefficient).ToArray());
        List<ulong[][]> planes = [];
        while (planes.Count < count)
        {
            ulong[] image = NextImage(factorValues);
            ulong[][] whole = NextPlane(current, exponents, degree);
            if (image[^1] == 0 || PlaneLifting.Lift(ring, whole, image, draws) is not { } plane)
            {
                return false;
            }

            if (plane.All(row => row.Length <= 1))
            {
                return true;
            }

            planes.Add(plane);
        }

        ulong ratio = draws.Next();
        prime.MultiplyByPowers(ratios, ratio, exponents, degree);
        ulong unscale = prime.Invert(point[polynomial.Variables[variable]]);
        for (int power = 0; power < factor.Length; power++)
        {
            if (Interpolate(factor[power], planes.ConvertAll(plane => plane[power])) is not { } solutions)
            {
                return false;
            }

            factor[power] = [.. factor[power].Zip(solutions).SelectMany(pair => Branch(pair.First, pair.Second))];
        }

        Work.Limits.CheckTerms(factor.Sum(terms => terms.Count));
        return true;

        IEnumerable<Term> Branch(Term term, ulong[] coefficients)
        {
            foreach ((int k, ulong coefficient) in coefficients.Index().Where(each => each.Item != 0))
            {
                int[] longer = [.. term.Exponents];
                longer[variable] = k;
                ulong node = prime.Multiply(term.Node, prime.Pow(ratio, k));
                yield return new Term(coefficient, longer, node, prime.Multiply(term.Unscale, prime.Pow(unscale, k)));
            }
        }
    }

    /// <summary>The factor so far at the next power of the random point.</summary>
    private ulong[] NextImage(ulong[][] factorValues)
    {
        ulong[] image = new ulong[factor.Length];
        for (int power = 0; power < image.Length; power++)
        {
            ulong[] terms = factorValues[power];
            for (int term = 0; term < terms.Length; term++)
            {
                terms[term] = prime.Multiply(terms[term], factor[power][term].Node);
                image[power] = prime.Add(image[power], terms[term]);
            }
        }

        return image;
    }

    /// <summary>The polynomial in the main and the new variable, at the next power of the random point.</summary>
    private ulong[][] NextPlane(ulong[] current, int[] exponents, int degree)
    {
        ulong[][] plane = new ulong[polynomial.Degrees[main] + 1][];
        for (int power = 0; power < plane.Length; power++)
        {
            plane[power] = new ulong[degree + 1];
        }

        ImagePrime modulus = prime;
        for (int term = 0; term < current.Length; term++)
        {
            current[term] = modulus.Multiply(current[term], ratios[term]);
            ref ulong sum = ref plane[mainExponents[term]][exponents[term]];
            sum = modulus.Add(sum, current[term]);
        }

        return plane;
    }

    /// <summary>
    /// For each term, the polynomial c with Σ c·node^(k + 1) = samples[k]. One more sample than terms checks them.
    /// </summary>
    private ulong[][]? Interpolate(List<Term> terms, List<ulong[]> samples)
    {
        int width = samples.Max(sample => sample.Length);
        ulong[] master = terms.Aggregate<Term, ulong[]>([1], (product, term) => ring.Multiply(Root(term), product));
        if (Combine(master).AsSpan().ContainsAnyExcept(0UL))
        {
            return null;
        }

        ulong[][] solutions = new ulong[terms.Count][];
        ulong[] others = new ulong[terms.Count];
        for (int term = 0; term < terms.Count; term++)
        {
            // The master polynomial over this node's root vanishes at every other node.
            ulong node = terms[term].Node;
            ulong carry = 0;
            for (int k = others.Length - 1; k >= 0; k--)
            {
                carry = prime.Add(prime.Multiply(carry, node), master[k + 1]);
                others[k] = carry;
            }

            ulong scale = prime.Multiply(ring.Evaluate(others, node), node);
            if (scale == 0)
            {
                return null;
            }

            solutions[term] = ring.Scale(Combine(others), prime.Invert(prime.Subtract(0, scale)));
        }

        return solutions;

        ulong[] Root(Term term) => [prime.Subtract(0, term.Node), 1];

        // Minus the sum of the samples with these weights.
        ulong[] Combine(ulong[] weights)
        {
            ulong[] sum = new ulong[width];
            for (int k = 0; k < weights.Length; k++)
            {
                ring.SubtractMultiple(sum, weights[k], samples[k]);
            }

            return sum;
        }
    }

    /// <param name="Coefficient">In the scaled variables.</param>
    /// <param name="Exponents">Of the polynomial's variables.</param>
    /// <param name="Node">The monomial at the random point.</param>
    /// <param name="Unscale">What turns the coefficient into that of the true variables.</param>
    private sealed record Term(ulong Coefficient, int[] Exponents, ulong Node, ulong Unscale);
}
