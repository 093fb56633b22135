using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>The paper's six closed forms for the plastic neutral axis of an encased I-section: (7) and (9) to (13).</summary>
internal static class NeutralAxisFormulas
{
    public static Ec4NeutralAxis Position(Composite section, PlasticCurve curve) =>
        curve.AtNoForce.EndsOnBar ? Ec4NeutralAxis.OnBar
        : section.Profile.Form is not ShapeForm.ISection profile ? Ec4NeutralAxis.Tube
        : 2 * curve.AtNoForce.Hn <= curve.Axis.Pick(profile.H - 2 * profile.Tf, profile.Tw) ? Ec4NeutralAxis.Web
        : 2 * curve.AtNoForce.Hn <= curve.Axis.Pick(profile.H, profile.B) ? Ec4NeutralAxis.Flange
        : Ec4NeutralAxis.Outside;

    /// <summary>
    /// hn and the moduli of the steel and of the whole outline within it; null where no formula holds: in a tube, on a bar,
    /// or where the strip has root fillets that its formula leaves out.
    /// </summary>
    public static (Term Hn, Term Steel, Term Outline)? Solve(
        AxialResistance axial, PlasticCurve curve, Term Wpa, Calculation sheet)
    {
        var (section, axis) = (axial.Section, curve.Axis);
        var position = Position(section, curve);
        if (section.Profile.Form is not ShapeForm.ISection profile || position == Ec4NeutralAxis.OnBar
            || (position != Ec4NeutralAxis.Outside && HasFillets(profile, curve)))
        {
            return null;
        }

        var (fyd, fsd, fcc) = (axial.Fyd, axial.Fsd, axial.Fcc);
        var h = sheet.Given("h", profile.H, "depth of the profile");
        var b = sheet.Given("b", profile.B, "its width");
        var tw = sheet.Given("t_w", profile.Tw, "its web");
        var tf = sheet.Given("t_f", profile.Tf, "its flanges");
        var c = axis == Axis.Y
            ? sheet.Given("b_c", section.Outline.Bounds.Width, "width of the concrete")
            : sheet.Given("h_c", section.Outline.Bounds.Height, "depth of the concrete");
        var Asn = sheet.Found(axis.Tag(sheet, "A_s,n"), curve.AtNoForce.BarArea, "bars within hn of the middle");
        var R = sheet.Let(
            axis.Tag(sheet, "R"), 0.5 * axial.Npm - Asn * (fsd - 0.5 * fcc), Unit.kN, "force left for the strip", "(6)");
        var (t, w) = (fyd - 0.5 * fcc, h - 2 * tf);

        var (depth, equation) = (axis == Axis.Y, position) switch
        {
            (true, Ec4NeutralAxis.Web) => (R / (2 * tw * fyd + (c - tw) * fcc), "(7)"),
            (true, Ec4NeutralAxis.Flange) => ((R + (b - tw) * w * t) / (2 * b * fyd + (c - b) * fcc), "(9)"),
            (false, Ec4NeutralAxis.Web) => (R / (2 * h * fyd + (c - h) * fcc), "(11)"),
            (false, Ec4NeutralAxis.Flange) => ((R - tw * w * t) / (4 * tf * fyd + (c - 2 * tf) * fcc), "(12)"),
            _ => ((R - axial.Aa * t) / (c * fcc), axis.Pick("(10)", "(13)")),
        };
        var hn = sheet.Let(axis.Tag(sheet, "h_n"), depth, Unit.mm, Describe(position), equation);
        var steel = (axis == Axis.Y, position) switch
        {
            (true, Ec4NeutralAxis.Web) => tw * Pow(hn, 2),
            (true, Ec4NeutralAxis.Flange) => b * Pow(hn, 2) - (b - tw) * Pow(w, 2) / 4,
            (false, Ec4NeutralAxis.Web) => h * Pow(hn, 2),
            (false, Ec4NeutralAxis.Flange) => 2 * tf * Pow(hn, 2) + w * Pow(tw, 2) / 4,
            _ => Wpa,
        };
        var Wpan = sheet.Let(axis.Tag(sheet, "W_pa,n"), steel, Unit.cm3, "modulus of the steel in the strip", equation);
        return (hn, Wpan, c * Pow(hn, 2));
    }

    private static string Describe(Ec4NeutralAxis position) => position switch
    {
        Ec4NeutralAxis.Web => "neutral axis, in the web",
        Ec4NeutralAxis.Flange => "neutral axis, in the flanges",
        _ => "neutral axis, outside the steel",
    };

    private static bool HasFillets(ShapeForm.ISection profile, PlasticCurve curve) =>
        profile.R > 0.mm && curve.AtNoForce.Hn > curve.Axis.Pick(profile.H / 2 - profile.Tf - profile.R, profile.Tw / 2);
}
