namespace RcPlatform;

/// <summary>Steps along a <see cref="LoadPath"/>, short enough for a <see cref="Branch"/> to judge what lies between.</summary>
internal static class Walk
{
    /// <summary>A path can pass a limit and come back within it, so it is followed up to this level.</summary>
    public const double WellBeyond = 1.4;

    /// <summary>Short of a <see cref="LopsidedPoles">pole</see> it can come back from this many times as far.</summary>
    private const double FurtherBeforePole = 2;

    /// <summary>The first step's strain, about half of what yields steel, unless a law softens sooner.</summary>
    private const double FirstReach = 1e-3;

    /// <summary>Later steps change the plane by this share, so that even full plasticity is only thirty steps away.</summary>
    private const double Growth = 0.6;

    /// <summary>A step aims to raise the level by no more than this, within the limits and beyond them.</summary>
    private const double LevelStrideWithin = 0.2, LevelStrideBeyond = 0.5;

    /// <summary>
    /// A step that goes this many times as far as it aimed has jumped, and is tried again so many times shorter.
    /// </summary>
    private const double Overshoot = 3, Shortening = 4;

    /// <summary>
    /// A step is at least a hundredth of the travel so far and a millionth of its reach, so a walk passes a jump.
    /// </summary>
    private const double MostStepsPerTravel = 100, LeastShareOfReach = 1e-6;

    /// <summary>Stands for a level that does not rise, so that dividing by its slope sets no bound on the step.</summary>
    private const double NoSlope = 1e-300;

    /// <summary>From a point until well beyond a limit, and further still while the travel is under a given one.</summary>
    public static Branch Onward(this LoadPath path, in PathPoint start, double foldTravel) =>
        new(path, PointsUntil(path, start, WellBeyond, foldTravel));

    /// <summary>From a point to the first limit.</summary>
    public static Branch ToLimit(this LoadPath path, in PathPoint start)
    {
        var branch = new Branch(path, PointsUntil(path, start, level: 1, foldTravel: double.NegativeInfinity));
        if (branch.Points.FindIndex(1, point => !point.IsWithinLimits) is >= 0 and var beyond)
        {
            branch.Points.RemoveRange(beyond, branch.Points.Count - beyond);
        }

        return branch;
    }

    /// <summary>A step that moves the plane by about <paramref name="reach"/> at most, and not far towards a limit.</summary>
    public static PathPoint Step(LoadPath path, in PathPoint from, double sign, double reach, double travelled)
    {
        double levelStride = from.HasReachedLimit ? LevelStrideBeyond : LevelStrideWithin;
        double step = Math.Min(reach / from.Rate.Length, levelStride / Math.Max(sign * from.LevelSlope, NoSlope));
        double leastStep = Math.Max(travelled / MostStepsPerTravel, LeastShareOfReach * reach);
        while (true)
        {
            var next = path.At(from.Travel + sign * Math.Max(step, leastStep), from);
            bool isNear = (next.Plane - from.Plane).Length < Overshoot * reach
                && next.Gauge.Level < from.Gauge.Level + Overshoot * levelStride;
            if (isNear || step <= leastStep)
            {
                return next;
            }

            step /= Shortening;
        }
    }

    private static List<PathPoint> PointsUntil(LoadPath path, in PathPoint start, double level, double foldTravel)
    {
        // Points are large, and a walk from a limit mostly takes one step.
        var points = new List<PathPoint>(capacity: start.IsOnLimit ? 2 : 16) { start };
        double firstReach = Math.Min(path.Limits.FirstSoftening / 2, FirstReach);
        while (true)
        {
            var last = points[^1];
            if (last.Gauge.Level >= LastLevel(last, level, foldTravel) - Tolerance.WithinLimit)
            {
                return points;
            }

            double reach = Math.Max(firstReach, Growth * last.Plane.Length);
            points.Add(Step(path, last, sign: 1, reach, travelled: last.Travel - start.Travel));
        }
    }

    private static double LastLevel(in PathPoint point, double level, double foldTravel)
    {
        // No path comes back from the cap, which is full plasticity.
        if (point.Gauge.Limit is null)
        {
            return 1;
        }

        return point.Travel < foldTravel ? FurtherBeforePole * level : level;
    }
}
