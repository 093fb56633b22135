using System.Runtime.CompilerServices;

namespace RcPlatform.Methods;

/// <summary>The strength of a section under N, Mx and My by the deformation model of SP 63.13330, 8.1.20 to 8.1.30.</summary>
public sealed class Sp63Strength : IDesignCheck
{
    private const double LongTermFactor = 0.9, PlainFactor = 0.9;

    private static readonly EccentricityFloor Floor = new(depthDivisor: 30, 10.mm, "8.1.7");

    private readonly ConditionalWeakTable<Section, Section> _prepared = [];

    // The solver prepares each law once, so sections share them: one for reinforced concrete and one for plain.
    private readonly ConditionalWeakTable<IMaterial, IMaterialLaw?[]> _laws = [];

    /// <inheritdoc/>
    public string Name => "Strength to SP 63.13330";

    /// <summary>The concrete's diagram; bilinear by default.</summary>
    public Sp63Diagram Diagram { get; init => field = Require.Defined(value, nameof(Diagram)); }

    /// <summary>
    /// γb1, the factor on Rb and Rbt for the load's duration (6.1.12): by default 1, and 0.9 with <see cref="LongTermDiagram"/>.
    /// </summary>
    public double GammaB1
    {
        get => field != 0 ? field : LongTermDiagram ? LongTermFactor : 1;
        init => field = Require.Between(value, 0.1, 1, nameof(GammaB1));
    }

    /// <summary>γb2, the factor on Rb of a section with no bars or steel: 0.9 by default (6.1.12).</summary>
    public double GammaB2 { get; init => field = Require.Between(value, 0.1, 1, nameof(GammaB2)); } = PlainFactor;

    /// <summary>γb3, the factor on Rb for casting: 1 by default, and 0.85 for upright lifts above 1.5 m (6.1.12).</summary>
    public double GammaB3 { get; init => field = Require.Between(value, 0.1, 1, nameof(GammaB3)); } = 1;

    /// <summary>Whether the load is long-term, so that the diagram takes the long-term strains and modulus.</summary>
    public bool LongTermDiagram { get; init; }

    /// <summary>Whether bars in compression are held to their <see cref="Sp63Rebar.ShortTermRsc"/>.</summary>
    public bool UseShortTermRsc { get; init; }

    /// <summary>Whether a compressive force has at least the eccentricity of 8.1.7, h/30 and 10 mm, about each axis.</summary>
    public bool MinimumEccentricity { get; init; }

    Section IDesignCheck.StrengthModel(Section section) => Design(section);

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        Admit(section, sheet);
        Resist(section, MinimumEccentricity ? Raise(section, forces, sheet) : forces, sheet);
        if (forces.WithoutNoise(section).N <= default(Force))
        {
            return;
        }

        sheet.Warn("The forces must already include the accidental eccentricity and slenderness (8.1.7, 8.1.15).");
        if (PlainSection.IsNearly(section))
        {
            sheet.Warn("With less than 0.2 % of bars the section counts as plain (10.3.6), but γb2 is not applied to it.");
        }

        if (!MinimumEccentricity && Floor.Governs(section, forces))
        {
            sheet.Warn("The minimum eccentricity of 8.1.7 would govern, but is left out. Set MinimumEccentricity = true.");
        }
    }

    /// <summary>The check without a word of slenderness or eccentricity, for a member check that has seen to both.</summary>
    internal LimitState? CheckSection(Section section, Forces forces, Calculation sheet)
    {
        Admit(section, sheet);
        return Resist(section, forces, sheet);
    }

    /// <summary>The utilisation that <see cref="CheckSection"/> finds.</summary>
    internal double Utilisation(Section section, Forces forces)
    {
        var design = Design(section);
        forces = forces.ForStrengthOf(section);
        return IsElastic(section, forces)
            ? PlainConcrete.CheckElastic(section, forces, FactorOnRb(isPlain: true), GammaB1, Calculation.Unrecorded())
            : design.Utilisation(forces);
    }

    internal double FactorOnRb(bool isPlain) => GammaB1 * (isPlain ? GammaB2 : 1) * GammaB3;

    private static bool IsElastic(Section section, Forces forces) =>
        PlainSection.Is(section) && PlainConcrete.NeedsTension(section, forces);

    private void Admit(Section section, Calculation sheet)
    {
        Design(section);
        Sp63Materials.Admit(section, this, sheet);
        if (GammaB2 != PlainFactor && !PlainSection.Is(section))
        {
            sheet.Warn($"{nameof(GammaB2)} is not used: it is for plain concrete.");
        }
    }

    private Forces Raise(Section section, Forces forces, Calculation sheet) =>
        Floor.Apply(sheet, section, forces, raised => Utilisation(section, raised));

    private LimitState? Resist(Section section, Forces forces, Calculation sheet)
    {
        forces = forces.ForStrengthOf(section);
        if (IsElastic(section, forces))
        {
            PlainConcrete.CheckElastic(section, forces, FactorOnRb(isPlain: true), GammaB1, sheet);
            return null;
        }

        var limit = sheet.CheckResistance(Design(section), forces, "8.1.24");
        if (limit is not null && !UseShortTermRsc && GammaB1 > LongTermFactor)
        {
            Sp63Materials.WarnAboveShortTermRsc(limit.State, sheet);
        }

        return limit;
    }

    private Section Design(Section section) =>
        _prepared.TryGetValue(section, out var design) ? design : _prepared.GetValue(section, Prepare);

    private Section Prepare(Section section)
    {
        Sp63Concrete.AllOf(section);
        bool isPlain = PlainSection.Is(section);
        return section.WithLaws(material => section.GivenLawOf(material) ?? LawOf(material, isPlain));
    }

    private IMaterialLaw LawOf(IMaterial material, bool isPlain) =>
        _laws.GetValue(material, _ => new IMaterialLaw?[2])[isPlain ? 1 : 0] ??= material switch
        {
            Sp63Concrete concrete => Diagrams.Design(concrete, Diagram, FactorOnRb(isPlain), LongTermDiagram),
            Sp63Rebar rebar => rebar.DesignLaw(UseShortTermRsc),
            _ => material.Law(Purpose.Ultimate),
        };
}
