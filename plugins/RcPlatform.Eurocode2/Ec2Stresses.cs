namespace RcPlatform.Methods;

/// <summary>The limits on stress of EN 1992-1-1, 7.2, under the characteristic forces.</summary>
public sealed record Ec2Stresses : IDesignCheck
{
    private const double RecommendedK1 = 0.6;

    /// <inheritdoc/>
    public string Name => "Service stresses to EN 1992-1-1";

    /// <summary>Whether the concrete is held to k1·fck, as exposures XD, XF and XS ask. It is unless you say not.</summary>
    public bool LimitsConcrete { get; init; } = true;

    /// <summary>The national share of fck.</summary>
    public double K1 { get; init => field = Share(value, nameof(K1)); } = RecommendedK1;

    /// <summary>The national share of fyk. Give 1, which is k4, for stress from an imposed deformation.</summary>
    public double K3 { get; init => field = Share(value, nameof(K3)); } = 0.8;

    /// <summary>The national share of fpk.</summary>
    public double K5 { get; init => field = Share(value, nameof(K5)); } = 0.75;

    /// <summary>
    /// The tendons' tensile strength fpk. Without it their proof strength stands in, which is on the safe side.
    /// </summary>
    public Stress? TendonStrength
    {
        get;
        init => field = value is { } fpk ? Require.Positive(fpk, nameof(TendonStrength)) : null;
    }

    /// <summary>The quasi-permanent share of the forces, which decides whether creep is linear; by default all of them.</summary>
    public double LongTermShare { get; init => field = Require.Between(value, 0, 1, nameof(LongTermShare)); } = 1;

    /// <summary>Whether a greater load or restraint has cracked the section, even if these forces would not.</summary>
    public bool AlreadyCracked { get; init; }

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        if (!LimitsConcrete && K1 != RecommendedK1)
        {
            sheet.Warn($"{nameof(K1)} is not used: {nameof(LimitsConcrete)} is false.");
        }

        new StressLimits(Ec2Service.Clauses, LimitsConcrete ? K1 : null, K3, K5, TendonStrength)
            .Judge(sheet, section, forces, AlreadyCracked, LongTermShare);
    }

    private static double Share(double value, string name) => Require.Between(Require.Positive(value, name), 0, 1, name);
}
