namespace RcPlatform;

// The section's own axes, which turn with it, for rules that must not depend on how it was drawn.
public sealed partial class Section
{
    // An outline with more directions than a sixteen-sided polygon is round.
    private const int MostDirections = 8;

    /// <summary>
    /// The directions of bending that belong to the section, in perpendicular pairs: those of its principal axes. Where all
    /// axes are principal, as in a square, they follow the longest sides; in a round section, the outermost bars.
    /// </summary>
    public IReadOnlyList<Angle> OwnDirections => field ??= FindOwnDirections();

    /// <summary>The least and greatest distance of the outline from its centroid, along a direction.</summary>
    public (Length Min, Length Max) Reach(Angle direction)
    {
        var centre = Vertex.Towards(direction).Dot(Gross.Centroid).mm;
        var (min, max) = PartArray[0].Shape.Extent(direction);
        for (int i = 1; i < PartArray.Length; i++)
        {
            var extent = PartArray[i].Shape.Extent(direction);
            (min, max) = (Length.Min(min, extent.Min), Length.Max(max, extent.Max));
        }

        return (min - centre, max - centre);
    }

    /// <summary>How far a bar's centre lies from the outline's farthest point in a direction: at 0°, below the top.</summary>
    public Length DepthOf(Bar bar, Angle direction) =>
        Reach(direction).Max - Vertex.Towards(direction).Dot(Require.NotNull(bar).Centre - Gross.Centroid).mm;

    private static Angle[] DirectionsOfLongest(Vertex[] vectors) => [.. OwnAxes.AlongLongest(vectors).SelectMany(BothOf)];

    private static Angle[] BothOf(OwnAxes axes) => [axes.Turn, axes.Turn + 90.deg];

    private Angle[] FindOwnDirections()
    {
        if (OwnAxes.Principal(Gross) is { } principal)
        {
            return BothOf(principal);
        }

        var outlines = Concrete.Select(shape => shape.Rings[0]);
        Vertex[] sides = [.. outlines.SelectMany(ring => ring.Select((corner, i) => ring[(i + 1) % ring.Length] - corner))];
        Vertex[] spokes = [.. BarArray.Select(bar => bar.Centre - Gross.Centroid).Where(spoke => spoke.Length > 1)];
        var bySides = DirectionsOfLongest(sides);
        return bySides.Length > MostDirections && spokes.Length > 0 ? DirectionsOfLongest(spokes) : bySides;
    }
}
