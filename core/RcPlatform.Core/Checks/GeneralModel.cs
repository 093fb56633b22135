namespace RcPlatform;

/// <summary>The strength check by plane sections and equilibrium, for any check to put on its sheet.</summary>
public static class GeneralModel
{
    /// <summary>
    /// States the criterion <c>η</c>: the section's proportional utilisation with the laws that it has. It records the
    /// limit's strains, the internal forces, <c>N_Rd</c>, <c>M_x,Rd</c>, <c>M_y,Rd</c> and <c>M_Rd</c>, and the figures.
    /// </summary>
    /// <param name="sheet">The check's sheet.</param>
    /// <param name="section">The section, with the laws to use.</param>
    /// <param name="forces">The design forces.</param>
    /// <param name="clause">Where the check's code states the model.</param>
    /// <param name="governs">What to call the criterion; by default, what ends the resistance.</param>
    /// <returns>The limit, or null if the forces are zero or no part of them is resisted.</returns>
    public static LimitState? CheckResistance(
        this Calculation sheet, Section section, Forces forces, string clause = "", string? governs = null)
    {
        section.RefuseNominalMaterials();
        sheet.Heading("Resistance by plane sections");
        var N = sheet.Given("N_Ed", forces.N, "axial force, compression positive");
        var Mx = sheet.Given("M_x,Ed", forces.Mx, "moment that compresses the top");
        var My = sheet.Given("M_y,Ed", forces.My, "moment that compresses the right");
        if (section.Resistance(forces) is not { } limit)
        {
            if (section.Utilisation(forces) == 0)
            {
                sheet.Criterion("η", 0, "no forces", clause);
            }
            else
            {
                sheet.Fail("beyond the resistance: the section can carry no part of these forces");
            }

            return null;
        }

        if (sheet.IsRecording)
        {
            Describe(sheet, limit, forces);
        }

        var resisted = limit.State.Forces;
        var NRd = sheet.Found("N_Rd", resisted.N, "sum of the internal forces", clause);
        var MxRd = sheet.Found("M_x,Rd", resisted.Mx, "their moment about the x axis", clause);
        var MyRd = sheet.Found("M_y,Rd", resisted.My, "their moment about the y axis", clause);
        if (Mx.Value == 0 && My.Value == 0)
        {
            sheet.Criterion("η", N / NRd, governs ?? limit.Description, clause);
            return limit;
        }

        var M = sheet.Let("M_Ed", Size(Mx, My), Unit.kNm, "design moment");
        var MRd = sheet.Let("M_Rd", Size(MxRd, MyRd), Unit.kNm, "moment resistance");
        sheet.Criterion("η", M / MRd, governs ?? limit.Description, clause);
        return limit;
    }

    /// <summary>
    /// Shows a state at the resistance as <see cref="CheckResistance"/> does: its internal forces, its strains and stresses, and
    /// its laws. It is for a check that states a criterion of its own, such as one with a factor on the resistance.
    /// </summary>
    public static void ShowResistance(this Calculation sheet, SectionState state)
    {
        var section = Require.NotNull(state).Section;
        sheet.Show(() => InternalForces.Of(state));
        sheet.Show(() => new SectionFigure("Strains and stresses at the resistance", state));
        foreach (var law in section.Parts.Select(part => part.Law).Concat(section.Bars.Select(bar => bar.Law)).Distinct())
        {
            sheet.Show(() => Charts.Law(law));
        }
    }

    private static Term Size(Term x, Term y) =>
        y.Value == 0 ? Term.Abs(x) : x.Value == 0 ? Term.Abs(y) : Term.Sqrt(Term.Pow(x, 2) + Term.Pow(y, 2));

    private static void Describe(Calculation sheet, LimitState limit, Forces forces)
    {
        var state = limit.State;
        var section = state.Section;
        sheet.Note($"All forces grow in proportion until they reach {limit.Description}. The state there:");
        var concrete = state.Parts.Where(part => !part.Part.IsSteel);
        sheet.Found("ε_c", concrete.Max(part => part.MaxStrain), "greatest concrete strain", unit: Unit.Permille);
        if (state.Bars.MinBy(bar => bar.Strain) is { } bar)
        {
            sheet.Found("ε_s", bar.Strain, "least bar strain", unit: Unit.Permille);
            sheet.Found("σ_s", bar.Stress, "that bar's stress");
        }

        if (state.NeutralAxis is { } axis)
        {
            sheet.Found("x", axis.Depth, "depth of the neutral axis");
        }

        sheet.ShowResistance(state);
        if (forces.M != default && section.Utilisation(new Forces(forces.N)) < 0.999)
        {
            sheet.Show(() => Charts.MomentCurvature(section, forces));
            if (forces.My != default)
            {
                sheet.Show(() => Charts.Contour(section, forces));
            }
        }

        if (forces.N != default)
        {
            sheet.Show(() => Charts.Interaction(section, forces));
        }
    }
}
