namespace RcPlatform.Methods;

/// <summary>
/// The laps of a section's bars at the stresses that the design forces give them, to 10.3.30 of SP 63.13330.
/// Draw one bar of each lapped pair.
/// </summary>
public sealed record Sp63Lap : IDesignCheck
{
    /// <inheritdoc/>
    public string Name => "Laps to SP 63.13330";

    /// <summary>The length of the laps. Without it the check finds a length but no verdict.</summary>
    public Length? Provided { get; init => field = value is { } length ? Require.Positive(length, nameof(Provided)) : null; }

    /// <summary>The share of the bars that are lapped in one section, up to 1, which is the default.</summary>
    public double LappedShare { get; init => field = Require.Between(value, 0.01, 1, nameof(LappedShare)); } = 1;

    /// <summary>The bond model, with its conditions and factors.</summary>
    public Sp63Bond Bond { get; init => field = Require.NotNull(value, nameof(Bond)); } = new();

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet) =>
        sheet.CheckLap(section, forces, Provided, Bond.Name, (working, bar) => Bond.LapLength(working, bar, LappedShare));
}
