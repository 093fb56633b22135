namespace RcPlatform.Methods;

/// <summary>How far below the mean of the tests the bond strength is taken.</summary>
public enum BondLevel
{
    /// <summary>Three standard deviations below the mean (10).</summary>
    ThreeDeviations,

    /// <summary>Two standard deviations below the mean (9).</summary>
    TwoDeviations,

    /// <summary>The mean (8).</summary>
    Mean,
}
