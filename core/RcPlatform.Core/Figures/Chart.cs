namespace RcPlatform;

/// <summary>An x-y chart. Immutable: each method returns a chart with one more series.</summary>
public sealed class Chart : Figure
{
    /// <summary>An empty chart. Each axis's label states its unit, such as "M (kNm)", and the numbers are in that unit.</summary>
    public Chart(string title, string xLabel, string yLabel) : base(title) =>
        (XLabel, YLabel) = (Require.NotNull(xLabel), Require.NotNull(yLabel));

    /// <summary>The label of the horizontal axis.</summary>
    public string XLabel { get; }

    /// <summary>The label of the vertical axis.</summary>
    public string YLabel { get; }

    /// <summary>Whether a unit is as long on one axis as on the other, as an Mx-My contour needs.</summary>
    public bool EqualScales { get; init; }

    /// <summary>Names for the positions 0, 1, 2… on the horizontal axis; empty for an axis of numbers.</summary>
    public IReadOnlyList<string> Categories { get; init; } = [];

    /// <summary>What is plotted, in order.</summary>
    public IReadOnlyList<Series> Series { get; private init; } = [];

    /// <summary>Adds a line through the points.</summary>
    public Chart WithLine(string name, IEnumerable<(double X, double Y)> points) => With(name, SeriesStyle.Line, points);

    /// <summary>Adds a dashed line through the points.</summary>
    public Chart WithDashedLine(string name, IEnumerable<(double X, double Y)> points) =>
        With(name, SeriesStyle.Dashed, points);

    /// <summary>Adds separate points.</summary>
    public Chart WithPoints(string name, IEnumerable<(double X, double Y)> points) =>
        With(name, SeriesStyle.Points, points);

    /// <summary>Marks one point, such as a load or a peak.</summary>
    public Chart WithPoint(string name, double x, double y) => With(name, SeriesStyle.Points, [(x, y)]);

    /// <summary>Adds one column for each of the <see cref="Categories"/>.</summary>
    public Chart WithColumns(string name, IEnumerable<double> values) =>
        With(name, SeriesStyle.Columns, values.Select((value, index) => ((double)index, value)));

    private Chart With(string name, SeriesStyle style, IEnumerable<(double X, double Y)> points)
    {
        string where = $"a point of {Require.NotNull(name)}";
        var series = new Series(name, style, [.. points.Select(p => (Require.Finite(p.X, where), Require.Finite(p.Y, where)))]);
        return new(Title, XLabel, YLabel) { EqualScales = EqualScales, Categories = Categories, Series = [.. Series, series] };
    }
}
