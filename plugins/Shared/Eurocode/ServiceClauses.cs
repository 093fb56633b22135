namespace RcPlatform.Methods;

/// <summary>Where a code states each rule for a member in service. A clause that is not known is empty.</summary>
internal sealed record ServiceClauses
{
    /// <summary>The code, as its materials name it.</summary>
    public required string Code { get; init; }

    public required string Interpolation { get; init; }

    public required string CrackedShare { get; init; }

    public required string ShrinkageCurvature { get; init; }

    public required string NonlinearCreep { get; init; }

    public required string CrackLimit { get; init; }

    public required string EffectiveArea { get; init; }

    public required string EffectiveRatio { get; init; }

    public required string StrainFactors { get; init; }

    public required string MeanStrain { get; init; }

    public required string EquivalentDiameter { get; init; }

    public required string SpacingFactors { get; init; }

    public required string CloseSpacing { get; init; }

    public required string TensionFactor { get; init; }

    public required string WideSpacing { get; init; }

    public required string CrackWidth { get; init; }

    public required string ConcreteStress { get; init; }

    public required string SteelStress { get; init; }

    public required string LeastSteel { get; init; }
}
