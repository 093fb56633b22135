namespace RcPlatform.Methods;

/// <summary>The clauses for members in service. They stand in DSTU B V.2.6-156, which details DBN V.2.6-98.</summary>
internal static class DbnService
{
    private const string Stresses = "DSTU 5.2", LeastSteel = "DSTU 5.3.2", Cracks = "DSTU 5.3.4", Deflections = "DSTU 5.4";

    public static ServiceClauses Clauses { get; } = new()
    {
        Code = "DBN V.2.6-98",
        Interpolation = Deflections,
        CrackedShare = Deflections,
        ShrinkageCurvature = Deflections,
        NonlinearCreep = "DSTU 3.1.3",
        CrackLimit = "DSTU 5.3.1",
        EffectiveArea = LeastSteel,
        EffectiveRatio = Cracks,
        StrainFactors = Cracks,
        MeanStrain = Cracks,
        EquivalentDiameter = Cracks,
        SpacingFactors = Cracks,
        CloseSpacing = Cracks,
        TensionFactor = Cracks,
        WideSpacing = Cracks,
        CrackWidth = Cracks,
        ConcreteStress = Stresses,
        SteelStress = Stresses,
        LeastSteel = LeastSteel,
    };
}
