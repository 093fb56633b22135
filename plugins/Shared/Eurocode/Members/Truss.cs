using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>The ratios of the truss at one strut angle.</summary>
/// <param name="Links">The outer leg's, which falls as the struts flatten. The others rise.</param>
/// <param name="Struts">The struts'.</param>
/// <param name="Bars">That of the bars, for the tension that the truss adds.</param>
/// <param name="TorsionTension">The tension that torsion adds to all the bars.</param>
internal readonly record struct TrussRatios(Term Links, Term Struts, Term Bars, Force TorsionTension)
{
    public double Rising => Math.Max(Struts.Value, Bars.Value);
}

/// <summary>Links, struts and bars under shear in two directions and torsion, with one strut angle for all.</summary>
internal sealed class Truss
{
    private readonly ShearBasis _basis;
    private readonly LoadedWall? _wall;
    private readonly Plane[] _planes;
    private readonly Term _fywd, _nu1, _legArea, _spacing, _uk, _torsionBars;

    public Truss(Calculation sheet, ShearBasis basis, LinkSet links, LoadedWeb[] webs, LoadedWall? wall)
    {
        (_basis, _wall, _nu1) = (basis, wall, basis.Nu);
        var steel = (IReinforcement)links.Material;
        _fywd = basis.Code.LinkStrength(sheet, steel);
        if (basis.Options.LowLinkStress)
        {
            string clause = basis.Clauses.Struts;
            _fywd = sheet.Let("f_ywd", Min(_fywd, 0.8 * sheet.Named("f_ywk", steel.Fyk)), Unit.MPa, "held to 0.8·fywk", clause);
            var nu1 = Max(Min(0.9 - basis.Fck.In(Unit.MPa) / 200, 0.6), 0.5);
            _nu1 = sheet.Let("ν_1", nu1, Unit.None, "factor for the struts, with that low stress", clause);
        }

        _legArea = sheet.Given("A_sw,1", links.Layout.Size.Area, "one leg of a link");
        _spacing = sheet.Given("s", links.Layout.Spacing, "spacing of the links");
        _planes = new Plane[webs.Length];
        for (int i = 0; i < webs.Length; i++)
        {
            _planes[i] = Measure(sheet, webs[i]);
        }

        if (wall is not null)
        {
            _uk = sheet.Given("u_k", basis.Member.Wall.EnclosedPerimeter, "length of the wall's centre line");
            _torsionBars = _planes.Length == 0
                ? SpareForce(sheet, "F_s", basis.Member.Sides.Max(side => side.TensionYieldForce))
                : _planes.MinBy(plane => plane.Spare.Value)!.Spare;
        }
    }

    /// <summary>Why the truss carries nothing, or null.</summary>
    public string? Fault => this switch
    {
        _ when _basis.AlphaCw?.Value == 0 => "the compression leaves the struts no strength for shear",
        _ when Array.Exists(_planes, plane => plane.Spare <= 0) || (_wall is not null && _torsionBars <= 0) =>
            "the axial tension leaves the bars no strength for shear",
        _ when Array.Exists(_planes, plane => plane.Legs <= 0) => "the links do not reach the tension bars",
        _ => null,
    };

