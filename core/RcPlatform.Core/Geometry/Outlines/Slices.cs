namespace RcPlatform;

/// <summary>Measures rings by level: the height of a point along a unit vector, called up here.</summary>
internal static class Slices
{
    /// <summary>In mm. A width that steps at a level is measured this far to the side of the step.</summary>
    public const double BesideAStep = 1e-6;

    public static (double Least, double Greatest) Extent(Vertex[] ring, Vertex up)
    {
        double least = double.PositiveInfinity, greatest = double.NegativeInfinity;
        foreach (var vertex in ring)
        {
            (least, greatest) = (Math.Min(least, up.Dot(vertex)), Math.Max(greatest, up.Dot(vertex)));
        }

        return (least, greatest);
    }

    public static double Size(Vertex[] ring, Vertex up)
    {
        var (least, greatest) = Extent(ring, up);
        return greatest - least;
    }

    /// <summary>The total width at a level, of rings that have their material on the left.</summary>
    public static double Width(Vertex[][] rings, Vertex up, double level)
    {
        var right = new Vertex(up.Y, -up.X);
        double width = 0;
        foreach (var ring in rings)
        {
            var from = ring[^1];
            foreach (var to in ring)
            {
                double start = up.Dot(from) - level, end = up.Dot(to) - level;
                if (start > 0 != end > 0)
                {
                    double crossing = right.Dot(from + start / (start - end) * (to - from));
                    width += end > 0 ? crossing : -crossing;
                }

                from = to;
            }
        }

        return width;
    }

    /// <summary>
    /// The least total width between two levels. Widths are linear between vertices, so it lies at one or at an end.
    /// </summary>
    public static double LeastWidth(Vertex[][] rings, Vertex up, double lower, double upper)
    {
        double least = Math.Min(Width(rings, up, lower + BesideAStep), Width(rings, up, upper - BesideAStep));
        foreach (var vertex in rings.SelectMany(ring => ring))
        {
            double level = up.Dot(vertex);
            if (level > lower + 2 * BesideAStep && level < upper - 2 * BesideAStep)
            {
                least = Math.Min(least, Math.Min(Width(rings, up, level - BesideAStep), Width(rings, up, level + BesideAStep)));
            }
        }

        return least;
    }

    public static double AreaAbove(Vertex[][] rings, Vertex up, double level) =>
        rings.Sum(ring => Rings.SignedArea(Rings.Clip(ring, up, level)));
}
