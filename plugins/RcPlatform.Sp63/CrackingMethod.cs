namespace RcPlatform.Methods;

/// <summary>How SP 63.13330 finds the cracking moment.</summary>
public enum CrackingMethod
{
    /// <summary>The elastic-plastic section modulus (8.2.11), for bending about x or about y.</summary>
    ElasticPlastic,

    /// <summary>The deformation model with the bilinear diagram (8.2.14).</summary>
    Bilinear,

    /// <summary>The deformation model with the trilinear diagram (8.2.14).</summary>
    Trilinear,
}
