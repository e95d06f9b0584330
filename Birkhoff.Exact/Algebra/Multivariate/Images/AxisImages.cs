using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.Multivariate.Images;

/// <summary>A polynomial along each axis through one fixed point, modulo one fixed prime.</summary>
/// <remarks>
/// Taking an image respects products, so images refute a division and bound the degrees of a gcd. All of them
/// together cost one pass over the terms for each variable, and the polynomial keeps them.
/// </remarks>
internal static class AxisImages
{
    public static ulong[][] Of(MultiPolynomial polynomial, Work work)
    {
        var ring = new ImageRing(ImagePrime.First, work);
        ulong[] values = ring.TermValues(polynomial, Draws.ForName);
        ulong[][] images = new ulong[polynomial.Variables.Count][];
        for (int variable = 0; variable < images.Length; variable++)
        {
            work.Checkpoint();
            images[variable] = ring.Collect(values, polynomial.ExponentsOf(variable), polynomial.Degrees[variable]);
        }

        return images;
    }

    /// <summary>
    /// Whether the images prove that a divisor, whose variables the dividend has, leaves a remainder.
    /// </summary>
    public static bool Refute(MultiPolynomial dividend, MultiPolynomial divisor, Work work)
    {
        ulong[] image = dividend.Images(work)[dividend.IndexOf(divisor.Variables[0])];
        return !new ImageRing(ImagePrime.First, work).Divides(divisor.Images(work)[0], image);
    }

    /// <summary>The variables that the gcd may have, each with a proved bound on its degree.</summary>
    public static Dictionary<string, int> GcdDegrees(MultiPolynomial left, MultiPolynomial right, Work work)
    {
        var ring = new ImageRing(ImagePrime.First, work);
        Dictionary<string, int> bounds = [];
        for (int i = 0; i < left.Variables.Count; i++)
        {
            int j = right.IndexOf(left.Variables[i]);
            if (j < 0)
            {
                continue;
            }

            // If either keeps its degree, so does each of its factors.
            ulong[] a = left.Images(work)[i];
            ulong[] b = right.Images(work)[j];
            bool keepsDegree = a.Length > left.Degrees[i] || b.Length > right.Degrees[j];
            int bound = keepsDegree ? ring.Gcd(a, b).Length - 1 : Math.Min(left.Degrees[i], right.Degrees[j]);
            if (bound > 0)
            {
                bounds[left.Variables[i]] = bound;
            }
        }

        return bounds;
    }
}
