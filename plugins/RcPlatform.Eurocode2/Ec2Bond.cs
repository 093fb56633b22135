using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>
/// Bond and anchorage of straight ribbed bars to EN 1992-1-1, 8.4, in any concrete that states its tensile strength.
/// Links, welded bars and transverse pressure are not counted: α1, α3, α4 and α5 are one.
/// </summary>
[DefaultService]
public sealed record Ec2Bond : IBond
{
    private static readonly Stress BrittleStrength = Ec2.Concrete("C60/75").Fctk;

    /// <inheritdoc/>
    public string Name => "EN 1992-1-1";

    /// <summary>The bond conditions, which give η1.</summary>
    public Ec2BondConditions Conditions { get; init => field = Require.Defined(value, nameof(Conditions)); }

    /// <summary>The factor αct for long-term effects on the tensile strength.</summary>
    public double AlphaCt { get; init => field = Require.Positive(value, nameof(AlphaCt)); } = 1;

    /// <summary>The partial factor γc: by default an <see cref="Ec2Concrete"/>'s own, and 1.5 for other concretes.</summary>
    public double? GammaC { get; init => field = value is { } gamma ? Require.Positive(gamma, nameof(GammaC)) : null; }

    /// <inheritdoc/>
    public Term BondStress(Calculation sheet, AnchoredBar bar) => BondStress(sheet, bar, Diameter(sheet, bar));

    /// <inheritdoc/>
    public Term AnchorageLength(Calculation sheet, AnchoredBar bar)
    {
        bool pulled = Require.NotNull(bar).Stress <= default(Stress);
        var phi = Diameter(sheet, bar);
        var sigma = sheet.Found("σ_sd", bar.Stress.Abs(), pulled ? "tension to anchor" : "compression to anchor");
        var fbd = BondStress(sheet, bar, phi);
        var lbrqd = sheet.Let("l_b,rqd", phi / 4 * sigma / fbd, Unit.mm, "basic anchorage length", "(8.3)");
        var lbmin = sheet.Let(
            "l_b,min", Max((pulled ? 0.3 : 0.6) * lbrqd, 10 * phi, sheet.Constant(100.mm)), Unit.mm,
            "least anchorage length", pulled ? "(8.6)" : "(8.7)");
        var alpha2 = pulled ? CoverFactor(sheet, bar, phi) : sheet.Given("α_2", 1, "bar in compression", "table 8.2");
        return sheet.Let("l_bd", Max(alpha2 * lbrqd, lbmin), Unit.mm, "design anchorage length", "(8.4)");
    }

    private static Term Diameter(Calculation sheet, AnchoredBar bar) =>
        !Require.NotNull(bar).Steel.IsRibbed
            ? throw new NotCoveredException($"EN 1992-1-1 covers the bond of ribbed bars only, and {bar.Steel.Name} is plain.")
            : bar.Diameter >= 132.mm
                ? throw new NotCoveredException($"EN 1992-1-1 gives a bar of {bar.Diameter} no bond strength.")
                : sheet.Given("Ø", bar.Diameter, "diameter of the bar");

    private static Term CoverFactor(Calculation sheet, AnchoredBar bar, Term phi)
    {
        var c = sheet.Given("c", bar.Cover, "least cover");
        var cd = bar.ClearSpacing is { } gap
            ? sheet.Let("c_d", Min(sheet.Given("a", gap, "clear distance to the next bar") / 2, c), Unit.mm, clause: "figure 8.3")
            : c;
        return sheet.Let("α_2", Min(Max(1 - 0.15 * (cd - phi) / phi, 0.7), 1), Unit.None, "effect of cover", "table 8.2");
    }

    private Term BondStress(Calculation sheet, AnchoredBar bar, Term phi)
    {
        var fctk = bar.Concrete.Fctk > BrittleStrength
            ? sheet.Given("f_ctk", BrittleStrength, "tensile strength, limited to that of C60/75", "8.4.2(2)")
            : sheet.Given("f_ctk", bar.Concrete.Fctk, "characteristic tensile strength");
        var alpha = sheet.Given("α_ct", AlphaCt, "factor for long-term effects", "3.1.6");
        var gamma = sheet.Given("γ_c", GammaC ?? (bar.Concrete as Ec2Concrete)?.GammaC ?? 1.5, "partial factor", "2.4.2.4");
        var fctd = sheet.Let("f_ctd", alpha * fctk / gamma, Unit.MPa, "design tensile strength", "(3.16)");
        var eta1 = HasGoodBond(bar)
            ? sheet.Given("η_1", 1, "good bond conditions", "figure 8.2")
            : sheet.Given("η_1", 0.7, "poor bond conditions", "figure 8.2");
        var eta2 = sheet.Let(
            "η_2", Min((sheet.Constant(132.mm) - phi) / sheet.Constant(100.mm), 1), Unit.None,
            "effect of the diameter", "8.4.2(2)");
        return sheet.Let("f_bd", 2.25 * eta1 * eta2 * fctd, Unit.MPa, "design bond strength", "(8.2)");
    }

    private bool HasGoodBond(AnchoredBar bar) =>
        Conditions == Ec2BondConditions.ByPosition && bar.Level is var (above, below)
            ? above <= 250.mm || (above + below > 600.mm && below >= 300.mm)
            : Conditions != Ec2BondConditions.Poor;
}
