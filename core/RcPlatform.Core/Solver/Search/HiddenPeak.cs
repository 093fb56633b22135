namespace RcPlatform;

/// <summary>With a softening law the load can peak between two points of a path. Their loads and slopes tell where.</summary>
internal static class HiddenPeak
{
    /// <summary>Between two points the load is taken to rise at most this many times as fast as at either.</summary>
    private const double SlopeAllowance = 2;

    /// <summary>
    /// How near either point the guess may lie, as a share: very near if a peak is surely between them, and otherwise far
    /// enough to shorten the interval.
    /// </summary>
    private const double SureMargin = 1e-6, UnsureMargin = 0.1;

    /// <summary>Where the load may pass the best so far, from 0 at the first point to 1 at the second; null if nowhere.</summary>
    public static double? Between(in PathPoint before, in PathPoint after, double best, bool asCorner)
    {
        double span = after.Travel - before.Travel, rise = after.Load - before.Load;
        double firstSlope = before.Slope * span, lastSlope = after.Slope * span;
        double leastGain = Tolerance.PeakGain * Math.Abs(best);
        double ceiling = Math.Max(
            before.Load + SlopeAllowance * Math.Max(firstSlope, 0), after.Load - SlopeAllowance * Math.Min(lastSlope, 0));
        if (!before.IsWithinLimits || !after.IsWithinLimits || !(ceiling - best > leastGain))
        {
            return null;
        }

        bool risesThenFalls = firstSlope > Math.Max(rise, 0) && lastSlope < Math.Min(rise, 0);
        if (!risesThenFalls)
        {
            return Crest(rise, firstSlope, lastSlope, UnsureMargin);
        }

        // A bar that yields makes the peak a corner, where the two tangents meet; they also bound a rounded peak.
        double corner = (rise - lastSlope) / (firstSlope - lastSlope);
        if (before.Load + firstSlope * corner - best <= leastGain)
        {
            return null;
        }

        return asCorner ? Math.Clamp(corner, SureMargin, 1 - SureMargin) : Crest(rise, firstSlope, lastSlope, SureMargin);
    }

    /// <summary>The crest of the cubic through both points with their slopes, if it lies between them.</summary>
    private static double? Crest(double rise, double firstSlope, double lastSlope, double margin)
    {
        double square = 3 * rise - 2 * firstSlope - lastSlope, cube = firstSlope + lastSlope - 2 * rise;
        double root = Math.Sqrt(square * square - 3 * cube * firstSlope);

        // Of the two forms of a quadratic's root, the one that does not cancel.
        double crest = square < 0 ? firstSlope / (root - square) : -(square + root) / (3 * cube);
        return crest is > 0 and < 1 ? Math.Clamp(crest, margin, 1 - margin) : null;
    }
}
