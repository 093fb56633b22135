namespace RcPlatform.Methods;

/// <summary>The development of a section's straight bars, to 25.4.2 of ACI 318-19. Hooks and laps are not covered.</summary>
public sealed record AciDevelopment : IDesignCheck
{
    /// <inheritdoc/>
    public string Name => $"Development to {Aci.Code}";

    /// <summary>The bars' straight length beyond the section. Without it the check finds a length but no verdict.</summary>
    public Length? Provided { get; init => field = value is { } given ? Require.Positive(given, nameof(Provided)) : null; }

    /// <summary>The bars' position, coating and confinement.</summary>
    public AciBond Bond { get; init => field = Require.NotNull(value, nameof(Bond)); } = new();

    bool IDesignCheck.AlwaysDeductsBars => true;

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        sheet.CheckAnchorage(AciSection.Of(section, sheet).Nominal, forces, Provided, Bond);
        sheet.LeavesOut("hooks, heads and laps");
    }
}
