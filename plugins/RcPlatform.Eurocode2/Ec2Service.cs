namespace RcPlatform.Methods;

/// <summary>The clauses of EN 1992-1-1 for members in service.</summary>
internal static class Ec2Service
{
    public static ServiceClauses Clauses { get; } = new()
    {
        Code = "EN 1992-1-1",
        Interpolation = "(7.18)",
        CrackedShare = "(7.19)",
        ShrinkageCurvature = "(7.21)",
        NonlinearCreep = "(3.7)",
        CrackLimit = "7.3.1(5)",
        EffectiveArea = "7.3.2(3)",
        EffectiveRatio = "(7.10)",
        StrainFactors = "7.3.4(2)",
        MeanStrain = "(7.9)",
        EquivalentDiameter = "(7.12)",
        SpacingFactors = "7.3.4(3)",
        CloseSpacing = "(7.11)",
        TensionFactor = "(7.13)",
        WideSpacing = "(7.14)",
        CrackWidth = "(7.8)",
        ConcreteStress = "7.2(2)",
        SteelStress = "7.2(5)",
        LeastSteel = "7.3.2(2)",
    };
}
