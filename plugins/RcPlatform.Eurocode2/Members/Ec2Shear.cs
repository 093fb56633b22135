namespace RcPlatform.Methods;

/// <summary>
/// Shear in both directions and torsion to 6.2 and 6.3 of EN 1992-1-1, at the given N and with the best strut angle. The
/// moments only pick the tension side.
/// </summary>
public sealed record Ec2Shear : IDesignCheck, IShearOptions
{
    /// <inheritdoc/>
    public string Name => "Shear and torsion to EN 1992-1-1";

    /// <summary>A fixed cot θ of the struts. By default it is the best one between the two limits.</summary>
    public double? CotTheta { get; init => field = value is { } given ? Require.Between(given, 1, 3, nameof(CotTheta)) : null; }

    /// <summary>The least cot θ (6.7N).</summary>
    public double MinCotTheta { get; init => field = Require.Between(value, 1, 3, nameof(MinCotTheta)); } = 1;

    /// <summary>The greatest cot θ (6.7N).</summary>
    public double MaxCotTheta { get; init => field = Require.Between(value, 1, 3, nameof(MaxCotTheta)); } = 2.5;

    /// <summary>The lever arm z over d.</summary>
    public double LeverArmRatio { get; init => field = Require.Between(value, 0.3, 1, nameof(LeverArmRatio)); } = 0.9;

    /// <summary>CRd,c times γc, in (6.2a).</summary>
    public double ConcreteFactor { get; init => field = Require.Between(value, 0, 0.3, nameof(ConcreteFactor)); } = 0.18;

    /// <summary>The factor of vmin (6.3N).</summary>
    public double MinShearFactor { get; init => field = Require.Between(value, 0, 0.1, nameof(MinShearFactor)); } = 0.035;

    /// <summary>k1, the share of the axial stress in (6.2).</summary>
    public double K1 { get; init => field = Require.Between(value, 0, 0.3, nameof(K1)); } = 0.15;

    /// <summary>ν, the factor for cracked concrete. By default it follows (6.6N).</summary>
    public double? Nu { get; init => field = value is { } given ? Require.Between(given, 0.1, 1, nameof(Nu)) : null; }

    /// <summary>Whether the links are held to 0.8·fywk, which earns the struts the ν1 of (6.10N).</summary>
    public bool LowLinkStress { get; init; }

    /// <summary>What ducts take off the web's width for the struts: 0.5·ΣØ (6.16) or 1.2·ΣØ (6.17).</summary>
    public Length DuctWidth { get; init => field = Require.NotNegative(value, nameof(DuctWidth)); }

    /// <summary>
    /// αl of (6.4): lx/lpt2 up to 1 if pretensioned, else 1. Give it for a prestressed single span without links, to apply
    /// that rule where bending leaves the section uncracked.
    /// </summary>
    public double? TransmissionShare
    {
        get;
        init => field = value is { } given ? Require.Between(given, 0, 1, nameof(TransmissionShare)) : null;
    }

    ForceKinds IDesignCheck.Judges => ForceKinds.ShearAndTorsion;

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet) =>
        MemberChecks.Shear(Ec2Code.Instance, this, section, forces, sheet);
}
