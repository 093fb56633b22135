namespace RcPlatform.Methods;

/// <summary>
/// The rule of SP 63.13330, 8.1.3, against failure at the first crack: a section that resists less than its cracking moment
/// needs 15 % more tension steel than its strength asks for. The forces are the design ones.
/// </summary>
public sealed record Sp63CrackSteel : IDesignCheck
{
    private const double Reserve = 1.15;

    /// <inheritdoc/>
    public string Name => "Least steel for cracking to SP 63.13330";

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        Sp63Concrete.AllOf(section);
        sheet.WarnOfUnusedLaws(section);
        sheet.WarnOfMixedCodes("least steel", "SP 63.13330", section);
        var design = section.For(Purpose.Ultimate);
        forces = forces.WithoutNoise(section);
        if (sheet.CheckResistance(design, forces, "8.1.20") is not { } limit)
        {
            return;
        }

        // Both are taken on the load's own ray, so that a tie is judged as a beam is.
        var ultimate = limit.State.Forces;
        bool failsAsItCracks = limit.State.Bars.Any(bar => bar.Strain < 0 && bar.HasYielded)
            && !FirstCrack.Of(section, ultimate, given: null, sheet).Cracks;
        if (!failsAsItCracks)
        {
            sheet.Note("The section does not fail at its first crack, so its strength alone decides.", "8.1.3");
            return;
        }

        var used = sheet.Found("η_ult", design.Utilisation(forces), "share of the resistance that is used");
        sheet.Criterion("η_crc", Reserve * used, "the 15 % more steel of a section that fails as it cracks", "8.1.3");
    }
}
