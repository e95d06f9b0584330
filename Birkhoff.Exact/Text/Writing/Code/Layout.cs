namespace Birkhoff.Exact.Text.Writing.Code;

/// <summary>How code evaluates a polynomial: in powers or Chebyshev polynomials of t = (x − centre)/radius.</summary>
/// <param name="Centre">A double, exactly.</param>
/// <param name="Radius">A double, exactly, and not zero.</param>
/// <param name="IsChebyshev">Clenshaw's recurrence, and not Horner's rule.</param>
internal sealed record Layout(GaussianRational Centre, GaussianRational Radius, bool IsChebyshev = false)
{
    public static Layout Plain { get; } = new(0, 1);

    public Complex Argument(GaussianRational x) => ((x - Centre) / Radius).ToComplex();
}

/// <summary>A polynomial in a layout, with what is proved about its evaluation in doubles over a region.</summary>
/// <param name="Layout">The layout.</param>
/// <param name="Coefficients">Those of the layout's basis, exact or far finer than a double.</param>
/// <param name="Bounds">The bounds.</param>
internal sealed record Form(Layout Layout, Polynomial<GaussianRational> Coefficients, Bounds Bounds);

/// <summary>What is proved about the evaluation of a form over a region.</summary>
/// <param name="Error">No result is further from the polynomial; infinite if a step can overflow.</param>
/// <param name="Slope">The derivative by t is nowhere larger.</param>
/// <param name="Reach">The k-th basis polynomial is nowhere larger than this to the k-th power.</param>
/// <param name="Largest">The polynomial is somewhere at least this large.</param>
/// <param name="LargestAtNodes">The polynomial is at least this large at one of the nodes.</param>
internal sealed record Bounds(double Error, double Slope, double Reach, double Largest, double LargestAtNodes)
{
    public static Bounds None { get; } = new(double.PositiveInfinity, 0, 1, 0, 0);

    public double RelativeError => Error == 0 ? 0 : Error / Largest;
}
