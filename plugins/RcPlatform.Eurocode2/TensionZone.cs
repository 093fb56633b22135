namespace RcPlatform.Methods;

/// <summary>
/// The geometry of figure 7.1 for any outline and any neutral axis. Depths are measured across the axis, from the most
/// stretched edge of the concrete. Tendons are left out, which is on the safe side.
/// </summary>
internal sealed class TensionZone
{
    private readonly Section _section;
    private readonly Part[] _concrete;
    private readonly Angle _outwards;
    private readonly Length _edge;

    private TensionZone(SectionState state, Angle outwards)
    {
        (_section, _outwards) = (state.Section, outwards);
        _concrete = [.. _section.Parts.Where(part => !part.IsSteel)];
        _edge = Edge(outwards);
        Height = _edge + Edge(outwards + 180.deg);
        Bar[] stretched =
            [.. state.Bars.Where(bar => bar.Bar.InitialStrain >= 0 && bar.Strain < 0).Select(bar => bar.Bar).OrderBy(Depth)];
        Outermost = stretched.FirstOrDefault()
            ?? throw new NotCoveredException("Crack width needs an ordinary bar in the tension zone, but there is none.");

        var part = _section.PartAround(Outermost);
        Concrete = part.Material as IConcrete ?? throw new NotCoveredException(
            $"Crack width needs a concrete that states its tensile strength, but the bars lie in '{part.Material.Name}'.");
        double atBar = state.StrainAt(Outermost.X, Outermost.Y) + part.InitialStrain;
        GreatestStretch = state.Plane.K * Depth(Outermost) - atBar;
        LeastStretch = GreatestStretch - state.Plane.K * Height;

        // The outer layer always counts. Each further bar moves the centroid inwards, and so may bring in the next.
        var layer = Depth(Outermost) + DiameterOf(Outermost);
        Bars = [.. stretched.TakeWhile(bar => Depth(bar) <= layer)];
        while (Bars.Length < stretched.Length && Depth(stretched[Bars.Length]) <= Reach())
        {
            Bars = stretched[..(Bars.Length + 1)];
        }
    }

    public IConcrete Concrete { get; }

    /// <summary>The most stretched bar.</summary>
    public Bar Outermost { get; }

    /// <summary>The bars of the effective area.</summary>
    public Bar[] Bars { get; }

    /// <summary>The section's depth h.</summary>
    public Length Height { get; }

    /// <summary>The strain ε1 of the most stretched edge, with tension positive.</summary>
    public double GreatestStretch { get; }

    /// <summary>The strain ε2 of the opposite edge, with tension positive.</summary>
    public double LeastStretch { get; }

    public bool IsWhollyStretched => LeastStretch >= 0;

    /// <summary>The compressed depth x.</summary>
    public Length CompressedDepth => IsWhollyStretched ? default : Height * (LeastStretch / (LeastStretch - GreatestStretch));

    public Area BarArea => Bars.Sum(bar => bar.Area);

    /// <summary>The depth d of the bars' centroid below the opposite edge.</summary>
    public Length EffectiveDepth => Height - Bars.Sum(bar => bar.Area * Depth(bar)) / BarArea;

    /// <summary>The diameter of (7.12).</summary>
    public Length EquivalentDiameter => Bars.Sum(bar => DiameterOf(bar) * DiameterOf(bar)) / Bars.Sum(DiameterOf);

    /// <summary>The cover on the stretched face. Under a skew axis that is the face, not the corner.</summary>
    public Length Cover
    {
        get
        {
            var face = 90.deg * Math.Round(_outwards / 90.deg);
            return Length.Min(Depth(Outermost), Edge(face) - Along(Outermost, face)) - DiameterOf(Outermost) / 2;
        }
    }

    /// <summary>The zone at the stretched edge. A uniform strain gives a zone for each of the four faces.</summary>
    public static IEnumerable<TensionZone> Of(SectionState state) =>
        state.NeutralAxis is { } axis
            ? [new TensionZone(state, axis.Direction + 180.deg)]
            : Enumerable.Range(0, 4).Select(quarter => new TensionZone(state, 90.deg * quarter));

    /// <summary>hc,ef of 7.3.2(3).</summary>
    public Term EffectiveHeight(Term h, Term d, Term x) =>
        IsWhollyStretched ? Term.Min(2.5 * (h - d), h / 2) : Term.Min(2.5 * (h - d), (h - x) / 3, h / 2);

    /// <summary>The concrete within a depth of the stretched edge.</summary>
    public Area AreaWithin(Length depth) =>
        _concrete.SelectMany(part => part.Net).Sum(shape => shape.Clip(_outwards, _edge - depth)?.Area ?? default);

    /// <summary>The widest gap between neighbours in one web, or the width of concrete for each bar if that is more.</summary>
    public Length Spacing(Length meanWidth)
    {
        var sideways = _outwards + 90.deg;
        Bar[] row = [.. Bars.OrderBy(bar => Along(bar, sideways))];
        return row.Zip(row.Skip(1))
            .Where(pair => IsConcrete((pair.First.X + pair.Second.X) / 2, (pair.First.Y + pair.Second.Y) / 2))
            .Select(pair => Along(pair.Second, sideways) - Along(pair.First, sideways))
            .Append(meanWidth / row.Length).Max();
    }

    private static Length DiameterOf(Bar bar) =>
        bar.Diameter ?? throw new NotCoveredException($"Crack width needs a diameter, but the {bar} was given by its area.");

    private static Length Along(Bar bar, Angle direction) => bar.Y * direction.Cos + bar.X * direction.Sin;

    private Length Edge(Angle direction) => _concrete.Max(part => part.Shape.Extent(direction).Max);

    private Length Depth(Bar bar) => _edge - Along(bar, _outwards);

    private Length Reach() => EffectiveHeight(Height / 1.mm, EffectiveDepth / 1.mm, CompressedDepth / 1.mm).As<Length>();

    private bool IsConcrete(Length x, Length y) => _concrete.Any(part => part.Shape.DepthOf(x, y) >= default(Length));
}
