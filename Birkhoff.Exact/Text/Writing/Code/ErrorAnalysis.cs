using Birkhoff.Exact.Control;
using Birkhoff.Exact.Text.Writing.Rounding;

namespace Birkhoff.Exact.Text.Writing.Code;

/// <summary>Bounds the rounding errors of the code that <see cref="PolynomialCode{T}"/> writes for a form.</summary>
/// <remarks>
/// With u = 2⁻⁵³, a real operation is off by at most u of its result, and a complex product by √5·u. Fused
/// multiply-adds only leave roundings out. The bounds are of first order in u, with a margin for the rest.
/// </remarks>
internal sealed class ErrorAnalysis(Region region, bool isComplex, Work work)
{
    private const double Margin = 1.02;

    /// <summary>
    /// At 8 angles for each degree, the samples of a trigonometric polynomial reach cos(π/8) of its maximum (Ehlich
    /// and Zeller's bound).
    /// </summary>
    private const int AnglesPerDegree = 8;

    private readonly double unit = Math.ScaleB(isComplex ? 3 : 1, -53);

    public Bounds Of(Layout layout, Polynomial<GaussianRational> coefficients)
    {
        (int Exponent, Complex Value)[] terms =
            [.. coefficients.Terms.Reverse().Select(term => (term.Exponent, term.Coefficient.ToComplex()))];
        Complex[] nodes = [.. region.Nodes.Select(layout.Argument)];
        Complex[] dense = layout.IsChebyshev ? Array.ConvertAll(coefficients.ToArray(), c => c.ToComplex()) : [];

        // A convex function has its maximum over the hull at a node, and discs and ellipses are convex.
        double reach = layout.IsChebyshev ? nodes.Max(EllipseThrough) : nodes.Max(node => node.Magnitude);
        var (error, slope) = layout.IsChebyshev ? Clenshaw(dense, reach) : Horner(terms, reach);
        double farthest = nodes.Max(node => node.Magnitude);
        error = Margin * (error + (ArgumentRoundings(layout) * unit * farthest * slope));
        error += Underflow(terms, reach);
        if (!double.IsFinite(error))
        {
            return Bounds.None;
        }

        double Size(Complex t)
        {
            work.Checkpoint();
            return (layout.IsChebyshev ? SumChebyshev(dense, t) : SumPowers(terms, t)).Magnitude;
        }

        // These sums round their arguments too, so they are within three times the bound.
        double atNodes = nodes.Max(Size);
        IEnumerable<Complex> samples = region.Samples(coefficients.Degree).Select(layout.Argument);
        double between = samples.Select(Size).DefaultIfEmpty().Max();
        double largest = Math.Max(0, Math.Max(atNodes, between) - (3 * error));
        double largestAtNodes = Math.Max(0, atNodes - (3 * error));
        return double.IsFinite(largest) ? new(error, slope, reach, largest, largestAtNodes) : Bounds.None;
    }

    /// <summary>The ρ of the ellipse (w + 1/w)/2, |w| = ρ, through a point. Inside it |Tₖ| ≤ ρᵏ.</summary>
    private static double EllipseThrough(Complex t)
    {
        double halfAxis = Math.Max(1, ((t - 1).Magnitude + (t + 1).Magnitude) / 2);
        return halfAxis + Math.Sqrt((halfAxis - 1) * (halfAxis + 1));
    }

    /// <summary>One for the subtraction and one for the division, or four for a complex divisor.</summary>
    private static int ArgumentRoundings(Layout layout)
    {
        int division = layout.Radius.Imaginary.IsZero ? 1 : 4;
        return (layout.Centre.IsZero ? 0 : 1) + (layout.Radius == 1 ? 0 : division);
    }

    /// <summary>A coefficient or product below the normal range is off by up to the least double.</summary>
    private static double Underflow((int Exponent, Complex Value)[] terms, double reach) =>
        terms.Sum(term => term.Exponent == 0 && term.Value.Magnitude > 1e-300
            ? 0
            : 4 * double.Epsilon * Math.Pow(reach, term.Exponent));

    private static Complex SumPowers((int Exponent, Complex Value)[] descending, Complex t)
    {
        Complex sum = 0;
        int power = descending.Length == 0 ? 0 : descending[0].Exponent;
        foreach (var (exponent, value) in descending.Append((0, 0)))
        {
            for (; power > exponent; power--)
            {
                sum *= t;
            }

            sum += value;
        }

        return sum;
    }

    private static Complex SumChebyshev(Complex[] coefficients, Complex t)
    {
        (Complex next, Complex after) = (0, 0);
        for (int k = coefficients.Length - 1; k > 0; k--)
        {
            (next, after) = ((2 * t * next) - after + coefficients[k], next);
        }

        return (t * next) - after + coefficients[0];
    }

    /// <summary>
    /// The term of xᵏ passes at most k products, k + 1 sums and its own rounding. A call of pow replaces two or more
    /// products, and the sums between them, so it may be off by a unit in the last place.
    /// </summary>
    private (double Error, double Slope) Horner((int Exponent, Complex Value)[] terms, double reach)
    {
        double error = 0;
        double slope = 0;
        double size = 0;
        foreach (var (k, value) in terms)
        {
            double term = value.Magnitude * Math.Pow(reach, k);
            size += term;
            error += ((2 * k) + 2) * unit * term;
            slope += k == 0 ? 0 : k * value.Magnitude * Math.Pow(reach, k - 1);
        }

        return (double.IsFinite(size) ? error : double.PositiveInfinity, slope);
    }

    /// <summary>
    /// The roundings in bₖ = 2t·bₖ₊₁ − bₖ₊₂ + cₖ act as a change of cₖ, and so reach the result times Tₖ(t). Each bₖ is
    /// a polynomial in t, and has its maximum on the ellipse, where it is sampled.
    /// </summary>
    private (double Error, double Slope) Clenshaw(Complex[] coefficients, double reach)
    {
        int n = coefficients.Length - 1;
        double[] largest = new double[n + 3];
        double slope = 0;
        int angles = AnglesPerDegree * Math.Max(n, 1);
        for (int j = 0; j < angles; j++)
        {
            work.Checkpoint();
            var w = Complex.FromPolarCoordinates(reach, 2 * Math.PI * j / angles);
            slope = Math.Max(slope, TrackClenshaw(coefficients, (w + (1 / w)) / 2, largest).Magnitude);
        }

        double error = 0;
        for (int k = 0; k <= n; k++)
        {
            // The product, the difference (which is bₖ − cₖ), the sum, and the coefficient itself.
            double roundings = (2 * reach * largest[k + 1]) + (2 * largest[k]) + (2 * coefficients[k].Magnitude);
            error += unit * roundings * Math.Pow(reach, k);
        }

        double unsampled = 1 / Math.Cos(Math.PI / AnglesPerDegree);
        return (error * unsampled, slope * unsampled);
    }

    /// <summary>Raises each entry to the size of its bₖ at this point, and returns the derivative there.</summary>
    private static Complex TrackClenshaw(Complex[] coefficients, Complex t, double[] largest)
    {
        (Complex next, Complex after) = (0, 0);
        (Complex nextSlope, Complex afterSlope) = (0, 0);
        for (int k = coefficients.Length - 1; k >= 0; k--)
        {
            int factor = k == 0 ? 1 : 2;
            (nextSlope, afterSlope) = ((factor * (next + (t * nextSlope))) - afterSlope, nextSlope);
            (next, after) = ((factor * t * next) - after + coefficients[k], next);
            largest[k] = Math.Max(largest[k], next.Magnitude);
        }

        return nextSlope;
    }
}
