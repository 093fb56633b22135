using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>
/// The development length of straight deformed bars, to 25.4.2.4 of ACI 318-19. Every bar is developed for fy in tension,
/// whatever its stress.
/// </summary>
public sealed record AciBond : IBond
{
    private const string Factors = "25.4.2.5";

    /// <inheritdoc/>
    public string Name => Aci.Code;

    /// <summary>Whether more than 12 in of fresh concrete lies below the bar. By default, its level says.</summary>
    public bool? IsTopBar { get; init; }

    /// <summary>Whether the bars are coated with epoxy.</summary>
    public bool IsEpoxyCoated { get; init; }

    /// <summary>
    /// The links that cross the plane of splitting: the area Atr of all legs of one link, their spacing, and the number of bars
    /// that are developed in that plane. By default none count, and Ktr is zero.
    /// </summary>
    public (Area Area, Length Spacing, int Bars)? Confinement
    {
        get;
        init => field = value is var (area, spacing, bars)
            ? (Require.Positive(area), Require.Positive(spacing), (int)Require.Positive(bars))
            : null;
    }

    /// <inheritdoc/>
    public Term BondStress(Calculation sheet, AnchoredBar bar)
    {
        var length = AnchorageLength(sheet, bar);
        var mean = sheet.Named("f_y", bar.Steel.Fyk) * sheet.Named("d_b", bar.Diameter) / (4 * length);
        return sheet.Let("u", mean, Unit.MPa, "mean bond stress over that length");
    }

    /// <inheritdoc/>
    public Term AnchorageLength(Calculation sheet, AnchoredBar bar)
    {
        var (concrete, steel) = Covered(Require.NotNull(bar));
        var edition = concrete.Edition;
        sheet.Note("The bar is developed for fy in tension, whatever its stress.");
        var db = sheet.Given("d_b", bar.Diameter, "diameter");
        var fy = sheet.Given("f_y", steel.Fy, "yield strength");
        var root = edition.Root(sheet, sheet.Given("f'_c", concrete.Fc, "specified strength", unit: edition.StressUnit));
        var lambda = sheet.Given("λ", concrete.IsLightweight ? AciConcrete.LeastLambda : 1, "for lightweight concrete", Factors);
        var psiT = sheet.Given("ψ_t", LiesHigh(bar, edition) ? 1.3 : 1, "for fresh concrete below the bar", Factors);
        var psiE = sheet.Given("ψ_e", CoatingFactor(bar), "for coating", Factors);
        var psiS = sheet.Given("ψ_s", NumberedBars.IsAbove(bar.Diameter, 6) ? 1 : 0.8, "for size", Factors);
        var psiG = sheet.Given("ψ_g", GradeFactor(steel), "for grade", Factors);
        var C = ConfinementTerm(sheet, bar, db, edition, isHighStrength: psiG > 1);

        var strength = lambda * Min(root, sheet.Constant(edition.GreatestRoot, edition.StressUnit)) * C;
        var demand = fy * Min(psiT * psiE, 1.7) * psiS * psiG * db;
        var length = edition == AciEdition.Metric ? demand / (1.1 * strength) : 0.075 * demand / strength;
        var least = sheet.Constant(edition.Either(12.inch, 300.mm));
        if (bar.Stress > default(Stress))
        {
            // Only in a strong concrete can this part of the rule for compression ask for more than tension does.
            var compressed = edition.Either(0.0003, 0.043) * fy.In(edition.StressUnit) * db;
            least = Max(least, sheet.Let("l_dc", compressed, Unit.mm, "least length of a compressed bar", "25.4.9.2"));
        }

        return sheet.Let("l_d", Max(length, least), Unit.mm, "development length", "25.4.2.4");
    }

    private static (AciConcrete, AciRebar) Covered(AnchoredBar bar)
    {
        if (bar is not { Concrete: AciConcrete concrete, Steel: AciRebar steel })
        {
            throw new NotCoveredException(
                $"Development to {Aci.Code} needs materials from Aci.Concrete and Aci.Rebar, "
                + $"but the bar is of '{bar.Steel.Name}' in '{bar.Concrete.Name}'.");
        }

        return bar.Bundle.Count == 0
            ? (concrete, steel)
            : throw new NotCoveredException($"Development to {Aci.Code} does not cover bundled bars.");
    }

    private static double GradeFactor(AciRebar steel) =>
        steel.Fy.Exceeds(steel.Edition.Either(80.ksi, 550.MPa)) ? 1.3
        : steel.Fy.Exceeds(steel.Edition.Either(60.ksi, 420.MPa)) ? 1.15
        : 1;

    private bool LiesHigh(AnchoredBar bar, AciEdition edition)
    {
        var below = bar.Level?.AboveBottom - bar.Diameter / 2;
        return IsTopBar ?? below?.Exceeds(edition.Either(12.inch, 300.mm)) ?? true;
    }

    private double CoatingFactor(AnchoredBar bar)
    {
        bool isShallow = (3 * bar.Diameter).Exceeds(bar.Cover);
        bool isCrowded = bar.ClearSpacing is { } gap && (6 * bar.Diameter).Exceeds(gap);
        return !IsEpoxyCoated ? 1 : isShallow || isCrowded ? 1.5 : 1.2;
    }

    private Term ConfinementTerm(Calculation sheet, AnchoredBar bar, Term db, AciEdition edition, bool isHighStrength)
    {
        var (toCentre, pitch) = (bar.Cover + bar.Diameter / 2, bar.ClearSpacing + bar.Diameter);
        var cb = sheet.Given("c_b", Length.Min(toCentre, pitch / 2 ?? toCentre), "cover to its centre, or half the pitch");
        var Ktr = Confinement is var (area, spacing, bars)
            ? sheet.Let("K_tr", 40 * sheet.Named("A_tr", area) / (sheet.Named("s", spacing) * bars), Unit.mm, "for the links")
            : sheet.Given("K_tr", default(Length), "no links are counted");

        var closePitch = edition.Either(6.inch, 150.mm);
        if (isHighStrength && pitch is { } centres && closePitch.Exceeds(centres) && (bar.Diameter / 2).Exceeds(Ktr.As<Length>()))
        {
            throw new NotCoveredException(
                $"Bars of {bar.Steel.Name} at a pitch under {closePitch} need links with a Ktr of half their diameter "
                + $"(25.4.2.2). Give them as the {nameof(Confinement)} of {nameof(AciBond)}.");
        }

        return sheet.Let("C", Min((cb + Ktr) / db, 2.5), Unit.None, "confinement", "25.4.2.4");
    }
}
