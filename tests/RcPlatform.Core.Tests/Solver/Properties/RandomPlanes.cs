namespace RcPlatform.Tests.Solver;

/// <summary>Planes on the limit, aimed at the hard places.</summary>
internal static class RandomPlanes
{
    /// <summary>Where no material has a limit, a strain this large is on the boundary to within rounding.</summary>
    private const double Plastic = 100;

    public static StrainPlane LimitPlane(this Random random, Yardstick yardstick)
    {
        var angle = random.OneOf(random.Between(0, 360), random.Between(0, 360), 90 * random.Next(4),
            90 * random.Next(4) + random.Spread(1e-9, 1)).deg;
        var tilt = new StrainPlane(0, Math.Round(angle.Cos, 15).perMm, Math.Round(angle.Sin, 15).perMm);
        double[] corners = [.. yardstick.Corners.SelectMany(ring => ring).Select(at => Yardstick.Strain(tilt, at))];
        double[] bars = [.. yardstick.BarCentres.Select(at => Yardstick.Strain(tilt, at))];
        double top = corners.Max(), depth = top - corners.Min();
        double axis = random.Next(12) switch
        {
            0 => random.OneOf(double.NegativeInfinity, double.PositiveInfinity),
            1 => random.OneOf(corners) + random.OneOf(0, 1e-9, -1e-9),
            2 when bars.Length > 0 => random.OneOf(bars),
            3 => top - depth * random.Spread(1e-3, 0.1),
            4 => top + depth * random.Spread(1e-3, 100),
            5 or 6 => top - depth * random.Spread(1, 1000),
            _ => top - depth * random.Between(0, 1.3),
        };

        double size = Math.Abs(axis) + depth;
        var unit = double.IsInfinity(axis)
            ? new StrainPlane(-Math.Sign(axis))
            : new(-axis / size, tilt.Kx / size, tilt.Ky / size);
        double low = 1e-7, high = Plastic;
        for (int i = 0; i < 56; i++)
        {
            double middle = Math.Sqrt(low * high);
            (low, high) = yardstick.Admits(unit.Scaled(middle)) ? (middle, high) : (low, middle);
        }

        return unit.Scaled(low);
    }

    public static StrainPlane Scaled(this StrainPlane plane, double factor) =>
        new(factor * plane.E0, factor * plane.Kx, factor * plane.Ky);
}
