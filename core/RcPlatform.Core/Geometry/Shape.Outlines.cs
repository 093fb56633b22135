namespace RcPlatform;

// The rings of vertices from which the named shapes are made.
public sealed partial class Shape
{
    // With the area kept, 256 sides stay within 5e-5 of the true radius.
    private const int CircleSides = 256, FilletSides = 8;

    private static Vertex[] Corners(double x, double y) => [new(-x, -y), new(x, -y), new(x, y), new(-x, y)];

    private static Bounds Square(Length side) => new(-side / 2, side / 2, -side / 2, side / 2);

    private static Vertex[] WithMirrorImage(Vertex[] right) => [.. right, .. right.Select(v => v with { X = -v.X }).Reverse()];

    private static Vertex[] Round(double diameter)
    {
        const double Step = 2 * Math.PI / CircleSides;
        double radius = diameter / 2 * Math.Sqrt(Step / Math.Sin(Step));
        return [.. Enumerable.Range(0, CircleSides).Select(i => radius * Vertex.Towards((360.0 * i / CircleSides).deg))];
    }

    /// <summary>From (radius, 0) to (0, radius). The points between move out until the area is the true one.</summary>
    private static Vertex[] QuarterArc(double radius)
    {
        if (radius == 0)
        {
            return [default];
        }

        double step = Math.PI / 2 / FilletSides, sides = FilletSides - 2;
        double grown = radius * (Math.Sqrt(1 + sides * Math.PI / 2 / Math.Sin(step)) - 1) / sides;
        var between = Enumerable.Range(1, FilletSides - 1)
            .Select(i => grown * new Vertex(Math.Cos(i * step), Math.Sin(i * step)));
        return [new(radius, 0), .. between, new(0, radius)];
    }

    private static Vertex[] Rounded(Length width, Length height, Length radius)
    {
        var centre = new Vertex((width / 2 - radius).Millimetres, (height / 2 - radius).Millimetres);
        Vertex[] upper = [.. QuarterArc(radius.Millimetres).Select(point => centre + point)];
        return WithMirrorImage([.. upper.Select(v => v with { Y = -v.Y }).Reverse(), .. upper]);
    }
}
