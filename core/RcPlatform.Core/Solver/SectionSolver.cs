namespace RcPlatform;

/// <summary>
/// The one solver. Every question is about a <see cref="LoadPath"/>: where it carries a load, and where it ends. Newton's
/// short cuts answer most; a trace of the path answers the rest. Nothing that it keeps depends on the order of calls.
/// </summary>
internal sealed class SectionSolver
{
    private readonly Lazy<Triple?> _rest;
    private readonly Tangent _uncracked;
    private readonly Triple _unstrained;

    public SectionSolver(Section section)
    {
        (Section, Frame) = (section, new Frame(section.Gross));
        Integrator = new Integrator(section, Frame);
        Limits = new StrainLimits(section, Frame, Integrator.Regions);
        _unstrained = Integrator.Forces(default, out _);
        Integrator.Forces(new(1e-7, 0, 0), out var tangent);
        _uncracked = tangent.Stiffened(1e-3 * Integrator.Strength);
        _rest = new(() => _unstrained == default ? default(Triple) : Quickly(default) ?? Traced(default, new(_unstrained, -1 * _unstrained), default));
    }

    public Section Section { get; }

    public Frame Frame { get; }

    public Integrator Integrator { get; }

    public StrainLimits Limits { get; }

    public Atlas Atlas => field ??= new Atlas(Integrator, Limits);

    /// <summary>The plane under no forces.</summary>
    private Triple Rest => _rest.Value ?? throw new BeyondResistanceException(
        "The section fails under its prestress or initial strains alone, so no share of any forces is within its resistance.");

    /// <summary>The plane on the rising branch that gives some forces; null if they are beyond the resistance.</summary>
    public Triple? Solve(Triple forces)
    {
        if (forces.Largest < 1e-100)
        {
            return _rest.Value;
        }

        if (Quickly(forces) is { } plane)
        {
            return plane;
        }

        if (_rest.Value is not { } rest)
        {
            return Traced(forces, new(_unstrained, forces - _unstrained), default);
        }

        var ray = new Ray(default, forces);
        return !Limits.Softens && End(ray).Load * CheckResult.PassLimit < ray.Along.Dot(forces) ? null : Traced(forces, ray, rest);
    }

    /// <summary>The strongest point of a ray from zero; its load is zero where the section resists none.</summary>
    public PathPoint End(in Ray ray)
    {
        var rest = Rest;
        var end = ShortCut(ray) ?? PathTrace.Strongest(Trace(Path(ray), rest));
        return end.Load > 1e-11 * Integrator.Strength ? end : end with { Load = 0 };
    }

    /// <summary>The end of a ray by Newton's method, where no peak can come before it.</summary>
    public PathPoint? ShortCut(in Ray ray) => Limits.Softens ? null : LimitNewton.Find(Integrator, Limits, ray, Atlas.Nearest(ray));

    /// <summary>The number by which forces are divided to lie on the boundary, and the point there.</summary>
    public double Utilisation(Triple forces, out PathPoint end)
    {
        if (forces == default)
        {
            end = new(Rest, 0, 0, default);
            return 0;
        }

        var ray = new Ray(default, forces);
        end = End(ray);
        return end.Load > 0 ? ray.Along.Dot(forces) / end.Load : double.PositiveInfinity;
    }

    public LoadPath Path(in Ray ray) => new(Integrator, Limits, ray);

    public List<PathPoint> Trace(LoadPath path, Triple start) => PathTrace.From(path.Through(start), path, Limits);

    private Triple? Quickly(Triple forces) =>
        EquilibriumNewton.Find(Integrator, forces, _uncracked.Solve(forces - _unstrained)) is { } plane
        && Limits.Of(plane).Level <= 1 && !Limits.HasSoftened(plane) ? plane : null;

    /// <summary>The first plane with these forces on a ray through them, traced from the plane at its origin.</summary>
    private Triple? Traced(Triple forces, in Ray ray, Triple start)
    {
        var path = Path(ray);
        var points = Trace(path, start);
        double load = ray.Split(forces).Load;
        int above = points.FindIndex(point => point.Load >= load);
        if (above < 0)
        {
            var strongest = PathTrace.Strongest(points);
            return strongest.Load * CheckResult.PassLimit >= load ? strongest.Plane : null;
        }

        var plane = path.Where(points[Math.Max(above - 1, 0)], points[above], point => (point.Load - load, point.Slope), 1e-11 * load).Plane;
        return (Integrator.Forces(plane, out _) - forces).Length <= 1e-9 * (Integrator.Strength + load)
            ? plane
            : throw new SolverException($"The solver found no equilibrium for {Frame.Forces(forces)} on {Section}.");
    }
}
