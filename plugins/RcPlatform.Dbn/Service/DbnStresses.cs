namespace RcPlatform.Methods;

/// <summary>The limits on stress of DSTU B V.2.6-156 under the characteristic forces. fck is the prism strength.</summary>
public sealed record DbnStresses : IDesignCheck
{
    /// <inheritdoc/>
    public string Name => $"Service stresses to {DbnService.Clauses.Code}";

    /// <summary>Whether chlorides or frost hold the concrete to 0.6·fck. They do unless you say not.</summary>
    public bool LimitsConcrete { get; init; } = true;

    /// <summary>
    /// Whether the forces come from an imposed deformation, under which bars may reach fyk in place of 0.8·fyk.
    /// </summary>
    public bool ImposedDeformation { get; init; }

    /// <summary>fpk, of which tendons may reach 0.75. Left out, it is their proof strength.</summary>
    public Stress? TendonStrength
    {
        get;
        init => field = value is null ? null : Require.Positive(value.Value, nameof(TendonStrength));
    }

    /// <summary>How much of the forces is sustained, which decides whether creep is linear.</summary>
    public double LongTermShare { get; init => field = Require.Between(value, 0, 1, nameof(LongTermShare)); } = 1;

    /// <summary>Whether to leave out the concrete's tension even under forces that would not crack it.</summary>
    public bool AlreadyCracked { get; init; }

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        var limits = new StressLimits(
            DbnService.Clauses, Concrete: LimitsConcrete ? 0.6 : null, Bars: ImposedDeformation ? 1 : 0.8, Tendons: 0.75,
            TendonStrength);
        limits.Judge(sheet, section, forces, AlreadyCracked, LongTermShare);
    }
}
