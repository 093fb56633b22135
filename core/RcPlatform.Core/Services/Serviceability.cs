namespace RcPlatform;

/// <summary>What the checks of a section in service share.</summary>
public static class Serviceability
{
    /// <summary>The width of cracks under service forces, at the bar stress that the general model gives.</summary>
    /// <param name="model">The model of crack width.</param>
    /// <param name="sheet">The check's sheet.</param>
    /// <param name="section">The section.</param>
    /// <param name="forces">The service forces.</param>
    /// <param name="duration">How long the forces act.</param>
    /// <param name="alreadyCracked">Whether another load has cracked the section, even if these forces would not.</param>
    /// <returns>The width, which is zero where there are no cracks.</returns>
    /// <exception cref="BeyondResistanceException">The section cannot carry the forces, or its bars yield.</exception>
    public static Term CrackWidthUnder(
        this ICrackWidth model, Calculation sheet, Section section, Forces forces, LoadDuration duration, bool alreadyCracked)
    {
        if (section.Parts.FirstOrDefault(part => !part.IsSteel && part.Material is not IConcrete) is { } unknown)
        {
            throw new NotCoveredException(
                $"Crack width needs a concrete that states its tensile strength, but the section has '{unknown.Material.Name}'.");
        }

        if (section.Bars.Count == 0)
        {
            throw new NotCoveredException("Crack width needs bars, but the section has none.");
        }

        if (model.DesignCode is { } code)
        {
            sheet.WarnOfMixedCodes("crack width", code, section);
        }

        sheet.WarnOfUnusedLaws(section);
        sheet.Given("N", forces.N, "axial force in service, compression positive");
        sheet.Given("M_x", forces.Mx, "moment that compresses the top");
        sheet.Given("M_y", forces.My, "moment that compresses the right");
        forces = forces.WithoutNoise(section);
        var service = section.For(duration.ToPurpose());
        var uncracked = section.Elastic(cracked: false).Solve(forces);
        double ratio = CrackingRatio(uncracked);
        bool isWhole = ratio <= 1 && !alreadyCracked;
        if (isWhole && ratio > 0)
        {
            sheet.Warn("These forces do not crack the section. If a greater load or restraint does, set AlreadyCracked = true.");
        }

        // Whole concrete carries its own tension, so only crushing needs the service laws.
        if (isWhole && !uncracked.Parts.Any(part => part.Part.Material is IConcrete concrete && part.MaxStress > concrete.Fck))
        {
            return NoCracks(sheet);
        }

        var state = service.Solve(forces).Solved();
        if (state.Bars.FirstOrDefault(bar => bar.Strain < 0 && bar.HasYielded) is { } yielded)
        {
            throw new BeyondResistanceException($"The {yielded.Bar} yields in service, so nothing limits the cracks.");
        }

        var tension = state.BarTension();
        if (isWhole || (ratio <= 1 && tension == default))
        {
            return NoCracks(sheet);
        }

        sheet.Note(
            $"The cracked section, with the law {string.Join("; ", service.Parts.Select(part => part.Law.Name).Distinct())}.");
        sheet.Show(() => new SectionFigure("Strains and stresses at a crack", state));
        return tension == default && StretchedFaces.Of(state).Count == 0
            ? sheet.Found("w_k", default(Length), "the cracks stop short of the bars, which are all compressed")
            : model.CheckedWidth(sheet, state, tension, duration);
    }

    /// <summary>A model's <see cref="ICrackWidth.CrackWidth"/>, refused if it is negative or no number.</summary>
    /// <exception cref="NotCoveredException">The model does not hold for this section, or its width is nonsense.</exception>
    public static Term CheckedWidth(
        this ICrackWidth model, Calculation sheet, SectionState cracked, Stress barStress, LoadDuration duration)
    {
        var width = model.CrackWidth(sheet, cracked, barStress, duration);
        return width.Value >= 0 && double.IsFinite(width.Value)
            ? width
            : throw new NotCoveredException($"{model.Name} gave a crack width of {width.As<Length>()}, which cannot be.");
    }

    /// <summary>The purpose whose laws hold for forces of this duration.</summary>
    public static Purpose ToPurpose(this LoadDuration duration) =>
        Require.Defined(duration) == LoadDuration.ShortTerm ? Purpose.ShortTerm : Purpose.LongTerm;

    /// <summary>
    /// The greatest tensile stress of the uncracked section over the concrete's tensile strength; M/Mcr in pure bending.
    /// Cracks form when a load arrives, so the short-term section decides, however long the load stays.
    /// </summary>
    public static double CrackingRatio(this Section section, Forces forces) =>
        CrackingRatio(Require.NotNull(section).Elastic(cracked: false).Solve(forces));

    /// <summary>Whether the section is prestressed, or any of it has another initial strain.</summary>
    public static bool HasInitialStrain(this Section section) =>
        section.Bars.Any(bar => bar.InitialStrain != 0) || section.Parts.Any(part => part.InitialStrain != 0);

    /// <summary>Warns if bars yield in a state from which a deflection is found.</summary>
    public static void WarnOfYield(this Calculation sheet, SectionState cracked)
    {
        if (cracked.Bars.Any(bar => bar.HasYielded))
        {
            sheet.Warn("Bars yield under the service load, so part of the deflection is permanent.");
        }
    }

    /// <summary>The greatest tensile stress of an uncracked state over the concrete's tensile strength.</summary>
    internal static double CrackingRatio(SectionState uncracked) =>
        uncracked.Parts.Max(part => part.Part.Material is IConcrete concrete ? -part.MinStress / concrete.Fctm : 0);

    private static Term NoCracks(Calculation sheet) =>
        sheet.Found("w_k", default(Length), "no cracks: the concrete stays below its tensile strength");
}
