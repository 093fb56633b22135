namespace RcPlatform;

/// <summary>
/// Where the centres of added bars of one diameter may lie: within the cover, clear of steel and existing bars.
/// With <c>withinLinks</c> they keep to the webs, which closed links follow, and out of the flanges.
/// </summary>
internal sealed class BarRoom(Section section, BarSizing rules, BarSize size, bool withinLinks = false)
{
    /// <summary>A distance that is short by this much, in mm, is taken for rounding.</summary>
    public const double Slack = 1e-6;

    public Bounds Bounds { get; } = Bounds.Of(section.Concrete);

    public BarSize Size => size;

    public double Diameter { get; } = size.Diameter.Millimetres;

    public double AxisDistance => Math.Max(rules.Cover.Millimetres, Diameter) + Diameter / 2;

    public double MinPitch => Pitch(rules, Diameter, Diameter);

    public double MaxPitch => rules.MaxSpacing.Millimetres;

    // A circle is held as a polygon, whose edges stray from the true curve by up to 5e-5 of the radius.
    private double OutlineSlack { get; } = section.Concrete.Any(BarPlacement.IsRound) ? 2e-5 * section.Bounds.Diagonal : Slack;

    // No more than the cover, so that bars still fit the core of a steel tube.
    private double DistanceToSteel => Math.Min(AxisDistance, MinPitch - Diameter / 2);

    /// <summary>The least distance between the centres of two bars.</summary>
    public static double Pitch(BarSizing rules, double first, double second) =>
        (first + second) / 2 + Math.Max(rules.ClearSpacing.Millimetres, Math.Max(first, second));

    /// <summary>The most bars on a line with one at each end.</summary>
    public int MostAlong(double length) => 1 + (int)Math.Min((length + Slack) / MinPitch, SectionLimits.Bars);

    /// <summary>The fewest bars on a line with one at each end.</summary>
    public int FewestAlong(double length) =>
        1 + (int)Math.Clamp(Math.Ceiling((length - Slack) / MaxPitch), 1, SectionLimits.Bars);

    public bool HasBarsNear(double level) => section.BarArray.Any(bar => Math.Abs(bar.Centre.Y - level) < PitchTo(bar) - Slack);

    /// <summary>Whether a bar may lie here.</summary>
    public bool Admits(Vertex centre) =>
        Fit.Depth(section.Concrete, centre) >= AxisDistance - OutlineSlack
        && (!withinLinks || section.Cages.Any(cage => cage.Depth(centre) >= AxisDistance - OutlineSlack))
        && section.PartArray.All(part => !part.IsSteel || -Fit.Depth(part.NetShapes, centre) >= DistanceToSteel - OutlineSlack)
        && section.BarArray.All(bar => (bar.Centre - centre).Length >= PitchTo(bar) - Slack);

    /// <summary>Whether all these bars may lie here together.</summary>
    public bool Admits(Vertex[] centres)
    {
        double least = Math.Pow(MinPitch - Slack, 2);
        for (int i = 0; i < centres.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                var gap = centres[i] - centres[j];
                if (gap.Dot(gap) < least)
                {
                    return false;
                }
            }
        }

        return Array.TrueForAll(centres, Admits);
    }

    /// <summary>The stretches of a level on which a bar may lie, from left to right and a pitch apart.</summary>
    public List<Stretch> FreeWidths(double level)
    {
        var barred = new List<Stretch>();
        void KeepFrom(Vertex[] ring, double reach)
        {
            for (int i = 0; i < ring.Length; i++)
            {
                if (Stretch.Near(ring[i], ring[(i + 1) % ring.Length], level, reach) is { } near)
                {
                    barred.Add(near);
                }
            }
        }

        foreach (var ring in section.Concrete.SelectMany(shape => shape.Rings))
        {
            KeepFrom(ring, AxisDistance);
        }

        foreach (var cage in withinLinks ? section.Cages : [])
        {
            KeepFrom(cage.Outline, AxisDistance);
        }

        foreach (var ring in section.PartArray.Where(part => part.IsSteel).SelectMany(part => part.Shape.Rings))
        {
            KeepFrom(ring, DistanceToSteel);
        }

        foreach (var bar in section.BarArray)
        {
            KeepFrom([bar.Centre], PitchTo(bar));
        }

        // No edge crosses a gap between barred stretches, so its middle speaks for all of it.
        barred.Sort((a, b) => a.From.CompareTo(b.From));
        var free = new List<Stretch>();
        double reached = double.NegativeInfinity;
        foreach (var next in barred)
        {
            if (double.IsFinite(reached) && next.From >= reached - Slack && Admits(new Vertex((reached + next.From) / 2, level)))
            {
                free.Add(new Stretch(reached, next.From));
            }

            reached = Math.Max(reached, next.To);
        }

        return Apart(free);
    }

    /// <summary>A corner or a bar that only grazes the level parts two stretches by less than a pitch. Both give way.</summary>
    private List<Stretch> Apart(List<Stretch> free)
    {
        var apart = new List<Stretch>();
        for (int i = 0; i < free.Count; i++)
        {
            var (from, to) = free[i];
            from = i > 0 ? Math.Max(from, (free[i - 1].To + from + MinPitch) / 2) : from;
            to = i + 1 < free.Count ? Math.Min(to, (to + free[i + 1].From - MinPitch) / 2) : to;
            if (to >= from - Slack)
            {
                apart.Add(new Stretch(from, to));
            }
        }

        return apart;
    }

    // A bar that was given by its area is taken for one round bar.
    private double PitchTo(Bar bar) =>
        Pitch(rules, Diameter, bar.Diameter?.Millimetres ?? Math.Sqrt(4 / Math.PI * bar.Area.SquareMillimetres));
}
