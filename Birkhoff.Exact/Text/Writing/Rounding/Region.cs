namespace Birkhoff.Exact.Text.Writing.Rounding;

/// <summary>Where code must be accurate: the span of some nodes, or in the plane their convex hull.</summary>
internal sealed class Region
{
    /// <summary>Samples only bound the largest value from below, so fewer cost sharpness, never safety.</summary>
    private const int MostSamples = 400;

    public Region(IEnumerable<GaussianRational> nodes)
    {
        Nodes = [.. nodes.Distinct()];
        if (Nodes is [var only])
        {
            // No other argument can come as close to the one node.
            Nodes = [Doubles.Nearest(only) ?? only];
        }

        (Low, High) = Yardstick.Box(Nodes);
        Middle = (Low + High) / 2;
        GaussianRational farthest = Farthest(Middle);
        GaussianRational opposite = Farthest(farthest);
        (Start, End) = farthest.Real < opposite.Real ? (farthest, opposite) : (opposite, farthest);
    }

    public IReadOnlyList<GaussianRational> Nodes { get; }

    public GaussianRational Low { get; }

    public GaussianRational High { get; }

    public GaussianRational Middle { get; }

    /// <summary>With <see cref="End"/>, two nodes that are far apart; on a line, the outermost ones.</summary>
    public GaussianRational Start { get; }

    public GaussianRational End { get; }

    public bool IsPoint => Nodes.Count == 1;

    public bool IsReal => Low.Imaginary.IsZero && High.Imaginary.IsZero;

    /// <summary>
    /// For a polynomial without nodes: around its roots, where its terms cancel most. Their mean and variance follow
    /// from the three leading coefficients, and roots that lie as Chebyshev's do reach √2 standard deviations.
    /// </summary>
    public static Region AroundRoots(Polynomial<GaussianRational> polynomial)
    {
        int n = WithoutFarRoots(polynomial);
        if (n < 2)
        {
            return new([0]);
        }

        GaussianRational sum = -polynomial[n - 1] / polynomial[n];
        GaussianRational mean = sum / n;
        GaussianRational variance = (((sum * sum) - (2 * polynomial[n - 2] / polynomial[n])) / n) - (mean * mean);
        double reach = Math.Sqrt(2 * variance.ToComplex().Magnitude);
        if (!double.IsFinite(reach) || !Complex.IsFinite(mean.ToComplex()))
        {
            return new([0]);
        }

        GaussianRational centre = Decimals.Round(mean, 17);
        GaussianRational radius = Decimals.Round((Rational)reach, 3);
        return new([centre - radius, centre + radius]);
    }

    /// <summary>Points between the outermost nodes, crowded towards them as a polynomial's extremes are.</summary>
    public IEnumerable<GaussianRational> Samples(int degree)
    {
        int count = IsPoint ? 0 : Math.Min(2 * (degree + 1), MostSamples);
        return Enumerable.Range(0, count).Select(k =>
        {
            double share = (1 - Math.Cos(Math.PI * (k + 0.5) / count)) / 2;
            return Start + ((End - Start) * (Rational)share);
        });
    }

    /// <summary>
    /// The decimal logarithm of a size that a polynomial reaches here, and how many digits its terms can be above it.
    /// </summary>
    /// <param name="polynomial">Not zero.</param>
    /// <param name="reach">A bound on |x|.</param>
    public (double Least, int Digits) Cancellation(Polynomial<GaussianRational> polynomial, Wide reach)
    {
        // On a segment of length L, a polynomial reaches its leading coefficient times (L/4)ⁿ.
        int n = polynomial.Degree;
        Wide length = IsPoint ? 1 : Wide.Difference(End, Start).Magnitude;
        double least = (Wide.Of(polynomial[n]) * (length / 4).Pow(n)).Log10;
        double most = polynomial.Terms.Max(term => (Wide.Of(term.Coefficient) * reach.Pow(term.Exponent)).Log10);
        return (least, (int)Math.Max(0, most - least + Math.Log10(n + 1)));
    }

    public GaussianRational Farthest(GaussianRational from) => Nodes.MaxBy(node => Wide.Difference(node, from).Log10);

    public override string ToString()
    {
        if (IsPoint)
        {
            return $"at {Short(Low)}";
        }

        return IsReal ? $"from {Short(Low)} to {Short(High)}" : "between the nodes";
    }

    /// <summary>
    /// The degree that is left without the roots that lie far beyond most others, as a leading coefficient of mere
    /// noise brings them. Each edge of the Newton polygon stands for as many roots as it is long, and its slope gives
    /// their size.
    /// </summary>
    private static int WithoutFarRoots(Polynomial<GaussianRational> polynomial)
    {
        const double FarDigits = 1.5;
        static double RootSize((int Exponent, double Size) low, (int Exponent, double Size) high) =>
            (low.Size - high.Size) / (high.Exponent - low.Exponent);

        var corners = new List<(int Exponent, double Size)>();
        foreach (var (exponent, coefficient) in polynomial.Terms)
        {
            var point = (exponent, Wide.Of(coefficient).Log10);
            while (corners is [.., var before, var last] && RootSize(before, last) >= RootSize(last, point))
            {
                corners.RemoveAt(corners.Count - 1);
            }

            corners.Add(point);
        }

        for (int i = 1; i + 1 < corners.Count; i++)
        {
            double jump = RootSize(corners[i], corners[i + 1]) - RootSize(corners[i - 1], corners[i]);
            if (jump > FarDigits && 2 * corners[i].Exponent > polynomial.Degree)
            {
                return corners[i].Exponent;
            }
        }

        return polynomial.Degree;
    }

    private static string Short(GaussianRational point) =>
        GaussianRational.Join(point.Real.ToDecimalString(17), point.Imaginary.ToDecimalString(17));
}
