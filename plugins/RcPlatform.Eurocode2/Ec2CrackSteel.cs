namespace RcPlatform.Methods;

/// <summary>
/// The least steel for the control of cracks, to 7.3.2 of EN 1992-1-1. The service forces give the axial force and the
/// stretched side; the size of the moment does not matter.
/// </summary>
public sealed record Ec2CrackSteel : IDesignCheck
{
    /// <inheritdoc/>
    public string Name => "Least steel for cracking to EN 1992-1-1";

    /// <summary>The stress σs allowed just after cracking, such as that of table 7.2N for a width; by default fyk.</summary>
    public Stress? BarStress { get; init => field = value is { } stress ? Require.Positive(stress, nameof(BarStress)) : null; }

    /// <summary>fct,eff, for cracks that form before 28 days; by default the concrete's fctm.</summary>
    public Stress? TensileStrength
    {
        get;
        init => field = value is { } fct ? Require.Positive(fct, nameof(TensileStrength)) : null;
    }

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet) =>
        new LeastCrackSteel(Ec2Service.Clauses, BarStress, TensileStrength).Judge(sheet, section, forces);
}
