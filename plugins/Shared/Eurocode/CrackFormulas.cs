using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>The crack width wk = sr,max·(εsm − εcm), worked for each stretched face.</summary>
internal sealed class CrackFormulas(ServiceClauses code, double k3, double k4, bool literalWideSpacing)
{
    private const string Subject = "Crack width";

    /// <summary>Bars typed at exactly the greatest spacing are within it.</summary>
    private const double Rounding = 1 + 1e-6;

    public Term Widest(Calculation sheet, SectionState cracked, Stress barStress, LoadDuration duration)
    {
        Require.NotNegative(barStress);
        Require.Defined(duration);
        sheet.WarnOfMixedCodes("crack width", code.Code, Require.NotNull(cracked).Section);
        var faces = StretchedFaces.Of(cracked);
        if (faces.Count == 0)
        {
            return sheet.Found("w_k", default(Length), "the cracks stop short of the bars");
        }

        // A method may have its own stress for the most stretched bar. The other faces' bars keep their proportion to it.
        double scale = barStress / cracked.BarTension();
        Term Work(Calculation on, StretchedFace face) => Width(on, cracked.Section, face, scale, duration);
        return Work(sheet, faces.Worst(sheet, Work));
    }

    private static Term EffectiveHeight(StretchedFace face, Term h, Term d, Term x) =>
        face.IsWhollyStretched ? Min(2.5 * (h - d), h / 2) : Min(2.5 * (h - d), (h - x) / 3, h / 2);

    private Term Width(Calculation sheet, Section section, StretchedFace face, double scale, LoadDuration duration)
    {
        var (height, compressed) = (face.Height / 1.mm, face.CompressedDepth / 1.mm);
        var bars = face.BarsWithin(
            a => EffectiveHeight(face, height, height - a / 1.mm, compressed).As<Length>(), countTendons: false);
        var steel = ServiceMaterials.Steel(bars.MostStretched, Subject);
        var concrete = section.PartAround(bars.MostStretched).Material as IConcrete ?? throw new NotCoveredException(
            $"{Subject} needs a concrete that states its tensile strength round the {bars.MostStretched}.");
        bool areTendons = bars.MostStretched.InitialStrain < 0;

        sheet.Heading($"Cracks on the {face.Name}");
        var sigma = sheet.Found(
            "σ_s", scale * bars.Tension, $"tension in the {bars.MostStretched}{(areTendons ? ", beyond its prestress" : "")}");
        var h = sheet.Given("h", face.Height, "depth behind the face");
        var x = sheet.Found("x", face.CompressedDepth, "compressed depth");
        var d = sheet.Found("d", face.Height - bars.AxisDistance, "depth to the centroid of the bars in the effective area");
        var hcef = sheet.Let(
            "h_c,ef", EffectiveHeight(face, h, d, x), Unit.mm, "depth of the effective area", code.EffectiveArea);
        var Aceff = sheet.Found(
            "A_c,eff", bars.ConcreteWithin(hcef.As<Length>()), "concrete within that depth", code.EffectiveArea);
        var As = sheet.Found("A_s", bars.Area, "bars in the effective area; one at mid-depth counts by half");
        var bonded =
            areTendons ? sheet.Given("ξ", steel.IsRibbed ? 0.5 : 0.3, "bond of grouted tendons", code.EffectiveArea) * As : As;
        var rho = sheet.Let("ρ_p,eff", bonded / Aceff, Unit.None, "effective ratio of reinforcement", code.EffectiveRatio);
        var strain = MeanStrain(sheet, sigma, rho, concrete, steel, duration);

        var c = sheet.Found("c", bars.Cover, "cover on the stretched face");
        var phi = sheet.Found("Ø", bars.Diameter, "diameter, or the equivalent one", code.EquivalentDiameter);
        var s = sheet.Found("s", bars.Spacing(hcef.As<Length>()), "spacing of the bars");
        var limit = sheet.Let(
            "s_lim", 5 * (c + phi / 2), Unit.mm, "greatest spacing of bars that are close", code.SpacingFactors);
        Term Close(string symbol) => CloseSpacing(sheet, symbol, face, areTendons ? 1 : bars.PlainShare, c, phi, rho);
        var sr = s <= limit * Rounding ? Close("s_r,max") : WideSpacing(sheet, h, x, Close);
        return sheet.Let("w_k", sr * strain, Unit.mm, "crack width", code.CrackWidth);
    }

    private Term MeanStrain(
        Calculation sheet, Term sigma, Term rho, IConcrete concrete, IReinforcement steel, LoadDuration duration)
    {
        var fct = sheet.Given("f_ct,eff", concrete.Fctm, $"tensile strength of {concrete.Name}");
        var Es = sheet.Given("E_s", steel.Es, "modulus of the bars", unit: Unit.GPa);
        var Ecm = sheet.Given("E_cm", concrete.Ecm, "modulus of the concrete", unit: Unit.GPa);
        var alpha = sheet.Let("α_e", Es / Ecm, Unit.None, "modular ratio", code.StrainFactors);
        var kt = duration == LoadDuration.LongTerm
            ? sheet.Given("k_t", 0.4, "long-term load", code.StrainFactors)
            : sheet.Given("k_t", 0.6, "short-term load", code.StrainFactors);
        return sheet.Let(
            "Δε", Max((sigma - kt * fct / rho * (1 + alpha * rho)) / Es, 0.6 * sigma / Es), Unit.Permille,
            "mean strain of the bars less that of the concrete, εsm − εcm", code.MeanStrain);
    }

    private Term CloseSpacing(Calculation sheet, string symbol, StretchedFace face, double plainShare, Term c, Term phi, Term rho)
    {
        var k1 = sheet.Given(
            "k_1", double.Lerp(0.8, 1.6, plainShare), "0.8 if ribbed; 1.6 if plain or tendons", code.SpacingFactors);
        var k2 = face.IsWhollyStretched ? TensionFactor(sheet, face) : sheet.Given("k_2", 0.5, "bending", code.SpacingFactors);
        var onCover = sheet.Given("k_3", k3, "national factor", code.SpacingFactors);
        var onBond = sheet.Given("k_4", k4, "national factor", code.SpacingFactors);
        return sheet.Let(
            symbol, onCover * c + k1 * k2 * onBond * phi / rho, Unit.mm, "greatest spacing of cracks", code.CloseSpacing);
    }

    private Term WideSpacing(Calculation sheet, Term h, Term x, Func<string, Term> closeSpacing)
    {
        var wide = 1.3 * (h - x);
        return literalWideSpacing
            ? sheet.Let("s_r,max", wide, Unit.mm, "greatest spacing of cracks, for bars far apart", code.WideSpacing)
            : sheet.Let(
                "s_r,max", Max(wide, closeSpacing("s_r,close")), Unit.mm,
                "for bars far apart; never less than for close ones, which is on the safe side", code.WideSpacing);
    }

    private Term TensionFactor(Calculation sheet, StretchedFace face)
    {
        var e1 = sheet.Found("ε_1", face.GreatestStretch, "greater tensile strain at an edge", unit: Unit.Permille);
        var e2 = sheet.Found("ε_2", face.LeastStretch, "lesser tensile strain at an edge", unit: Unit.Permille);
        return sheet.Let("k_2", (e1 + e2) / (2 * e1), Unit.None, "the whole section is in tension", code.TensionFactor);
    }
}
