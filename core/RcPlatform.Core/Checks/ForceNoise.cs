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

    private static T Above<T>(T value, double least) where T : struct, IQuantity<T> =>
        Math.Abs(value.BaseValue) < least ? default : value;
}
