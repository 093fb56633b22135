using NetTopologySuite.Geometries;
using NetTopologySuite.Noding.Snap;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Operation.Valid;

namespace RcPlatform;

/// <summary>Validity and booleans of polygons. The library behind it loads slowly, so named shapes with bars avoid it.</summary>
internal static class Topology
{
    /// <summary>Edges nearer than this share of the size coincide, so that rounding leaves no slivers.</summary>
    private const double Snap = 1e-9;

    public static void RequireValid(Vertex[][] rings)
    {
        if (new IsValidOp(ToPolygon(rings)).ValidationError is not { } error)
        {
            return;
        }

        string fault = error.ErrorType switch
        {
            _ when rings.Length == 1 => "The outline crosses or touches itself",
            TopologyValidationErrors.HoleOutsideShell => "The hole lies outside the outline",
            TopologyValidationErrors.NestedHoles => "The hole overlaps another hole",
            _ => "The hole crosses the outline or another hole",
        };
        throw new InputException($"{fault} at {new Vertex(error.Coordinate.X, error.Coordinate.Y)}.");
    }

    public static Shape[] Intersection(Shape a, Shape b) => Overlay([a], b, SpatialFunction.Intersection);

    public static Shape[] Difference(Shape[] shapes, Shape cut) => Overlay(shapes, cut, SpatialFunction.Difference);

    public static Shape[] Union(Shape[] shapes, Shape added) => Overlay(shapes, added, SpatialFunction.Union);

    public static double Distance(Shape a, Shape b) => ToPolygon(a.Rings).Distance(ToPolygon(b.Rings));

    private static Shape[] Overlay(Shape[] shapes, Shape other, SpatialFunction operation)
    {
        var first = new MultiPolygon([.. shapes.Select(shape => ToPolygon(shape.Rings))]);
        double tolerance = Snap * Bounds.Of([.. shapes, other]).Diagonal;
        var result = OverlayNG.Overlay(first, ToPolygon(other.Rings), operation, new SnappingNoder(tolerance));
        return
        [
            .. Enumerable.Range(0, result.NumGeometries).Select(result.GetGeometryN).OfType<Polygon>()
                .Where(polygon => polygon.Area > tolerance * polygon.Length)
                .Select(polygon => new Shape([.. polygon.Holes.Prepend(polygon.Shell).Select(ToRing)])),
        ];
    }

    private static Vertex[] ToRing(LinearRing ring) => [.. ring.Coordinates.SkipLast(1).Select(c => new Vertex(c.X, c.Y))];

    private static Polygon ToPolygon(Vertex[][] rings)
    {
        LinearRing[] closed =
            [.. rings.Select(ring => new LinearRing([.. ring.Append(ring[0]).Select(v => new Coordinate(v.X, v.Y))]))];
        return new Polygon(closed[0], closed[1..]);
    }
}
