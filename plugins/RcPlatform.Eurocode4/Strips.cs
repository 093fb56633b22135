namespace RcPlatform.Methods;

/// <summary>The area and plastic modulus of the middle strip of a doubly symmetric shape that is centred on the origin.</summary>
internal sealed class Strips
{
    // Level is the distance from the axis. Each edge runs from its lower end, and Sign keeps its direction of travel.
    private readonly (double Level, double Across, double Rise, double Slope, int Sign)[] _edges;

    public Strips(Shape shape, Axis axis)
    {
        (double Level, double Across) Turned((Length X, Length Y) point) =>
            axis.Pick((point.Y.Millimetres, point.X.Millimetres), (point.X.Millimetres, -point.Y.Millimetres));

        _edges =
        [
            .. from ring in shape.Holes.Append(shape.Outline)
               from edge in ring.Zip(ring.Skip(1).Append(ring[0]), (a, b) => (From: Turned(a), To: Turned(b)))
               let rise = edge.To.Level - edge.From.Level
               let low = rise > 0 ? edge.From : edge.To
               where rise != 0 && low.Level + Math.Abs(rise) > 0
               select (low.Level, low.Across, Math.Abs(rise), (edge.To.Across - edge.From.Across) / rise, Math.Sign(rise)),
        ];
        Reach = _edges.Max(edge => edge.Level + edge.Rise).mm;
        PlasticModulus = Within(Reach).Modulus;
    }

    /// <summary>The distance from the axis to the farthest point.</summary>
    public Length Reach { get; }

    public SectionModulus PlasticModulus { get; }

    /// <summary>What lies within <paramref name="hn"/> of the axis on either side, by Green's theorem.</summary>
    public (Area Area, SectionModulus Modulus) Within(Length hn)
    {
        double area = 0, moment = 0;
        foreach (var (level, across, rise, slope, sign) in _edges)
        {
            double from = Math.Max(level, 0), to = Math.Min(level + rise, hn.Millimetres);
            if (to > from)
            {
                double start = across + slope * (from - level), end = across + slope * (to - level);
                area += sign * (to - from) * (start + end) / 2;
                moment += sign * (to - from) * (start * (2 * from + to) + end * (from + 2 * to)) / 6;
            }
        }

        return (2 * area.mm2, 2 * moment.mm3);
    }
}
