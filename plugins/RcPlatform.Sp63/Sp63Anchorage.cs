namespace RcPlatform.Methods;

/// <summary>The anchorage of a section's bars at the stresses that the design forces give them, to SP 63.13330.</summary>
public sealed record Sp63Anchorage : IDesignCheck
{
    /// <inheritdoc/>
    public string Name => "Anchorage to SP 63.13330";

    /// <summary>The bars' straight length beyond the section. Without it the check finds a length but no verdict.</summary>
    public Length? Provided { get; init => field = value is { } length ? Require.Positive(length, nameof(Provided)) : null; }

    /// <summary>The bond model, with its conditions and factors.</summary>
    public Sp63Bond Bond { get; init => field = Require.NotNull(value, nameof(Bond)); } = new();

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet) =>
        sheet.CheckAnchorage(section, forces, Provided, Bond);
}
