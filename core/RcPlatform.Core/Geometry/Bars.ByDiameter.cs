namespace RcPlatform;

// The same layouts, for round bars given by their diameter.
public static partial class Bars
{
    /// <inheritdoc cref="At(Length, Length, BarSize)"/>
    public static BarLayout At(Length x, Length y, Length diameter) => At(x, y, (BarSize)diameter);

    /// <summary>Equally spaced bars from one point to another. A single bar lies midway.</summary>
    public static BarLayout Row(int count, Length diameter, (Length X, Length Y) from, (Length X, Length Y) to) =>
        Row(count, (BarSize)diameter, from, to);

    /// <inheritdoc cref="Bottom(int, BarSize, Length, Length?)"/>
    public static BarLayout Bottom(int count, Length diameter, Length axisDistance, Length? sideDistance = null) =>
        Bottom(count, (BarSize)diameter, axisDistance, sideDistance);

    /// <inheritdoc cref="Top(int, BarSize, Length, Length?)"/>
    public static BarLayout Top(int count, Length diameter, Length axisDistance, Length? sideDistance = null) =>
        Top(count, (BarSize)diameter, axisDistance, sideDistance);

    /// <inheritdoc cref="Corners(BarSize, Length)"/>
    public static BarLayout Corners(Length diameter, Length axisDistance) => Corners((BarSize)diameter, axisDistance);

    /// <inheritdoc cref="Perimeter(int, int, BarSize, Length)"/>
    public static BarLayout Perimeter(int alongWidth, int alongHeight, Length diameter, Length axisDistance) =>
        Perimeter(alongWidth, alongHeight, (BarSize)diameter, axisDistance);

    /// <inheritdoc cref="Perimeter(BarSize, Length, Length)"/>
    public static BarLayout Perimeter(Length diameter, Length axisDistance, Length maxSpacing) =>
        Perimeter((BarSize)diameter, axisDistance, maxSpacing);

    /// <inheritdoc cref="Circle(int, BarSize, Length, Angle)"/>
    public static BarLayout Circle(int count, Length diameter, Length axisDistance, Angle first = default) =>
        Circle(count, (BarSize)diameter, axisDistance, first);
}
