namespace RcPlatform;

/// <summary>Stress as a function of strain; compression is positive. Immutable. A bare law is a material too.</summary>
public interface IMaterialLaw : IMaterial
{
    /// <summary>The strains at which the formula changes.</summary>
    IReadOnlyList<double> Breakpoints { get; }

    /// <summary>The strain limit in tension: negative, and negative infinity where there is none.</summary>
    double MinStrain { get; }

    /// <summary>The strain limit in compression: positive, and infinity where there is none.</summary>
    double MaxStrain { get; }

    /// <summary>A further limit for a wholly compressed section, or null.</summary>
    IStrainLimitRule? LimitRule => null;

    /// <summary>The stress at a strain.</summary>
    Stress StressAt(double strain);

    /// <summary>The slope at a strain; at a breakpoint, the slope on its compression side.</summary>
    Stress TangentAt(double strain);

    IMaterialLaw IMaterial.Law(Purpose purpose) => this;
}
