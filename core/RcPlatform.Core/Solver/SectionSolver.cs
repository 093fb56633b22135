namespace RcPlatform;

/// <summary>
/// The one solver, as docs/solver.md describes it. It answers two questions: which plane carries some forces
/// (<see cref="Solve"/>), and how far they can grow (<see cref="Utilisation"/>). Each goes the same three steps:
/// <list type="number">
/// <item>The fast way is Newton's method, which answers most and may give up.</item>
/// <item>The sure way follows the <see cref="LoadPath"/> of the forces' ray, step by step.</item>
/// <item>The check: an answer is a plane that lies within the strain limits and gives its forces back.</item>
/// </list>
/// The folder Folds serves only rays that leave the resistance and come back; skip it at a first reading.
/// Nothing that the solver keeps depends on the order of calls, so threads may share it.
/// </summary>
internal sealed class SectionSolver
{
    /// <summary>Beyond this utilisation no fold reaches the load, so its own plane is not looked for.</summary>
    private const double HopelessUtilisation = 100;

    private readonly ElasticGuess _elastic;
    private readonly Lazy<Triple?> _unloaded;

    public SectionSolver(Section section)
    {
        (Section, Frame) = (section, new Frame(section.Gross));
        Integrator = new Integrator(section, Frame);
        Limits = new StrainLimits(section, Frame, Integrator.Regions);
        _elastic = new ElasticGuess(Integrator);
        _unloaded = new(FindUnloadedPlane);
    }

    public Section Section { get; private set; }

    public Frame Frame { get; }

    public Integrator Integrator { get; }

    public StrainLimits Limits { get; }

    public StartingPlanes StartingPlanes => field ??= new StartingPlanes(Integrator, Limits);

    public LopsidedPoles LopsidedPoles => field ??= new LopsidedPoles(Integrator, StartingPlanes);

    /// <summary>A resistance up to this is none.</summary>
    public double NegligibleLoad => Tolerance.NoResistance * Integrator.Strength;

    /// <summary>The plane under no load: zero but for initial strains, and null if those alone break the section.</summary>
    private Triple? Unloaded => _unloaded.Value;

    /// <summary>The plane on the rising branch that gives some forces; null if they are beyond the resistance.</summary>
    public Triple? Solve(Triple forces)
    {
        if (forces.Largest < Tolerance.Underflow)
        {
            return Unloaded;
        }

        if (TryNewton(forces) is { } plane)
        {
            return plane;
        }

        if (Unloaded is { } unloaded)
        {
            return FollowPath(from: default, start: unloaded, forces);
        }

        return FollowPathFromNoStrain(forces);
    }

    /// <summary>The number by which forces are divided to lie on the boundary, and the point there.</summary>
    public double Utilisation(Triple forces, out PathPoint end)
    {
        var unloaded = Unloaded;
        end = new(unloaded ?? default, Travel: 0, Load: 0, Gauge: default);
        if (forces == default)
        {
            return unloaded is null ? double.PositiveInfinity : 0;
        }

        var ray = new Ray(origin: default, towards: forces);
        var search = RaySearch.Run(this, ray, unloaded);
        if (search.End.Load <= NegligibleLoad)
        {
            return NoResistance(search);
        }

        // A section that its prestress alone would break needs some load, so small forces are beyond its resistance too.
        double load = ray.Along.Dot(forces);
        if (unloaded is null && load / search.End.Load < 1 && Solve(forces) is null)
        {
            return double.PositiveInfinity;
        }

        end = CheckedEnd(search, forces, load);
        return load / end.Load;
    }

    /// <summary>As <see cref="Utilisation"/>, by the end of the forces' ray alone: their own plane is not looked for.</summary>
    public double UtilisationOfRay(Triple forces, out PathPoint end)
    {
        // A section that needs some load does not carry the start of the ray, so its end alone says too little.
        if (Unloaded is null)
        {
            return Utilisation(forces, out end);
        }

        var ray = new Ray(origin: default, towards: forces);
        var search = RaySearch.Run(this, ray, Unloaded);
        end = search.End;
        return end.Load <= NegligibleLoad ? NoResistance(search) : ray.Along.Dot(forces) / end.Load;
    }

