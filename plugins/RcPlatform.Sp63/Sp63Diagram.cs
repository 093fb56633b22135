namespace RcPlatform.Methods;

/// <summary>The shape of the concrete's stress-strain diagram.</summary>
public enum Sp63Diagram
{
    /// <summary>Straight to the strength at εb1,red, then level (6.1.21).</summary>
    Bilinear,

    /// <summary>At the initial modulus to 0.6 of the strength, straight to the strength at εb0, then level (6.1.20).</summary>
    Trilinear,
}
