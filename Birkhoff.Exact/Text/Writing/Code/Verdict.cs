using Birkhoff.Exact.Text.Writing.Rounding;

namespace Birkhoff.Exact.Text.Writing.Code;

/// <summary>What must be said about the accuracy of a form.</summary>
internal sealed class Verdict(Form form, Region region)
{
    /// <summary>A bound is about ten times the errors that occur, so up to here they are near the goal.</summary>
    private const double TolerableBound = 1e-11;

    /// <summary>How far the rounding of a node to a double may move the value before it is worth a warning.</summary>
    private const double TolerableDrift = 1e-8;

    /// <summary>How large the error may be beside the values at the nodes, if it swings far beyond them.</summary>
    private const double TolerableAtNodes = 1e-6;

    private readonly Bounds bounds = form.Bounds;

    /// <summary>The bound as a sentence.</summary>
    public string Promise =>
        $"{char.ToUpperInvariant(Where[0])}{Where[1..]} the error is at most {Above(bounds.Error)}.";

    private string Where => region.ToString();

    private bool HasNodeValues => bounds.LargestAtNodes > 0;

    /// <summary>A warning if a solve in floating point has already spent the accuracy that code should have.</summary>
    public static string? OfResidual(double relativeResidual) => relativeResidual > TolerableBound
        ? $"the polynomial was found in floating point, and misses its conditions by {Above(relativeResidual)} of "
            + "their size; an exact field gives accurate code"
        : null;

    /// <summary>Why doubles are not enough, or null if they are.</summary>
    /// <param name="nodesAreGiven">False if the region was guessed.</param>
    public string? Shortfall(bool nodesAreGiven)
    {
        const string Start = "no form in doubles is known to evaluate this polynomial accurately";
        if (!double.IsFinite(bounds.Error))
        {
            return $"{Start} {Where}: the code can overflow there";
        }

        if (bounds.RelativeError > TolerableBound)
        {
            return $"{Start} {Where}: the code can be off by {Above(bounds.Error)} there";
        }

        return nodesAreGiven ? AtNodes() : null;
    }

    /// <summary>A warning if coefficients of this many digits no longer give the values that closely.</summary>
    public string? Rounding(int digits)
    {
        double scale = HasNodeValues ? bounds.LargestAtNodes : bounds.Largest;
        if (scale == 0)
        {
            return null;
        }

        double Error(int count) => RoundingError(count).Log10 - Math.Log10(scale);
        if (DigitsAdvice.Needed(digits, Error) is not int needed)
        {
            return null;
        }

        return $"rounded to {DigitsAdvice.Count(digits)}, the coefficients no longer give the polynomial that closely: "
            + $"the code can be off by {Wide.Describe(RoundingError(digits).Log10)}; {DigitsAdvice.Remedy(needed)}";
    }

    /// <summary>Two digits, rounded up.</summary>
    private static string Above(double bound) =>
        bound == 0 ? "0" : Wide.Describe(Math.Log10(Math.Min(bound, double.MaxValue)) + Math.Log10(1.05));

    private string? AtNodes()
    {
        Wide moved = region.Nodes.Select(Displacement).MaxBy(each => each.Log10);
        double drift = (moved * Math.Min(bounds.Slope, double.MaxValue) / Wide.Of(form.Layout.Radius)).Log10;
        if (!region.IsPoint && drift > Math.Log10(TolerableDrift * bounds.Largest))
        {
            return "doubles cannot hold the nodes closely enough: rounding x to a double can alone move the value by "
                + $"{Wide.Describe(drift)}; measure x from a point near the nodes";
        }

        if (HasNodeValues && bounds.Error > TolerableAtNodes * bounds.LargestAtNodes)
        {
            return $"the polynomial swings so far beyond its values at the nodes, to {Above(bounds.Largest)}, that "
                + $"the code can miss them by {Above(bounds.Error)} in doubles";
        }

        return null;
    }

    private static Wide Displacement(GaussianRational node) =>
        Wide.Difference(node, Doubles.Nearest(node) ?? 0);

    private Wide RoundingError(int digits)
    {
        Wide sum = 0;
        Wide reach = double.IsFinite(bounds.Reach) ? bounds.Reach : 1;
        foreach (var (exponent, coefficient) in form.Coefficients.Terms)
        {
            sum += (Wide.Difference(Decimals.Round(coefficient, digits), coefficient) * reach.Pow(exponent)).Magnitude;
        }

        return sum;
    }
}
