namespace RcPlatform;

/// <summary>How a series is drawn.</summary>
public enum SeriesStyle
{
    /// <summary>A solid line.</summary>
    Line,

    /// <summary>A dashed line.</summary>
    Dashed,

    /// <summary>A marker at each point.</summary>
    Points,

    /// <summary>A column for each category.</summary>
    Columns,
}

/// <summary>One named set of points of a <see cref="Chart"/>.</summary>
public sealed class Series
{
    internal Series(string name, SeriesStyle style, IReadOnlyList<(double X, double Y)> points) =>
        (Name, Style, Points) = (name, style, points);

    /// <summary>The name in the legend.</summary>
    public string Name { get; }

    /// <summary>How it is drawn.</summary>
    public SeriesStyle Style { get; }

    /// <summary>The points, in the units of the axes.</summary>
    public IReadOnlyList<(double X, double Y)> Points { get; }
}
