namespace RcPlatform;

/// <summary>The parts of an outline that run its whole length in one direction: the web of a T, or its flange.</summary>
/// <param name="Outlines">Each limb, as a convex ring.</param>
/// <param name="Thickness">Their total thickness, in mm.</param>
/// <param name="StandsFree">Whether one has concrete on both sides of it, as a web has and a flange has not.</param>
internal sealed record Limbs(Vertex[][] Outlines, double Thickness, bool StandsFree)
{
    // A cut this near to the outline's length runs through all of it.
    private const double WholeLength = 0.999;

    // In mm. Vertices nearer than this lie on one line along the limb.
    private const double SameLine = 1e-4;

    public static Limbs Of(Vertex[] ring, Vertex along, Vertex across)
    {
        var (least, greatest) = Slices.Extent(ring, across);
        var outlines = new List<Vertex[]>();
        double thickness = 0;
        bool standsFree = false;
        foreach (var (from, to) in Strips(ring, along, across))
        {
            var strip = Rings.Clip(Rings.Clip(ring, across, from), -1 * across, -to);
            if (ConvexRing.Of(strip) is { Length: > 2 } outline)
            {
                outlines.Add(outline);
                thickness += to - from;
                standsFree |= from > least + SameLine && to < greatest - SameLine;
            }
        }

        return new([.. outlines], thickness, standsFree);
    }

    /// <summary>The ranges across in which a cut along runs the whole length. A taper or a chamfer beside one joins it.</summary>
    private static List<(double From, double To)> Strips(Vertex[] ring, Vertex along, Vertex across)
    {
        double length = Slices.Size(ring, along);
        bool IsWhole(double position) => Slices.Width([ring], across, position) >= WholeLength * length;

        double[] lines = [.. ring.Select(across.Dot).Order()];
        var strips = new List<(double From, double To)>();
        foreach (var (from, to) in lines.Zip(lines.Skip(1)).Where(pair => pair.Second - pair.First > SameLine))
        {
            if (!IsWhole(from + Slices.BesideAStep) && !IsWhole(to - Slices.BesideAStep))
            {
                continue;
            }

            if (strips.Count > 0 && from - strips[^1].To <= SameLine)
            {
                strips[^1] = (strips[^1].From, to);
            }
            else
            {
                strips.Add((from, to));
            }
        }

        return strips;
    }
}
