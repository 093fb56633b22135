using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>21.2.2, 22.2 and 22.4: the nominal strength on the load's ray, times φ, and the cap on compression.</summary>
internal static class DesignStrength
{
    /// <summary>φ where tension controls, which no section exceeds.</summary>
    public const double GreatestPhi = 0.9;

    /// <summary>How far past yield εt must be for tension to control.</summary>
    public const double Transition = 0.003;

    /// <summary>A section that is at least as strong as the design strength, for sizing to rule bars out by.</summary>
    public static Section UpperBound(Section section) => AciSection.Scaled(section, GreatestPhi, GreatestPhi);

    /// <summary>The utilisation that <see cref="Check"/> finds.</summary>
    public static double Utilisation(AciSection section, Forces forces) => Check(Calculation.Unrecorded(), section, forces);

    /// <summary>The same without the cap, for a section that has the given one's bars and other laws.</summary>
    public static double Uncapped(AciSection section, Section withLaws, Forces forces) =>
        Judge(Calculation.Unrecorded(), section, withLaws, forces);

    /// <summary>States the criteria, and returns the greater.</summary>
    public static double Check(Calculation sheet, AciSection section, Forces forces)
    {
        sheet.Heading("Strength by plane sections");
        if (section.Given.Links is { Layout.IsSpiral: true } && !section.HasSpiral)
        {
            sheet.Warn("The spiral breaks 25.7.3, or its core is hollow, so the section has the φ and the cap of a tied one.");
        }

        double utilisation = Judge(sheet, section, section.Nominal, forces);
        if (forces.N <= default(Force))
        {
            return utilisation;
        }

        var ratio = sheet.Named("P_u", forces.N) / Cap(sheet, section);
        return Math.Max(utilisation, sheet.Criterion("η_P", ratio, "the cap on axial compression", "22.4.2.1").Value);
    }

    /// <summary>φPn,max.</summary>
    public static Term Cap(Calculation sheet, AciSection section)
    {
        var fc = sheet.Given("f'_c", section.MeanFc, section.Concretes.Length > 1 ? "mean strength" : "specified strength");
        var fy = sheet.Given("f_y", section.FyInCompression, "of the bars, as far as it counts", "22.4.2.1");
        var (Ag, Ast) = (sheet.Named("A_g", section.Given.Gross.Area), sheet.Named("A_st", section.SteelArea));
        var Po = sheet.Let("P_o", AciConcrete.BlockFactor * fc * (Ag - Ast) + fy * Ast, Unit.kN, "axial strength", "22.4.2.2");
        var (share, description) = section.HasSpiral ? (0.85, "cap, with a spiral") : (0.8, "cap, with ties");
        return sheet.Let("φP_n,max", LeastPhi(section) * (share * Po), Unit.kN, description, "22.4.2.1");
    }

    private static double LeastPhi(AciSection section) => section.HasSpiral ? 0.75 : 0.65;

    private static double Judge(Calculation sheet, AciSection section, Section withLaws, Forces forces)
    {
        var Pu = sheet.Given("P_u", forces.N, "factored compression");
        var Mux = sheet.Given("M_ux", forces.Mx, "factored moment about x");
        var Muy = sheet.Given("M_uy", forces.My, "factored moment about y");
        if (withLaws.ResistanceAlong(forces) is not { } found)
        {
            return JudgeWithoutLimit(sheet, withLaws.Utilisation(forces));
        }

        var limit = new NominalLimit(found);
        if (sheet.IsRecording)
        {
            Describe(sheet, section, limit, forces);
        }

        var Pn = sheet.Found("P_n", limit.Forces.N, "nominal axial strength", "22.2");
        var Mnx = sheet.Found("M_nx", limit.Forces.Mx, "nominal moment about x", "22.2");
        var Mny = sheet.Found("M_ny", limit.Forces.My, "nominal moment about y", "22.2");
        var phi = Phi(sheet, section, limit);
        var ratio = forces.M == default
            ? Pu / sheet.Let("φP_n", phi * Pn, Unit.kN, "design axial strength")
            : Resultant(Mux, Muy) / sheet.Let("φM_n", phi * Resultant(Mnx, Mny), Unit.kNm, "design moment strength");
        string control = phi >= GreatestPhi ? "the strength, tension-controlled"
            : phi <= LeastPhi(section) ? "the strength, compression-controlled"
            : "the strength, in the transition zone";
        return sheet.Criterion("η", ratio, control, "22.4").Value;
    }

    private static double JudgeWithoutLimit(Calculation sheet, double utilisation)
    {
        if (utilisation > 0)
        {
            sheet.Fail("beyond the strength: the section can carry no part of these forces");
            return double.PositiveInfinity;
        }

        return sheet.Criterion("η", 0, "no forces").Value;
    }

    private static Term Phi(Calculation sheet, AciSection section, in NominalLimit limit)
    {
        if (!limit.HasBlock)
        {
            return sheet.Given("φ", GreatestPhi, "strength reduction factor, with all bars in tension", "21.2.2");
        }

        var et = sheet.Found("ε_t", limit.TensileStrain, "tension of the farthest bar");
        var ety = sheet.Given("ε_ty", limit.Steel.YieldStrain, "its yield strain, fy/Es", "21.2.2.1");
        double least = LeastPhi(section);
        var between = least + (GreatestPhi - least) * (et - ety) / Transition;
        return sheet.Let("φ", Min(Max(between, least), GreatestPhi), Unit.None, "strength reduction factor", "21.2.2");
    }

    private static Term Resultant(Term x, Term y) => (x.Value, y.Value) switch
    {
        (_, 0) => Abs(x),
        (0, _) => Abs(y),
        _ => new RatioSum().Across(x).Across(y).Value,
    };

    private static void Describe(Calculation sheet, AciSection section, NominalLimit limit, Forces forces)
    {
        var state = limit.State;
        sheet.Note(limit.HasBlock
            ? "All forces grow in proportion until the concrete's strain is 0.003, with 0.85f′c over a depth of β1·c."
            : "All forces grow in proportion until the bars yield. No concrete is compressed.", "22.2.2");
        if (limit.HasBlock && state.NeutralAxis is { } axis)
        {
            sheet.Found("c", axis.Depth, "depth of the neutral axis");
        }

        sheet.ShowResistance(state);
        sheet.Show(() => InteractionChart.Of(section, forces));
    }
}
