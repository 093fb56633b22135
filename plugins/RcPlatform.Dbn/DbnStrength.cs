namespace RcPlatform.Methods;

/// <summary>
/// Strength by the deformation method of DBN V.2.6-98, for any section, any mix of bars and any N, Mx and My. The
/// resistance is the first of: the peak of the forces, εcu1 in the concrete, εud in a bar. The result says which.
/// </summary>
public sealed class DbnStrength : IDesignCheck
{
    internal const string Equilibrium = "DSTU B V.2.6-156, (4.3), (4.4)";

    /// <inheritdoc/>
    public string Name => "Strength to DBN V.2.6-98, deformation method";

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        for (int i = 0; i < section.Parts.Count; i++)
        {
            if (section.Parts[i] is { IsSteel: false, Material: not DbnConcrete and var other })
            {
                sheet.Warn($"{other.Name} is not a DBN concrete: it is taken with its own law and strain limits.");
            }
        }

        if (forces.N > default(Force))
        {
            sheet.Warn("Slenderness is not included: the moments must already hold imperfections and second-order effects.");
        }

        if (sheet.IsRecording)
        {
            MaterialSteps.Record(sheet, section);
        }

        sheet.CheckResistance(section.For(Purpose.Ultimate), forces, Equilibrium);
    }
}
