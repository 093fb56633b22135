using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>The crack width of EN 1992-1-1, 7.3.4, for any concrete that states its tensile strength and modulus.</summary>
[DefaultService]
public sealed record Ec2CrackModel : ICrackWidth
{
    /// <inheritdoc/>
    public string Name => "EN 1992-1-1";

    /// <summary>The national factor k3 on the cover.</summary>
    public double K3 { get; init => field = Require.NotNegative(value, nameof(K3)); } = 3.4;

    /// <summary>The national factor k4 on the bond length.</summary>
    public double K4 { get; init => field = Require.Positive(value, nameof(K4)); } = 0.425;

    /// <inheritdoc/>
    public Term CrackWidth(Calculation sheet, SectionState cracked, Stress barStress, LoadDuration duration)
    {
        Require.NotNegative(barStress);
        Require.Defined(duration);
        TensionZone[] zones = [.. TensionZone.Of(Require.NotNull(cracked))];
        var widest = zones is [var only]
            ? only
            : zones.MaxBy(zone => Width(Calculation.Unrecorded(), zone, barStress, duration).Value)!;
        if (cracked.Section.Bars.Any(bar => bar.InitialStrain < 0))
        {
            sheet.Warn("The tendons' bond is left out, and their stricter limits (table 7.1N) are not applied.");
        }

        return Width(sheet, widest, barStress, duration);
    }

    private Term Width(Calculation sheet, TensionZone zone, Stress barStress, LoadDuration duration)
    {
        var steel = zone.Outermost.Material as IReinforcement ?? throw new NotCoveredException(
            $"Crack width needs a class of reinforcement, but the {zone.Outermost} is of '{zone.Outermost.Material.Name}'.");

        var sigma = sheet.Found("σ_s", barStress, $"tension in the {zone.Outermost}");
        var h = sheet.Given("h", zone.Height, "depth across the neutral axis");
        var x = sheet.Found("x", zone.CompressedDepth, "compressed depth");
        var d = sheet.Found("d", zone.EffectiveDepth, "depth to the centroid of the bars in the effective area");
        var hcef = sheet.Let("h_c,ef", zone.EffectiveHeight(h, d, x), Unit.mm, "depth of the effective area", "7.3.2(3)");
        var Aceff = sheet.Found("A_c,eff", zone.AreaWithin(hcef.As<Length>()), "concrete within that depth", "figure 7.1");
        var As = sheet.Found("A_s", zone.BarArea, "bars in the effective area");
        var rho = sheet.Let("ρ_p,eff", As / Aceff, Unit.None, "effective ratio of reinforcement", "(7.10)");

        var fct = sheet.Given("f_ct,eff", zone.Concrete.Fctm, $"tensile strength of {zone.Concrete.Name}");
        var Es = sheet.Given("E_s", steel.Es, "modulus of the bars", unit: Unit.GPa);
        var Ecm = sheet.Given("E_cm", zone.Concrete.Ecm, "modulus of the concrete", unit: Unit.GPa);
        var alpha = sheet.Let("α_e", Es / Ecm, Unit.None, "modular ratio", "7.3.4(2)");
        var kt = duration == LoadDuration.LongTerm
            ? sheet.Given("k_t", 0.4, "long-term load", "7.3.4(2)")
            : sheet.Given("k_t", 0.6, "short-term load", "7.3.4(2)");
        var strain = sheet.Let(
            "Δε", Max((sigma - kt * fct / rho * (1 + alpha * rho)) / Es, 0.6 * sigma / Es), Unit.Permille,
            "mean strain of the bars less that of the concrete, εsm − εcm", "(7.9)");

        var c = sheet.Found("c", zone.Cover, "cover on the stretched face");
        var phi = sheet.Found("Ø", zone.EquivalentDiameter, "diameter, or the equivalent one", "(7.12)");
        var s = sheet.Found("s", zone.Spacing((Aceff / hcef).As<Length>()), "spacing of the bars");
        var close = sheet.Let("s_lim", 5 * (c + phi / 2), Unit.mm, "greatest spacing for (7.11)", "7.3.4(3)");
        var sr = s <= close * (1 + 1e-9)
            ? CloseCrackSpacing(sheet, zone, steel, c, phi, rho)
            : sheet.Let("s_r,max", 1.3 * (h - x), Unit.mm, "greatest spacing of cracks, for bars far apart", "(7.14)");
        return sheet.Let("w_k", sr * strain, Unit.mm, "crack width", "(7.8)");
    }

    private Term CloseCrackSpacing(Calculation sheet, TensionZone zone, IReinforcement steel, Term c, Term phi, Term rho)
    {
        var k1 = sheet.Given("k_1", steel.IsRibbed ? 0.8 : 1.6, steel.IsRibbed ? "ribbed bars" : "plain bars", "7.3.4(3)");
        var k2 = zone.IsWhollyStretched ? TensionFactor(sheet, zone) : sheet.Given("k_2", 0.5, "bending", "7.3.4(3)");
        var k3 = sheet.Given("k_3", K3, "national factor", "7.3.4(3)");
        var k4 = sheet.Given("k_4", K4, "national factor", "7.3.4(3)");
        return sheet.Let("s_r,max", k3 * c + k1 * k2 * k4 * phi / rho, Unit.mm, "greatest spacing of cracks", "(7.11)");
    }

    private static Term TensionFactor(Calculation sheet, TensionZone zone)
    {
        var e1 = sheet.Found("ε_1", zone.GreatestStretch, "greater tensile strain at an edge", unit: Unit.Permille);
        var e2 = sheet.Found("ε_2", zone.LeastStretch, "lesser tensile strain at an edge", unit: Unit.Permille);
        return sheet.Let("k_2", (e1 + e2) / (2 * e1), Unit.None, "the whole section is in tension", "(7.13)");
    }
}
