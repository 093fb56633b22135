namespace RcPlatform;

/// <summary>Geometry of convex rings, anticlockwise: the outlines that a closed link can follow.</summary>
internal static class ConvexRing
{
    // In mm. A vertex this near the line through its neighbours is no corner.
    private const double Straight = 1e-4;

    // A ring that fills this much of its hull is convex but for rounding.
    private const double FillsHull = 1 - 1e-7;

    /// <summary>The true corners of a ring, or null if it is not convex.</summary>
    public static Vertex[]? Of(Vertex[] ring)
    {
        var hull = Rings.Hull([.. ring]);
        return Rings.SignedArea(ring) >= FillsHull * Rings.SignedArea(hull) ? WithoutStraights(hull) : null;
    }

    /// <summary>The ring with every edge moved inwards; fewer than three vertices if nothing is left.</summary>
    public static Vertex[] Inset(Vertex[] ring, double distance)
    {
        var inset = ring;
        for (int i = 0; i < ring.Length && inset.Length > 2; i++)
        {
            var inwards = Inwards(ring, i);
            inset = Rings.Clip(inset, inwards, inwards.Dot(ring[i]) + distance);
        }

        return WithoutStraights(inset);
    }

    /// <summary>The unit vector from the edge that starts at a vertex into the ring.</summary>
    public static Vertex Inwards(Vertex[] ring, int index)
    {
        var edge = Edge(ring, index);
        return 1 / edge.Length * new Vertex(-edge.Y, edge.X);
    }

    public static Vertex Edge(Vertex[] ring, int index) => ring[(index + 1) % ring.Length] - ring[index];

    public static double Perimeter(Vertex[] ring) => ring.Select((_, i) => Edge(ring, i).Length).Sum();

    private static Vertex[] WithoutStraights(Vertex[] ring)
    {
        var corners = new List<Vertex>(ring);
        for (int i = corners.Count - 1; i >= 0 && corners.Count > 2; i--)
        {
            var before = corners[(i + corners.Count - 1) % corners.Count];
            var chord = corners[(i + 1) % corners.Count] - before;
            if (Math.Abs(chord.Cross(corners[i] - before)) <= Straight * chord.Length)
            {
                corners.RemoveAt(i);
            }
        }

        return [.. corners];
    }
}
