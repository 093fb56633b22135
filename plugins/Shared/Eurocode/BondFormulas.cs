using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>Bond and anchorage of straight ribbed bars, in the form that EN 1992-1-1 and DSTU B V.2.6-156 share.</summary>
/// <param name="Clauses">The code's own clauses.</param>
/// <param name="AlphaCt">The factor for long-term effects on the tensile strength.</param>
/// <param name="GammaC">The partial factor on it.</param>
/// <param name="IsGood">Whether the bond conditions are good; null leaves it to the bar's level.</param>
internal readonly record struct BondFormulas(BondClauses Clauses, double AlphaCt, double GammaC, bool? IsGood)
{
    // Diameters and levels come from coordinates, so one that is on a limit may lie this far beyond it.
    private static readonly Length Rounding = 1e-6.mm;

    // fctk of C60/75: stronger concrete is too brittle to bond better.
    private static readonly Stress BrittleStrength = (0.7 * 2.12 * Math.Log(1 + 68 / 10.0)).MPa;

    public static bool IsPulled(AnchoredBar bar) => bar.Stress <= default(Stress);

    public static bool IsLarge(AnchoredBar bar) => bar.Bundle.Count == 0 && bar.Diameter > 32.mm + Rounding;

    public Term BondStress(Calculation sheet, AnchoredBar bar) => BondStress(sheet, bar, Diameter(sheet, bar));

    public Term AnchorageLength(Calculation sheet, AnchoredBar bar)
    {
        var (phi, lbrqd) = BasicLength(sheet, bar);
        bool pulled = IsPulled(bar);
        if (IsLarge(bar))
        {
            sheet.Warn(
                $"Bars above {32.mm} should end in a mechanical anchor. A straight anchorage needs links that confine it "
                + $"({Clauses.LargeBars}), which are not checked.");
        }

        var lbmin = sheet.Let(
            "l_b,min", Max((pulled ? 0.3 : 0.6) * lbrqd, 10 * phi, sheet.Constant(100.mm)), Unit.mm,
            "least anchorage length", pulled ? Clauses.LeastInTension : Clauses.LeastInCompression);
        var alpha2 = CoverFactor(sheet, bar, phi);
        return sheet.Let("l_bd", Max(alpha2 * lbrqd, lbmin), Unit.mm, "design anchorage length", Clauses.DesignLength);
    }

    public (Term Diameter, Term Length) BasicLength(Calculation sheet, AnchoredBar bar)
    {
        var phi = Diameter(sheet, bar);
        var sigma = sheet.Found("σ_sd", bar.Stress.Abs(), IsPulled(bar) ? "tension to anchor" : "compression to anchor");
        var fbd = BondStress(sheet, bar, phi);
        return (phi, sheet.Let("l_b,rqd", phi / 4 * sigma / fbd, Unit.mm, "basic anchorage length", Clauses.BasicLength));
    }

    public Term CoverFactor(Calculation sheet, AnchoredBar bar, Term phi)
    {
        if (!IsPulled(bar))
        {
            return sheet.Given("α_2", 1, "bar in compression", Clauses.Cover);
        }

        var c = sheet.Given("c", bar.Cover, "least cover");
        var cd = bar.ClearSpacing is { } gap
            ? sheet.Let("c_d", Min(sheet.Given("a", gap, "clear distance to the next bar") / 2, c), Unit.mm, "", Clauses.Cover)
            : c;
        return sheet.Let("α_2", Min(Max(1 - 0.15 * (cd - phi) / phi, 0.7), 1), Unit.None, "effect of cover", Clauses.Cover);
    }

    private Term Diameter(Calculation sheet, AnchoredBar bar)
    {
        if (!bar.Steel.IsRibbed)
        {
            throw new NotCoveredException($"{Clauses.Code} covers the bond of ribbed bars only, and {bar.Steel.Name} is plain.");
        }

        if (ServiceMaterials.IsFrp(bar.Steel))
        {
            throw new NotCoveredException($"{Clauses.Code} covers the bond of steel bars only, and {bar.Steel.Name} is not one.");
        }

        if (bar.Diameter >= 132.mm)
        {
            throw new NotCoveredException($"{Clauses.Code} gives a bar of {bar.Diameter} no bond strength.");
        }

        sheet.WarnOfMixedCodes("bond", Clauses.Code, [bar.Concrete, bar.Steel]);
        if (bar.Bundle.Count == 0)
        {
            return sheet.Given("Ø", bar.Diameter, "diameter of the bar");
        }

        AdmitBundle(sheet, bar);
        return sheet.Given("Ø", bar.Diameter, $"√ΣØ² of a bundle of {bar.Bundle.Count} bars", Clauses.Bundles);
    }

    private void AdmitBundle(Calculation sheet, AnchoredBar bar)
    {
        string? fault =
            bar.Bundle.Count > (IsPulled(bar) ? 3 : 4) ? $"has {bar.Bundle.Count} bars, of 3 allowed, or 4 in compression"
            : bar.Diameter > 55.mm + Rounding ? $"counts as a bar of {bar.Diameter}, of {55.mm} allowed"
            : bar.Bundle.Max() > 1.7 * bar.Bundle.Min() + Rounding ? "has diameters that differ by more than 1.7 times"
            : null;
        if (fault is not null)
        {
            throw new NotCoveredException($"Bars that touch are a bundle, and this one {fault} ({Clauses.Bundles}).");
        }

        sheet.Warn($"Bars that touch count as one bar of their area ({Clauses.Bundles}).");
        if (bar.Cover < bar.Diameter - Rounding)
        {
            sheet.Warn($"A bundle needs a cover of its equivalent diameter, {bar.Diameter} ({Clauses.Bundles}), and has less.");
        }

        if (bar.Diameter >= 32.mm - Rounding)
        {
            sheet.Warn(
                $"From an equivalent diameter of {32.mm}, a bundle's bars must end staggered near a support, or within added "
                + $"links in compression ({Clauses.Bundles}).");
        }
    }

    private Term BondStress(Calculation sheet, AnchoredBar bar, Term phi)
    {
        var fctk = bar.Concrete.Fctk > BrittleStrength
            ? sheet.Given("f_ctk", BrittleStrength, "tensile strength, limited to that of C60/75", Clauses.Otherwise)
            : sheet.Given("f_ctk", bar.Concrete.Fctk, "characteristic tensile strength");
        var alpha = sheet.Given("α_ct", AlphaCt, "factor for long-term effects");
        var gamma = sheet.Given("γ_c", GammaC, "partial factor");
        var fctd = sheet.Let("f_ctd", alpha * fctk / gamma, Unit.MPa, "design tensile strength", Clauses.TensileStrength);
        var eta1 = IsGood ?? HasGoodLevel(bar)
            ? sheet.Given("η_1", 1, "good bond conditions", Clauses.Conditions)
            : sheet.Given("η_1", 0.7, "poor bond conditions", Clauses.Conditions);
        var eta2 = sheet.Let(
            "η_2", Min((sheet.Constant(132.mm) - phi) / sheet.Constant(100.mm), 1), Unit.None,
            "effect of the diameter", Clauses.Otherwise);
        return sheet.Let("f_bd", 2.25 * eta1 * eta2 * fctd, Unit.MPa, "design bond strength", Clauses.Bond);
    }

    private static bool HasGoodLevel(AnchoredBar bar) =>
        bar.Level is not var (above, below)
        || above <= 250.mm + Rounding
        || (above + below > 600.mm + Rounding && below >= 300.mm - Rounding);
}
