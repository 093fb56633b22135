namespace RcPlatform;

/// <summary>Follows a <see cref="LoadPath"/> to its first strain limit, and finds the peaks on the way.</summary>
internal static class PathTrace
{
    /// <summary>Points in order of travel, from the start to the limit, with the greatest load among them.</summary>
    public static List<PathPoint> From(PathPoint start, LoadPath path, StrainLimits limits)
    {
        var points = new List<PathPoint>(32) { start };
        double firstStep = Math.Min(limits.FirstSoftening / 2, 1e-3);
        while (points[^1] is { Gauge.Level: < 1 - PathPoint.Slack } last)
        {
            var next = Step(path, last, Math.Max(firstStep, last.Plane.Length / 2), last.Travel - start.Travel);
            if (!next.IsWithinLimits)
            {
                points.Add(path.Where(last, next, point => (point.Gauge.Level - 1, point.Gauge.Normal.Dot(point.Rate)), PathPoint.Slack));
                break;
            }

            points.Add(next);
        }

        if (limits.Softens)
        {
            AddPeaks(points, path);
        }

        return points;
    }

    /// <summary>The first point with the greatest load, or the last point if it carries as much.</summary>
    public static PathPoint Strongest(List<PathPoint> points)
    {
        var best = points[0];
        foreach (var point in points)
        {
            best = point.Load > best.Load ? point : best;
        }

        return points[^1].Load >= best.Load - 1e-10 * Math.Abs(best.Load) ? points[^1] : best;
    }

    /// <summary>A step that moves the plane by about <paramref name="reach"/> at most, and a sixth of the way to a limit.</summary>
    private static PathPoint Step(LoadPath path, in PathPoint from, double reach, double travelled)
    {
        double step = Math.Min(reach / from.Rate.Length, 1 / (6 * Math.Max(from.Gauge.Normal.Dot(from.Rate), 1e-300)));
        double least = Math.Max(travelled / 100, 1e-9 * reach);
        while (true)
        {
            var next = path.At(from.Travel + Math.Max(step, least), from);
            if (step <= least || ((next.Plane - from.Plane).Length < 3 * reach && next.Gauge.Level < from.Gauge.Level + 0.4))
            {
                return next;
            }

            step /= 4;
        }
    }

    private static void AddPeaks(List<PathPoint> points, LoadPath path)
    {
        double best = Strongest(points).Load;
        for (int i = 1, splits = 0; i < points.Count && splits < 400;)
        {
            if (PeakBetween(points[i - 1], points[i], best, asCorner: splits % 2 == 1) is not { } share)
            {
                i++;
                continue;
            }

            var (a, b) = (points[i - 1], points[i]);
            var point = path.At(a.Travel + share * (b.Travel - a.Travel), share < 0.5 || b.Slope < 0 && share < 0.9 ? a : b);
            splits++;
            if (point.IsWithinLimits)
            {
                points.Insert(i, point);
                best = Math.Max(best, point.Load);
            }
            else
            {
                i++;
            }
        }
    }

    /// <summary>Where between two points, from 0 to 1, the load may pass the best so far; null if nowhere.</summary>
    private static double? PeakBetween(in PathPoint a, in PathPoint b, double best, bool asCorner)
    {
        double span = b.Travel - a.Travel, rise = b.Load - a.Load, first = a.Slope * span, last = b.Slope * span;
        double headroom = Math.Max(a.Load + 2 * Math.Max(first, 0), b.Load - 2 * Math.Min(last, 0)) - best;
        if (span <= 1e-11 * Math.Abs(b.Travel) || !(headroom > 1e-11 * Math.Abs(best)))
        {
            return null;
        }

        // A bar that yields makes the peak a corner, where the two tangents meet; they also bound a rounded peak.
        if (first > Math.Max(rise, 0) && last < Math.Min(rise, 0))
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
        return crest is > 0 and < 1 ? Math.Clamp(crest, 1e-6, 1 - 1e-6) : null;
    }
}
