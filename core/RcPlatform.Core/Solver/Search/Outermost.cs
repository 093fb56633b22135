namespace RcPlatform;

/// <summary>
/// The search along one ray for the greatest load within the limits. Most rays meet the boundary once. But next to a plane
/// that brings several points to their limit together, such as uniform strain on an unsymmetric section, the resistance
/// can fold over, and a softening law can have further branches; so the search looks on past the first answer.
/// </summary>
internal sealed class Outermost
{
    private readonly SectionSolver _solver;
    private readonly Triple? _start;
    private readonly double _leastTravel;
    private Branch? _main;

    /// <param name="solver">The section.</param>
    /// <param name="ray">The ray.</param>
    /// <param name="start">A plane within the limits whose forces are on the ray, if one is known.</param>
    public Outermost(SectionSolver solver, in Ray ray, Triple? start)
    {
        (_solver, Path, _start) = (solver, solver.Path(ray), start);
        var pole = solver.Atlas.LopsidedPoleNear(ray);
        _leastTravel = pole is { Largest: < 1 } uniform ? ray.Along.Dot(uniform) : 0;
        if (pole is null && ray.Origin == default && start is not null && !solver.Limits.Softens && !solver.Limits.MayFoldFar)
        {
            TakeLimitNear(solver.Atlas.Nearest(ray));
            if (Branches.Count == 0)
            {
                Take(Main);
            }

            return;
        }

        Take(Main);
        if (pole is not null || start is null || !Main.IsStable)
        {
            TakeRivals(pole);
        }
    }

    public LoadPath Path { get; }

    /// <summary>The strongest point; its load is negative infinity if the ray misses the resistance.</summary>
    public PathPoint End { get; private set; } = PathPoint.None;

    /// <summary>The branch that loading follows from the start.</summary>
    public Branch Main => _main ??= Path.Onward(_start is { } start ? Path.Through(start) : Path.At(0, default), _leastTravel);

    /// <summary>The branches that the search has followed.</summary>
    public List<Branch> Branches { get; } = [];

    /// <summary>The end, given a plane within the limits that lies further along the ray than any found.</summary>
    public PathPoint Beyond(Triple plane)
    {
        TakeFrom(plane);
        return End;
    }

    private void TakeRivals(Triple? pole)
    {
        TakeLimitNear(_solver.Atlas.Nearest(Path.Ray));
        if (pole is { } uniform)
        {
            TakeLimitNear(uniform);
        }

        if (_solver.Limits.Softens && _solver.Atlas.Reaches(Path.Ray, 0.96 * End.Load))
        {
            Seeds(0.93 * End.Load).ForEach(TakeLimitNear);
        }
    }

    /// <summary>Limit planes whose forces lie close to the ray, laid out from its direction and not from the drawing's.</summary>
    private List<Triple> Seeds(double leastLoad)
    {
        var (across, seeds) = (Path.Ray.Q, new List<Trial>());
        for (int i = 0; i < 12; i++)
        {
            var (sin, cos) = double.SinCosPi(i / 6.0);
            var meridian = new Meridian(_solver.Limits, cos * new Triple(0, across.V, -across.U) + sin * across);
            for (int depth = 0; depth < 10; depth++)
            {
                seeds.Add(Path.Probe(meridian.At(depth < 4 ? 0.03 + 0.15 * depth : 0.65 + 0.065 * (depth - 4))));
            }
        }

        var close = seeds.Where(seed => seed.Load > leastLoad && seed.Sine < 0.2).OrderBy(seed => Math.Round(seed.Sine, 6));
        return [.. close.Take(10).Select(seed => seed.Plane)];
    }

    /// <summary>Takes the branch through a limit plane near a guess, if that plane is further out than any found.</summary>
    private void TakeLimitNear(Triple guess)
    {
        if (LimitNewton.Find(_solver.Integrator, _solver.Limits, Path.Ray, guess) is { } plane
            && Path.Through(plane) is var point && IsJustBeyond(point, margin: 1e-8))
        {
            Take(_solver.Limits.Softens ? Path.Around(plane, back: 16, on: 16) : Path.Onward(point, _leastTravel));
        }
    }

    private void TakeFrom(Triple plane) => Take(Path.Onward(Path.Through(plane), _leastTravel));

    private void Take(Branch branch)
    {
        Branches.Add(branch);
        var strongest = branch.Strongest;
        if (strongest.Load > End.Load + 1e-10 * Math.Abs(strongest.Load))
        {
            End = strongest;
            TakeFlattest(strongest);
        }

        if (IsJustBeyond(branch.Points[^1], margin: 1e-10))
        {
            TakeFlattest(branch.Points[^1]);
        }
    }

    /// <summary>Where yielding leaves a plane partly free, another choice of it may be further from the limits.</summary>
    private void TakeFlattest(in PathPoint point)
    {
        if (point is { IsFree: true, Gauge.Limit: not null } && Branches.Count < 12
            && _solver.Flattest(point.Plane, Path.Ray.At(point.Load)) is { } plane)
        {
            TakeFrom(plane);
        }
    }

    private bool IsJustBeyond(in PathPoint point, double margin) =>
        point.Load > End.Load + margin * Math.Abs(point.Load)
            && (End.Load <= _solver.Negligible || point.Load <= Branch.Gap * End.Load);
}
