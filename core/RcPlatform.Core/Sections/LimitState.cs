namespace RcPlatform;

/// <summary>What ends a section's resistance.</summary>
public enum LimitKind
{
    /// <summary>A material reaches its strain limit in compression.</summary>
    Compression,

    /// <summary>A material reaches its strain limit in tension.</summary>
    Tension,

    /// <summary>A material's <see cref="IStrainLimitRule"/> for a wholly compressed section.</summary>
    Rule,

    /// <summary>The forces pass their peak before any strain limit.</summary>
    Peak,

    /// <summary>The section yields through before any strain limit, or its materials have none that way.</summary>
    Yield,
}

/// <summary>A state on the boundary of the resistance, and what puts it there.</summary>
public sealed class LimitState
{
    internal LimitState(SectionState state, LimitKind kind, IMaterial? material, string description) =>
        (State, Kind, Material, Description) = (state, kind, material, description);

    /// <summary>The forces, strains and stresses at the limit.</summary>
    public SectionState State { get; }

    /// <summary>What ends the resistance.</summary>
    public LimitKind Kind { get; }

    /// <summary>The material that reaches its limit; null for a peak or for yield.</summary>
    public IMaterial? Material { get; }

    /// <summary>The same in words, such as "the strain limit of C25/30 in compression".</summary>
    public string Description { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{State.Forces}, at {Description}";
}
