namespace RcPlatform;

/// <summary>The limit planes with one angle of the neutral axis, from pure tension to pure compression.</summary>
internal readonly struct Meridian
{
    /// <summary>The shares at which the neutral axis enters and leaves the section. The forces change most between.</summary>
    private const double AxisEnters = 0.1, AxisLeaves = 0.8;

    private readonly StrainLimits _limits;

    /// <summary>The plane with no strain at the most compressed edge and −1 at the opposite one.</summary>
    private readonly Triple _hinged;

    /// <param name="limits">The section's limits.</param>
    /// <param name="curvature">A plane with the neutral axis at the angle wanted, through the centroid.</param>
    public Meridian(StrainLimits limits, Triple curvature)
    {
        double top = double.NegativeInfinity, bottom = double.PositiveInfinity;
        foreach (var corner in limits.Hull)
        {
            double height = curvature.Dot(Triple.StrainRow(corner));
            (top, bottom) = (Math.Max(top, height), Math.Min(bottom, height));
        }

        (_limits, _hinged) = (limits, (curvature with { Axial = -top }) / (top - bottom));
    }

    /// <summary>The plane at a share from 0 to 1, spaced so that the forces move about evenly.</summary>
    public Triple At(double share)
    {
        var (topStrain, tilt) = Profile(share);
        var plane = new Triple(topStrain, 0, 0) + tilt * _hinged;
        return plane / _limits.GaugeOf(plane).Level;
    }

    /// <summary>The strain at the most compressed edge, and how much less it is at the opposite one, to any scale.</summary>
    private static (double TopStrain, double Tilt) Profile(double share)
    {
        if (share < AxisEnters)
        {
            double tension = 1 - share / AxisEnters, cubed = tension * tension * tension;
            return (-cubed, 1 - cubed);
        }

        if (share < AxisLeaves)
        {
            double depth = (share - AxisEnters) / (AxisLeaves - AxisEnters);
            return (depth * (1 + depth) / 2, 1);
        }

        return (1, (1 - share) / (1 - AxisLeaves));
    }
}
