namespace RcPlatform;

/// <summary>A bounding box, in the user's coordinates.</summary>
/// <param name="Left">The least x.</param>
/// <param name="Right">The greatest x.</param>
/// <param name="Bottom">The least y.</param>
/// <param name="Top">The greatest y.</param>
public readonly record struct Bounds(Length Left, Length Right, Length Bottom, Length Top)
{
    /// <summary>The size along x.</summary>
    public Length Width => Right - Left;

    /// <summary>The size along y.</summary>
    public Length Height => Top - Bottom;

    internal double Diagonal => double.Hypot(Width.Millimetres, Height.Millimetres);

    internal Vertex Centre => new((Left + Right).Millimetres / 2, (Bottom + Top).Millimetres / 2);

    internal static Bounds Of(Vertex[] points)
    {
        double left = points[0].X, right = left, bottom = points[0].Y, top = bottom;
        foreach (var (x, y) in points)
        {
            (left, right, bottom, top) = (Math.Min(left, x), Math.Max(right, x), Math.Min(bottom, y), Math.Max(top, y));
        }

        return new(left.mm, right.mm, bottom.mm, top.mm);
    }

    internal static Bounds Of(IEnumerable<Shape> shapes)
    {
        var corners = new List<Vertex>();
        foreach (var shape in shapes)
        {
            corners.Add(new(shape.Bounds.Left.Millimetres, shape.Bounds.Bottom.Millimetres));
            corners.Add(new(shape.Bounds.Right.Millimetres, shape.Bounds.Top.Millimetres));
        }

        return Of(corners.ToArray());
    }
}
