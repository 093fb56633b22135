namespace RcPlatform;

/// <summary>
/// The search along one ray for the greatest load within the limits. Most rays meet the boundary once. But next to a plane
/// that brings several points to their limit together, such as uniform strain on an unsymmetric section, the resistance
/// can overhang, and a softening law can have further branches; so the search looks on past the first answer.
/// </summary>
internal sealed class Outermost
{
    private readonly SectionSolver _solver;
    private readonly LoadPath _path;
    private readonly Triple? _start;
    private readonly double _leastTravel;
    private readonly List<Branch> _others = [];
    private Branch? _main;

    /// <param name="solver">The section.</param>
    /// <param name="ray">The ray.</param>
    /// <param name="start">A plane within the limits whose forces are on the ray, if one is known.</param>
    public Outermost(SectionSolver solver, in Ray ray, Triple? start)
    {
        (_solver, _path, _start) = (solver, solver.Path(ray), start);
        var atlas = solver.Atlas;
        var pole = atlas.LopsidedPoleNear(ray);
        _leastTravel = pole is { Largest: < 1 } uniform ? ray.Along.Dot(uniform) : 0;
        bool tracesAll = solver.Limits.Softens || solver.Limits.MayOverhangFar || pole is not null;
        if (tracesAll)
        {
            Take(Main);
        }

        // A path that is stable and far from a lopsided pole has no rival.
        if (!tracesAll || pole is not null || !Main.IsStable || start is null)
        {
            TakeLimitNear(atlas.Nearest(ray));
        }

        if (_others.Count == 0)
        {
            Take(Main);
        }

        if (pole is { } lopsided)
        {
            TakeLimitNear(lopsided);
        }

        if (solver.Limits.Softens && (pole is not null || !Main.IsStable) && atlas.Reaches(ray, 0.96 * End.Load))
        {
            Seeds().ForEach(TakeLimitNear);
        }
    }

    /// <summary>The strongest point; its load is negative infinity if the ray misses the resistance.</summary>
    public PathPoint End { get; private set; } = PathPoint.None;

    private Branch Main =>
        _main ??= Branch.From(_start is { } start ? _path.Through(start) : _path.At(0, default), _path, _leastTravel);

    /// <summary>The end, given a plane within the limits that lies further along the ray than any found.</summary>
    public PathPoint Beyond(Triple plane)
    {
        Take(Branch.From(_path.Through(plane), _path, _leastTravel));
        return End;
    }

    /// <summary>The first point within the limits that carries a load; failing that, the last limit before the load.</summary>
    public (PathPoint Point, bool Carries) At(double load)
    {
        var main = Main;
        PathPoint? beyond = null;
        foreach (var branch in _others.Prepend(main))
        {
            foreach (var point in branch.Carrying(load))
            {
                if (Settled(point, load) is { } settled)
                {
                    return (settled, true);
                }

                beyond ??= branch == main && !point.IsWithinLimits ? point : null;
            }
        }

        foreach (var point in main.Points.Append(End))
        {
            if (point.IsWithinLimits && Math.Abs(point.Load / load - 1) <= CheckResult.PassLimit - 1)
            {
                return (point, true);
            }
        }

        var below = main.Points.Where(point => point.IsWithinLimits && point.Load < load).Append(main.Points[0]).MaxBy(point => point.Load);
        if (beyond is { } past && past.Travel > below.Travel && !below.IsOnLimit && main.Crossing(below, past) is var exit && exit.Load < load)
        {
            below = exit;
        }

        return beyond is not null || _solver.Limits.Softens || _solver.Section.DeductsBars || main.Points[^1].Load < load
            ? (below, false)
            : throw new SolverException($"The solver found no equilibrium for {_solver.Frame.Forces(Forces(load))} on {_solver.Section}.");
    }

    private bool IsClose(in PathPoint point) => !(End.Load > _solver.Negligible) || point.Load <= Branch.Gap * End.Load;

    private Triple Forces(double load) => _path.Ray.Origin + load * _path.Ray.Along;

    private void Take(Branch branch)
    {
        _others.Add(branch);
        var strongest = branch.Strongest;
        if (strongest.Load > End.Load + 1e-10 * Math.Abs(strongest.Load))
        {
            End = strongest;
            TakeFlattest(strongest);
        }

        if (branch.Points[^1] is var last && last.Load > End.Load + 1e-10 * Math.Abs(last.Load) && IsClose(last))
        {
            TakeFlattest(last);
        }
    }

    /// <summary>Where yielding leaves a plane partly free, another choice of it may be further from the limits.</summary>
    private void TakeFlattest(in PathPoint point)
    {
        if (point is { IsFree: true, Gauge.Limit: not null } && _others.Count < 12
            && _solver.Flattest(point.Plane, Forces(point.Load)) is { } plane)
        {
            Take(Branch.From(_path.Through(plane), _path, _leastTravel));
        }
    }

    /// <summary>Takes the branch through a limit plane near a guess, if that plane is further out than any found.</summary>
    private void TakeLimitNear(Triple guess)
    {
        if (LimitNewton.Find(_solver.Integrator, _solver.Limits, _path.Ray, guess) is { } plane
            && _path.Through(plane) is var point && point.Load > End.Load + 1e-8 * point.Load && IsClose(point))
        {
            Take(_solver.Limits.Softens ? Branch.Around(plane, _path.Tangential(plane)) : Branch.From(point, _path, _leastTravel));
        }
    }

    /// <summary>Limit planes whose forces lie close to the ray. They are laid out from its direction, not from the drawing's.</summary>
    private List<Triple> Seeds()
    {
        var (across, seeds) = (_path.Ray.Q, new List<Trial>());
        for (int i = 0; i < 12; i++)
        {
            var (sin, cos) = double.SinCosPi(i / 6.0);
            var meridian = new Meridian(_solver.Limits, cos * new Triple(0, across.V, -across.U) + sin * across);
            for (int depth = 0; depth < 10; depth++)
            {
                seeds.Add(_path.Probe(meridian.At(depth < 4 ? 0.03 + 0.15 * depth : 0.65 + 0.065 * (depth - 4))));
            }
        }

        double reach = 0.93 * End.Load;
        return [.. seeds.Where(seed => seed.Load > reach && seed.Sine < 0.2).OrderBy(seed => Math.Round(seed.Sine, 6)).Take(10).Select(seed => seed.Plane)];
    }

    /// <summary>The point, if it carries the load within the limits; where the path jumps past the load, one close by that does.</summary>
    private PathPoint? Settled(PathPoint point, double load)
    {
        var forces = Forces(load);
        bool balanced = (_solver.Integrator.Forces(point.Plane, out _) - forces).Length <= 6e-9 * Math.Max(_solver.Integrator.Strength, load);
        if ((balanced ? point.Plane : EquilibriumNewton.Find(_solver.Integrator, forces, point.Plane)) is not { } plane)
        {
            return null;
        }

        return _solver.Limits.Admit(plane) ? _path.Through(plane) : _solver.Flattest(plane, forces) is { } flat ? _path.Through(flat) : null;
    }
}
