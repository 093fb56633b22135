namespace RcPlatform;

/// <summary>Builds a <see cref="MomentCurvature"/>: along a ray of growing moment, the travel is the curvature.</summary>
internal sealed class Bending
{
    private readonly SectionSolver _solver;
    private readonly Forces _axial, _unit;
    private readonly LoadPath _path;
    private readonly Branch _branch;

    private Bending(SectionSolver solver, Force axial, Angle direction)
    {
        var moment = new Forces(Mx: direction.Cos.Nmm, My: direction.Sin.Nmm);
        (_solver, _axial, _unit) = (solver, new(axial), moment / solver.Frame.Of(moment).Length);
        _path = solver.Path(new(solver.Frame.Of(_axial), solver.Frame.Of(_unit)));
        _branch = _path.ToLimit(_path.Through(solver.Solve(_path.Ray.Origin) ?? throw solver.Beyond(axial)));
        solver.RequireBounded(Trace[^1]);

        // With no limit to reach, the curve ends once it has levelled off.
        if (Trace[^1] is { IsOnLimit: true, Gauge.Limit: null } end)
        {
            int level = Trace.FindIndex(1, point => Math.Abs(point.Load - end.Load) <= 1e-4 * Math.Abs(end.Load));
            Trace.RemoveRange(level + 1, Trace.Count - level - 1);
        }
    }

    private List<PathPoint> Trace => _branch.Points;

    public static MomentCurvature Curve(SectionSolver solver, Force axial, Angle direction, int steps) =>
        new Bending(solver, axial, direction).Curve(direction, steps);

    private MomentCurvature Curve(Angle direction, int steps)
    {
        var (first, last, peak) = (Trace[0], Trace[^1], _branch.Strongest);
        var (cracking, yield) = (Cracking(direction), First(SteelYield));
        var points = new List<PathPoint> { first with { Load = 0 }, last, peak };
        points.AddRange(new[] { cracking, yield }.OfType<PathPoint>());
        for (int i = 1; i < steps; i++)
        {
            // Closer together at first, where cracking and yield bend the curve.
            double share = (double)i / steps, travel = first.Travel + share * (0.2 + 0.8 * share) * (last.Travel - first.Travel);
            if (_path.At(travel, Trace.FindLast(point => point.Travel <= travel)) is { IsWithinLimits: true } point)
            {
                points.Add(point);
            }
        }

        var states = points.DistinctBy(point => point.Travel).ToDictionary(point => point.Travel, State);
        return new(
            [.. states.OrderBy(pair => pair.Key).Select(pair => pair.Value), .. Snapback(last).Select(State)],
            cracking is { } crack ? states[crack.Travel] : null,
            yield is { } flow ? states[flow.Travel] : null,
            states[peak.Travel]);
    }

    /// <summary>
    /// Under a high axial force the curvature must turn back to reach the limit, so the path leads itself. Higher still it
    /// closes on itself and reaches none, and nothing is added.
    /// </summary>
    private List<PathPoint> Snapback(PathPoint last)
    {
        var points = new List<PathPoint>();
        for (int turn = 0; turn < 8 && _solver.Limits.Softens && last.Gauge is { Limit: not null, Level: < 1 - 1e-7 }; turn++)
        {
            points.AddRange(_path.Around(last.Plane, back: 0, on: 3).Points.Skip(1).TakeWhile(point => point.IsWithinLimits));
            last = points.Count > 0 ? points[^1] : last;
        }

        return last.IsOnLimit ? points : [];
    }

    private SectionState State(PathPoint point) =>
        new(_solver.Section, _axial + point.Load * _unit, _solver.Frame.Plane(point.Plane));

    private PathPoint? Cracking(Angle direction)
    {
        var section = _solver.Section;
        var stretched = Array.FindAll(
            _solver.Integrator.Regions, region => !region.Part.IsSteel && region.Law.At(-1e-7).Stress < 0);
        if (stretched.Length > 0)
        {
            return First(point => stretched.Max(region => Strains(region, point).Min() / CrackingStrain(region)));
        }

        double moment = section.Parts.Any(part => part.Material is IConcrete)
            ? section.CrackingMoment(_axial.N, direction) / _unit.M
            : 0;
        return moment > 0 ? First(point => point.Load / moment) : null;
    }

    private static double CrackingStrain(Region region) => Math.Max(region.Law.SoftensBelow, region.Part.Law.MinStrain);

    private double SteelYield(PathPoint point) =>
        _solver.Integrator.Regions.Where(region => region.Part.IsSteel)
            .SelectMany(region => Strains(region, point).Select(region.Law.YieldRatio))
            .Concat(State(point).Bars.Select(bar => LawTable.Of(bar.Bar.Law).YieldRatio(bar.Strain))).Append(0).Max();

    private static IEnumerable<double> Strains(Region region, PathPoint point) =>
        region.Hull.Select(corner => Triple.At(corner).Dot(point.Plane) + region.Part.InitialStrain);

    /// <summary>The first point at which a ratio reaches one.</summary>
    private PathPoint? First(Func<PathPoint, double> ratio)
    {
        int above = Trace.FindIndex(point => ratio(point) >= 1 - 1e-9);
        return above switch
        {
            < 0 => null,
            0 => Trace[0],
            _ => _path.Where(Trace[above - 1], Trace[above], point => (ratio(point) - 1, 0), 1e-9),
        };
    }
}