    /// <summary>This solver, prepared, for a section that differs only in what takes no part here: its links.</summary>
    public SectionSolver SharedWith(Section twin)
    {
        // The poles and their starting planes are prepared now, or every copy would prepare its own.
        _ = LopsidedPoles;
        var copy = (SectionSolver)MemberwiseClone();
        copy.Section = twin;
        return copy;
    }

    /// <summary>
    /// A plane with these forces, within the limits or not, if Newton's method finds one from the elastic plane.
    /// </summary>
    public Triple? NewtonPlane(Triple forces) => EquilibriumNewton.Find(Integrator, forces, _elastic.PlaneFor(forces));

    public LoadPath Path(in Ray ray) => new(Integrator, Limits, ray);

    /// <summary>The utilisation of forces of which the section carries no share.</summary>
    private double NoResistance(RaySearch search)
    {
        if (Unloaded is not null)
        {
            this.RefuseOverDeduction(search);
        }

        return double.PositiveInfinity;
    }

    /// <summary>
    /// The check of a verdict. The end of the ray says how far the resistance reaches, but not that every smaller load is
    /// carried, nor that no greater one is. So the forces' own plane has the last word. Without a fold it agrees.
    /// </summary>
    private PathPoint CheckedEnd(RaySearch search, Triple forces, double load)
    {
        double utilisation = load / search.End.Load;
        if (utilisation >= HopelessUtilisation)
        {
            return search.End;
        }

        if (TryNewton(forces) is { } plane)
        {
            return EndForCarriedLoad(search, plane, utilisation);
        }

        // A failing load needs no proof, and where there is no unloaded plane Solve has given it already.
        if (utilisation > Rounding.PassLimit || Unloaded is null)
        {
            return search.End;
        }

        // If no plane carries the forces they lie in a gap, and fail against the last point before it.
        var found = CarryingPoint.Find(this, search, load);
        return found.Carries ? search.End : found.Point;
    }

    private PathPoint EndForCarriedLoad(RaySearch search, Triple ownPlane, double utilisation)
    {
        if (Limits.GaugeOf(ownPlane).Level > 1 - Tolerance.LoadOnLimit)
        {
            return search.Path.Through(ownPlane);
        }

        // A fold: an end short of a load that is carried was not the last, so the search goes on from the load's plane.
        if (utilisation > 1)
        {
            search.FollowFrom(ownPlane);
        }

        return search.End;
    }

    /// <summary>
    /// The fast way. Past the peak of a law its plane might lie on a falling branch, so it is not trusted there.
    /// </summary>
    private Triple? TryNewton(Triple forces) =>
        NewtonPlane(forces) is { } plane && Limits.Admit(plane) && !Limits.HasSoftened(plane) ? plane : null;

    /// <summary>
    /// The sure way: the first plane with these forces on the ray to them from other forces, whose plane is known.
    /// </summary>
    private Triple? FollowPath(Triple from, Triple start, Triple forces)
    {
        var ray = new Ray(origin: from, towards: forces - from);
        var search = RaySearch.Run(this, ray, start);
        double load = ray.Split(forces).Load;
        if (load > search.End.Load * Rounding.PassLimit || search.End.Load <= NegligibleLoad)
        {
            return null;
        }

        var found = CarryingPoint.Find(this, search, load);
        return found.Carries ? found.Point.Plane : null;
    }

    /// <summary>The sure way where no plane carries zero forces: from the zero plane, with the forces of its prestress.</summary>
    private Triple? FollowPathFromNoStrain(Triple forces) => FollowPath(_elastic.ForcesAtNoStrain, start: default, forces);

    private Triple? FindUnloadedPlane()
    {
        if (_elastic.ForcesAtNoStrain == default)
        {
            return default(Triple);
        }

        return TryNewton(forces: default) ?? FollowPathFromNoStrain(forces: default);
    }
}
