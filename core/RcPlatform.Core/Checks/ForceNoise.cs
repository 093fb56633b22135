namespace RcPlatform;

/// <summary>Tells a force from the rounding of an analysis, so that no rule turns on the sign of a 0.000001.</summary>
public static class ForceNoise
{
    // A force that stresses the section by less than 0.0001 MPa changes no utilisation in its fourth decimal.
    private const double NegligibleStress = 1e-4;

    // Exports print three decimals of a kN or kNm, so their last digit is noise on a section of any size.
    private const double LeastForce = 2, LeastMoment = 2e3;

    /// <summary>The forces, with zero for each that is too small to matter to this section.</summary>
    public static Forces WithoutNoise(this Forces forces, Section section)
    {
        double area = Require.NotNull(section).Gross.Area.SquareMillimetres;
        double leastForce = Math.Max(LeastForce, NegligibleStress * area);
        double leastMoment = Math.Max(LeastMoment, NegligibleStress * area * Math.Sqrt(area));
        return new Forces(
            Above(forces.N, leastForce), Above(forces.Mx, leastMoment), Above(forces.My, leastMoment),
            Above(forces.Vx, leastForce), Above(forces.Vy, leastForce), Above(forces.T, leastMoment));
    }

    /// <summary>
    /// The forces for a check of strength, without the noise that would make its result jump: all of it on plain concrete,
    /// which resists no tension, and a moment beside a centric force, which tilts the strain plane of a yielded section far.
    /// </summary>
    public static Forces ForStrengthOf(this Forces forces, Section section)
    {
        var significant = forces.WithoutNoise(section);
        bool isCentric = significant.N != default && significant.Mx == default && significant.My == default;
        return isCentric || PlainSection.Is(section) ? significant : forces;
    }

    private static T Above<T>(T value, double least) where T : struct, IQuantity<T> =>
        Math.Abs(value.BaseValue) < least ? default : value;
}
