using System.Runtime.InteropServices;

namespace RcPlatform;

/// <summary>A stretch of a <see cref="LoadPath"/>, as points in order of travel, with its peaks and its crossings of the limit.</summary>
internal sealed class Branch
{
    /// <summary>The widest gap in the resistance that a ray is followed across, as a ratio of loads.</summary>
    public const double Gap = 1.1;

    /// <summary>A path can pass a limit and come back within it, so it is followed up to this level of the gauge.</summary>
    private const double Far = 1.4;

    private const int MostSplits = 400;

    private readonly LoadPath _path;
    private int _splits;

    private Branch(LoadPath path, List<PathPoint> points)
    {
        (_path, Points) = (path, points);
        for (int i = 1; i < points.Count;)
        {
            var (a, b) = (points[i - 1], points[i]);
            bool added = a.Gauge.Level > 1 - PathPoint.Slack && b.Gauge.Level > 1 - PathPoint.Slack
                ? Splits(i, Between.Return(a, b))
                : a.IsWithinLimits != b.IsWithinLimits && points.Count < 2 * MostSplits && Inserts(i, Crossing(a, b));
            i += added ? 0 : 1;
        }

        double best = path.Limits.Softens ? Strongest.Load : 0;
        for (int i = 1; i < points.Count && path.Limits.Softens; i++)
        {
            while (Splits(i, Between.Peak(points[i - 1], points[i], best, asCorner: _splits % 2 == 1)))
            {
                best = points[i].IsWithinLimits ? Math.Max(best, points[i].Load) : best;
            }
        }
    }

    public List<PathPoint> Points { get; }

    public bool IsStable => Points.TrueForAll(point => point.IsStable && double.IsFinite(point.Gauge.Level));

    /// <summary>
    /// The point within the limits with the greatest load; of equals, one on the limit. Where the path leaves the limits and
    /// comes back, the later stretch counts only if it starts within <see cref="Gap"/> of the load before it.
    /// </summary>
    public PathPoint Strongest
    {
        get
        {
            var points = CollectionsMarshal.AsSpan(Points);
            int best = -1, limit = -1;
            for (int i = 0; i < points.Length; i++)
            {
                if (!points[i].IsWithinLimits)
                {
                    continue;
                }

                if (best >= 0 && !points[i - 1].IsWithinLimits && points[i].Load > Gap * points[best].Load && points[best].Load > 0)
                {
                    break;
                }

                best = best < 0 || points[i].Load > points[best].Load ? i : best;
                limit = points[i].IsOnLimit && (limit < 0 || points[i].Load > points[limit].Load) ? i : limit;
            }

            return best < 0 ? PathPoint.None
                : limit >= 0 && points[limit].Load >= points[best].Load - 1e-10 * Math.Abs(points[best].Load) ? points[limit]
                : points[best];
        }
    }

    /// <summary>From a point onwards, until it is well beyond a limit and has gone at least a certain way.</summary>
    public static Branch From(in PathPoint start, LoadPath path, double leastTravel) => new(path, Onward(new(start.IsOnLimit ? 2 : 16) { start }, path, Far, leastTravel));

    /// <summary>From a point to the first limit.</summary>
    public static Branch ToLimit(in PathPoint start, LoadPath path)
    {
        var branch = new Branch(path, Onward([start], path, 1, double.NegativeInfinity));
        int beyond = branch.Points.FindIndex(1, point => !point.IsWithinLimits);
        branch.Points.RemoveRange(Math.Max(beyond, 0), beyond < 0 ? 0 : branch.Points.Count - beyond);
        return branch;
    }

    /// <summary>Both ways from a plane of a side branch, for as long as it can be followed near the limits.</summary>
    public static Branch Around(Triple plane, LoadPath path)
    {
        var start = path.Through(plane);
        return new(path, [.. Walk(path, start, -1, 16).Reverse(), start, .. Walk(path, start, 1, 16)]);
    }

