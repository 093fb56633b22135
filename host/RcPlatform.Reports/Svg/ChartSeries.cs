using OxyPlot;
using OxyPlot.Series;

namespace RcPlatform;

/// <summary>One series of a chart with its colour and marker, for the plot and for the legend.</summary>
internal sealed class ChartSeries(Chart chart, int index)
{
    private const double LineWidth = 1.6, MarkerSize = 3.8, ColumnsWidth = 0.76;

    // Red and green come late, since a reader takes them for verdicts.
    private static readonly string[] Colours =
        [Pen.Blue, "#d9770b", "#7d3c98", Pen.Ink, "#148f9c", "#d4589b", "#7b4b2a", "#8a9a1b", Pen.Red, "#1e8449"];

    private static readonly MarkerType[] Markers =
        [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond];

    // They differ so that lines which coincide, or are printed in grey, can be told apart.
    private static readonly double[][] DashPatterns = [[7, 4], [2, 3], [10, 3, 2, 3]];

    private readonly Series _series = chart.Series[index];
    private readonly string _colour = Colours[index % Colours.Length];

    /// <summary>Its place among the series of its own style.</summary>
    private int Rank => chart.Series.Take(index).Count(other => other.Style == _series.Style);

    private MarkerType Marker => Markers[Rank % Markers.Length];

    private double[]? Dashes => Style == SeriesStyle.Dashed ? DashPatterns[Rank % DashPatterns.Length] : null;

    // A line through one point would not be seen.
    private SeriesStyle Style =>
        _series is { Points.Count: 1, Style: not SeriesStyle.Columns } ? SeriesStyle.Points : _series.Style;

    /// <summary>The series for OxyPlot, given the size of a pixel in the units of the axes.</summary>
    public OxyPlot.Series.Series Plot(Point pixel) => Style switch
    {
        SeriesStyle.Columns => Columns(),
        SeriesStyle.Points => Scatter(pixel),
        _ => new LineSeries
        {
            ItemsSource = _series.Points.Select(point => new DataPoint(point.X, point.Y)).ToList(),
            Color = OxyColor.Parse(_colour),
            StrokeThickness = LineWidth,
            Dashes = Dashes,
            MinimumSegmentLength = 0.5,
        },
    };

    public void AddTo(Legend legend, IRenderContext context)
    {
        switch (Style)
        {
            case SeriesStyle.Columns:
                legend.AddArea(_series.Name, new(Fill: _colour));
                break;
            case SeriesStyle.Points:
                legend.Add(_series.Name, at => context.DrawMarker(
                    new(at.X, at.Y), Marker, null, MarkerSize, OxyColor.Parse(_colour), OxyColors.Undefined, 0, default));
                break;
            default:
                legend.AddLine(_series.Name, new(_colour, LineWidth, Dashes: Dashes));
                break;
        }
    }

    private ScatterSeries Scatter(Point pixel)
    {
        // Of the points that would hide each other one is drawn, so a million loads make a small file and no outlier is lost.
        const double Cell = 2;
        var apart = _series.Points
            .DistinctBy(point => (Math.Round(point.X / pixel.X / Cell), Math.Round(point.Y / pixel.Y / Cell)));
        return new()
        {
            ItemsSource = apart.Select(point => new ScatterPoint(point.X, point.Y)).ToList(),
            MarkerType = Marker,
            MarkerFill = OxyColor.Parse(_colour),
            MarkerSize = _series.Points.Count > 50 ? 1.8 : MarkerSize,
            MarkerStrokeThickness = 0,
        };
    }

    private RectangleBarSeries Columns()
    {
        double width = ColumnsWidth / chart.Series.Count(other => other.Style == SeriesStyle.Columns);
        double shift = Rank * width - ColumnsWidth / 2;
        var columns =
            new RectangleBarSeries { FillColor = OxyColor.Parse(_colour), StrokeThickness = 0, LabelFormatString = null };
        foreach (var (x, y) in _series.Points)
        {
            columns.Items.Add(new(x + shift, 0, x + shift + width, y));
        }

        return columns;
    }
}
