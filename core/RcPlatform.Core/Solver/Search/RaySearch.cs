namespace RcPlatform;

/// <summary>The search along one ray of forces for its end: the greatest load that a plane within the limits carries.</summary>
internal sealed class RaySearch
{
    private readonly SectionSolver _solver;
    private readonly Triple? _start;
    private readonly FoldRisk _folds;
    private Branch? _mainBranch;

    private RaySearch(SectionSolver solver, in Ray ray, Triple? start) =>
        (_solver, Path, _start, _folds) = (solver, solver.Path(ray), start, new(solver, ray, hasStart: start is not null));

    public LoadPath Path { get; }

    /// <summary>The strongest point so far; its load is negative infinity if the ray misses the resistance.</summary>
    public PathPoint End { get; private set; } = PathPoint.None;

    /// <summary>
    /// The branch that loading follows from the start, walked when first asked for. With no start it begins at the zero plane,
    /// which is seldom on the ray; the <see cref="RivalBranches"/> then find the end.
    /// </summary>
    public Branch MainBranch => _mainBranch ??= Path.Onward(FirstPoint(), _folds.Travel);

    /// <summary>The branches that the search has followed.</summary>
    public List<Branch> Branches { get; } = [];

    /// <summary>Finds the <see cref="End"/> of a ray.</summary>
    /// <param name="solver">The section.</param>
    /// <param name="ray">The ray.</param>
    /// <param name="start">A plane within the limits whose forces are on the ray, if one is known.</param>
    public static RaySearch Run(SectionSolver solver, in Ray ray, Triple? start)
    {
        var search = new RaySearch(solver, ray, start);
        if (!search.TryFastWay())
        {
            search.TakeSureWay();
        }

        return search;
    }

    /// <summary>Follows the branch through a limit plane near a guess, if Newton finds one that would move the end out.</summary>
    public bool TryFollowLimitNear(Triple guess)
    {
        if (LimitNewton.Find(_solver.Integrator, Path, guess) is not { } point || !WouldExtend(point, Tolerance.NewLimit))
        {
            return false;
        }

        // With a softening law the peak may lie before the limit, so the branch is followed both ways.
        Follow(_solver.Limits.Softens ? SideBranch.Around(Path, point.Plane) : Path.Onward(point, _folds.Travel));
        return true;
    }

    /// <summary>Follows the branch onward from a plane whose forces are on the ray.</summary>
    public void FollowFrom(Triple plane) => Follow(Path.Onward(Path.Through(plane), _folds.Travel));

    /// <summary>Newton's method goes straight to the ray's limit plane.</summary>
    private bool TryFastWay() => _folds.IsSlight && TryFollowLimitNear(_solver.StartingPlanes.Nearest(Path.Ray));

    /// <summary>The path is walked from its start.</summary>
    private void TakeSureWay()
    {
        Follow(MainBranch);
        if (_folds.MayHaveRivals(MainBranch))
        {
            RivalBranches.Follow(_solver, this, _folds.Pole);
        }
    }

    private PathPoint FirstPoint() => _start is { } start ? Path.Through(start) : Path.At(travel: 0, near: default);

    /// <summary>Moves the end out to a branch's strongest point. The <see cref="FreePlanes"/> matter only in folds.</summary>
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
