namespace RcPlatform.Methods;

/// <summary>The least steel of DSTU B V.2.6-156, 5.3.2, on the side that the service forces stretch.</summary>
public sealed record DbnCrackSteel : IDesignCheck
{
    /// <inheritdoc/>
    public string Name => $"Least steel for cracking to {DbnService.Clauses.Code}";

    /// <summary>How far the bars may be stressed as a crack forms. Left out, it is fyk.</summary>
    public Stress? BarStress { get; init => field = value is null ? null : Require.Positive(value.Value, nameof(BarStress)); }

    /// <summary>The tensile strength of young concrete that cracks early. Left out, it is fctm.</summary>
    public Stress? TensileStrength
    {
        get;
        init => field = value is null ? null : Require.Positive(value.Value, nameof(TensileStrength));
    }

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet) =>
        new LeastCrackSteel(DbnService.Clauses, BarStress, TensileStrength).Judge(sheet, section, forces);
}
