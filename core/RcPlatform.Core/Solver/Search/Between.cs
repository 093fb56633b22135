namespace RcPlatform;

/// <summary>
/// What may hide between two points of a path, judged from their values and slopes. Each gives where to look, from 0 to 1.
/// </summary>
internal static class Between
{
    /// <summary>Where the load may pass the best so far.</summary>
    public static double? Peak(in PathPoint a, in PathPoint b, double best, bool asCorner)
    {
        double span = b.Travel - a.Travel, rise = b.Load - a.Load, first = a.Slope * span, last = b.Slope * span;
        double headroom = Math.Max(a.Load + 2 * Math.Max(first, 0), b.Load - 2 * Math.Min(last, 0)) - best;
        if (!a.IsWithinLimits || !b.IsWithinLimits || !(headroom > 1e-11 * Math.Abs(best)))
        {
            return null;
        }

        // A bar that yields makes the peak a corner, where the two tangents meet; they also bound a rounded peak.
        bool isConcave = first > Math.Max(rise, 0) && last < Math.Min(rise, 0);
        if (isConcave)
        {
            double corner = (rise - last) / (first - last);
            if (a.Load + first * corner - best <= 1e-11 * Math.Abs(best))
            {
                return null;
            }

            if (asCorner)
            {
                return Math.Clamp(corner, 1e-6, 1 - 1e-6);
            }
        }

        // The crest of the cubic through both points with their slopes.
        double square = 3 * rise - 2 * first - last, cube = first + last - 2 * rise;
        double root = Math.Sqrt(square * square - 3 * cube * first);
        double crest = square < 0 ? first / (root - square) : -(square + root) / (3 * cube);
        double margin = isConcave ? 1e-6 : 0.1;
        return crest is > 0 and < 1 ? Math.Clamp(crest, margin, 1 - margin) : null;
    }

    /// <summary>Where a path that is on or beyond a limit at both points may come back within it.</summary>
    public static double? Return(in PathPoint a, in PathPoint b)
    {
        if (a.Gauge.Limit is null || b.Gauge.Limit is null
            || (a.IsWithinLimits && Math.Abs(b.Load - a.Load) <= 1e-10 * Math.Abs(a.Load)))
        {
            return null;
        }

        // A rule's limit is curved, so its tangents bound nothing; near it the points are simply kept close.
        if ((a.Gauge.Limit.Kind == LimitKind.Rule || b.Gauge.Limit.Kind == LimitKind.Rule) && a.Gauge.Level < 1.02
            && b.Gauge.Level - a.Gauge.Level < 0.5 * (b.Plane - a.Plane).Length / a.Plane.Length && b.Travel > 1.02 * a.Travel
            && a.Travel > 0)
        {
            return 0.3;
        }

        // The level is at least that of the limit which governs at either end; the larger of two such bounds is convex.
        var (first, second) = (new Sag(a, b, a.Gauge.Normal), new Sag(a, b, b.Gauge.Normal));
        double Lowest(double share) => Math.Max(first.Lowest(share), second.Lowest(share));
        double low = 0, high = first.Falls(0) || !a.IsOnLimit ? 1 : 0;
        while (high - low > 1e-7)
        {
            double middle = (low + high) / 2;
            var governing = first.Lowest(middle) > second.Lowest(middle) ? first : second;
            (low, high) = governing.Falls(middle) ? (middle, high) : (low, middle);
        }

        return low > 0 && Lowest(low) < Math.Min(Math.Min(a.Gauge.Level, b.Gauge.Level) - 1e-11, 1 + 1e-7)
            ? Math.Clamp(low, 0.01, 0.99)
            : null;
    }

    /// <summary>One limit's level between two points: its chord, less a generous allowance for how much it bends.</summary>
    private readonly struct Sag
    {
        private readonly double _start, _rise, _bend;

        public Sag(in PathPoint a, in PathPoint b, Triple normal)
        {
            double span = b.Travel - a.Travel;
            (_start, _rise) = (normal.Dot(a.Plane), normal.Dot(b.Plane - a.Plane));
            _bend = Math.Max(Math.Abs(normal.Dot(a.Rate) * span - _rise), Math.Abs(normal.Dot(b.Rate) * span - _rise));
        }

        public bool Falls(double share) => _rise < 2 * _bend * (1 - 2 * share);

        public double Lowest(double share) => _start + share * (_rise - 2 * _bend * (1 - share));
    }
}
