namespace RcPlatform.Methods;

/// <summary>The crack width of DSTU B V.2.6-156, 5.3.4.</summary>
public sealed record DbnCrackModel : ICrackWidth
{
    private static readonly CrackFormulas Formulas = new(DbnService.Clauses, k3: 3.4, k4: 0.425, literalWideSpacing: false);

    /// <inheritdoc/>
    public string Name => DbnService.Clauses.Code;

    string ICrackWidth.DesignCode => Name;

    /// <inheritdoc/>
    public Term CrackWidth(Calculation sheet, SectionState cracked, Stress barStress, LoadDuration duration) =>
        Formulas.Widest(sheet, cracked, barStress, duration);
}
