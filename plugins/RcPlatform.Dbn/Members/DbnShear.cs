namespace RcPlatform.Methods;

/// <summary>Shear and torsion to DSTU B V.2.6-156, 4.6 and 4.7, at the given N. The moments only pick the tension side.</summary>
public sealed record DbnShear : IDesignCheck, IShearOptions
{
    /// <inheritdoc/>
    public string Name => "Shear and torsion to DBN V.2.6-98";

    /// <summary>The lever arm z over d.</summary>
    public double LeverArmRatio { get; init => field = Require.Between(value, 0.3, 1, nameof(LeverArmRatio)); } = 0.9;

    /// <summary>A fixed cot θ of the struts. By default it is the best one from 1 to 2.5.</summary>
    public double? CotTheta { get; init => field = value is { } given ? Require.Between(given, 1, 2.5, nameof(CotTheta)) : null; }

    /// <summary>What ducts take off the web's width for the struts.</summary>
    public Length DuctWidth { get; init => field = Require.NotNegative(value, nameof(DuctWidth)); }

    ForceKinds IDesignCheck.Judges => ForceKinds.ShearAndTorsion;

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet) =>
        MemberChecks.Shear(DbnCode.Instance, this, section, forces, sheet);
}
