namespace RcPlatform;

/// <summary>One code's rule may be used on another code's materials, but never in silence.</summary>
public static class MixedCodes
{
    /// <summary>Warns of each other code that a section's concrete or bars belong to.</summary>
    /// <param name="sheet">The check's sheet.</param>
    /// <param name="subject">What the method finds, such as "crack width".</param>
    /// <param name="designCode">The method's code, as <see cref="IMaterial.DesignCode"/> spells it, or else its source.</param>
    /// <param name="section">The section.</param>
    public static void WarnOfMixedCodes(this Calculation sheet, string subject, string designCode, Section section)
    {
        var concretes = Require.NotNull(section).Parts.Where(part => !part.IsSteel).Select(part => part.Material);
        sheet.WarnOfMixedCodes(subject, designCode, concretes.Concat(section.Bars.Select(bar => bar.Material)));
    }

    /// <summary>Warns of each other code that some materials belong to. A material that names no code suits any method.</summary>
    public static void WarnOfMixedCodes(
        this Calculation sheet, string subject, string designCode, IEnumerable<IMaterial> materials)
    {
        var others = materials.Select(material => material.DesignCode).Where(code => code is not null && code != designCode);
        foreach (string? other in others.Distinct().Order(StringComparer.Ordinal))
        {
            sheet.Warn(
                $"Codes are mixed: the {subject} follows {designCode}, but the section has materials of {other}, "
                + "whose own rule may ask for more.");
        }
    }
}
