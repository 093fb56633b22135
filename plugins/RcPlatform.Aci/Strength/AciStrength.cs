namespace RcPlatform.Methods;

/// <summary>The design strength of a section under N, Mx and My, to ACI 318-19. Slenderness is not included.</summary>
public sealed record AciStrength : IDesignCheck
{
    /// <inheritdoc/>
    public string Name => $"Strength to {Aci.Code}";

    bool IDesignCheck.AlwaysDeductsBars => true;

    Section IDesignCheck.StrengthModel(Section section) => DesignStrength.UpperBound(section);

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        var covered = AciSection.Of(section, sheet);
        if (forces.WithoutNoise(section).N > default(Force))
        {
            sheet.Warn("Slenderness is not included: the moments must already hold any second-order effects.");
        }

        if (covered.HasSpiral && sheet.IsRecording)
        {
            sheet.Heading("The spiral");
            Spiral.Judge(sheet, covered);
        }

        DesignStrength.Check(sheet, covered, forces);
    }
}
