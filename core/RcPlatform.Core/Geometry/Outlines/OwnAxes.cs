namespace RcPlatform;

/// <summary>
/// The axes in which a member's rules speak of width and depth. They turn with the outline, so that drawing it askew
/// changes no result. For an outline drawn upright they are x and y.
/// </summary>
/// <param name="Turn">From y to the own y, clockwise like every direction: at most 45° either way.</param>
internal readonly record struct OwnAxes(Angle Turn)
{
    // Edges within this many degrees of one another are parallel, and axes within it are upright.
    private const double SameDirection = 1e-4;

    // Coordinates typed to a tenth of a millimetre leave sizes, second moments and angles this far apart.
    private const double Alike = 1e-3;

    public Vertex Y => Vertex.Towards(Turn);

    public Vertex X => Vertex.Towards(Turn + 90.deg);

    /// <summary>
    /// The axes that over half the perimeter runs along; failing that, the principal axes; and in a regular polygon, those of
    /// the side that is nearest to upright.
    /// </summary>
    public static OwnAxes Of(Shape shape)
    {
        var ring = shape.Rings[0];
        var edges = ring.Select((from, i) => ring[(i + 1) % ring.Length] - from).ToArray();
        var longest = edges.GroupBy(DirectionClass).MaxBy(parallel => parallel.Sum(edge => edge.Length))!;
        bool dominates = longest.Sum(edge => edge.Length) > (0.5 + SameDirection) * edges.Sum(edge => edge.Length);
        if (dominates)
        {
            return Along(longest.MaxBy(edge => edge.Length));
        }

        return Principal(shape.Properties) ?? AlongLongest(edges).MinBy(axes => Math.Abs(axes.Turn.Radians));
    }

    /// <summary>The different axes that run along the longest of some vectors.</summary>
    public static List<OwnAxes> AlongLongest(Vertex[] vectors)
    {
        double longest = vectors.Max(vector => vector.Length);
        var found = new List<OwnAxes>();
        foreach (var axes in vectors.Where(vector => vector.Length >= (1 - Alike) * longest).Select(Along))
        {
            if (!found.Exists(axes.IsAlike))
            {
                found.Add(axes);
            }
        }

        return found;
    }

    /// <summary>The axes of which one runs along a vector.</summary>
    public static OwnAxes Along(Vertex vector) => Nearest(Math.Atan2(vector.X, vector.Y));

    /// <summary>The principal axes; null where every axis is one, as in a square or a circle.</summary>
    public static OwnAxes? Principal(AreaProperties area)
    {
        var sum = area.Ix + area.Iy;
        double difference = (area.Ix - area.Iy) / sum, product = 2 * area.Ixy / sum;
        return double.Hypot(difference, product) <= Alike ? null : Nearest(Math.Atan2(product, difference) / 2);
    }

    private bool IsAlike(OwnAxes other) => Math.Abs(Math.IEEERemainder((Turn - other.Turn).Radians, Math.PI / 2)) < Alike;

    private static OwnAxes Nearest(double radians)
    {
        double degrees = Math.IEEERemainder(radians.rad / 1.deg, 90);
        return new(Math.Abs(degrees) < SameDirection ? default : degrees.deg);
    }

    private static long DirectionClass(Vertex edge)
    {
        const long Classes = (long)(90 / SameDirection);
        double degrees = Math.Atan2(edge.X, edge.Y).rad / 1.deg + 360;
        return (long)Math.Round(degrees / SameDirection) % Classes;
    }
}
