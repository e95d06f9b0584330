using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Analysis.Bounds;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Cli.Output;

/// <summary>Draws a Peano kernel, piece by piece since it may jump at a node, with the nodes on its axis.</summary>
internal static class KernelPlot
{
    private const int Samples = 600;

    /// <summary>Sizes further from 1 than ten to this power are scaled, and the axis says so.</summary>
    private const int WidestExponent = 4;

    public static string Draw(ErrorBound bound, Work work)
    {
        RealRule rule = bound.Rule;
        if (rule.Knots.Count == 0)
        {
            throw new UsageException("--plot has no kernel to draw: the rule is exact for every degree");
        }

        List<(Rational Place, Rational Value)[]> curves = bound.Kernel.Sample(Samples, work);
        Rational left = curves[0][0].Place;
        Rational width = curves[^1][^1].Place - left;

        // Doubles could not tell the nodes apart if they are far from 0.
        bool isFar = Rational.Abs(left) > width * 100_000;
        Rational start = isFar ? left : 0;
        Rational xUnit = UnitFor(width);
        Rational yUnit = UnitFor(curves.Max(curve => curve.Max(point => Rational.Abs(point.Value))));
        double X(Rational place) => ((place - start) / xUnit).ToDouble();
        double Y(Rational value) => (value / yUnit).ToDouble();

        string t = FormulaText.FreeName([.. rule.Step.Symbols, .. rule.Origin.Symbols], "t", "s", "u");
        Symbolic origin = isFar ? rule.Knots[0].Written : rule.Origin;
        Symbolic kernelUnit = rule.Factor * Symbolic.Pow(rule.Step, rule.Power + bound.Order - 1);
        string abscissa = Label(origin.IsZero ? t : $"({t} − {Bracket(origin)})", rule.Step, xUnit);
        string title = $"Peano kernel of order {bound.Order}";
        var chart = new Chart(title, abscissa, X(left - (width / 25)), X(left + width + (width / 25)));

        double low = Math.Min(0, curves.Min(curve => curve.Min(point => Y(point.Value))));
        double high = Math.Max(0, curves.Max(curve => curve.Max(point => Y(point.Value))));
        double margin = (high - low) * 0.08;
        chart.AddPanel(Label($"K({t})", kernelUnit, yUnit), low - margin, high + margin);
        foreach (var curve in curves)
        {
            chart.AddCurve(curve.Select(point => X(point.Place)), curve.Select(point => Y(point.Value)));
        }

        foreach (Rational node in curves.Select(curve => curve[^1].Place).Prepend(left))
        {
            chart.AddDot(X(node), 0, filled: true);
        }

        return chart.ToSvg();
    }

    private static Rational UnitFor(Rational size)
    {
        int exponent = (int)Math.Floor(BigInteger.Log10(size.Numerator) - BigInteger.Log10(size.Denominator));
        return Math.Abs(exponent) > WidestExponent ? Rational.Pow(10, exponent) : 1;
    }

    private static string Label(string quantity, Symbolic unit, Rational powerOfTen)
    {
        string inUnit = unit == 1 ? quantity : $"{quantity} / {Bracket(unit)}";
        return powerOfTen == Rational.One ? inUnit : $"{inUnit} / {powerOfTen.ToDecimalString(1)}";
    }

    private static string Bracket(Symbolic value)
    {
        string text = value.ToString();
        return text.AsSpan().ContainsAny(" */-") ? $"({text})" : text;
    }
}
