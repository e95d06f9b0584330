using System.Globalization;
using System.Xml;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Birkhoff.Exact.Cli.Output;

/// <summary>Panels of curves and marks over one axis, drawn as SVG. It knows nothing of polynomials.</summary>
internal sealed class Chart
{
    private const int Width = 760, MainHeight = 300, PanelHeight = 150, Gap = 26, CaptionsHeight = 100;
    private const int LeftMargin = 76, RightMargin = 12, DigitWidth = 8, UsualDigits = 6;

    private static readonly OxyColor Curve = OxyColor.FromRgb(0x1f, 0x5f, 0xa8);
    private static readonly OxyColor Given = OxyColor.FromRgb(0xc8, 0x4b, 0x1e);
    private static readonly OxyColor Faint = OxyColor.FromRgb(0xe6, 0xe6, 0xe6);

    private readonly PlotModel model = new()
    {
        Background = OxyColors.White,
        PlotAreaBorderThickness = new(0),
        DefaultFont = "sans-serif",
        TitleFontSize = 15,
    };

    private readonly List<LinearAxis> panels = [];
    private readonly double span;

    public Chart(string? title, string variable, double left, double right)
    {
        span = right - left;
        model.Title = title is null ? null : AsText(title);
        LinearAxis axis = NewAxis(AxisPosition.Bottom, variable, left, right);
        SetTicks(axis, most: (Width - LeftMargin - RightMargin) / (70.0 + ExtraWidth(axis)));
        model.Axes.Add(axis);
    }

    public string? Subtitle
    {
        get => model.Subtitle;
        set => model.Subtitle = value;
    }

    private LinearAxis Panel => panels[^1];

    /// <summary>Begins a panel below the others. All that is added next goes into it.</summary>
    public void AddPanel(string title, double low, double high)
    {
        LinearAxis axis = NewAxis(AxisPosition.Left, title, low, high);
        axis.Key = title;
        axis.MajorGridlineStyle = LineStyle.Solid;
        SetTicks(axis, most: (panels.Count == 0 ? MainHeight : PanelHeight) / 36.0);
        panels.Add(axis);
        model.Axes.Add(axis);
    }

    public void AddCurve(IEnumerable<double> xs, IEnumerable<double> ys)
    {
        // Far outside the frame is as good as further, and keeps the coordinates finite.
        double reach = 10 * (Panel.Maximum - Panel.Minimum);
        double Near(double y) => Math.Clamp(y, Panel.Minimum - reach, Panel.Maximum + reach);
        AddLine(Curve, thickness: 1.8, xs.Zip(ys, (x, y) => new DataPoint(x, Near(y))));
    }

    /// <summary>A stroke in the first panel, of the same length on the page whatever its slope.</summary>
    public void AddTangent(double x, double y, double slope)
    {
        double reach = 26 / double.Hypot(Width / span, slope * MainHeight / (Panel.Maximum - Panel.Minimum));
        AddLine(Given, thickness: 2.4, [new(x - reach, y - (slope * reach)), new(x + reach, y + (slope * reach))]);
    }

    public void AddDot(double x, double y, bool filled)
    {
        var dot = new ScatterSeries
        {
            YAxisKey = Panel.Key,
            MarkerType = MarkerType.Circle,
            MarkerSize = 4,
            MarkerStroke = Given,
            MarkerStrokeThickness = 1.5,
            MarkerFill = filled ? Given : OxyColors.White,
        };
        dot.Points.Add(new(x, y));
        model.Series.Add(dot);
    }

    public string ToSvg()
    {
        double height = MainHeight + ((panels.Count - 1) * (PanelHeight + Gap));
        double top = height;
        foreach (LinearAxis panel in panels)
        {
            double bottom = top - (panel == panels[0] ? MainHeight : PanelHeight);
            panel.StartPosition = bottom / height;
            panel.EndPosition = top / height;
            top = bottom - Gap;
        }

        model.PlotMargins = new(LeftMargin + panels.Max(ExtraWidth), double.NaN, RightMargin, double.NaN);
        var exporter = new SvgExporter
        {
            Width = Width,
            Height = height + CaptionsHeight,
            IsDocument = false,
            UseVerticalTextAlignmentWorkaround = true,
        };
        return exporter.ExportToString(model);
    }

    /// <summary>OxyPlot escapes markup, but takes ^{ and _{ for scripts; and XML cannot hold every character.</summary>
    private static string AsText(string title) =>
        string.Concat(title.Select(c => char.IsControl(c) || !XmlConvert.IsXmlChar(c) ? '?' : c))
            .Replace("^{", "^\u200b{", StringComparison.Ordinal)
            .Replace("_{", "_\u200b{", StringComparison.Ordinal);

    private static LinearAxis NewAxis(AxisPosition position, string title, double low, double high) => new()
    {
        Position = position,
        Title = title,
        Minimum = low,
        Maximum = high,
        AxislineStyle = LineStyle.Solid,
        MajorGridlineColor = Faint,
        MinorTickSize = 0,
        AxisTitleDistance = 10,
    };

    /// <summary>OxyPlot's own labels stop at six digits, and at some scales its steps are not round.</summary>
    private static void SetTicks(Axis axis, double most)
    {
        double least = (axis.Maximum - axis.Minimum) / most;
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        axis.MajorStep = (least / power) switch
        {
            <= 1 => power,
            <= 2 => 2 * power,
            <= 5 => 5 * power,
            _ => 10 * power,
        };
        axis.MinorStep = axis.MajorStep;
        string format = $"g{Digits(axis, axis.MajorStep)}";
        axis.LabelFormatter = value => value.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>The significant digits that show each multiple of the step on this axis in full.</summary>
    private static int Digits(Axis axis, double step)
    {
        double size = Math.Max(Math.Abs(axis.Minimum), Math.Abs(axis.Maximum));

        // A step is 1, 2 or 5 times a power of ten, but may have been rounded to just below that.
        double digits = Math.Floor(Math.Log10(size)) - Math.Floor(Math.Log10(step * 1.01)) + 1;
        return Math.Max(UsualDigits, (int)digits);
    }

    /// <summary>The room that long labels need, judged before the step is known.</summary>
    private static int ExtraWidth(Axis axis) =>
        DigitWidth * (Digits(axis, (axis.Maximum - axis.Minimum) / 10) - UsualDigits);

    private void AddLine(OxyColor color, double thickness, IEnumerable<DataPoint> line)
    {
        var series = new LineSeries
        {
            YAxisKey = Panel.Key,
            Color = color,
            StrokeThickness = thickness,
            MinimumSegmentLength = 0.5,
        };
        series.Points.AddRange(line);
        model.Series.Add(series);
    }
}
