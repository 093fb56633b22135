namespace RcPlatform;

/// <summary>
/// Steps along a <see cref="LoadPath"/>, short enough for <see cref="Between"/> to judge what lies between them.
/// </summary>
internal static class Walk
{
    /// <summary>A path can pass a limit and come back within it, so it is followed up to this level of the gauge.</summary>
    private const double Far = 1.4;

    /// <summary>From a point until well beyond a limit, and further still while the travel is under a given one.</summary>
    public static Branch Onward(this LoadPath path, in PathPoint start, double leastTravel) =>
        new(path, Until(path, start, Far, leastTravel));

    /// <summary>From a point to the first limit.</summary>
    public static Branch ToLimit(this LoadPath path, in PathPoint start)
    {
        var branch = new Branch(path, Until(path, start, 1, double.NegativeInfinity));
        if (branch.Points.FindIndex(1, point => !point.IsWithinLimits) is >= 0 and var beyond)
        {
            branch.Points.RemoveRange(beyond, branch.Points.Count - beyond);
        }

        return branch;
    }

    /// <summary>
    /// A number of steps back and on from a plane, along its own tangent, for as long as the path can be followed.
    /// </summary>
    public static Branch Around(this LoadPath main, Triple plane, int back, int on)
    {
        var path = main.Tangential(plane);
        var start = path.Through(plane);
        return new(path, [.. Steps(path, start, -1).Take(back).Reverse(), start, .. Steps(path, start, 1).Take(on)]);
    }

    private static List<PathPoint> Until(LoadPath path, in PathPoint start, double far, double leastTravel)
    {
        var points = new List<PathPoint>(start.IsOnLimit ? 2 : 16) { start };
        double firstStep = Math.Min(path.Limits.FirstSoftening / 2, 1e-3);
        for (bool entered = start.IsWithinLimits; ; entered |= points[^1].IsWithinLimits)
        {
            // A walk that starts outside the limits goes on for as long as it nears them.
            var last = points[^1];
            bool nears = !entered && points.Count < 200 && last.Gauge.Normal.Dot(last.Rate) < 0;
            double end = last.Gauge.Limit is null ? 1 : last.Travel < leastTravel ? 2 * far : far;
            if (!nears && last.Gauge.Level >= end - PathPoint.Slack)
            {
                return points;
            }

            points.Add(Step(path, last, 1, Math.Max(firstStep, last.Plane.Length * 0.6), last.Travel - start.Travel));
        }
    }

    private static IEnumerable<PathPoint> Steps(LoadPath path, PathPoint point, int sign)
    {
        double size = point.Plane.Length;
        while (point.Gauge.Level < Far)
        {
            point = Step(path, point, sign, size / 8, size / 100);
            if (double.IsFinite(point.Gauge.Level))
            {
                yield return point;
            }
        }
    }

    /// <summary>A step that moves the plane by about <paramref name="reach"/> at most, and not far towards a limit.</summary>
    private static PathPoint Step(LoadPath path, in PathPoint from, double sign, double reach, double travelled)
    {
        double stride = from.Gauge.Level < 1 - PathPoint.Slack ? 0.2 : 0.5;
        double step = Math.Min(reach / from.Rate.Length, stride / Math.Max(sign * from.Gauge.Normal.Dot(from.Rate), 1e-300));

        // The travel grows by a hundredth at least, so the walk ends even where the path jumps.
        double least = Math.Max(travelled / 100, 1e-6 * reach);
        while (true)
        {
            var next = path.At(from.Travel + sign * Math.Max(step, least), from);
            bool isNear = (next.Plane - from.Plane).Length < 3 * reach && next.Gauge.Level < from.Gauge.Level + 3 * stride;
            if (isNear || step <= least)
            {
                return next;
            }

            step /= 4;
        }
    }
}
