namespace RcPlatform.Methods;

/// <summary>A section's materials against the range of SP 63.13330, and their design values for the sheet.</summary>
internal static class Sp63Materials
{
    // Indexed loops: this runs for every row of a load table, and must not allocate.
    public static void Admit(Section section, Sp63Strength options, Calculation sheet)
    {
        sheet.AcceptGivenLaws(section);
        for (int i = 0; i < section.Parts.Count; i++)
        {
            if (section.Parts[i].IsSteel)
            {
                sheet.Warn("SP 63.13330 does not cover steel shapes. They count with their own laws, fully bonded.");
            }
            else if (section.Parts[i].Material is Sp63Concrete concrete && concrete.Rb > concrete.RbSer)
            {
                sheet.Warn($"Rb of {concrete.Name}, {concrete.Rb}, is above its Rb,ser. Each is replaced by itself.");
            }
            else if (section.Parts[i].Material is Sp63Concrete weak && weak.RbSer < 11.MPa && section.Bars.Count > 0)
            {
                sheet.Warn($"Reinforced concrete should be B15 or stronger (6.1.6), but this is {weak.Name}.");
            }
        }

        for (int i = 0; i < section.Bars.Count; i++)
        {
            if (section.Bars[i].Material is Sp63Rebar rebar && rebar.Rs > rebar.RsSer)
            {
                sheet.Warn($"Rs of {rebar.Name}, {rebar.Rs}, is above its Rs,ser. Each is replaced by itself.");
            }
            else if (section.Bars[i].Material is Sp63Rebar uneven && uneven.Rsc > uneven.Rs)
            {
                sheet.Warn($"Rsc of {uneven.Name}, {uneven.Rsc}, is above its Rs. Each is replaced by itself.");
            }
            else if (section.Bars[i].Material is IReinforcement and not Sp63Rebar)
            {
                sheet.Warn("Some bars are of another code's class. They keep that code's design law.");
            }
        }

        if (sheet.IsRecording)
        {
            List(section, options, sheet);
        }
    }

    public static void WarnAboveShortTermRsc(SectionState state, Calculation sheet)
    {
        // A bar at 2 ‰ has exactly the short-term Rsc, and rounding must not take it above.
        const double Rounding = 1 + 1e-6;
        foreach (var bar in state.Bars)
        {
            if (bar.Bar.Material is Sp63Rebar { ShortTermRsc: { } most } rebar && bar.Stress > Rounding * most)
            {
                sheet.Warn(
                    $"Compressed {rebar.Name} bars are counted above {most}, their Rsc under short-term load. For such a load "
                    + $"set {nameof(Sp63Strength.UseShortTermRsc)}; for a long-term one, {nameof(Sp63Strength.GammaB1)} = 0.9.");
                return;
            }
        }
    }

    private static void List(Section section, Sp63Strength options, Calculation sheet)
    {
        bool HasOwnLaw(IMaterial material) => section.GivenLawOf(material) is null;
        sheet.Heading("Materials");
        sheet.Note($"The concrete follows the {Diagrams.Word(options.Diagram)} diagram, which has no tension.", "8.1.20");
        var gamma = sheet.Given("γ_b1", options.GammaB1, "factor for the load's duration", "6.1.12");
        if (PlainSection.Is(section))
        {
            gamma *= sheet.Given("γ_b2", options.GammaB2, "factor for plain concrete", "6.1.12");
        }

        if (options.GammaB3 != 1)
        {
            gamma *= sheet.Given("γ_b3", options.GammaB3, "factor for casting upright", "6.1.12");
        }

        foreach (var concrete in Sp63Concrete.AllOf(section).Where(HasOwnLaw))
        {
            var strains = concrete.Strains(options.LongTermDiagram);
            var Rb = sheet.Given("R_b", concrete.Rb, $"design strength of {concrete.Name}");
            sheet.Let("σ_b,max", gamma * Rb, Unit.MPa, "the diagram's greatest stress");
            sheet.Given("ε_b0", strains.B0, "strain limit in uniform compression", "8.1.30", Unit.Permille);
            sheet.Given("ε_b2", strains.B2, "strain limit in bending", "8.1.30", Unit.Permille);
        }

        foreach (var material in section.Bars.Select(bar => bar.Material).Where(HasOwnLaw).Distinct())
        {
            if (material is Sp63Rebar rebar)
            {
                sheet.Given("R_s", rebar.Rs, $"design strength of {rebar.Name} in tension");
                sheet.Given("R_sc", rebar.CompressiveStrength(options.UseShortTermRsc), "and in compression");
            }
            else
            {
                sheet.Note($"{material.Name} is not a bar class of SP 63: it keeps its own design law.");
            }
        }
    }
}
