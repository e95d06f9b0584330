using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Polynomials;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Birkhoff.Exact.Cli.Output;

/// <summary>Draws a polynomial and its conditions as SVG: one panel for the curve, and one for each derivative from the second that has conditions.</summary>
internal sealed class Plot
{
    private const int Samples = 600, MostPanels = 12, Width = 760, MainHeight = 300, PanelHeight = 150, Gap = 26;

    /// <summary>A curve that swings this much further than its data is cut off, so that the data stay visible.</summary>
    private const double WildestSwing = 50;

    private static readonly OxyColor Curve = OxyColor.FromRgb(0x1f, 0x5f, 0xa8), Given = OxyColor.FromRgb(0xc8, 0x4b, 0x1e), Faint = OxyColor.FromRgb(0xe6, 0xe6, 0xe6);

    private readonly PlotModel model = new() { Background = OxyColors.White, PlotAreaBorderThickness = new(0), DefaultFont = "sans-serif", TitleFontSize = 15, PlotMargins = new(76, double.NaN, 12, double.NaN) };
    private readonly Polynomial<Rational> polynomial;
    private readonly Work work;

    /// <summary>Plain: the condition gives this derivative alone.</summary>
    private readonly (Rational Node, int Order, bool IsPlain)[] marks;
    private readonly Rational[] points;

    /// <summary>Taken from every node, where doubles could not tell the nodes apart otherwise.</summary>
    private readonly Rational origin;

    private Plot(Polynomial<Rational> polynomial, Functional<Rational>[] functionals, Work work)
    {
        (this.polynomial, this.work) = (polynomial, work);
        marks = [.. functionals.SelectMany(functional => functional.Terms.SelectMany(term => new[] { term.Node, term.End }.Select(node => (node, term.Order, functional.IsPlain)))).Distinct()];
        Rational[] nodes = [.. marks.Select(mark => mark.Node).DefaultIfEmpty()];
        Rational spread = nodes.Max() - nodes.Min(), margin = spread.IsZero ? 1 : spread / 25;
        origin = Rational.Abs(nodes[0]) > margin * 1_000_000 ? nodes.Min() : 0;
        points = [.. Enumerable.Range(0, Samples + 1).Select(i => nodes.Min() - margin + ((spread + (2 * margin)) * i / Samples)).Union(nodes).Order()];
    }

    public static string Draw<T>(Problem<T> problem, Polynomial<T> polynomial, string title, List<string> notes, Work work)
    {
        Rational Real(T value) => problem.Field.ToExact(value) is { Imaginary.IsZero: true } exact ? exact.Real : throw new UsageException("--plot needs real nodes and a real polynomial");
        work.Report("plotting", 0, null);
        var plot = new Plot(polynomial.Map(Field.Rational, Real), [.. problem.Conditions.Select(condition => condition.Functional.Map(Field.Rational, Real))], work);
        int[] orders = [0, .. plot.marks.Select(mark => mark.Order).Where(order => order > 1).Distinct().Order()];
        if (orders.Length > MostPanels)
        {
            notes.Add($"warning: the plot shows the first {MostPanels} of {orders.Length} panels");
        }

        return plot.Render(title == "-e" ? null : Path.GetFileName(title), [.. orders.Take(MostPanels)]);
    }

    /// <summary>OxyPlot escapes markup, but takes ^{ and _{ for scripts, and XML has no way to write some characters.</summary>
    private static string AsText(string title) => string.Concat(title.Select(c => char.IsControl(c) || !System.Xml.XmlConvert.IsXmlChar(c) ? '?' : c))
        .Replace("^{", "^\u200b{", StringComparison.Ordinal).Replace("_{", "_\u200b{", StringComparison.Ordinal);

    private static double Drawable(double value) => Math.Abs(value) < 1e150 ? value : throw new UsageException("--plot cannot draw numbers beyond 1e150");

