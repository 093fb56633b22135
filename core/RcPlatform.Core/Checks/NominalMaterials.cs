namespace RcPlatform;

/// <summary>Keeps a material with no safety factor out of a check that has none of its own.</summary>
public static class NominalMaterials
{
    /// <summary>For a check that takes its safety from the materials' design values. <c>CheckResistance</c> calls it.</summary>
    /// <exception cref="NotCoveredException">A part, a bar or the links are <see cref="IMaterial.IsNominal"/>.</exception>
    public static void RefuseNominalMaterials(this Section section)
    {
        foreach (var part in Require.NotNull(section).PartArray)
        {
            Refuse(part.Material);
        }

        foreach (var bar in section.BarArray)
        {
            Refuse(bar.Material);
        }

        Refuse(section.Links?.Material);
    }

    private static void Refuse(IMaterial? material)
    {
        if (material is { IsNominal: true })
        {
            throw new NotCoveredException(
                $"This check needs design strengths, but {material.Name} has nominal ones, with no safety factor. "
                + "Use a check of its own code, or a material of this one.");
        }
    }
}
