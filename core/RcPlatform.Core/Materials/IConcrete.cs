namespace RcPlatform;

/// <summary>A concrete that states its properties, so that one code's checks can work on another code's concrete.</summary>
public interface IConcrete : IMaterial
{
    /// <summary>The characteristic cylinder strength; for a code that has none, its characteristic prism strength.</summary>
    Stress Fck { get; }

    /// <summary>The design compressive strength.</summary>
    Stress Fcd { get; }

    /// <summary>The tensile strength at which the code takes a section to crack in service.</summary>
    Stress Fctm { get; }

    /// <summary>The characteristic (5 %) tensile strength.</summary>
    Stress Fctk { get; }

    /// <summary>The short-term modulus.</summary>
    Stress Ecm { get; }

    /// <summary>The factor for long-term effects that <see cref="Fcd"/> already holds, lest a check apply it twice.</summary>
    double AlphaCc => 1;

    /// <summary>The creep coefficient that the user or the class's table states; null if unknown or only assumed.</summary>
    double? StatedCreep => null;
}
