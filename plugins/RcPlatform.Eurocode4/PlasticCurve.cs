namespace RcPlatform.Methods;

/// <summary>What lies within hn of the middle. A bar on its edge counts with the share that balances the forces.</summary>
internal readonly record struct Strip(
    Length Hn, SectionModulus Steel, SectionModulus Outline, SectionModulus Bars, Area BarArea, bool EndsOnBar);

/// <summary>
/// The exact rigid-plastic interaction curve about one axis. With the neutral axis in the middle, a doubly symmetric section
/// carries Npm/2 and Mmax. Moving it by hn changes N by the force of the strip of depth 2hn, and takes that strip's moment off.
/// </summary>
internal sealed class PlasticCurve
{
    private readonly Strips _steel, _outline;
    private readonly (Length Level, Area Area)[] _layers;
    private readonly Stress _fyd, _fsd, _halfFcc;
    private readonly Force _halfNpm;

    public PlasticCurve(Composite section, Axis axis)
        : this(section, axis, new(section.Profile, axis), new(section.Outline, axis))
    {
    }

    private PlasticCurve(Composite section, Axis axis, Strips steel, Strips outline)
    {
        (Axis, _steel, _outline) = (axis, steel, outline);
        _layers =
        [
            .. section.Bars.GroupBy(bar => Math.Round(axis.Pick(bar.Y, bar.X).Abs() / 1.mm, 6))
                .OrderBy(layer => layer.Key).Select(layer => (layer.Key.mm, layer.Sum(bar => bar.Area))),
        ];
        (_fyd, _fsd) = (section.Steel.Fy / section.Steel.GammaM0, section.BarSteel.Fsd);
        _halfFcc = section.ConcreteFactor * section.Concrete.Fcd / 2;
        _halfNpm = section.ConcreteArea * _halfFcc;
        Whole = StripOf(_outline.Reach, _layers.Sum(layer => layer.Area * layer.Level), section.BarArea);
        AtNoForce = StripFor(default);
    }

    public Axis Axis { get; }

    public Strip Whole { get; }

    /// <summary>The strip of equation (6), whose edge is the neutral axis in pure bending.</summary>
    public Strip AtNoForce { get; }

    /// <summary>The plastic moment at an axial force; zero beyond the axial resistance.</summary>
    public Moment MomentAt(Force N) => MomentOf(Whole) - MomentOf(StripFor(N));

    /// <summary>The curve of a section that differs from this one's in its bars alone.</summary>
    public PlasticCurve WithBarsOf(Composite section) => new(section, Axis, _steel, _outline);

    private Moment MomentOf(Strip strip) =>
        strip.Steel * _fyd + strip.Bars * _fsd + (strip.Outline - strip.Steel - strip.Bars) * _halfFcc;

    private Force ForceOf(Length hn, Area bars) =>
        _steel.Within(hn).Area * (_fyd - _halfFcc) + _outline.Within(hn).Area * _halfFcc + bars * (_fsd - _halfFcc);

    private Strip StripOf(Length hn, SectionModulus bars, Area barArea, bool endsOnBar = false) =>
        new(hn, _steel.Within(hn).Modulus, _outline.Within(hn).Modulus, bars, barArea, endsOnBar);

    private Strip StripFor(Force N)
    {
        var target = (N - _halfNpm).Abs();
        if (target >= ForceOf(Whole.Hn, Whole.BarArea))
        {
            return Whole;
        }

        var (area, modulus) = (default(Area), default(SectionModulus));
        foreach (var layer in _layers)
        {
            var needed = (target - ForceOf(layer.Level, area)) / (_fsd - _halfFcc);
            if (needed < default(Area))
            {
                break;
            }

            if (needed <= layer.Area)
            {
                return StripOf(layer.Level, modulus + needed * layer.Level, area + needed, endsOnBar: true);
            }

            (area, modulus) = (area + layer.Area, modulus + layer.Area * layer.Level);
        }

        return StripOf(Numerics.Root(hn => (ForceOf(hn.mm, area) - target).Newtons, 0, Whole.Hn.Millimetres).mm, modulus, area);
    }
}
