namespace RcPlatform.Methods;

/// <summary>The resistance of a section to N, Mx and My, to 6.1 of EN 1992-1-1. Slenderness is not included.</summary>
public sealed record Ec2Strength : IDesignCheck
{
    private static readonly EccentricityFloor Floor = new(depthDivisor: 30, 20.mm, "6.1(4)");

    /// <inheritdoc/>
    public string Name => "Strength to EN 1992-1-1";

    /// <summary>Whether a compressive force has at least the eccentricity of 6.1(4), about each axis in turn.</summary>
    public bool MinimumEccentricity { get; init; }

    Section IDesignCheck.StrengthModel(Section section) => section.ForStrength();

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        Ec2Materials.Admit(section, sheet);
        if (forces.WithoutNoise(section).N > default(Force))
        {
            sheet.Warn("Slenderness is not included: the moments must already hold imperfections and second-order effects.");
            if (PlainSection.IsNearly(section))
            {
                sheet.Warn("With less than 0.2 % of bars the section counts as plain (12.1), but αcc,pl is not applied to it.");
            }

            if (!MinimumEccentricity && Floor.Governs(section, forces))
            {
                sheet.Warn("The minimum eccentricity of 6.1(4) would govern, but is left out. Set MinimumEccentricity = true.");
            }
        }

        Resist(section, MinimumEccentricity ? Raise(section, forces, sheet) : forces, sheet);
    }

    /// <summary>The check without a word of slenderness or eccentricity, for a member check that has seen to both.</summary>
    internal static LimitState? CheckSection(Section section, Forces forces, Calculation sheet)
    {
        Ec2Materials.Admit(section, sheet);
        return Resist(section, forces, sheet);
    }

    /// <summary>The utilisation that <see cref="CheckSection"/> finds.</summary>
    internal static double Utilisation(Section section, Forces forces) =>
        DesignSection.For(section, forces, Calculation.Unrecorded()).Utilisation(forces.ForStrengthOf(section));

    private static Forces Raise(Section section, Forces forces, Calculation sheet) =>
        Floor.Apply(sheet, section, forces, raised => Utilisation(section, raised));

    private static LimitState? Resist(Section section, Forces forces, Calculation sheet) =>
        sheet.CheckResistance(DesignSection.For(section, forces, sheet), forces.ForStrengthOf(section), "6.1");
}
