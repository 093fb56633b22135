namespace RcPlatform;

/// <summary>The limit planes with one angle of the neutral axis, from pure tension to pure compression.</summary>
internal readonly struct Meridian
{
    private const double Stretched = 0.1, Compressed = 0.8;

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
            double height = curvature.Dot(Triple.At(corner));
            (top, bottom) = (Math.Max(top, height), Math.Min(bottom, height));
        }

        (_limits, _hinged) = (limits, (curvature with { Axial = -top }) / (top - bottom));
    }

    /// <summary>The plane at a share from 0 to 1, spaced so that the forces move about evenly.</summary>
    public Triple At(double share)
    {
        double tension = Math.Max(1 - share / Stretched, 0), depth = (share - Stretched) / (Compressed - Stretched);
        var (top, tilt) = share < Stretched ? (-tension * tension * tension, 1 - tension * tension * tension)
            : share < Compressed ? (depth * (1 + depth) / 2, 1)
            : (1, (1 - share) / (1 - Compressed));
        var plane = new Triple(top, 0, 0) + tilt * _hinged;
        return plane / _limits.Of(plane).Level;
    }
}
