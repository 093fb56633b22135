namespace RcPlatform;

/// <summary>Finds the point of a <see cref="LoadPath"/> at which something happens: a limit, a given load, first yield.</summary>
internal static class PathRoot
{
    /// <summary>
    /// When the travel can be split no finer, a value within so many tolerances, or so many steps of the travel's last digit,
    /// is still the root and not a jump. Ninety times <see cref="Tolerance.LimitCrossing"/> is still within the limit.
    /// </summary>
    private const double NearTolerances = 90, NearLastDigits = 8;

    /// <summary>A point beyond this level is too far out to start the next trial from.</summary>
    private const double FarLevel = 2;

    /// <summary>The point between two others at which a measure rises through zero; if it jumps, the last point before.</summary>
    public static PathPoint Root(
        this LoadPath path, PathPoint below, PathPoint above, Func<PathPoint, (double Value, double Slope)> measure,
        double tolerance)
    {
        var point = measure(above).Value < -measure(below).Value ? above : below;
        var bracket = new Bracket(stride: 0, below.Travel, above.Travel);
        double travel = point.Travel;
        while (measure(point) is var (value, slope) && !(Math.Abs(value) <= tolerance))
        {
            below = value < 0 ? point : below;
            double resolution = Tolerance.Ulp * (Math.Abs(travel) + below.Plane.Length);
            if (!bracket.TryAdvance(ref travel, value, slope, resolution))
            {
                bool isNear = Math.Abs(value) <= Math.Max(NearTolerances * tolerance, NearLastDigits * slope * resolution);
                return isNear ? point : below;
            }

            bool isGoodStart = point is { Gauge.Level: < FarLevel, IsFree: false };
            point = path.At(travel, near: isGoodStart ? point : below);
        }

        return point;
    }
}
