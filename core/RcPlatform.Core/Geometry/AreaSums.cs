namespace RcPlatform;

/// <summary>Weighted moments of area about a nearby origin, so that a section drawn far away loses no digits.</summary>
internal sealed class AreaSums(Vertex origin)
{
    public Vertex Origin { get; } = origin;

    public double Area { get; private set; }

    public double X { get; private set; }

    public double Y { get; private set; }

    public double XX { get; private set; }

    public double XY { get; private set; }

    public double YY { get; private set; }

    public AreaSums Add(Shape shape, double weight = 1)
    {
        foreach (var ring in shape.Rings)
        {
            var a = ring[^1] - Origin;
            foreach (var next in ring)
            {
                var b = next - Origin;
                double cross = weight * a.Cross(b);
                Area += cross / 2;
                X += cross * (a.X + b.X) / 6;
                Y += cross * (a.Y + b.Y) / 6;
                XX += cross * (a.X * a.X + a.X * b.X + b.X * b.X) / 12;
                YY += cross * (a.Y * a.Y + a.Y * b.Y + b.Y * b.Y) / 12;
                XY += cross * (2 * a.X * a.Y + a.X * b.Y + b.X * a.Y + 2 * b.X * b.Y) / 24;
                a = b;
            }
        }

        return this;
    }

    public void Add(Vertex point, double area)
    {
        var (x, y) = point - Origin;
        (Area, X, Y) = (Area + area, X + area * x, Y + area * y);
        (XX, XY, YY) = (XX + area * x * x, XY + area * x * y, YY + area * y * y);
    }
}
