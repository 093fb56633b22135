using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>Bond, anchorage and laps of straight bars without prestress to SP 63.13330, 10.3.24 to 10.3.30.</summary>
public sealed record Sp63Bond : IBond
{
    /// <inheritdoc/>
    public string Name => "SP 63.13330";

    /// <summary>γb1, the factor on Rbt for the load's duration: 1 by default, and 0.9 for long-term load (6.1.12).</summary>
    public double GammaB1 { get; init => field = Require.Between(value, 0.1, 1, nameof(GammaB1)); } = 1;

    /// <inheritdoc/>
    public Term BondStress(Calculation sheet, AnchoredBar bar)
    {
        sheet.WarnOfMixedCodes("bond", Name, [Require.NotNull(bar).Concrete, bar.Steel]);
        var eta1 = SurfaceFactor(sheet, bar);
        var eta2 = sheet.Given("η_2", bar.Diameter > 32.mm ? 0.9 : 1, "effect of the diameter", "10.3.24");
        var Rbt = sheet.Given("R_bt", (bar.Concrete as Sp63Concrete)?.Rbt ?? bar.Concrete.Fctk / 1.5, "design tensile strength");
        var gamma = sheet.Given("γ_b1", GammaB1, "factor for the load's duration", "6.1.12");
        return sheet.Let("R_bond", eta1 * eta2 * gamma * Rbt, Unit.MPa, "design bond strength", "(10.2)");
    }

    /// <inheritdoc/>
    public Term AnchorageLength(Calculation sheet, AnchoredBar bar)
    {
        var (ds, basic, used) = BasicLength(sheet, bar);
        var alpha = IsPulled(bar)
            ? sheet.Given("α", 1, "bar in tension", "10.3.25")
            : sheet.Given("α", 0.75, "bar in compression", "10.3.25");
        var least = sheet.Let(
            "l_an,min", Max(0.3 * basic, 15 * ds, sheet.Constant(200.mm)), Unit.mm, "least anchorage length", "10.3.25");
        return sheet.Let("l_an,d", Max(alpha * basic * used, least), Unit.mm, "design anchorage length", "(10.3)");
    }

    internal Term LapLength(Calculation sheet, AnchoredBar bar, double lappedShare)
    {
        if (bar.Diameter > 40.mm)
        {
            throw new NotCoveredException($"Only bars up to {40.mm} may be lapped (10.3.30), but this counts as {bar.Diameter}.");
        }

        var (ds, basic, used) = BasicLength(sheet, bar);
        var (staggered, allAtOnce) = IsPulled(bar) ? (1.2, 2.0) : (0.9, 1.2);
        var share = sheet.Given("ρ_l", lappedShare, "share of the bars that are lapped here");
        var free = sheet.Given("ρ_0", bar.Steel.IsRibbed ? 0.5 : 0.25, "share up to which laps count as staggered", "10.3.30");
        var alpha = sheet.Let(
            "α", staggered + (allAtOnce - staggered) * Max(share - free, 0) / (1 - free), Unit.None,
            IsPulled(bar) ? "factor for a lap in tension" : "factor for a lap in compression", "10.3.30");
        var least = sheet.Let(
            "l_l,min", Max(0.4 * alpha * basic, 20 * ds, sheet.Constant(250.mm)), Unit.mm, "least lap length", "10.3.30");
        return sheet.Let("l_l", Max(alpha * basic * used, least), Unit.mm, "design lap length", "10.3.30");
    }

    // The least lap jumps with the sign of the stress. A bar at next to none takes the longer one, so that noise cannot decide.
    private static bool IsPulled(AnchoredBar bar) => bar.Stress < 0.1.MPa;

    private static Term SurfaceFactor(Calculation sheet, AnchoredBar bar)
    {
        var kind = (bar.Steel as Sp63Rebar)?.Kind ?? Sp63BarKind.HotRolled;
        if (bar.Steel.Es < 180.GPa || (kind != Sp63BarKind.HotRolled && bar.Steel.Fyk > 600.MPa))
        {
            throw new NotCoveredException($"10.3.24 covers steel bars and ordinary wire, and {bar.Steel.Name} is neither.");
        }

        return !bar.Steel.IsRibbed ? sheet.Given("η_1", 1.5, "plain bar", "10.3.24")
            : kind == Sp63BarKind.HotRolled ? sheet.Given("η_1", 2.5, "hot-rolled ribbed bar", "10.3.24")
            : sheet.Given("η_1", 2, "cold-worked ribbed bar", "10.3.24");
    }

    /// <summary>The diameter, l0,an, and As,cal/As,ef: the share of its strength that the bar uses.</summary>
    private (Term Diameter, Term Length, Term Used) BasicLength(Calculation sheet, AnchoredBar bar)
    {
        if (Require.NotNull(bar).Bundle.Count > 0)
        {
            sheet.Warn("Bars that touch count as one bar of their area.");
        }

        if (!bar.Steel.IsRibbed && IsPulled(bar))
        {
            sheet.Warn($"Plain bars of {bar.Steel.Name} in tension need hooks besides this length.");
        }

        var ds = sheet.Given("d_s", bar.Diameter, bar.Bundle.Count > 0 ? "√Σd² of the bundle" : "diameter of the bar");
        var Rs = sheet.Given("R_s", bar.Steel.Fyd, "its design strength");
        var basic = sheet.Let("l_0,an", Rs * ds / (4 * BondStress(sheet, bar)), Unit.mm, "basic anchorage length", "(10.1)");
        var sigma = sheet.Found("σ_s", bar.Stress.Abs(), IsPulled(bar) ? "tension to anchor" : "compression to anchor");
        var strength = !IsPulled(bar) && bar.Steel is Sp63Rebar rebar
            ? sheet.Given("R_sc", rebar.Rsc, "strength in compression")
            : Rs;
        return (ds, basic, sheet.Let("k_s", sigma / strength, Unit.None, "area required over area provided"));
    }
}
