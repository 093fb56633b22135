namespace RcPlatform;

/// <summary>A place on a <see cref="Canvas"/>, in pixels, with y pointing down.</summary>
internal readonly record struct Point(double X, double Y)
{
    public static implicit operator Point((double X, double Y) pair) => new(pair.X, pair.Y);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator *(double factor, Point a) => new(factor * a.X, factor * a.Y);
}
