namespace RcPlatform;

/// <summary>One closed link or hoop in its cage, and the bars in its corners.</summary>
internal sealed class ClosedLink
{
    // The cosine of 20°. A link that turns by less is curved there: it holds a bar, but needs none.
    private const double GentleBend = 0.94;

    public ClosedLink(Cage cage, double cover, double diameter)
    {
        (Cage, Diameter, Inset) = (cage, diameter, cover + diameter / 2);
        CentreLine = cage.Inset(Inset);
        if (cage.Circle is not null)
        {
            CornerBars = Array.FindAll(cage.Bars, bar => cage.Depth(bar.Centre) - bar.Radius <= cage.BarCover + Cage.Reach);
            return;
        }

        var inside = cage.Inset(cover + diameter);
        var held = Array.ConvertAll(inside, cage.BarAt);
        int[] corners = [.. Enumerable.Range(0, inside.Length).Where(i => IsSharp(inside, i))];
        (Corners, EmptyCorners) = (corners.Length, corners.Count(i => held[i] is null));
        CornerBars = [.. held.OfType<Bar>().Distinct()];
    }

    public Cage Cage { get; }

    public double Diameter { get; }

    /// <summary>From the faces to the centre line, in mm.</summary>
    public double Inset { get; }

    public Vertex[] CentreLine { get; }

    /// <summary>The bars in its corners; in a hoop, all that touch it.</summary>
    public Bar[] CornerBars { get; }

    public int Corners { get; }

    public int EmptyCorners { get; }

    /// <summary>How many whole legs it is worth along a direction, on average over its depth: 2, or π/2 for a hoop.</summary>
    public double Legs(Vertex along)
    {
        if (Cage.Circle is not null)
        {
            return Math.PI / 2;
        }

        double sum = 0;
        for (int i = 0; i < CentreLine.Length; i++)
        {
            var edge = ConvexRing.Edge(CentreLine, i);
            sum += Math.Pow(along.Dot(edge), 2) / edge.Length;
        }

        return sum / Slices.Size(CentreLine, along);
    }

    private static bool IsSharp(Vertex[] ring, int index) =>
        ConvexRing.Inwards(ring, index).Dot(ConvexRing.Inwards(ring, (index + ring.Length - 1) % ring.Length)) < GentleBend;
}