    /// <summary>A few steps onwards from a plane.</summary>
    public static Branch Short(Triple plane, LoadPath path)
    {
        var start = path.Through(plane);
        return new(path, [start, .. Walk(path, start, 1, 3)]);
    }

    /// <summary>Each point at which the load rises through a value, within the limits or not; then those where it falls.</summary>
    public IEnumerable<PathPoint> Carrying(double load)
    {
        double tolerance = 1e-11 * load;
        if (Points[0].Load >= load - tolerance)
        {
            yield return Points[0];
        }

        for (int sign = 1; sign >= -1; sign -= 2)
        {
            for (int i = 1; i < Points.Count; i++)
            {
                if (sign * (Points[i - 1].Load - load) < -tolerance && sign * (Points[i].Load - load) >= -tolerance)
                {
                    yield return _path.Where(Points[i - 1], Points[i], point => (sign * (point.Load - load), sign * point.Slope), tolerance);
                }
            }
        }
    }

    /// <summary>The point on the limit between one within it and one beyond, in either order.</summary>
    public PathPoint Crossing(PathPoint first, PathPoint second)
    {
        double sign = first.IsWithinLimits ? 1 : -1;
        var point = _path.Where(first, second, at => (sign * (at.Gauge.Level - 1), sign * at.Gauge.Normal.Dot(at.Rate)), PathPoint.Slack / 100);
        return point.IsWithinLimits ? point : first.IsWithinLimits ? first : second;
    }

    private static List<PathPoint> Onward(List<PathPoint> points, LoadPath path, double far, double leastTravel)
    {
        double firstStep = Math.Min(path.Limits.FirstSoftening / 2, 1e-3), start = points[0].Travel;
        while (points[^1] is var last
            && last.Gauge.Level < (last.Gauge.Limit is null ? 1 : last.Travel < leastTravel ? 2 * far : far) - PathPoint.Slack)
        {
            points.Add(Step(path, last, 1, Math.Max(firstStep, last.Plane.Length * 0.6), last.Travel - start));
        }

        return points;
    }

    private static IEnumerable<PathPoint> Walk(LoadPath path, PathPoint from, int sign, int steps)
    {
        double size = from.Plane.Length;
        while (steps-- > 0 && from.Gauge.Level < Far && double.IsFinite((from = Step(path, from, sign, size / 8, size / 100)).Gauge.Level))
        {
            yield return from;
        }
    }

    /// <summary>A step that moves the plane by about <paramref name="reach"/> at most, and not far towards a limit.</summary>
    private static PathPoint Step(LoadPath path, in PathPoint from, double sign, double reach, double travelled)
    {
        double stride = from.Gauge.Level < 1 - PathPoint.Slack ? 0.2 : 0.5;
        double step = Math.Min(reach / from.Rate.Length, stride / Math.Max(sign * from.Gauge.Normal.Dot(from.Rate), 1e-300));
        double least = Math.Max(travelled / 100, 1e-6 * reach);
        while (true)
        {
            var next = path.At(from.Travel + sign * Math.Max(step, least), from);
            if (step <= least || ((next.Plane - from.Plane).Length < 3 * reach && next.Gauge.Level < from.Gauge.Level + 3 * stride))
            {
                return next;
            }

            step /= 4;
        }
    }

    /// <summary>Adds the point at a share of the way to point i, if there is a share and room.</summary>
    private bool Splits(int i, double? share)
    {
        if (share is not { } at)
        {
            return false;
        }

        var (a, b) = (Points[i - 1], Points[i]);
        return b.Travel - a.Travel > 1e-12 * Math.Abs(b.Travel) && ++_splits < MostSplits
            && Inserts(i, _path.At(a.Travel + at * (b.Travel - a.Travel), at < 0.5 || (b.Slope < 0 && at < 0.9) ? a : b));
    }

    private bool Inserts(int i, in PathPoint point)
    {
        bool fits = point.Travel > Points[i - 1].Travel && point.Travel < Points[i].Travel && double.IsFinite(point.Gauge.Level);
        if (fits)
        {
            Points.Insert(i, point);
        }

        return fits;
    }
}
