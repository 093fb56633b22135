using System.Runtime.InteropServices;

namespace RcPlatform;

/// <summary>A stretch of a <see cref="LoadPath"/>: points in order of travel, its peaks and limits among them.</summary>
internal sealed class Branch
{
    /// <summary>The widest gap in the resistance that a ray is followed across, as a ratio of loads.</summary>
    public const double Gap = 1.1;

    private const int MostSplits = 400;

    private readonly LoadPath _path;
    private int _splits;

    public Branch(LoadPath path, List<PathPoint> steps)
    {
        (_path, Points) = (path, steps);
        AddCrossings();
        if (path.Limits.Softens)
        {
            AddPeaks();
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

                if (best >= 0 && !points[i - 1].IsWithinLimits && points[i].Load > Gap * points[best].Load
                    && points[best].Load > 0)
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

    /// <summary>
    /// Each point at which the load rises through a value, within the limits or not; then those where it falls.
    /// </summary>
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
                    yield return _path.Where(
                        Points[i - 1], Points[i], point => (sign * (point.Load - load), sign * point.Slope), tolerance);
                }
            }
        }
    }

    /// <summary>The point on the limit between one within it and one beyond, in either order.</summary>
    public PathPoint Crossing(PathPoint first, PathPoint second)
    {
        double sign = first.IsWithinLimits ? 1 : -1;
        var point = _path.Where(
            first, second, at => (sign * (at.Gauge.Level - 1), sign * at.Gauge.Normal.Dot(at.Rate)), PathPoint.Slack / 100);
        return point.IsWithinLimits ? point : first.IsWithinLimits ? first : second;
    }

    private void AddCrossings()
    {
        for (int i = 1; i < Points.Count;)
        {
            var (a, b) = (Points[i - 1], Points[i]);
            bool added = a.Gauge.Level > 1 - PathPoint.Slack && b.Gauge.Level > 1 - PathPoint.Slack
                ? Splits(i, Between.Return(a, b))
                : a.IsWithinLimits != b.IsWithinLimits && Points.Count < 2 * MostSplits && Inserts(i, Crossing(a, b));
            i += added ? 0 : 1;
        }
    }

    private void AddPeaks()
    {
        double best = Strongest.Load;
        for (int i = 1; i < Points.Count; i++)
        {
            while (Splits(i, Between.Peak(Points[i - 1], Points[i], best, asCorner: _splits % 2 == 1)))
            {
                best = Points[i].IsWithinLimits ? Math.Max(best, Points[i].Load) : best;
            }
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
        return b.Travel - a.Travel > 1e-12 * Math.Abs(b.Travel) + 1e-18 && ++_splits < MostSplits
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
