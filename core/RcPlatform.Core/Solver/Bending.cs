namespace RcPlatform;

/// <summary>Builds a <see cref="MomentCurvature"/>: along a ray of growing moment, the travel is the curvature.</summary>
internal sealed class Bending
{
    /// <summary>With no strain limit to reach, the curve ends within this share of its last moment.</summary>
    private const double LevelledOff = 1e-4;

    /// <summary>The first steps are this share of an even step, because cracking and yield bend the curve there.</summary>
    private const double FirstSpacing = 0.2;

    /// <summary>A curve that turns back is followed so many steps at a time, in so many new directions at most.</summary>
    private const int StepsPerTurn = 3, MostTurns = 8;

    /// <summary>A law with a stress at this strain carries tension.</summary>
    private const double SlightStretch = -1e-7;

    /// <summary>Cracking and first yield are placed to this share of their strain or moment.</summary>
    private const double MarkResolution = 1e-9;

    private readonly SectionSolver _solver;
    private readonly Forces _axial, _unit;
    private readonly LoadPath _path;
    private readonly Branch _branch;
    private readonly double _firstLoad;

    private Bending(SectionSolver solver, Force axial, Angle direction)
    {
        var moment = new Forces(Mx: direction.Cos.Nmm, My: direction.Sin.Nmm);
        (_solver, _axial, _unit) = (solver, new(axial), moment / solver.Frame.Of(moment).Length);
        _path = solver.Path(new(solver.Frame.Of(_axial), solver.Frame.Of(_unit)));
        var withNoMoment = solver.Solve(_path.Ray.Origin);
        var start = withNoMoment is { } plane ? _path.Through(plane) : CurveStart.Find(solver, _path);
        _branch = _path.ToLimit(start ?? throw solver.BeyondResistance(axial, direction));
        _firstLoad = withNoMoment is null ? Trace[0].Load : 0;
        solver.RequireBounded(Trace[^1]);

        if (Trace[^1] is { IsOnCap: true } end)
        {
            int flat = Trace.FindIndex(1, point => Math.Abs(point.Load - end.Load) <= LevelledOff * Math.Abs(end.Load));
            Trace.RemoveRange(flat + 1, Trace.Count - flat - 1);
        }
    }

    private List<PathPoint> Trace => _branch.Points;

    public static MomentCurvature Curve(SectionSolver solver, Force axial, Angle direction, int steps) =>
        new Bending(solver, axial, direction).Curve(direction, steps);

    private MomentCurvature Curve(Angle direction, int steps)
    {
        var (first, last, peak) = (Trace[0], Trace[^1], _branch.Strongest());
        var (cracking, firstYield) = (Cracking(direction), FirstReaching(SteelYieldRatio));
        var points = new List<PathPoint> { first with { Load = _firstLoad }, last, peak };
        points.AddRange(new[] { cracking, firstYield }.OfType<PathPoint>());
        for (int i = 1; i < steps; i++)
        {
            double share = (double)i / steps;
            double travel = first.Travel + share * (FirstSpacing + (1 - FirstSpacing) * share) * (last.Travel - first.Travel);
            if (_path.At(travel, Trace.FindLast(point => point.Travel <= travel)) is { IsWithinLimits: true } point)
            {
                points.Add(point);
            }
        }

        var states = points.DistinctBy(point => point.Travel).ToDictionary(point => point.Travel, State);
        return new(
            [.. states.OrderBy(pair => pair.Key).Select(pair => pair.Value), .. Snapback(last).Select(State)],
            cracking is { } crack ? states[crack.Travel] : null,
            firstYield is { } yielding ? states[yielding.Travel] : null,
            states[peak.Travel]);
    }

    /// <summary>
    /// Under a high axial force the curvature must turn back to reach the limit, so the path leads itself. Higher still it
    /// closes on itself and reaches none, and nothing is added.
    /// </summary>
    private List<PathPoint> Snapback(PathPoint last)
    {
        var points = new List<PathPoint>();
        for (int turn = 0; turn < MostTurns && _solver.Limits.Softens && IsShortOfALimit(last); turn++)
        {
            var onward = SideBranch.Around(_path, last.Plane, back: 0, on: StepsPerTurn);
            points.AddRange(onward.Points.Skip(1).TakeWhile(point => point.IsWithinLimits));
            last = points.Count > 0 ? points[^1] : last;
        }

        return last.IsOnLimit ? points : [];
    }

    private static bool IsShortOfALimit(PathPoint point) => point.Gauge is { Limit: not null, Level: < 1 - Tolerance.OnLimit };

    private SectionState State(PathPoint point) =>
        new(_solver.Section, _axial + point.Load * _unit, _solver.Frame.Plane(point.Plane));

    private PathPoint? Cracking(Angle direction)
    {
        var section = _solver.Section;
        var stretched = Array.FindAll(
            _solver.Integrator.Regions, region => !region.Part.IsSteel && region.Law.At(SlightStretch).Stress < 0);
        if (stretched.Length > 0)
        {
            return FirstReaching(point => stretched.Max(region => Strains(region, point).Min() / CrackingStrain(region)));
        }

        double moment = section.Parts.Any(part => part.Material is IConcrete)
            ? section.CrackingMoment(_axial.N, direction) / _unit.M
            : 0;
        return moment > 0 ? FirstReaching(point => point.Load / moment) : null;
    }

    private static double CrackingStrain(Region region) => Math.Max(region.Law.SoftensBelow, region.Part.Law.MinStrain);

    private double SteelYieldRatio(PathPoint point) =>
        _solver.Integrator.Regions.Where(region => region.Part.IsSteel)
            .SelectMany(region => Strains(region, point).Select(region.Law.YieldRatio))
            .Concat(State(point).Bars.Select(bar => LawTable.Of(bar.Bar.Law).YieldRatio(bar.Strain))).Append(0).Max();

    private static IEnumerable<double> Strains(Region region, PathPoint point) =>
        region.Hull.Select(corner => Triple.StrainRow(corner).Dot(point.Plane) + region.Part.InitialStrain);

    /// <summary>The first point at which a ratio reaches one.</summary>
    private PathPoint? FirstReaching(Func<PathPoint, double> ratio)
    {
        int above = Trace.FindIndex(point => ratio(point) >= 1 - MarkResolution);
        return above switch
        {
            < 0 => null,
            0 => Trace[0],
            _ => _path.Root(Trace[above - 1], Trace[above], point => (ratio(point) - 1, 0), MarkResolution),
        };
    }
}
