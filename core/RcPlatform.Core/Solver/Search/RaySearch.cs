namespace RcPlatform;

/// <summary>The search along one ray of forces for its end: the greatest load that a plane within the limits carries.</summary>
internal sealed class RaySearch
{
    private readonly SectionSolver _solver;
    private readonly Triple? _start;

    /// <summary>The travel up to which a path may still come back from far beyond a limit; zero for most rays.</summary>
    private readonly double _foldTravel;

    private Branch? _mainBranch;

    /// <param name="solver">The section.</param>
    /// <param name="ray">The ray.</param>
    /// <param name="start">A plane within the limits whose forces are on the ray, if one is known.</param>
    public RaySearch(SectionSolver solver, in Ray ray, Triple? start)
    {
        (_solver, Path, _start) = (solver, solver.Path(ray), start);
        var pole = solver.LopsidedPoles.Near(ray);
        _foldTravel = LopsidedPoles.TravelTo(pole, ray);

        // The fast way takes the limit plane that Newton finds for the end, so it needs a ray that leaves the resistance once.
        bool startsUnloaded = ray.Origin == default && start is not null;
        bool endsOnce = startsUnloaded && pole is null && !solver.Limits.Softens && !solver.Limits.MayFoldFar;
        if (endsOnce && TryFollowLimitNear(solver.StartingPlanes.Nearest(ray)))
        {
            return;
        }

        // The sure way.
        Follow(MainBranch);
        if (!endsOnce && (pole is not null || start is null || !MainBranch.IsStable))
        {
            RivalBranches.Follow(solver, this, pole);
        }
    }

    public LoadPath Path { get; }

    /// <summary>The strongest point so far; its load is negative infinity if the ray misses the resistance.</summary>
    public PathPoint End { get; private set; } = PathPoint.None;

    /// <summary>
    /// The branch that loading follows from the start, walked when first asked for. With no start it begins at the zero plane,
    /// which is seldom on the ray; the <see cref="RivalBranches"/> then find the end.
    /// </summary>
    public Branch MainBranch =>
        _mainBranch ??= Path.Onward(_start is { } start ? Path.Through(start) : Path.At(travel: 0, near: default), _foldTravel);

    /// <summary>The branches that the search has followed.</summary>
    public List<Branch> Branches { get; } = [];

    /// <summary>Follows the branch through a limit plane near a guess, if Newton finds one that would move the end out.</summary>
    public bool TryFollowLimitNear(Triple guess)
    {
        if (LimitNewton.Find(_solver.Integrator, _solver.Limits, Path.Ray, guess) is not { } plane)
        {
            return false;
        }

        var point = Path.Through(plane);
        if (!WouldExtend(point, Tolerance.NewLimit))
        {
            return false;
        }

        Follow(_solver.Limits.Softens ? SideBranch.Around(Path, plane) : Path.Onward(point, _foldTravel));
        return true;
    }

    /// <summary>Follows the branch onward from a plane whose forces are on the ray.</summary>
    public void FollowFrom(Triple plane) => Follow(Path.Onward(Path.Through(plane), _foldTravel));

    private void Follow(Branch branch)
    {
        Branches.Add(branch);
        var strongest = branch.Strongest();
        if (strongest.Load > End.Load + Tolerance.SameLoad * Math.Abs(strongest.Load))
        {
            End = strongest;
            FreePlanes.FollowFlattest(_solver, this, strongest);
        }

        // The branch's last point is beyond a limit, but another plane with its forces may not be.
        if (WouldExtend(branch.Points[^1], Tolerance.SameLoad))
        {
            FreePlanes.FollowFlattest(_solver, this, branch.Points[^1]);
        }
    }

    /// <summary>Whether a point carries more than the end, by a margin, and lies no wider a gap away than is crossed.</summary>
    private bool WouldExtend(in PathPoint point, double margin)
    {
        bool carriesMore = point.Load > End.Load + margin * Math.Abs(point.Load);
        bool hasEnd = End.Load > _solver.NegligibleLoad;
        return carriesMore && (!hasEnd || point.Load <= Branch.WidestGap * End.Load);
    }
}
