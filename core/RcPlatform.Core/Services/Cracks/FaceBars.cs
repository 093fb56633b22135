namespace RcPlatform;

/// <summary>The bars that limit the cracks of one <see cref="StretchedFace"/>, and the concrete that they serve.</summary>
public sealed class FaceBars
{
    private readonly StretchedFace _face;
    private readonly BarState[] _states;
    private readonly Bar[] _bars;
    private readonly Area[] _areas;
    private readonly int _outerCount;

    /// <summary>Bars in order of depth, of which the first are the outer layer.</summary>
    internal FaceBars(StretchedFace face, BarState[] bars, int outerCount)
    {
        (_face, _states, _bars, _outerCount) = (face, bars, [.. bars.Select(bar => bar.Bar)], outerCount);
        _areas = [.. _bars.Select((bar, i) => face.ShareOf(bar, isOuter: i < outerCount) * bar.Area)];
        Area = _areas.Sum();
        AxisDistance = _bars.Zip(_areas, (bar, area) => area * face.DepthOf(bar).mm).Sum() / Area;
    }

    /// <summary>Their area. A bar near mid-depth is shared with the opposite face, and counts in part.</summary>
    public Area Area { get; }

    /// <summary>The distance from the face to their centroid.</summary>
    public Length AxisDistance { get; }

    /// <summary>The most stretched of the outer layer. A deeper bar that is stretched more speaks for another face.</summary>
    public Bar MostStretched => Governing.Bar;

    /// <summary>That bar's tensile stress, beyond any prestress.</summary>
    public Stress Tension => StretchedFace.TensionOf(Governing);

    /// <summary>Their diameter; ΣØ²/ΣØ where they differ.</summary>
    /// <exception cref="NotCoveredException">A bar was given by its area.</exception>
    public Length Diameter => _bars.Zip(_areas, (bar, area) => area / bar.Area * DiameterOf(bar) * DiameterOf(bar)).Sum()
        / _bars.Zip(_areas, (bar, area) => area / bar.Area * DiameterOf(bar)).Sum();

    /// <summary>The cover of the outermost bars; the greatest, where they differ.</summary>
    public Length Cover => _bars.TakeWhile(bar => _face.DepthOf(bar) <= _face.DepthOf(_bars[0]) + StretchedFace.Level)
        .Max(bar => _face.AxisCoverOf(bar).mm - DiameterOf(bar) / 2);

    /// <summary>
    /// How far they bond as plain bars: 1 if any in the outer layer is plain, else the plain ones' share of the force.
    /// </summary>
    /// <exception cref="NotCoveredException">A bar's material is not an <see cref="IReinforcement"/>.</exception>
    public double PlainShare
    {
        get
        {
            Force[] forces = [.. _states.Zip(_areas, (bar, area) => area * StretchedFace.TensionOf(bar))];
            return _bars.Take(_outerCount).Any(IsPlain) ? 1 : forces.Where((_, i) => IsPlain(_bars[i])).Sum() / forces.Sum();
        }
    }

    internal int Count => _bars.Length;

    // Of bars that are equally stretched, the stiffer is the more stressed.
    private BarState Governing => field ??= _states.Take(_outerCount)
        .MaxBy(bar => (Math.Round(StretchedFace.StretchOf(bar), 9), StretchedFace.TensionOf(bar).Megapascals))!;

    /// <summary>The concrete that they serve, within a depth of the face.</summary>
    public Area ConcreteWithin(Length depth) => _face.ConcreteWithin(Require.Positive(depth).Millimetres, _bars);

    /// <summary>The widest gap between neighbours, or the mean width of that concrete for each bar if that is more.</summary>
    public Length Spacing(Length depth) => _face.Spacing(Require.Positive(depth).Millimetres, _bars);

    private static Length DiameterOf(Bar bar) => bar.Diameter ?? throw new NotCoveredException(
        $"Crack width needs the bars' diameters, but the {bar} was given by its area.");

    private static bool IsPlain(Bar bar) =>
        bar.Material is IReinforcement steel ? !steel.IsRibbed : throw new NotCoveredException(
            $"Crack width needs a class of reinforcement, but the {bar} is of '{bar.Material.Name}'.");
}