    public TrussRatios At(Calculation sheet, Term cotTheta)
    {
        var (links, struts, bars) = (new RatioSum(), new RatioSum(), new RatioSum());
        foreach (var plane in _planes)
        {
            var (VRds, VRdmax, tension) = Resist(sheet, plane, cotTheta);
            links = links.Across(plane.Web.V / VRds);
            struts = struts.Plus(plane.Web.V / VRdmax);
            bars = bars.Across(tension / plane.Spare);
        }

        if (_wall is not { } wall)
        {
            return new(links.Value, struts.Value, bars.Value, default);
        }

        var clauses = _basis.Clauses;
        var TRds = sheet.Let(
            "T_Rd,s", 2 * wall.Ak * _legArea / _spacing * _fywd * cotTheta, Unit.kNm, "torsion that the outer legs resist",
            clauses.TorsionLinks);
        var TRdmax = sheet.Let(
            "T_Rd,max", 2 * _basis.StrutStress(_basis.Nu) * wall.Ak * wall.Tef * cotTheta / (1 + cotTheta * cotTheta), Unit.kNm,
            "torsion that the struts resist", clauses.TorsionStruts);
        var NT = sheet.Let(
            "N_T", wall.T * cotTheta * _uk / (2 * wall.Ak), Unit.kN, "tension that torsion adds", clauses.TorsionBars);
        return new(
            links.Plus(wall.T / TRds).Value, struts.Plus(wall.T / TRdmax).Value, bars.Plus(NT / 2 / _torsionBars).Value,
            NT.As<Force>());
    }

    /// <summary>The moments that the truss's tension adds, where the bars are curtailed.</summary>
    public Forces AddedBending(double cotTheta)
    {
        var added = default(Forces);
        foreach (var plane in _planes)
        {
            var moment = (0.5 * plane.Web.V * (cotTheta - plane.CotAlpha) * plane.Z).As<Moment>();
            added += Forces.Bending(moment, plane.Web.Load.Bending);
        }

        return added;
    }

    private (Term VRds, Term VRdmax, Term Tension) Resist(Calculation sheet, Plane plane, Term cotTheta)
    {
        var (web, clauses) = (plane.Web, _basis.Clauses);
        bool isUpright = plane.Alpha is null;
        var slopes = plane.Alpha is { } alpha ? cotTheta + 1 / Tan(alpha) : cotTheta;
        var crossing = plane.Legs * _legArea / _spacing * plane.Z * _fywd * slopes;
        var VRds = isUpright ? crossing : crossing * Sin(plane.Alpha!.Value);
        var VRdmax = web.StrutWidth * plane.Z * _basis.StrutStress(_nu1) * slopes / (1 + cotTheta * cotTheta);
        var tension = 0.5 * web.V * (isUpright ? cotTheta : cotTheta - 1 / Tan(plane.Alpha!.Value));
        return (
            sheet.Let(web.Symbol("V_Rd,s"), VRds, Unit.kN, "shear that the links resist", clauses.Links),
            sheet.Let(web.Symbol("V_Rd,max"), VRdmax, Unit.kN, "shear that the struts resist", clauses.Struts),
            sheet.Let(web.Symbol("ΔF_td"), tension, Unit.kN, "tension that shear adds, to be anchored", clauses.TrussTension));
    }

    private Plane Measure(Calculation sheet, LoadedWeb loaded)
    {
        var web = loaded.Web;
        var legs = sheet.Given(loaded.Symbol("n_w"), web.Legs, "legs that cross a crack");
        var z = sheet.Let(loaded.Symbol("z"), _basis.Options.LeverArmRatio * loaded.D, Unit.mm, "lever arm");
        Term? alpha = null;
        if (web.LegInclination < 90.deg)
        {
            alpha = sheet.Given("α", web.LegInclination, "inclination of the links, which must lean across the cracks");
        }

        var spare = SpareForce(sheet, loaded.Symbol("F_s"), Force.Max(web.TensionYieldForce, web.CompressionYieldForce));
        return new(loaded, legs, z, alpha, spare);
    }

    private Term SpareForce(Calculation sheet, string symbol, Force yieldForce) => _basis.AxialTension == default
        ? sheet.Given(symbol, yieldForce, "As·fyd of the side with more steel")
        : sheet.Given(symbol, yieldForce - _basis.AxialTension / 2, "As·fyd of the side with more steel, less half the tension");

    private sealed record Plane(LoadedWeb Web, Term Legs, Term Z, Term? Alpha, Term Spare)
    {
        public double CotAlpha => Alpha is { } alpha ? 1 / Math.Tan(alpha.Value) : 0;
    }
}
