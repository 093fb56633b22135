namespace RcPlatform;

/// <summary>
/// The perimeter of a round section. Its concrete is a ring, of which each bar has the sector that reaches halfway to its
/// neighbours. Lengths are in mm.
/// </summary>
internal sealed class RoundFace(SectionState state, StretchField field) : StretchedFace(state, field)
{
    public override string Name => "perimeter";

    public override Length Height => Outline.Perimeter / Math.PI;

    private double Radius => Height.Millimetres / 2;

    internal override double DepthOf(Bar bar) => Radius - FromCentre(bar).Length;

    internal override Area ConcreteWithin(double depth, Bar[] bars)
    {
        double inner = Math.Max(Radius - depth, 0);
        var ring = Area.Min((Math.PI * (Radius * Radius - inner * inner)).mm2, Outline.Area);
        return ring * (GapsBeside(bars).Sum(gaps => gaps.Before + gaps.After) / (2 * Math.Tau));
    }

    internal override Length Spacing(double depth, Bar[] bars) =>
        (GapsBeside(bars).Max(gaps => Math.Max(gaps.Before, gaps.After)) * bars.Max(bar => FromCentre(bar).Length)).mm;

    private Vertex FromCentre(Bar bar) => bar.Centre - Outline.Centre;

    /// <summary>The angles from each of these bars to its neighbours in the same cage, stretched or not.</summary>
    private (double Before, double After)[] GapsBeside(Bar[] bars)
    {
        double deepest = bars.Max(DepthOf) + Level;
        var cage = State.Section.BarArray.Where(bar => DepthOf(bar) <= deepest && FromCentre(bar).Length > Level)
            .Select(bar => (Bar: bar, Angle: Math.Atan2(FromCentre(bar).Y, FromCentre(bar).X))).OrderBy(at => at.Angle).ToArray();
        double GapAfter(int i) =>
            i + 1 < cage.Length ? cage[i + 1].Angle - cage[i].Angle : cage[0].Angle + Math.Tau - cage[i].Angle;

        (double, double)[] gaps =
        [
            .. Enumerable.Range(0, cage.Length).Where(i => bars.Contains(cage[i].Bar))
                .Select(i => (GapAfter((i + cage.Length - 1) % cage.Length), GapAfter(i))),
        ];

        // A bar at the very centre has the whole circle.
        return gaps.Length > 0 ? gaps : [(Math.Tau, Math.Tau)];
    }
}
