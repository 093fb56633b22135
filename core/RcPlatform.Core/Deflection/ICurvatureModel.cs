namespace RcPlatform;

/// <summary>A design code's rule for the curvature of a member in service. Immutable and safe to share between threads.</summary>
public interface ICurvatureModel
{
    /// <summary>The rule's code, spelt as <see cref="IMaterial.DesignCode"/> is on that code's materials.</summary>
    string Name { get; }

    /// <summary>The options that the rule acts on. The check warns of any other that the user has set.</summary>
    CurvatureOptions Options => CurvatureOptions.None;

    /// <summary>
    /// The curvature at each position, with the working for the section that matters most on the sheet. A rule may work each
    /// section by itself, or take one stiffness for the whole member. Only the plane's Kx and Ky are used.
    /// </summary>
    /// <exception cref="NotCoveredException">The rule does not hold for this member.</exception>
    /// <exception cref="BeyondResistanceException">A section cannot carry its forces. The function may throw it too.</exception>
    Func<Length, StrainPlane> Along(Calculation sheet, BentMember member);
}
