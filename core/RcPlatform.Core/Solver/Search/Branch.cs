using System.Runtime.InteropServices;

namespace RcPlatform;

/// <summary>
/// A stretch of a <see cref="LoadPath"/>: the steps of a <see cref="Walk"/> in order of travel, with points added wherever
/// the path crosses a limit or has a peak between two steps.
/// </summary>
internal sealed class Branch
{
    /// <summary>
    /// The widest gap in the resistance that a ray is followed across, as a ratio of loads. No design relies on more.
    /// </summary>
    public const double WidestGap = 1.1;

    /// <summary>Bounds on the work for a path that zigzags. A peak or a return takes a few dozen splits.</summary>
    private const int MostSplits = 400, MostPoints = 2 * MostSplits;

    /// <summary>
    /// Two points are not split if their travels differ by this share, or at zero by this much: that is rounding.
    /// </summary>
    private const double SameTravel = 1e-12, LeastTravel = 1e-18;

    /// <summary>Up to this share of the way to a point on a falling branch, the rising point is the better start.</summary>
    private const double ReachOfRisingPoint = 0.9;

    private readonly LoadPath _path;
    private int _splits;

    public Branch(LoadPath path, List<PathPoint> steps)
    {
        (_path, Points) = (path, steps);
        AddLimits();
        if (path.Limits.Softens)
        {
            AddPeaks();
        }
    }

    public List<PathPoint> Points { get; }

    /// <summary>Whether every point was found and is stable. If not, another branch may split off.</summary>
    public bool IsStable => Points.TrueForAll(point => point.IsStable && !point.IsLost);

    /// <summary>
    /// The point within the limits with the greatest load; of equals, one on the limit. Where the path leaves the limits and
    /// comes back, the later stretch counts only if it starts within <see cref="WidestGap"/> of the load before it.
    /// </summary>
    public PathPoint Strongest()
    {
        var points = CollectionsMarshal.AsSpan(Points);
        int best = -1, bestOnLimit = -1;
        for (int i = 0; i < points.Length; i++)
        {
            if (!points[i].IsWithinLimits)
            {
                continue;
            }

            bool endsAGap = best >= 0 && points[best].Load > 0 && !points[i - 1].IsWithinLimits;
            if (endsAGap && points[i].Load > WidestGap * points[best].Load)
            {
                break;
            }

            if (best < 0 || points[i].Load > points[best].Load)
            {
                best = i;
            }

            if (points[i].IsOnLimit && (bestOnLimit < 0 || points[i].Load > points[bestOnLimit].Load))
            {
                bestOnLimit = i;
            }
        }

        if (best < 0)
        {
            return PathPoint.None;
        }

        double equalLoad = points[best].Load - Tolerance.SameLoad * Math.Abs(points[best].Load);
        return bestOnLimit >= 0 && points[bestOnLimit].Load >= equalLoad ? points[bestOnLimit] : points[best];
    }

    /// <summary>
    /// Each point at which the load rises through a value, within the limits or not; then those where it falls.
    /// </summary>
    public IEnumerable<PathPoint> PointsAt(double load)
    {
        double tolerance = Tolerance.AtLoad * load;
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
                    yield return _path.Root(
                        Points[i - 1], Points[i], point => (sign * (point.Load - load), sign * point.Slope), tolerance);
                }
            }
        }
    }

    /// <summary>The point on the limit between one within it and one beyond, in either order; never a point beyond.</summary>
    public PathPoint LimitBetween(PathPoint first, PathPoint second)
    {
        var (within, sign) = first.IsWithinLimits ? (first, 1.0) : (second, -1.0);
        var crossing = _path.Root(
            first, second, point => (sign * (point.Gauge.Level - 1), sign * point.LevelSlope), Tolerance.LimitCrossing);
        return crossing.IsWithinLimits ? crossing : within;
    }

    private void AddLimits()
    {
        // After a point is added, the interval before it is looked at again.
        for (int i = 1; i < Points.Count;)
        {
            if (!TryAddLimitBefore(i))
            {
                i++;
            }
        }
    }

    private bool TryAddLimitBefore(int index)
    {
        var (before, after) = (Points[index - 1], Points[index]);
        if (before.HasReachedLimit && after.HasReachedLimit)
        {
            return HiddenReturn.Between(before, after) is { } share && TrySplit(index, share);
        }

        bool crosses = before.IsWithinLimits != after.IsWithinLimits;
        return crosses && Points.Count < MostPoints && TryInsert(index, LimitBetween(before, after));
    }

    private void AddPeaks()
    {
        double best = Strongest().Load;
        for (int i = 1; i < Points.Count; i++)
        {
            // A peak may be a corner or rounded, so the two guesses take turns.
            while (HiddenPeak.Between(Points[i - 1], Points[i], best, asCorner: _splits % 2 == 1) is { } share
                && TrySplit(i, share))
            {
                // Past a peak the path can turn sharply and leave the limits. The peak then lies before that crossing.
                if (!Points[i].IsWithinLimits)
                {
                    TryAddLimitBefore(i);
                }

                best = Points[i].IsWithinLimits ? Math.Max(best, Points[i].Load) : best;
            }
        }
    }

    /// <summary>Adds the point at a share of the way to a point from the one before, if there is room between them.</summary>
    private bool TrySplit(int index, double share)
    {
        var (before, after) = (Points[index - 1], Points[index]);
        double span = after.Travel - before.Travel;
        bool hasRoom = span > SameTravel * Math.Abs(after.Travel) + LeastTravel;
        if (!hasRoom || ++_splits >= MostSplits)
        {
            return false;
        }

        double reachOfBefore = after.Slope < 0 ? ReachOfRisingPoint : 0.5;
        return TryInsert(index, _path.At(before.Travel + share * span, near: share < reachOfBefore ? before : after));
    }

    private bool TryInsert(int index, in PathPoint point)
    {
        bool fits = point.Travel > Points[index - 1].Travel && point.Travel < Points[index].Travel && !point.IsLost;
        if (fits)
        {
            Points.Insert(index, point);
        }

        return fits;
    }
}
