namespace RcPlatform.Methods;

/// <summary>Recognises a tube or an I however it was drawn: turned, mirrored, as a polygon, or as a shape with a hole.</summary>
internal static class DrawnProfile
{
    private static readonly Length Slack = 1e-3.mm;

    // Two polygons for one circle, turned against each other, lie this share of the diameter apart.
    private const double RoundSlack = 1e-4;

    /// <summary>The named shape with the same edges, centred and upright, and where its top points; or null.</summary>
    public static (Shape Named, Angle Up)? Recognise(Shape shape)
    {
        var centred = shape.Moved(-shape.Properties.CentroidX, -shape.Properties.CentroidY);
        if (shape.Form is not null)
        {
            return (centred, default);
        }

        if (Ring(centred) is { } ring)
        {
            return (ring, default);
        }

        var lean = Lean(centred);
        foreach (var up in (Angle[])[lean, lean + 90.deg])
        {
            var upright = centred.Rotated(up);
            var named = Try(() => upright.Holes.Count == 0 ? ISection(upright) : Box(upright));
            if (named is not null && Same(named, upright, Slack))
            {
                return (named, up);
            }
        }

        return null;
    }

    /// <summary>The direction of the longest side or of its perpendicular, whichever is nearer to the vertical.</summary>
    private static Angle Lean(Shape shape)
    {
        const double Upright = 1e-9;
        var corners = shape.Outline;
        var (x, y) = corners.Zip(corners.Skip(1).Append(corners[0]), (a, b) => ((b.X - a.X) / 1.mm, (b.Y - a.Y) / 1.mm))
            .MaxBy(side => double.Hypot(side.Item1, side.Item2));
        double lean = Math.IEEERemainder(Math.Atan2(x, y), Math.PI / 2);
        return Math.Abs(lean) < Upright ? default : lean.rad;
    }

    private static Shape? Ring(Shape centred)
    {
        if (centred.Holes is not [var hole])
        {
            return null;
        }

        var core = Shape.Polygon(hole).Area;
        var (outer, inner) = ((4 * (centred.Area + core) / Math.PI).Sqrt(), (4 * core / Math.PI).Sqrt());
        var ring = Try(() => Shape.Ring(outer, (outer - inner) / 2));
        return ring is not null && Same(ring, centred, RoundSlack * outer) ? ring : null;
    }

    private static Shape Box(Shape upright)
    {
        var (outer, inner) = (Shape.Polygon(upright.Outline), Shape.Polygon(upright.Holes[0]));
        var (width, height) = (outer.Bounds.Width, outer.Bounds.Height);
        var (side, top) = ((width - inner.Bounds.Width) / 2, (height - inner.Bounds.Height) / 2);
        static Length Corner(Shape shape) => Radius(shape.Bounds.Width * shape.Bounds.Height - shape.Area);
        return Corner(outer) == default && Corner(inner) == default
            ? Shape.Box(width, height, side, top)
            : Shape.Box(width, height, side, Corner(outer), Corner(inner));
    }

    private static Shape ISection(Shape upright)
    {
        var (b, h, tw) = (upright.Bounds.Width, upright.Bounds.Height, 2 * upright.DepthOf(default, default));
        var tips = upright.Outline.Where(corner => corner.X.Abs() > b / 2 - Slack);
        var tf = h / 2 - tips.Min(tip => tip.Y.Abs());
        return Shape.ISection(h, b, tw, tf, Radius(upright.Area - 2 * b * tf - tw * (h - 2 * tf)));
    }

    /// <summary>The radius of four fillets, or of four rounded corners, that have this area together.</summary>
    private static Length Radius(Area area) => area > 0.01.mm2 ? (area / (4 - Math.PI)).Sqrt() : default;

    /// <summary>Null where the sizes that were read off the drawing make no such shape.</summary>
    private static Shape? Try(Func<Shape> build)
    {
        try
        {
            return build();
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static bool Same(Shape a, Shape b, Length slack) => LiesOn(a, b, slack) && LiesOn(b, a, slack);

    private static bool LiesOn(Shape corners, Shape edges, Length slack) => corners.Holes.Append(corners.Outline)
        .All(ring => ring.All(corner => edges.DepthOf(corner.X, corner.Y).Abs() <= slack));
}
