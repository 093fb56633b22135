namespace RcPlatform.Methods;

/// <summary>
/// Strength by the deformation method of DBN V.2.6-98, for any section, any mix of bars and any N, Mx and My. The
/// resistance is the first of: the peak of the forces, εcu1 in the concrete, εud in a bar. The result says which.
/// </summary>
public sealed class DbnStrength : IDesignCheck
{
    internal const string Equilibrium = "DSTU B V.2.6-156, (4.3), (4.4)";

    private static readonly EccentricityFloor Floor = new(depthDivisor: 30, 10.mm, "DSTU B V.2.6-156, 6.1");

    /// <inheritdoc/>
    public string Name => "Strength to DBN V.2.6-98, deformation method";

    /// <summary>Whether a compressive force has at least the eccentricity of h/30 and 10 mm, about each axis in turn.</summary>
    public bool MinimumEccentricity { get; init; }

    Section IDesignCheck.StrengthModel(Section section) => section.ForStrength();

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        Admit(section, sheet);
        if (forces.WithoutNoise(section).N > default(Force))
        {
            sheet.Warn("Slenderness is not included: the moments must already hold imperfections and second-order effects.");
            if (PlainSection.Is(section) || PlainSection.IsNearly(section))
            {
                sheet.Warn(
                    "The section is plain concrete, with under 0.2 % of bars. The code's factor for it is not applied: "
                    + "lower Fcd by it.");
            }

            if (!MinimumEccentricity && Floor.Governs(section, forces))
            {
                sheet.Warn("The minimum eccentricity would govern, but is left out. Set MinimumEccentricity = true.");
            }
        }

        Resist(section, MinimumEccentricity ? Raise(section, forces, sheet) : forces, sheet);
    }

    /// <summary>The check without a word of slenderness or eccentricity, for a member check that has seen to both.</summary>
    internal static LimitState? CheckSection(Section section, Forces forces, Calculation sheet)
    {
        Admit(section, sheet);
        return Resist(section, forces, sheet);
    }

    /// <summary>The utilisation that <see cref="CheckSection"/> finds.</summary>
    internal static double Utilisation(Section section, Forces forces) =>
        section.ForStrength().Utilisation(forces.ForStrengthOf(section));

    private static Forces Raise(Section section, Forces forces, Calculation sheet) =>
        Floor.Apply(sheet, section, forces, raised => Utilisation(section, raised));

    private static LimitState? Resist(Section section, Forces forces, Calculation sheet) =>
        sheet.CheckResistance(section.ForStrength(), forces.ForStrengthOf(section), Equilibrium);

    // Indexed loops: this runs for every row of a load table, and must not allocate.
    private static void Admit(Section section, Calculation sheet)
    {
        sheet.AcceptGivenLaws(section);
        for (int i = 0; i < section.Parts.Count; i++)
        {
            if (Reservation(section.Parts[i]) is { } warning)
            {
                sheet.Warn(warning);
            }
        }

        for (int i = 0; i < section.Bars.Count; i++)
        {
            if (Reservation(section.Bars[i].Material) is { } warning)
            {
                sheet.Warn(warning);
            }
        }

        if (sheet.IsRecording)
        {
            MaterialSteps.Record(sheet, section);
        }
    }

    private static string? Reservation(Part part) => part switch
    {
        { IsSteel: true } => "DBN V.2.6-98 does not cover steel shapes. They count with their own laws, fully bonded.",
        { Material: not DbnConcrete } =>
            $"{part.Material.Name} is not a DBN concrete: it is taken with its own law and strain limits.",
        { Material: DbnConcrete concrete } when concrete.Fcd > concrete.Fck =>
            $"The design strength of {concrete.Name}, {concrete.Fcd}, is above its Fck. Each is replaced by itself.",
        { Material: DbnConcrete { BilinearLimit: not null, Curve: DbnCurve.Sargin } } =>
            "The Sargin curve is not used, since the concrete has the bilinear diagram.",
        _ => null,
    };

    private static string? Reservation(IMaterial bars) => bars switch
    {
        DbnRebar rebar when rebar.Fyd > rebar.Fyk =>
            $"The design strength of {rebar.Name}, {rebar.Fyd}, is above its characteristic strength.",
        IReinforcement and not (DbnRebar or CompositeBar) =>
            "Some bars are of another code's class. They keep that code's design law.",
        _ => null,
    };
}
