using OxyPlot;
using OxyPlot.Axes;

namespace RcPlatform;

/// <summary>A chart. OxyPlot draws the axes and the series; the words, of any length, are wrapped round them.</summary>
internal static class ChartDrawing
{
    public static Canvas Of(Chart chart, bool wide)
    {
        Point size = !wide && chart.Categories.Count <= 4 ? (188, 140) : chart.EqualScales ? (360, 280) : (520, 220);
        var (x, y) = Ranges(chart, size);
        var model = new PlotModel
        {
            PlotMargins = new(0),
            Padding = new(0),
            DefaultFontSize = TextMetrics.FontSize,
            PlotAreaBorderColor = OxyColor.Parse(Pen.Grey),
            Axes = { Axis(AxisPosition.Bottom, x, chart.Categories.Count == 0), Axis(AxisPosition.Left, y, isVisible: true) },
        };
        ChartSeries[] all = [.. chart.Series.Select((_, index) => new ChartSeries(chart, index))];
        Array.ForEach(all, series => model.Series.Add(series.Plot((x.Span / size.X, y.Span / size.Y))));

        var canvas = new Canvas();
        var context = new CanvasRenderContext(canvas);
        ((IPlotModel)model).Update(updateData: true);
        ((IPlotModel)model).Render(context, new(0, 0, size.X, size.Y));
        if (model.GetLastPlotException() is { } error)
        {
            throw new InputException($"The chart '{chart.Title}' cannot be drawn: {error.Message}", error);
        }

        LabelAxes(canvas, chart, size, x);
        if (chart.Series is not [var only] || !chart.Title.Contains(only.Name, StringComparison.OrdinalIgnoreCase))
        {
            var legend = new Legend(canvas, canvas.Left, canvas.Right - canvas.Left);
            Array.ForEach(all, series => series.AddTo(legend, context));
        }

        return canvas;
    }

    private static (Interval X, Interval Y) Ranges(Chart chart, Point size)
    {
        var points = chart.Series.SelectMany(series => series.Points);
        bool hasColumns = chart.Series.Any(series => series.Style == SeriesStyle.Columns);
        var y = Interval.Round(points.Select(point => point.Y).Concat(hasColumns ? [0] : []));
        if (hasColumns || chart.Categories.Count > 0)
        {
            double[] places = [0, Math.Max(0, chart.Categories.Count - 1), .. points.Select(point => point.X)];
            return (new(places.Min() - 0.5, places.Max() + 0.5), y);
        }

        var x = Interval.Round(points.Select(point => point.X));
        double perPixel = Math.Max(x.Span / size.X, y.Span / size.Y);
        return chart.EqualScales ? (x.Widened(perPixel * size.X), y.Widened(perPixel * size.Y)) : (x, y);
    }

    private static LinearAxis Axis(AxisPosition position, Interval range, bool isVisible)
    {
        // Ticks are sums of steps, so one that should be zero may be a speck beside it.
        string Label(double value) => Numeral.Of(Math.Abs(value) < 1e-9 * range.Span ? 0 : value, digits: 10).ToString();
        double fineStep = Math.Pow(10, Math.Floor(Math.Log10(range.Span)) - 1);
        double widest = new[] { range.Min, range.Max }
            .Max(end => TextMetrics.Width(Label((Math.Round(end / fineStep / 10) * 10 + 1) * fineStep)));
        return new()
        {
            Position = position,
            IsAxisVisible = isVisible,
            Minimum = range.Min,
            Maximum = range.Max,
            IntervalLength = position == AxisPosition.Left ? 24 : Math.Max(32, widest + 8),
            LabelFormatter = Label,
            MajorTickSize = 3,
            MinorTickSize = 0,
            TicklineColor = OxyColor.Parse(Pen.Grey),
            MajorGridlineStyle = LineStyle.Solid,
            MajorGridlineColor = OxyColor.Parse("#e6e9ec"),
            ExtraGridlines = [0],
            ExtraGridlineColor = OxyColor.Parse("#9aa3ad"),
        };
    }

    private static void LabelAxes(Canvas canvas, Chart chart, Point size, Interval x)
    {
        var side = TextMetrics.Wrap(chart.YLabel, size.Y);
        canvas.Lines(side, (canvas.Left + 4 - TextMetrics.LineHeight * side.Count, size.Y / 2), upright: true);

        // Names lie level if their words fit their columns. Otherwise they stand upright, as many as there is room for.
        double room = size.X / x.Span;
        bool upright = chart.Categories.SelectMany(name => name.Split(' ')).Any(word => TextMetrics.Width(word) > room - 4);
        int every = (int)Math.Ceiling(TextMetrics.LineHeight / room);
        foreach (var (index, name) in chart.Categories.Index().Where(category => category.Index % every == 0))
        {
            double at = (index - x.Min) * room;
            if (upright)
            {
                canvas.Text(name, (at, size.Y + 5), Anchor.End, upright);
            }
            else
            {
                canvas.Lines(TextMetrics.Wrap(name, room - 4), (at, size.Y + 11));
            }
        }

        canvas.Lines(TextMetrics.Wrap(chart.XLabel, size.X), (size.X / 2, canvas.Bottom + 9));
    }

    private readonly record struct Interval(double Min, double Max)
    {
        public double Span => Max - Min;

        /// <summary>An interval round some values, with a margin at each end but one that lies at zero.</summary>
        public static Interval Round(IEnumerable<double> values)
        {
            double min = values.DefaultIfEmpty().Min(), max = values.DefaultIfEmpty().Max(), size = Math.Max(-min, max);
            double margin = Require.Finite(max - min, "the range of an axis") > 1e-7 * size ? 0.05 * (max - min) : 0.1 * size;
            return size < 1e-200 ? new(-1, 1) : new(min == 0 ? 0 : min - margin, max == 0 ? 0 : max + margin);
        }

        public Interval Widened(double span) => Min == 0 ? new(0, span) : new((Min + Max - span) / 2, (Min + Max + span) / 2);
    }
}
