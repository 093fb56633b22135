namespace RcPlatform.Methods;

/// <summary>The anchorage of a section's bars at the stresses that the design forces give them, to 8.4 of EN 1992-1-1.</summary>
public sealed record Ec2Anchorage : IDesignCheck
{
    private readonly IBond _bond;

    /// <summary>The check with the recommended values of 8.4.</summary>
    public Ec2Anchorage() : this(new Ec2Bond())
    {
    }

    /// <summary>The check with another model, such as an <see cref="Ec2Bond"/> in poor conditions.</summary>
    public Ec2Anchorage(IBond bond) => _bond = Require.NotNull(bond);

    /// <inheritdoc/>
    public string Name => $"Anchorage to {_bond.Name}";

    /// <summary>The bars' straight length beyond the section. Without it the check finds a length but no verdict.</summary>
    public Length? Provided { get; init => field = value is { } length ? Require.Positive(length, nameof(Provided)) : null; }

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet) =>
        sheet.CheckAnchorage(section, forces, Provided, _bond);
}
