namespace RcPlatform.Methods;

/// <summary>The two design curves that DBN V.2.6-98 gives for concrete.</summary>
public enum DbnCurve
{
    /// <summary>σ = fcd·Σ aₖ·ηᵏ for k from 1 to 5, where η = ε/εc1.</summary>
    Polynomial,

    /// <summary>σ = fcd·(kη − η²)/(1 + (k − 2)η), where k = 1.05·Ecd·εc1/fcd.</summary>
    Sargin,
}
