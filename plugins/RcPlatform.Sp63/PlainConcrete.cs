using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>Section 7: where plain concrete is checked with its tension zone, elastic up to Rbt.</summary>
internal static class PlainConcrete
{
    // The rule jumps at e0 = 0.9y. A force on that limit, give or take rounding, gets the elastic check, which is the stricter.
    private const double GreatestEccentricity = 0.9 * (1 - 1e-4);

    /// <summary>Whether the forces are bending alone, or a compression beyond 0.9 of the way to an edge.</summary>
    public static bool NeedsTension(Section section, Forces forces)
    {
        if (forces.N < default(Force) || forces.M == default)
        {
            return false;
        }

        return section.OwnDirections.Append(forces.Direction).Any(direction =>
        {
            var moment = forces.MomentTowards(direction);
            var (min, max) = section.Reach(direction);
            return moment > GreatestEccentricity * forces.N * max || moment < GreatestEccentricity * forces.N * min;
        });
    }

    /// <summary>States the elastic stresses over the strengths, and returns the greater ratio.</summary>
    public static double CheckElastic(Section section, Forces forces, double onRb, double onRbt, Calculation sheet)
    {
        sheet.RefuseGivenLaws(section);
        sheet.Heading("Plain concrete with its tension zone");
        sheet.Note("The section is elastic, and may not crack.", "7.1");
        sheet.Given("N_Ed", forces.N, "axial force, compression positive");
        sheet.Given("M_x,Ed", forces.Mx, "moment that compresses the top");
        sheet.Given("M_y,Ed", forces.My, "moment that compresses the right");
        var state = section.Elastic(cracked: false).Solve(forces);
        sheet.Show(() => new SectionFigure("Elastic strains and stresses", state));

        Term greatest = 0;
        foreach (var part in state.Parts)
        {
            var concrete = (Sp63Concrete)part.Part.Material;
            var tension = sheet.Found("σ_bt", Stress.Max(-part.MinStress, default), $"greatest tension in {concrete.Name}");
            var compression = sheet.Found("σ_b", Stress.Max(part.MaxStress, default), "greatest compression");
            var Rbt = sheet.Given("R_bt", concrete.Rbt, "design tensile strength");
            var Rb = sheet.Given("R_b", concrete.Rb, "design compressive strength");
            var crushing = compression / (sheet.Given("γ_b", onRb, "γb1·γb2·γb3", "6.1.12") * Rb);
            var cracking = tension / (sheet.Given("γ_b1", onRbt, "factor for the load's duration", "6.1.12") * Rbt);
            greatest = Max(
                greatest,
                sheet.Criterion("η_b", crushing, "compression in plain concrete", "7.1"),
                sheet.Criterion("η", cracking, "tension in plain concrete", "7.1"));
        }

        return greatest.Value;
    }
}
