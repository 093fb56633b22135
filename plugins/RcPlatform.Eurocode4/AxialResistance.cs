namespace RcPlatform.Methods;

/// <summary>The design strengths, the areas and the plastic resistance to compression: the paper's equation (4).</summary>
internal sealed class AxialResistance
{
    public AxialResistance(Composite section, Calculation sheet)
    {
        Section = section;
        sheet.Heading("Plastic resistance to compression");
        if (sheet.IsRecording)
        {
            sheet.Note($"{section}: {section.Steel.Name} and {section.Concrete.Name}.");
            if (section.Profile.Form is ShapeForm.Box { OuterRadius.Millimetres: 0 })
            {
                sheet.Note("The corners are sharp, as if welded from plates. For a rolled tube, give Shape.Box their radii.");
            }
        }

        var fy = sheet.Given("f_y", section.Steel.Fy, "yield strength of the steel, for its thickness");
        var gamma = sheet.Given("γ_M0", section.Steel.GammaM0, "its partial factor");
        var fck = sheet.Given("f_ck", section.Concrete.Fck, "characteristic strength of the concrete");
        var fcd = sheet.Given("f_cd", section.Concrete.Fcd, "its design strength");
        var fsk = sheet.Given("f_sk", section.BarSteel.Fsk, "characteristic strength of the weakest bars");
        Fsd = sheet.Given("f_sd", section.BarSteel.Fsd, "their design strength");
        Fyd = sheet.Let("f_yd", fy / gamma, Unit.MPa, "design strength of the steel");
        Fcc = sheet.Let("f_cc", section.ConcreteFactor * fcd, Unit.MPa, "stress in the concrete's block", "6.7.3.2(1)");

        var A = sheet.Given("A", section.Outline.Area, "area within the outer faces");
        Aa = sheet.Given("A_a", section.Profile.Area, "area of the steel");
        var As = sheet.Given("A_s", section.BarArea, "area of the bars");
        var Ac = sheet.Let("A_c", A - Aa - As, Unit.mm2, "area of the concrete");

        Npm = sheet.Let("N_pm,Rd", Ac * Fcc, Unit.kN, "resistance of the concrete");
        Npl = sheet.Let("N_pl,Rd", Aa * Fyd + Npm + As * Fsd, Unit.kN, "plastic resistance", "(4), 6.7.3.2");
        NplRk = sheet.Let("N_pl,Rk", Aa * fy + section.ConcreteFactor * Ac * fck + As * fsk, Unit.kN, "its characteristic value");
        SteelShare = sheet.Let("δ", Aa * Fyd / Npl, Unit.None, "steel contribution ratio", "6.7.3.3(1)");
    }

    public Composite Section { get; }

    public Term Fyd { get; }

    public Term Fsd { get; }

    public Term Fcc { get; }

    public Term Aa { get; }

    public Term Npm { get; }

    public Term Npl { get; }

    public Term NplRk { get; }

    public Term SteelShare { get; }
}
