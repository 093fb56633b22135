namespace RcPlatform.Methods;

/// <summary>What one code calls the rules of <see cref="BondFormulas"/> and <see cref="LapFormulas"/>.</summary>
/// <param name="Code">The code's name.</param>
/// <param name="Otherwise">The clause of every rule of bond that has none of its own here.</param>
internal sealed record BondClauses(string Code, string Otherwise)
{
    public string TensileStrength { get; init; } = Otherwise;

    public string Conditions { get; init; } = Otherwise;

    public string Bond { get; init; } = Otherwise;

    public string BasicLength { get; init; } = Otherwise;

    public string DesignLength { get; init; } = Otherwise;

    public string LeastInTension { get; init; } = Otherwise;

    public string LeastInCompression { get; init; } = Otherwise;

    public string Cover { get; init; } = Otherwise;

    public required string LargeBars { get; init; }

    public required string Bundles { get; init; }

    public required string Laps { get; init; }
}
