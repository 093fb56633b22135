namespace RcPlatform.Methods;

/// <summary>The crack width of EN 1992-1-1, 7.3.4, for any concrete that states its tensile strength and modulus.</summary>
[DefaultService]
public sealed record Ec2CrackModel : ICrackWidth
{
    /// <inheritdoc/>
    public string Name => Ec2Service.Clauses.Code;

    /// <summary>The national factor k3 on the cover.</summary>
    public double K3 { get; init => field = Require.NotNegative(value, nameof(K3)); } = 3.4;

    /// <summary>The national factor k4 on the bond length.</summary>
    public double K4 { get; init => field = Require.Positive(value, nameof(K4)); } = 0.425;

    /// <summary>
    /// Whether (7.14) alone gives the spacing of cracks for bars far apart, as the code's text has it. In a thin slab fewer
    /// bars then give narrower cracks, so by default the greater of (7.11) and (7.14) is taken.
    /// </summary>
    public bool LiteralWideSpacing { get; init; }

    string ICrackWidth.DesignCode => Name;

    /// <inheritdoc/>
    public Term CrackWidth(Calculation sheet, SectionState cracked, Stress barStress, LoadDuration duration) =>
        new CrackFormulas(Ec2Service.Clauses, K3, K4, LiteralWideSpacing).Widest(sheet, cracked, barStress, duration);
}
