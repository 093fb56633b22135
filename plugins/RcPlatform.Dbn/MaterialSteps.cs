namespace RcPlatform.Methods;

/// <summary>Puts the design values of a section's materials on a sheet.</summary>
internal static class MaterialSteps
{
    public static void Record(Calculation sheet, Section section)
    {
        var seen = new List<IMaterial>();
        foreach (var material in section.Parts.Select(part => part.Material).Concat(section.Bars.Select(bar => bar.Material)))
        {
            if (seen.Contains(material) || section.GivenLawOf(material) is not null)
            {
                continue;
            }

            seen.Add(material);
            if (material is DbnConcrete concrete)
            {
                Record(sheet, concrete);
            }
            else if (material is IReinforcement steel)
            {
                sheet.Heading($"Bars {steel.Name}{Diameters(section, steel)}");
                Record(sheet, steel);
            }
        }
    }

    private static void Record(Calculation sheet, DbnConcrete concrete)
    {
        sheet.Heading($"Concrete {concrete.Name}");
        var fcd = sheet.Given("f_cd", concrete.Fcd, "design strength");
        if (concrete.BilinearLimit is { } limit)
        {
            var modulus = sheet.Given("E_cd", concrete.Ecd, "design modulus", unit: Unit.GPa);
            sheet.Let("ε_c3", fcd / modulus, Unit.Permille, "strain at the design strength");
            sheet.Given("ε_cu3", limit, "strain limit", unit: Unit.Permille);
            sheet.Note("The bilinear diagram. No tension.");
            return;
        }

        var peak = sheet.Given("ε_c1", concrete.PeakStrain, "strain at the design strength", unit: Unit.Permille);
        sheet.Given("ε_cu1", concrete.UltimateStrain, "strain limit", unit: Unit.Permille);
        if (concrete.Curve == DbnCurve.Polynomial)
        {
            string coefficients = string.Join(", ", concrete.Coefficients.Select(a => Notation.Number(a, digits: 6)));
            sheet.Note($"σ = fcd·Σ aₖ·(ε/εc1)ᵏ, with aₖ = {coefficients}. No tension.");
        }
        else
        {
            var Ecd = sheet.Given("E_cd", concrete.Ecd, "design modulus", unit: Unit.GPa);
            sheet.Let("k", 1.05 * Ecd * peak / fcd, Unit.None, "shape of the curve");
            sheet.Note("σ = fcd·(kη − η²)/(1 + (k − 2)η), with η = ε/εc1. No tension.");
        }
    }

    private static void Record(Calculation sheet, IReinforcement steel)
    {
        if (steel is DbnRebar { IsFydGiven: false } rebar)
        {
            var fyk = sheet.Given("f_yk", rebar.Fyk, "characteristic strength");
            sheet.Let("f_yd", fyk / sheet.Given("γ_s", rebar.GammaS, "partial factor"), Unit.MPa, "design strength");
        }
        else
        {
            sheet.Given("f_yd", steel.Fyd, "design strength");
        }

        sheet.Given("E_s", steel.Es, "modulus", unit: Unit.GPa);
        if (-steel.Law(Purpose.Ultimate).MinStrain is < double.PositiveInfinity and var limit)
        {
            sheet.Given("ε_ud", limit, "strain limit", unit: Unit.Permille);
        }
    }

    private static string Diameters(Section section, IMaterial steel) => string.Concat(section.Bars
        .Where(bar => bar.Material.Equals(steel))
        .Select(bar => bar.Diameter is { } diameter ? $", Ø{Notation.Number(diameter / 1.mm)}" : ", given by area")
        .Distinct());
}