    private string Render(string? title, int[] orders)
    {
        model.Title = title is null ? null : AsText(title);
        var (left, right) = (X(points[0]), X(points[^1]));
        if (!(right - left > 1e-150))
        {
            throw new UsageException("--plot cannot draw nodes that are closer than 1e-150");
        }

        model.Axes.Add(Styled(AxisPosition.Bottom, origin.IsZero ? "x" : $"x − ({origin.ToDecimalString(40)})", left, right));
        double height = MainHeight + ((orders.Length - 1) * (PanelHeight + Gap)), top = height;
        foreach (int order in orders)
        {
            double bottom = top - (order == 0 ? MainHeight : PanelHeight);
            Axis axis = AddPanel(order, right - left);
            (axis.StartPosition, axis.EndPosition, top) = (bottom / height, top / height, bottom - Gap);
        }

        return new SvgExporter { Width = Width, Height = height + 100, IsDocument = false, UseVerticalTextAlignmentWorkaround = true }.ExportToString(model);
    }

    private LinearAxis AddPanel(int order, double width)
    {
        // The top panel shows every node that has a value or a slope.
        var shown = marks.Where(mark => mark.Order == order || (order == 0 && mark.Order == 1)).ToArray();
        double[] curve = Sampler.Sample(polynomial, order, points, work), heights = [.. shown.Select(mark => curve[Array.BinarySearch(points, mark.Node)])];
        var (low, high) = Range(curve, heights);
        LinearAxis axis = Styled(AxisPosition.Left, $"p{Dialect.Primes(order)}(x)", low, high);
        axis.Key = axis.Title;
        model.Axes.Add(axis);
        AddLine(axis, Curve, 1.8, points.Zip(curve, (x, y) => new DataPoint(X(x), Math.Clamp(y, low - (10 * (high - low)), high + (10 * (high - low))))));
        foreach (var (mark, y) in shown.Zip(heights))
        {
            double x = X(mark.Node);
            if (mark.Order > order && mark.IsPlain)
            {
                // The same length on the page, whatever the slope.
                double slope = Drawable(Sampler.Sample(polynomial, 1, [mark.Node], work)[0]);
                double reach = 26 / double.Hypot(Width / width, slope * MainHeight / (high - low));
                AddLine(axis, Given, 2.4, [new(x - reach, y - (slope * reach)), new(x + reach, y + (slope * reach))]);
                continue;
            }

            // A hollow mark is a node that enters a combination or an integral, so its own value is not given.
            var dot = new ScatterSeries { YAxisKey = axis.Key, MarkerType = MarkerType.Circle, MarkerSize = 4, MarkerStroke = Given, MarkerStrokeThickness = 1.5, MarkerFill = mark.IsPlain ? Given : OxyColors.White };
            dot.Points.Add(new(x, y));
            model.Series.Add(dot);
        }

        return axis;
    }

    private (double Low, double High) Range(double[] curve, double[] heights)
    {
        var (low, high) = (curve.Min(), curve.Max());
        if (heights.Length > 2 && heights.Max() - heights.Min() is > 0 and var spread && high - low > WildestSwing * spread)
        {
            (low, high) = (heights.Min() - spread, heights.Max() + spread);
            model.Subtitle = "The curve swings far beyond the frame.";
        }

        double size = Math.Max(Math.Abs(Drawable(low)), Math.Abs(Drawable(high)));
        double margin = high - low > Math.Max(1e-150, size * 1e-9) ? (high - low) * 0.08 : size > 1e-150 ? size / 2 : 1;
        return (low - margin, high + margin);
    }

    private static LinearAxis Styled(AxisPosition position, string title, double low, double high) => new()
    {
        Position = position,
        Title = title,
        Minimum = low,
        Maximum = high,
        AxislineStyle = LineStyle.Solid,
        MajorGridlineStyle = position == AxisPosition.Left ? LineStyle.Solid : LineStyle.None,
        MajorGridlineColor = Faint,
        MinorTickSize = 0,
        AxisTitleDistance = 10,
        IntervalLength = position == AxisPosition.Left ? 36 : 70,
    };

    private void AddLine(Axis axis, OxyColor color, double thickness, IEnumerable<DataPoint> line)
    {
        var series = new LineSeries { YAxisKey = axis.Key, Color = color, StrokeThickness = thickness, MinimumSegmentLength = 0.5 };
        series.Points.AddRange(line);
        model.Series.Add(series);
    }

    private double X(Rational node) => Drawable((node - origin).ToDouble());
}
