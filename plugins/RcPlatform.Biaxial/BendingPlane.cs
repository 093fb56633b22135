namespace RcPlatform.Methods;

/// <summary>One plane of bending as the method sees it: a rectangle with only its tension bars, at their centroid.</summary>
internal sealed class BendingPlane
{
    private readonly Func<Bar, Length> _depthOf;
    private readonly Section _alone;

    /// <summary>The plane of a section's Mx or My.</summary>
    /// <param name="section">A rectangle of one concrete.</param>
    /// <param name="aboutX">Whether the moment is Mx.</param>
    /// <param name="sign">The moment's sign.</param>
    public BendingPlane(Section section, bool aboutX, int sign)
    {
        (AboutX, Direction) = (aboutX, SkewRectangle.DirectionOf(section, aboutX));
        (Width, Height) = (SkewRectangle.SideAlong(section, !aboutX), SkewRectangle.SideAlong(section, aboutX));
        var (x, y) = (section.Gross.CentroidX, section.Gross.CentroidY);
        _depthOf = bar => Height / 2 - sign * ((bar.Y - y) * Direction.Cos + (bar.X - x) * Direction.Sin);
        Bar[] bars = [.. section.Bars.Where(bar => _depthOf(bar) > Height * (0.5 + 1e-9))];
        if (bars.Length == 0)
        {
            string half = aboutX ? (sign > 0 ? "bottom" : "top") : (sign > 0 ? "left" : "right");
            throw new NotCoveredException(
                $"The method of design resistances needs bars in the stretched {half} half, but there are none.");
        }

        BarArea = bars.Sum(bar => bar.Area);
        EffectiveDepth = bars.Sum(bar => bar.Area * _depthOf(bar)) / BarArea;
        _alone = DesignResistances.SinglyReinforced(
            section.Parts[0].Material, Width, Height, EffectiveDepth,
            [.. bars.GroupBy(bar => bar.Material, (steel, alike) => (steel, alike.Sum(bar => bar.Area)))]);
        DesignResistance = DesignResistances.Of(_alone, EffectiveDepth);
    }

    public bool AboutX { get; }

    /// <summary>The paper's subscript: h for the plane of Mx, b for that of My.</summary>
    public string Index => AboutX ? "h" : "b";

    /// <summary>The direction of this plane's positive moment: 0° or 90°, unless the rectangle is drawn askew.</summary>
    public Angle Direction { get; }

    public Length Width { get; }

    public Length Height { get; }

    public Length EffectiveDepth { get; }

    public Area BarArea { get; }

    /// <summary>f(ρ).</summary>
    public Stress DesignResistance { get; }

    /// <summary>This plane's component of some forces.</summary>
    public Moment MomentOf(Forces forces) => forces.MomentTowards(Direction);

    /// <summary>The forces of a moment in this plane alone.</summary>
    public Forces Bending(Moment moment) => Forces.Bending(moment, Direction);

    /// <summary>The tension in one of the section's bars under this plane's service moment alone.</summary>
    public Stress Tension(Bar bar, Forces forces, LoadDuration duration) =>
        -bar.Material.Law(duration.ToPurpose()).StressAt(StrainAt(InService(forces, duration), _depthOf(bar)));

    /// <summary>Equation (9), for this plane's service moment alone and without its sign.</summary>
    public Term Curvature(Calculation sheet, Forces forces, LoadDuration duration)
    {
        var state = InService(forces, duration);
        var concrete = sheet.Found($"ε_c,{Index}", StrainAt(state, default), "strain of the concrete", unit: Unit.Permille);
        var bars = sheet.Found($"ε_s,{Index}", -StrainAt(state, EffectiveDepth), "stretch of the bars", unit: Unit.Permille);
        var d = sheet.Given($"d_{Index}", EffectiveDepth, "effective depth");
        return sheet.Let($"κ_{Index}", (concrete + bars) / d, Unit.perM, "curvature", "(9)");
    }

    private SectionState InService(Forces forces, LoadDuration duration) =>
        _alone.For(duration.ToPurpose()).Solve(new Forces(Mx: MomentOf(forces).Abs()));

    private double StrainAt(SectionState state, Length depth) => state.StrainAt(default, _alone.Bounds.Top - depth);
}
