namespace RcPlatform;

/// <summary>A path that is on or beyond a limit at two points may come back within it between them.</summary>
internal static class HiddenReturn
{
    /// <summary>
    /// A rule's limit is curved, so its tangents bound nothing. Under this level the points are simply kept close.
    /// </summary>
    private const double NearRuleLevel = 1.02;

    /// <summary>Close means this ratio of travels, and a wider interval is split at this share.</summary>
    private const double CloseTravelRatio = 1.02, RuleSplitShare = 0.3;

    /// <summary>
    /// A level that rises by less than this share of the plane's own growth is skirting the limit, not leaving it.
    /// </summary>
    private const double SkirtingRate = 0.5;

    /// <summary>
    /// The lowest level is placed to this share of the interval, and the split keeps a margin from both points.
    /// </summary>
    private const double ShareResolution = 1e-7, Margin = 0.01;

    /// <summary>
    /// Where the path may be back within the limits, from 0 at the first point to 1 at the second; null if nowhere.
    /// </summary>
    public static double? Between(in PathPoint before, in PathPoint after)
    {
        if (before.Gauge.Limit is not { } firstLimit || after.Gauge.Limit is not { } lastLimit)
        {
            return null;
        }

        bool gainsNothing =
            before.IsWithinLimits && Math.Abs(after.Load - before.Load) <= Tolerance.SameLoad * Math.Abs(before.Load);
        if (gainsNothing)
        {
            return null;
        }

        bool isRule = firstLimit.Kind == LimitKind.Rule || lastLimit.Kind == LimitKind.Rule;
        return isRule && SkirtsInALongStep(before, after) ? RuleSplitShare : Dip(before, after);
    }

    private static bool SkirtsInALongStep(in PathPoint before, in PathPoint after)
    {
        double levelRise = after.Gauge.Level - before.Gauge.Level;
        bool skirts = before.Gauge.Level < NearRuleLevel
            && levelRise < SkirtingRate * (after.Plane - before.Plane).Length / before.Plane.Length;
        return skirts && before.Travel > 0 && after.Travel > CloseTravelRatio * before.Travel;
    }

    /// <summary>
    /// The level is at least that of the limit which governs at either point. The larger of two such bounds is convex, so
    /// bisection finds its lowest place.
    /// </summary>
    private static double? Dip(in PathPoint before, in PathPoint after)
    {
        var first = new LevelBound(before, after, before.Gauge.Normal);
        var second = new LevelBound(before, after, after.Gauge.Normal);
        if (before.IsOnLimit && !first.FallsAt(0))
        {
            return null;
        }

        double low = 0, high = 1;
        while (high - low > ShareResolution)
        {
            double middle = (low + high) / 2;
            var governing = first.At(middle) > second.At(middle) ? first : second;
            (low, high) = governing.FallsAt(middle) ? (middle, high) : (low, middle);
        }

        double lowest = Math.Max(first.At(low), second.At(low));
        bool dips = low > 0 && lowest < Math.Min(before.Gauge.Level, after.Gauge.Level) - Tolerance.LimitCrossing;
        return dips && lowest < 1 + Tolerance.OnLimit ? Math.Clamp(low, Margin, 1 - Margin) : null;
    }

    /// <summary>
    /// A lower bound on one limit's level between two points: its chord, less twice the sag that its slopes show.
    /// </summary>
    private readonly struct LevelBound
    {
        private readonly double _start, _rise, _bend;

        public LevelBound(in PathPoint before, in PathPoint after, Triple normal)
        {
            double span = after.Travel - before.Travel;
            (_start, _rise) = (normal.Dot(before.Plane), normal.Dot(after.Plane - before.Plane));
            _bend = Math.Max(Math.Abs(normal.Dot(before.Rate) * span - _rise), Math.Abs(normal.Dot(after.Rate) * span - _rise));
        }

        public bool FallsAt(double share) => _rise < 2 * _bend * (1 - 2 * share);

        public double At(double share) => _start + share * (_rise - 2 * _bend * (1 - share));
    }
}
