namespace RcPlatform.Methods;

/// <summary>
/// The laps of a section's bars at the stresses that the design forces give them, to 7.3 of DSTU B V.2.6-156.
/// Draw one bar of each lapped pair.
/// </summary>
public sealed record DbnLap : IDesignCheck
{
    /// <inheritdoc/>
    public string Name => "Laps to DBN V.2.6-98";

    /// <summary>The length of the laps. Without it the check finds a length but no verdict.</summary>
    public Length? Provided { get; init => field = value is { } length ? Require.Positive(length, nameof(Provided)) : null; }

    /// <summary>The share of the bars that are lapped in one section, up to 1, which is the default.</summary>
    public double LappedShare { get; init => field = Require.Between(value, 0.01, 1, nameof(LappedShare)); } = 1;

    /// <summary>The clear distance between the two bars of a lap; by default they touch.</summary>
    public Length Gap { get; init => field = Require.NotNegative(value, nameof(Gap)); }

    /// <summary>The bond model, with its conditions and factors.</summary>
    public DbnBond Bond { get; init => field = Require.NotNull(value, nameof(Bond)); } = new();

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet) =>
        new LapFormulas(Bond.Formulas, DbnBond.Clauses, LappedShare, Gap).Check(section, forces, Provided, sheet);
}
