namespace RcPlatform.Methods;

/// <summary>Recognises a tube or an upright I that was drawn as a polygon, or as a shape with a hole.</summary>
internal static class DrawnProfile
{
    private static readonly Length Slack = 1e-3.mm;

    /// <summary>The named shape with the same edges, in the same place; the shape itself if there is none.</summary>
    public static Shape Named(Shape shape)
    {
        if (shape.Form is not null)
        {
            return shape;
        }

        var (x, y) = (shape.Properties.CentroidX, shape.Properties.CentroidY);
        return Candidates(shape.Moved(-x, -y)).Select(named => named.Moved(x, y))
            .FirstOrDefault(named => LiesOn(named, shape) && LiesOn(shape, named), shape);
    }

    /// <summary>The shapes that the corners nearest to the middle suggest.</summary>
    private static IEnumerable<Shape> Candidates(Shape centred)
    {
        var (width, height) = (centred.Bounds.Width, centred.Bounds.Height);
        if (centred.Holes is [var hole])
        {
            var (side, top) = (width / 2 - hole.Max(corner => corner.X), height / 2 - hole.Max(corner => corner.Y));
            if (IsWall(side, width) && IsWall(top, height))
            {
                yield return Shape.Box(width, height, side, top);
            }

            var wall = width / 2 - (Shape.Polygon(hole).Area / Math.PI).Sqrt();
            if (IsWall(wall, width))
            {
                yield return Shape.Ring(width, wall);
            }
        }
        else if (centred.Holes.Count == 0 && centred.DepthOf(default, default) is var halfWeb && IsWall(halfWeb, width))
        {
            var flange = height / 2 - centred.Outline.Where(corner => corner.X.Abs() > width / 2 - Slack).Min(tip => tip.Y.Abs());
            if (IsWall(flange, height))
            {
                yield return Shape.ISection(height, width, 2 * halfWeb, flange);
            }
        }
    }

    private static bool IsWall(Length thickness, Length size) => thickness > 0.1.mm && thickness < size / 2 - 0.1.mm;

    private static bool LiesOn(Shape corners, Shape edges) => corners.Holes.Append(corners.Outline)
        .All(ring => ring.All(corner => edges.DepthOf(corner.X, corner.Y).Abs() <= Slack));
}
