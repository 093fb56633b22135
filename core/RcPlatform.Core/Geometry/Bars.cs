using System.Diagnostics.CodeAnalysis;

namespace RcPlatform;

/// <summary>Bar layouts. An axis distance runs from a face of the concrete to the centre of the bar.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "A diameter and a size are told apart by their types.")]
[SuppressMessage("ApiDesign", "RS0027", Justification = "A diameter and a size are told apart by their types.")]
public static partial class Bars
{
    /// <summary>One bar, in your own coordinates.</summary>
    public static BarLayout At(Length x, Length y, BarSize diameter) => new(diameter, Single(x, y));

    /// <summary>
    /// An area of steel at a point, such as a whole layer or a tendon. Only its centre must lie in the concrete.
    /// </summary>
    public static BarLayout At(Length x, Length y, Area area) => new(area, Single(x, y));

    /// <summary>Equally spaced bars from one point to another. A single bar lies midway.</summary>
    public static BarLayout Row(int count, BarSize diameter, (Length X, Length Y) from, (Length X, Length Y) to)
    {
        var row = BarPlacement.Spread(Count(count), SectionLimits.Point(from.X, from.Y), SectionLimits.Point(to.X, to.Y));
        return new(diameter, _ => row);
    }

    /// <summary>A row above the soffit, spread over the concrete's width at that level.</summary>
    /// <param name="count">The number of bars. Where the level cuts several webs, each gets an equal share.</param>
    /// <param name="diameter">Their diameter or size.</param>
    /// <param name="axisDistance">From the soffit.</param>
    /// <param name="sideDistance">From the sides: by default the axis distance, or less if the bars need the room.</param>
    public static BarLayout Bottom(int count, BarSize diameter, Length axisDistance, Length? sideDistance = null) =>
        Layer(count, diameter, axisDistance, sideDistance, bounds => bounds.Bottom + axisDistance);

    /// <summary>A row below the top face, spread like the rows of <c>Bottom</c>.</summary>
    public static BarLayout Top(int count, BarSize diameter, Length axisDistance, Length? sideDistance = null) =>
        Layer(count, diameter, axisDistance, sideDistance, bounds => bounds.Top - axisDistance);

    /// <summary>A bar in each outward corner of the outline.</summary>
    public static BarLayout Corners(BarSize diameter, Length axisDistance)
    {
        double inset = Require.Positive(axisDistance).Millimetres;
        return new(diameter, outline =>
            BarPlacement.RequireInset(BarPlacement.Corners(outline, inset), outline, inset));
    }

    /// <summary>
    /// Bars round the bounding box: so many along the top and the bottom, and along each side, corners included.
    /// </summary>
    public static BarLayout Perimeter(int alongWidth, int alongHeight, BarSize diameter, Length axisDistance)
    {
        Require.Between(alongWidth, 2, SectionLimits.Bars);
        Require.Between(alongHeight, 2, SectionLimits.Bars);
        double inset = Require.Positive(axisDistance).Millimetres;
        return new(diameter, outline => BarPlacement.RoundBox(Bounds.Of(outline), inset, alongWidth, alongHeight));
    }

    /// <summary>Bars round any outline: one at each corner, and more between so that no gap exceeds the spacing.</summary>
    public static BarLayout Perimeter(BarSize diameter, Length axisDistance, Length maxSpacing)
    {
        double inset = Require.Positive(axisDistance).Millimetres, spacing = SectionLimits.Size(maxSpacing, nameof(maxSpacing));
        return new(diameter, outline =>
            BarPlacement.RequireInset(BarPlacement.RoundOutline(outline, inset, spacing), outline, inset));
    }

    /// <summary>
    /// Bars on a circle about the middle of the outline. The first is at the top, or that angle clockwise from it.
    /// </summary>
    public static BarLayout Circle(int count, BarSize diameter, Length axisDistance, Angle first = default)
    {
        Count(count);
        Require.Finite(first);
        double inset = Require.Positive(axisDistance).Millimetres;
        return new(diameter, outline => BarPlacement.OnCircle(Bounds.Of(outline), inset, count, first));
    }

    private static BarLayout Layer(
        int count, BarSize diameter, Length axisDistance, Length? sideDistance, Func<Bounds, Length> level)
    {
        Count(count);
        double axis = Require.Positive(axisDistance).Millimetres;
        double? side = sideDistance is { } given ? Require.Positive(given, nameof(sideDistance)).Millimetres : null;
        return new(diameter, outline => BarPlacement.Layer(
            outline, level(Bounds.Of(outline)).Millimetres, count, diameter.Diameter.Millimetres, axis, side));
    }

    private static Func<Shape[], Vertex[]> Single(Length x, Length y)
    {
        var point = SectionLimits.Point(x, y);
        return _ => [point];
    }

    private static int Count(int count)
    {
        Require.Positive(count);
        SectionLimits.RequireBars(count);
        return count;
    }
}
