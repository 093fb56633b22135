namespace RcPlatform;

/// <summary>The three things that a check can do about a section's <see cref="Section.GivenLaws"/>.</summary>
public static class GivenLawNotices
{
    /// <summary>For a check that works on <see cref="Section.ForStrength"/>: warns that the laws are not its code's.</summary>
    /// <exception cref="NotCoveredException">A given law sets the concrete no limit, as those of <c>Elastic</c>.</exception>
    public static void AcceptGivenLaws(this Calculation sheet, Section section)
    {
        for (int i = 0; i < section.GivenLaws.Count; i++)
        {
            var (material, law) = section.GivenLaws[i];
            if (material is IConcrete && double.IsInfinity(law.MaxStrain))
            {
                throw new NotCoveredException(
                    $"Strength needs a strain limit, but {material.Name} was given the law '{law.Name}', which has none.");
            }

            sheet.Warn($"{material.Name} has the law '{law.Name}' from WithLaws, in place of the code's design law.");
        }
    }

    /// <summary>For a check whose formulas take the materials' design values: a section with given laws is not covered.</summary>
    public static void RefuseGivenLaws(this Calculation sheet, Section section)
    {
        if (section.GivenLaws is [var (material, law), ..])
        {
            sheet.NotCovered(
                $"This check works from the values of {material.Name}, and cannot use the law '{law.Name}' from WithLaws. "
                + "Replace the material's values instead: material with { … }.");
        }
    }

    /// <summary>For a check in service, which takes the materials' own service laws: warns that it does.</summary>
    public static void WarnOfUnusedLaws(this Calculation sheet, Section section)
    {
        for (int i = 0; i < section.GivenLaws.Count; i++)
        {
            var (material, law) = section.GivenLaws[i];
            sheet.Warn($"The law '{law.Name}' from WithLaws is not used: this check takes {material.Name}'s own service law.");
        }
    }
}
