using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Polynomials;

namespace Birkhoff.Exact.Cli.Output;

/// <summary>
/// Draws a polynomial and its conditions: one panel for the curve, and one for each derivative from the second that
/// has conditions.
/// </summary>
internal sealed class Plot
{
    private const int Samples = 600, MostPanels = 12;

    /// <summary>A curve that swings this much further than its data is cut off, so that they stay visible.</summary>
    private const double WildestSwing = 50;

    private const double Largest = 1e150, Smallest = 1e-150;

    private readonly Polynomial<Rational> polynomial;
    private readonly Names names;
    private readonly Work work;
    private readonly Mark[] marks;
    private readonly Rational[] points;

    /// <summary>Taken from every node, where doubles could not tell the nodes apart otherwise.</summary>
    private readonly Rational origin;

    private Plot(Polynomial<Rational> polynomial, IEnumerable<Functional<Rational>> functionals, Names names, Work work)
    {
        this.names = names;
        this.polynomial = polynomial;
        this.work = work;
        marks = [.. functionals.SelectMany(MarksOf).Distinct()];
        Rational[] nodes = [.. marks.Select(mark => mark.Node).DefaultIfEmpty()];
        Rational first = nodes.Min();
        Rational spread = nodes.Max() - first;
        Rational margin = spread.IsZero ? 1 : spread / 25;
        Rational step = (spread + (2 * margin)) / Samples;
        origin = Rational.Abs(nodes[0]) > margin * 1_000_000 ? first : 0;
        points = [.. Enumerable.Range(0, Samples + 1).Select(i => first - margin + (step * i)).Union(nodes).Order()];
    }

    public static string Draw<T>(
        Problem<T> problem, Polynomial<T> polynomial, string title, List<string> notes, Work work, Names names)
    {
        Rational Real(T value) => problem.Field.ToExact(value) is { Imaginary.IsZero: true } exact
            ? exact.Real
            : throw new UsageException("--plot needs real nodes and a real polynomial");

        work.Report("plotting", 0, null);
        var functionals = problem.Conditions.Select(condition => condition.Functional.Map(Field.Rational, Real));
        var plot = new Plot(polynomial.Map(Field.Rational, Real), functionals, names, work);
        int[] orders = [0, .. plot.marks.Select(mark => mark.Order).Where(order => order > 1).Distinct().Order()];
        if (orders.Length > MostPanels)
        {
            notes.Add($"warning: the plot shows the first {MostPanels} of {orders.Length} panels");
        }

        return plot.Render(title == "-e" ? null : Path.GetFileName(title), orders.Take(MostPanels));
    }

    private static IEnumerable<Mark> MarksOf(Functional<Rational> functional)
    {
        foreach (var term in functional.Terms)
        {
            yield return new(term.Node, term.Order, functional.IsPlain);
            yield return new(term.End, term.Order, functional.IsPlain);
        }
    }

    private static double Drawable(double value) =>
        Math.Abs(value) < Largest ? value : throw new UsageException("--plot cannot draw numbers beyond 1e150");

    private static (double Low, double High) Range(Chart chart, double[] curve, double[] heights)
    {
        var (low, high) = (curve.Min(), curve.Max());
        double spread = heights.Length > 2 ? heights.Max() - heights.Min() : 0;
        if (spread > 0 && high - low > WildestSwing * spread)
        {
            (low, high) = (heights.Min() - spread, heights.Max() + spread);
            chart.Subtitle = "The curve swings far beyond the frame.";
        }

        double margin = Margin(Drawable(low), Drawable(high));
        return (low - margin, high + margin);
    }

    private static double Margin(double low, double high)
    {
        double size = Math.Max(Math.Abs(low), Math.Abs(high));
        bool isFlat = high - low <= Math.Max(Smallest, size * 1e-12);
        if (!isFlat)
        {
            return (high - low) * 0.08;
        }

        return size > Smallest ? size / 2 : 1;
    }

    private string Render(string? title, IEnumerable<int> orders)
    {
        var (left, right) = (X(points[0]), X(points[^1]));
        if (right - left <= Smallest)
        {
            throw new UsageException("--plot cannot draw nodes that are closer than 1e-150");
        }

        string abscissa = origin.IsZero ? names.Variable : $"{names.Variable} − ({origin.ToDecimalString(40)})";
        var chart = new Chart(title, abscissa, left, right);
        foreach (int order in orders)
        {
            AddPanel(chart, order);
        }

        return chart.ToSvg();
    }

    private void AddPanel(Chart chart, int order)
    {
        // The top panel shows every node that has a value or a slope.
        Mark[] shown = Array.FindAll(marks, mark => mark.Order == order || (order == 0 && mark.Order == 1));
        double[] curve = Sampler.Sample(polynomial, order, points, work);
        double[] heights = Array.ConvertAll(shown, mark => curve[Array.BinarySearch(points, mark.Node)]);
        var (low, high) = Range(chart, curve, heights);
        chart.AddPanel($"{names.Function}{Dialect.Primes(order)}({names.Variable})", low, high);
        chart.AddCurve(points.Select(X), curve);
        foreach (var (mark, y) in shown.Zip(heights))
        {
            if (mark.Order > order && mark.IsPlain)
            {
                chart.AddTangent(X(mark.Node), y, Drawable(Sampler.Sample(polynomial, 1, [mark.Node], work)[0]));
            }
            else
            {
                chart.AddDot(X(mark.Node), y, filled: mark.IsPlain);
            }
        }
    }

    private double X(Rational node) => Drawable((node - origin).ToDouble());

    /// <param name="Node">Where a condition looks.</param>
    /// <param name="Order">At which derivative.</param>
    /// <param name="IsPlain">
    /// False if it enters a combination or an integral, so that its own value is not given.
    /// </param>
    private sealed record Mark(Rational Node, int Order, bool IsPlain);
}
