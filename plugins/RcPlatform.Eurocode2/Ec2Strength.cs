using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>The resistance of a section to N, Mx and My, to 6.1 of EN 1992-1-1. Slenderness is not included.</summary>
public sealed record Ec2Strength : IDesignCheck
{
    /// <inheritdoc/>
    public string Name => "Strength to EN 1992-1-1";

    /// <summary>Whether a compressive force has at least the eccentricity of 6.1(4), about each axis in turn.</summary>
    public bool MinimumEccentricity { get; init; }

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        RequireScope(section, forces, sheet);
        if (sheet.IsRecording)
        {
            ListMaterials(section, sheet);
        }

        var design = section.For(Purpose.Ultimate);
        if (forces.N > default(Force))
        {
            sheet.Warn("Slenderness is not included: the moments must already hold imperfections and second-order effects.");
            forces = MinimumEccentricity ? WithMinimumEccentricity(design, forces, sheet) : forces;
        }

        sheet.CheckResistance(design, forces, "6.1");
    }

    // Indexed loops: this runs for every row of a load table, and must not allocate.
    private static void RequireScope(Section section, Forces forces, Calculation sheet)
    {
        for (int i = 0; i < section.Parts.Count; i++)
        {
            var part = section.Parts[i];
            if (part.IsSteel)
            {
                sheet.Warn("EN 1992-1-1 does not cover steel shapes. They count with their own laws, fully bonded.");
            }
            else if (part.Material is not Ec2Concrete concrete)
            {
                throw new NotCoveredException(
                    $"Strength to EN 1992-1-1 needs a concrete from Ec2.Concrete, but the section has '{part.Material.Name}'.");
            }
            else if (concrete.Diagram == Ec2Diagram.Block
                && (part.Shape.Form is not ShapeForm.Rectangle || (forces.Mx != default && forces.My != default)))
            {
                sheet.Warn("The block is not lowered by 10 %, as 3.1.7(3) asks where the compressed zone narrows to its edge.");
            }
        }

        if (section.Bars.Count == 0)
        {
            sheet.Warn("The section has no bars. The lower strengths of plain concrete (section 12) are not applied.");
        }

        for (int i = 0; i < section.Bars.Count; i++)
        {
            if (section.Bars[i].Material is IReinforcement and not Ec2Rebar)
            {
                sheet.Warn("Some bars are of another code's class. They keep that code's design law.");
            }
        }
    }

    private static void ListMaterials(Section section, Calculation sheet)
    {
        foreach (var concrete in section.Parts.Select(part => part.Material).OfType<Ec2Concrete>().Distinct())
        {
            sheet.Heading($"Concrete {concrete.Law(Purpose.Ultimate).Name}");
            var fck = sheet.Given("f_ck", concrete.Fck, "characteristic strength", "table 3.1");
            var alpha = sheet.Given("α_cc", concrete.AlphaCc, "factor for long-term effects", "3.1.6");
            var gamma = sheet.Given("γ_c", concrete.GammaC, "partial factor", "2.4.2.4");
            sheet.Let("f_cd", alpha * fck / gamma, Unit.MPa, "design strength", "(3.15)");
            sheet.Given("ε_c,peak", concrete.PeakStrain, "strain at the strength, and at pivot C", "table 3.1", Unit.Permille);
            sheet.Given("ε_cu", concrete.UltimateStrain, "strain limit", "table 3.1", Unit.Permille);
        }

        foreach (var rebar in section.Bars.Select(bar => bar.Material).OfType<Ec2Rebar>().Distinct())
        {
            sheet.Heading($"Bars {rebar.Law(Purpose.Ultimate).Name}");
            var fyk = sheet.Given("f_yk", rebar.Fyk, "characteristic strength", "3.2.2");
            var gamma = sheet.Given("γ_s", rebar.GammaS, "partial factor", "2.4.2.4");
            sheet.Let("f_yd", fyk / gamma, Unit.MPa, "design strength", "3.2.7");
        }
    }

    /// <summary>The worst of the forces as given and those with one moment raised to its minimum, in either sense.</summary>
    private static Forces WithMinimumEccentricity(Section section, Forces forces, Calculation sheet)
    {
        sheet.Heading("Minimum eccentricity");
        var N = sheet.Given("N_Ed", forces.N, "axial force");
        var h = sheet.Given("h", section.Bounds.Height, "depth");
        var b = sheet.Given("b", section.Bounds.Width, "width");
        var least = sheet.Constant(20.mm);
        var Mx = sheet.Let("M_x,min", N * Max(h / 30, least), Unit.kNm, "least moment about x", "6.1(4)").As<Moment>();
        var My = sheet.Let("M_y,min", N * Max(b / 30, least), Unit.kNm, "least moment about y", "6.1(4)").As<Moment>();
        Forces[] aboutX = forces.Mx.Abs() < Mx ? [forces with { Mx = Mx }, forces with { Mx = -Mx }] : [forces];
        Forces[] aboutY = forces.My.Abs() < My ? [forces with { My = My }, forces with { My = -My }] : [forces];
        return aboutX.Union(aboutY).MaxBy(section.Utilisation);
    }
}
