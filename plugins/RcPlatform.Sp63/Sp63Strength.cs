using System.Runtime.CompilerServices;

namespace RcPlatform.Methods;

/// <summary>The strength of a section under N, Mx and My by the deformation model of SP 63.13330, 8.1.20 to 8.1.30.</summary>
public sealed class Sp63Strength : IDesignCheck
{
    private readonly ConditionalWeakTable<Section, Section> _prepared = [];

    /// <inheritdoc/>
    public string Name => "Strength to SP 63.13330";

    /// <summary>The concrete's diagram; bilinear by default.</summary>
    public Sp63Diagram Diagram { get; init => field = Require.Defined(value, nameof(Diagram)); }

    /// <summary>γb1, the factor on Rb for the load's duration: 1 by default, and 0.9 for long-term load (6.1.12).</summary>
    public double GammaB1 { get; init => field = Require.Between(value, 0.1, 1, nameof(GammaB1)); } = 1;

    /// <summary>Whether the diagram takes the long-term strains and modulus. It leaves <see cref="GammaB1"/> as it is.</summary>
    public bool LongTermDiagram { get; init; }

    /// <summary>Whether bars in compression are held to their <see cref="Sp63Rebar.ShortTermRsc"/>.</summary>
    public bool UseShortTermRsc { get; init; }

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        var design = _prepared.GetValue(section, Prepare);
        if (sheet.IsRecording)
        {
            ListMaterials(section, sheet);
        }

        if (sheet.CheckResistance(design, forces, "8.1.24") is { } limit && !UseShortTermRsc && !LongTermDiagram && GammaB1 == 1)
        {
            WarnAboveShortTermRsc(limit.State, sheet);
        }

        if (forces.N > 0.kN)
        {
            sheet.Warn("The forces must already include the accidental eccentricity and slenderness (8.1.7, 8.1.15).");
        }
    }

    private static void WarnAboveShortTermRsc(SectionState state, Calculation sheet)
    {
        foreach (var bar in state.Bars)
        {
            if (bar.Bar.Material is Sp63Rebar { ShortTermRsc: { } most } rebar && bar.Stress > most)
            {
                sheet.Warn(
                    $"Compressed {rebar.Name} bars are counted above {most}, their Rsc under short-term load. "
                    + $"For such a load set {nameof(UseShortTermRsc)}; for a long-term one, {nameof(GammaB1)} = 0.9.");
                return;
            }
        }
    }

    private Section Prepare(Section section)
    {
        Sp63Concrete.AllOf(section);
        return section.WithLaws(material => material switch
        {
            Sp63Concrete concrete => Diagrams.Design(concrete, Diagram, GammaB1, LongTermDiagram),
            Sp63Rebar rebar => rebar.DesignLaw(UseShortTermRsc),
            _ => material.Law(Purpose.Ultimate),
        });
    }

    private void ListMaterials(Section section, Calculation sheet)
    {
        sheet.Heading("Materials");
        sheet.Note($"The concrete follows the {Diagrams.Word(Diagram)} diagram and carries no tension.", "8.1.20");
        var gamma = sheet.Given("γ_b1", GammaB1, "factor for the load's duration", "6.1.12");
        foreach (var concrete in Sp63Concrete.AllOf(section))
        {
            var strains = concrete.Strains(LongTermDiagram);
            var Rb = sheet.Given("R_b", concrete.Rb, $"design strength of {concrete.Name}");
            sheet.Let("σ_b,max", gamma * Rb, Unit.MPa, "the diagram's greatest stress");
            sheet.Given("ε_b0", strains.B0, "strain limit in uniform compression", "8.1.30", Unit.Permille);
            sheet.Given("ε_b2", strains.B2, "strain limit in bending", "8.1.30", Unit.Permille);
        }

        foreach (var material in section.Bars.Select(bar => bar.Material).Distinct())
        {
            if (material is Sp63Rebar rebar)
            {
                sheet.Given("R_s", rebar.Rs, $"design strength of {rebar.Name} in tension");
                sheet.Given("R_sc", rebar.CompressiveStrength(UseShortTermRsc), "and in compression");
            }
            else
            {
                sheet.Note($"{material.Name} is not a bar class of SP 63: it keeps its own design law.");
            }
        }
    }
}
