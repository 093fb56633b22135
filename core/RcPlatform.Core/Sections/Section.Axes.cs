namespace RcPlatform;

// The section's own axes, which turn with it, for rules that must not depend on how it was drawn.
public sealed partial class Section
{
    // Coordinates typed to a tenth of a millimetre leave sizes and angles this far apart.
    private const double Alike = 1e-3;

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

    /// <summary>The directions of the longest vectors, each within 45° of the vertical and then its perpendicular.</summary>
    private static Angle[] DirectionsOfLongest(Vertex[] vectors)
    {
        double longest = vectors.Max(vector => vector.Length);
        var found = new List<double>();
        foreach (var vector in vectors.Where(vector => vector.Length >= (1 - Alike) * longest))
        {
            double angle = Math.Atan2(vector.X, vector.Y);
            if (!found.Exists(known => Math.Abs(Math.IEEERemainder(angle - known, Math.PI / 2)) < Alike))
            {
                found.Add(angle);
            }
        }

        return [.. found.SelectMany(WithPerpendicular)];
    }

    private static Angle[] WithPerpendicular(double radians)
    {
        const double Upright = 1e-9;
        double lean = Math.IEEERemainder(radians, Math.PI / 2);
        var first = Math.Abs(lean) < Upright ? default : lean.rad;
        return [first, first + 90.deg];
    }

    private Angle[] FindOwnDirections()
    {
        double difference = (Gross.Ix - Gross.Iy) / (Gross.Ix + Gross.Iy), product = 2 * Gross.Ixy / (Gross.Ix + Gross.Iy);
        if (double.Hypot(difference, product) > Alike)
        {
            return WithPerpendicular(Math.Atan2(product, difference) / 2);
        }

        var outlines = Concrete.Select(shape => shape.Rings[0]);
        Vertex[] sides = [.. outlines.SelectMany(ring => ring.Select((corner, i) => ring[(i + 1) % ring.Length] - corner))];
        Vertex[] spokes = [.. BarArray.Select(bar => bar.Centre - Gross.Centroid).Where(spoke => spoke.Length > 1)];
        var bySides = DirectionsOfLongest(sides);
        return bySides.Length > MostDirections && spokes.Length > 0 ? DirectionsOfLongest(spokes) : bySides;
    }
}
