namespace RcPlatform;

/// <summary>A piece of a horizontal line, from one x to a greater, in millimetres.</summary>
internal sealed record Stretch(double From, double To)
{
    public double Length => To - From;

    /// <summary>The points of a level that are nearer than <paramref name="reach"/> to an edge, or null if none are.</summary>
    public static Stretch? Near(Vertex a, Vertex b, double level, double reach)
    {
        if (Math.Min(a.Y, b.Y) >= level + reach - BarRoom.Slack || Math.Max(a.Y, b.Y) <= level - reach + BarRoom.Slack)
        {
            return null;
        }

        // Round each point of the edge lies a circle. The outermost are at the edge's ends, or where the level meets a
        // line parallel to the edge.
        var edge = b - a;
        double from = double.PositiveInfinity, to = double.NegativeInfinity;
        for (int side = -1; side <= 1; side += 2)
        {
            double share = edge.Y == 0 ? (side + 1) / 2 : (level + side * reach * edge.X / edge.Length - a.Y) / edge.Y;
            var centre = a + Math.Clamp(share, 0, 1) * edge;
            double half = Math.Sqrt(Math.Max(0, reach * reach - (centre.Y - level) * (centre.Y - level)));
            (from, to) = (Math.Min(from, centre.X - half), Math.Max(to, centre.X + half));
        }

        return new Stretch(from, to);
    }
}
