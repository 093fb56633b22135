namespace RcPlatform;

/// <summary>A point or a vector in the plane, in millimetres.</summary>
internal readonly record struct Vertex(double X, double Y)
{
    public double Length => double.Hypot(X, Y);

    /// <summary>The unit vector for a direction in the moments' convention: 0° is up, 90° is right.</summary>
    public static Vertex Towards(Angle direction) => new(direction.Sin, direction.Cos);

    public static Vertex operator +(Vertex a, Vertex b) => new(a.X + b.X, a.Y + b.Y);

    public static Vertex operator -(Vertex a, Vertex b) => new(a.X - b.X, a.Y - b.Y);

    public static Vertex operator *(double factor, Vertex a) => new(factor * a.X, factor * a.Y);

    public double Dot(Vertex other) => X * other.X + Y * other.Y;

    public double Cross(Vertex other) => X * other.Y - Y * other.X;

    public override string ToString() => $"({X.mm}, {Y.mm})";
}
