namespace RcPlatform.Methods;

/// <summary>The code's two editions. The metric one has rounded constants, so their results differ by a few per cent.</summary>
public enum AciEdition
{
    /// <summary>ACI 318-19, in pounds and inches.</summary>
    InchPound,

    /// <summary>ACI 318M-19, in newtons and millimetres.</summary>
    Metric,
}
