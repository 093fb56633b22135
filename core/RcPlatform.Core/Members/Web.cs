namespace RcPlatform;

/// <summary>
/// A section as the rules for shear see it, with one side in tension. The tension bars are those on that side of the gross
/// centroid, not those level with it. A round section with a ring of bars has half of them, at the centroid of a half ring.
/// </summary>
public sealed partial class Web
{
    // In mm. A bar this near to the centroid's level is on neither side.
    private const double Level = 0.5;

    // The usual z/d. The web is what lies between the two chords.
    private const double LeverArmRatio = 0.9;

    private readonly MemberGeometry _member;
    private readonly Vertex _up;
    private readonly double _top, _centroid;
    private readonly Bar[] _stretched, _compressed;
    private Length? _width, _meanWidth, _tensionZoneWidth, _tensionFaceWidth;

    internal Web(MemberGeometry member, Angle compressedSide, string axis, bool isRing)
    {
        (_member, _up, Axis, Direction) = (member, Vertex.Towards(compressedSide), axis, compressedSide);
        var (bars, centre) = (member.Section.BarArray, member.Section.Gross.Centroid);
        (_centroid, Height) = (_up.Dot(centre), member.Side(Outline[0], _up));
        _top = member.IsRound ? _centroid + Height.Millimetres / 2 : Slices.Extent(Outline[0], _up).Greatest;
        _stretched = isRing ? bars : Array.FindAll(bars, bar => _up.Dot(bar.Centre) < _centroid - Level);
        _compressed = isRing ? bars : Array.FindAll(bars, bar => _up.Dot(bar.Centre) > _centroid + Level);

        double share = isRing ? 0.5 : 1;
        (TensionSteel, CompressionSteel) = (share * _stretched.Sum(bar => bar.Area), share * _compressed.Sum(bar => bar.Area));
        (TensionYieldForce, CompressionYieldForce) = (share * YieldForce(_stretched), share * YieldForce(_compressed));
        if (HasTensionBars)
        {
            double below = Mean(bar => isRing ? 2 / Math.PI * (bar.Centre - centre).Length : _centroid - _up.Dot(bar.Centre));
            Depth = (_top - _centroid + below).mm;
            Fyk = Mean(bar => MemberGeometry.Steel(bar).Fyk.Megapascals).MPa;
        }

        LeastCompressedDiameter = _compressed.Where(bar => bar.InitialStrain >= 0).Min(bar => bar.Diameter);
        (Legs, LegSpacing) = member.Section.Links is { } links && HasTensionBars ? MeasureLegs(links) : default;
    }

    /// <summary>The direction of its shear, "y" or "x"; empty in a round section, which takes the resultant.</summary>
    public string Axis { get; }

    /// <summary>Which way its compressed side lies: 0° is up and 90° is right. A ring of bars is the same every way.</summary>
    public Angle Direction { get; }

    /// <summary>The overall depth, h.</summary>
    public Length Height { get; }

    /// <summary>Whether the tension side has bars. Without them there is no effective depth, and so no width.</summary>
    public bool HasTensionBars => _stretched.Length > 0;

    /// <summary>The effective depth d, to the centroid of the tension bars.</summary>
    public Length Depth { get; }

    /// <summary>The least total width between the depths 0.1·d and d: the web of a T or an I, and all webs of a box.</summary>
    public Length Width => _width ??= LeastWidth(_top - Depth.Millimetres, _top - (1 - LeverArmRatio) * Depth.Millimetres).mm;

    /// <summary>
    /// The width for the concrete's own resistance: <see cref="Width"/>, or in a solid circle the area above d over d.
    /// </summary>
    public Length MeanWidth => _meanWidth ??= _member is { IsRound: true, IsHollow: false }
        ? Slices.AreaAbove(Outline, _up, _top - Depth.Millimetres).mm2 / Depth
        : Width;

    /// <summary>The mean width of the tension zone before cracking. A compressed flange does not count.</summary>
    public Length TensionZoneWidth => _tensionZoneWidth ??= MeanWidthBelow(Math.Min(_centroid, _top - Height.Millimetres / 2));

    /// <summary>The total width at the stretched face or at the tension bars, whichever is more: a flange's.</summary>
    public Length TensionFaceWidth => _tensionFaceWidth ??= Math.Max(
        Slices.Width(Outline, _up, _top - Height.Millimetres + Slices.BesideAStep),
        Slices.Width(Outline, _up, _top - Depth.Millimetres)).mm;

    /// <summary>The area of the tension bars.</summary>
    public Area TensionSteel { get; }

    /// <summary>The area of the bars on the other side of the centroid.</summary>
    public Area CompressionSteel { get; }

    /// <summary>Σ A·fyd of the tension bars.</summary>
    public Force TensionYieldForce { get; }

    /// <summary>Σ A·fyd of the bars on the other side.</summary>
    public Force CompressionYieldForce { get; }

    /// <summary>The mean characteristic strength of the tension bars.</summary>
    public Stress Fyk { get; }

    /// <summary>The thinnest ordinary bar on the compressed side; null if there is none.</summary>
    public Length? LeastCompressedDiameter { get; }

    /// <summary>The tension bars nearest to the stretched face.</summary>
    public BarRow TensionRow => field ??= new BarRow(_stretched, -1 * _up);

    /// <summary>I·b/S at the centroid: the shear of the uncracked section over its shear stress there.</summary>
    public Area UncrackedShearArea
    {
        get
        {
            var gross = _member.Section.Gross;
            var inertia = gross.Ix * _up.Y * _up.Y + gross.Iy * _up.X * _up.X + 2 * gross.Ixy * _up.X * _up.Y;
            var above = _member.Shape.Clip(Math.Atan2(_up.X, _up.Y).rad, _centroid.mm)!.Properties;
            return inertia / (above.Area * (_up.Dot(above.Centroid) - _centroid).mm) * Width;
        }
    }

    private Vertex[][] Outline => _member.Shape.Rings;

    private static Force YieldForce(Bar[] bars) => bars.Sum(bar => bar.Area * MemberGeometry.Steel(bar).Fyd);

    private double Mean(Func<Bar, double> value) =>
        _stretched.Sum(bar => bar.Area.SquareMillimetres * value(bar)) / _stretched.Sum(bar => bar.Area.SquareMillimetres);

    // A solid convex outline is narrowest at one end of any range, which spares a circle a cut at each of its vertices.
    private double LeastWidth(double lower, double upper) => _member is { IsFlanged: false, IsHollow: false }
        ? Math.Min(Slices.Width(Outline, _up, lower), Slices.Width(Outline, _up, upper))
        : Slices.LeastWidth(Outline, _up, lower, upper);

    private Length MeanWidthBelow(double level) =>
        Slices.AreaAbove(Outline, -1 * _up, -level).mm2 / (level - _top + Height.Millimetres).mm;
}
