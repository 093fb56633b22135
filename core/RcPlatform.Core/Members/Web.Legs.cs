namespace RcPlatform;

// The links, as this web's shear meets them.
public sealed partial class Web
{
    /// <summary>
    /// How many whole legs cross a crack: 2 for a plain link, π/2 for a hoop, and none without links. A leg that spans only a
    /// part of the effective depth, as a web's link does across a flange, counts by that part.
    /// </summary>
    public double Legs { get; }

    /// <summary>
    /// The greatest distance between neighbouring legs; zero for hoops and hollow sections, where none is asked.
    /// </summary>
    public Length LegSpacing { get; }

    /// <summary>The angle between these legs and the member's axis.</summary>
    public Angle LegInclination => Axis != "x" && _member.Section.Links is { } links ? links.Layout.Inclination : 90.deg;

    private (double Legs, Length Spacing) MeasureLegs(LinkSet links)
    {
        var ties = Axis == "x" ? links.TiesAlongX : links.TiesAlongY;
        var across = new Vertex(_up.Y, -_up.X);
        double legs = 0, spacing = 0;
        foreach (var link in links.Closed)
        {
            var own = ties.Where(tie => link.Cage.Depth(tie.From) > 0).Select(tie => across.Dot(tie.From)).ToArray();
            legs += SpannedShare(link) * (link.Legs(_up) + own.Length);

            var (first, last) = Slices.Extent(link.CentreLine, across);
            double[] positions = [first, .. own.Order(), last];
            spacing = Math.Max(spacing, positions.Zip(positions.Skip(1), (left, right) => right - left).Max());
        }

        return (legs, links.IsRound || _member.IsHollow ? default : spacing.mm);
    }

    private double SpannedShare(ClosedLink link)
    {
        if (_member.IsRound)
        {
            return 1;
        }

        var (bottom, top) = Slices.Extent(link.Cage.Outline, _up);
        double spanned = top - Math.Max(bottom, _top - Depth.Millimetres);
        return Math.Clamp(spanned / Depth.Millimetres, 0, 1);
    }
}
