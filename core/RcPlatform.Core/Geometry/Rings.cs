namespace RcPlatform;

/// <summary>Plain geometry on closed rings of vertices. The first vertex is not repeated at the end.</summary>
internal static class Rings
{
    public static double SignedArea(Vertex[] ring)
    {
        double sum = 0;
        for (int i = 2; i < ring.Length; i++)
        {
            sum += (ring[i - 1] - ring[0]).Cross(ring[i] - ring[0]);
        }

        return sum / 2;
    }

    public static Vertex[] Oriented(Vertex[] ring, bool anticlockwise)
    {
        var copy = (Vertex[])ring.Clone();
        if (SignedArea(ring) > 0 != anticlockwise)
        {
            Array.Reverse(copy);
        }

        return copy;
    }

    /// <summary>The distance from a point to the nearest edge: positive inside, negative outside.</summary>
    public static double Depth(Vertex[][] rings, Vertex point)
    {
        bool inside = false;
        double nearest = double.PositiveInfinity;
        foreach (var ring in rings)
        {
            var a = ring[^1] - point;
            foreach (var next in ring)
            {
                var b = next - point;
                var edge = b - a;
                inside ^= a.Y > 0 != b.Y > 0 && a.Cross(b) > 0 == edge.Y > 0;
                var foot = a + Math.Clamp(-a.Dot(edge) / Math.Max(edge.Dot(edge), double.Epsilon), 0, 1) * edge;
                nearest = Math.Min(nearest, foot.Dot(foot));
                a = b;
            }
        }

        return inside ? Math.Sqrt(nearest) : -Math.Sqrt(nearest);
    }

    /// <summary>The part of a ring where normal·point ≥ offset (Sutherland and Hodgman).</summary>
    public static Vertex[] Clip(Vertex[] ring, Vertex normal, double offset)
    {
        var kept = new List<Vertex>();
        var a = ring[^1];
        foreach (var b in ring)
        {
            double heightA = normal.Dot(a) - offset, heightB = normal.Dot(b) - offset;
            if (heightA * heightB < 0)
            {
                kept.Add(a + heightA / (heightA - heightB) * (b - a));
            }

            if (heightB >= 0)
            {
                kept.Add(b);
            }

            a = b;
        }

        return [.. kept];
    }

    /// <summary>The corners of the convex hull (Andrew's chain). Only they can hold a plane's extreme strain.</summary>
    public static Vertex[] Hull(List<Vertex> points)
    {
        var sorted = points.ToArray();
        Array.Sort(sorted, (a, b) => a.X != b.X ? a.X.CompareTo(b.X) : a.Y.CompareTo(b.Y));
        if (sorted.Length < 3)
        {
            return sorted;
        }

        var hull = new List<Vertex>();
        for (int pass = 0; pass < 2; pass++)
        {
            int start = hull.Count;
            foreach (var point in sorted)
            {
                while (hull.Count >= start + 2 && (hull[^1] - hull[^2]).Cross(point - hull[^2]) <= 0)
                {
                    hull.RemoveAt(hull.Count - 1);
                }

                hull.Add(point);
            }

            hull.RemoveAt(hull.Count - 1);
            Array.Reverse(sorted);
        }

        return [.. hull];
    }
}
