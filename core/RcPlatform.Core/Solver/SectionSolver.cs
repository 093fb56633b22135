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
        _rest = new(() => _unstrained == default ? default(Triple) : Quickly(default) ?? Along(_unstrained, default, default));
    }

    public Section Section { get; }

    public Frame Frame { get; }

    public Integrator Integrator { get; }

    public StrainLimits Limits { get; }

    public Atlas Atlas => field ??= new Atlas(Integrator, Limits);

    /// <summary>A load this small is rounding: the section resists nothing that way.</summary>
    public double Negligible => 1e-11 * Integrator.Strength;

    /// <summary>The plane on the rising branch that gives some forces; null if they are beyond the resistance.</summary>
    public Triple? Solve(Triple forces)
    {
        if (forces.Largest < 1e-100)
        {
            return _rest.Value;
        }

        return Quickly(forces) ?? (_rest.Value is { } rest ? Along(default, rest, forces) : Along(_unstrained, default, forces));
    }

    /// <summary>The number by which forces are divided to lie on the boundary, and the point there.</summary>
    public double Utilisation(Triple forces, out PathPoint end)
    {
        var rest = _rest.Value;
        end = new(rest ?? default, 0, 0, default);
        if (forces == default)
        {
            return rest is null ? double.PositiveInfinity : 0;
        }

        var ray = new Ray(default, forces);
        var search = new Outermost(this, ray, rest);
        double load = ray.Along.Dot(forces), used = load / search.End.Load;
        if (search.End.Load <= Negligible)
        {
            return Section.DeductsBars && rest is not null && search.Main.Points.Exists(Pulls)
                ? throw new NotCoveredException(
                    "A bar displaces more concrete than these forces compress. Split it into real bars, or do not deduct them.")
                : double.PositiveInfinity;
        }

        // A section that its prestress alone would break needs some load, so small forces are beyond its resistance too.
        if (rest is null && used < 1 && Solve(forces) is null)
        {
            return double.PositiveInfinity;
        }

        // The verdict rests on the forces' own plane, so that none in a fold can pass.
        end = search.End;
        if (used < 100)
        {
            if (Quickly(forces) is { } plane)
            {
                end = Limits.Of(plane).Level > 1 - 1e-8 ? Path(ray).Through(plane) : used > 1 ? search.Beyond(plane) : end;
            }
            else if (used <= Rounding.PassLimit && rest is not null && Carrier.Of(load, search, this) is (var before, false))
            {
                end = before;
            }
        }

        return load / end.Load;
    }

    public LoadPath Path(in Ray ray) => new(Integrator, Limits, ray);

    /// <summary>
    /// Of the planes that give the same forces as one beyond the limits, the least curved, if it is within them.
    /// </summary>
    public Triple? Flattest(Triple plane, Triple forces)
    {
        Integrator.Forces(plane, out var k);
        double pull = 1e-7 * k.Size;
        var flat = (k with { AA = k.AA + pull / 1e3, UU = k.UU + pull, VV = k.VV + pull }).Solve(k * plane);
        flat = k.Size > 0 ? flat : new Triple(plane.Axial, 0, 0) / Limits.Of(new(plane.Axial, 0, 0)).Level;
        return (flat - plane).Length > 1e-4 * plane.Length && EquilibriumNewton.Find(Integrator, forces, flat) is { } found
            && Limits.Admit(found) ? found : null;
    }

    /// <summary>Whether the section helps the load on instead of resisting it.</summary>
    private bool Pulls(PathPoint point) => point.IsWithinLimits && point.Load < -1e3 * Negligible;

    private Triple? Quickly(Triple forces)
    {
        // The elastic plane, but no larger than real strains: a stress block has no stiffness to start from.
        var guess = _uncracked.Solve(forces - _unstrained);
        return EquilibriumNewton.Find(Integrator, forces, Math.Min(1, 0.003 / guess.Largest) * guess) is { } plane
            && Limits.Admit(plane) && !Limits.HasSoftened(plane) ? plane : null;
    }

    /// <summary>The first plane with these forces on the ray to them from a known state.</summary>
    private Triple? Along(Triple origin, Triple start, Triple forces)
    {
        var ray = new Ray(origin, forces - origin);
        var search = new Outermost(this, ray, start);
        double load = ray.Split(forces).Load;
        if (load > search.End.Load * Rounding.PassLimit || search.End.Load <= Negligible)
        {
            return null;
        }

        var (point, carries) = Carrier.Of(load, search, this);
        return carries ? point.Plane : null;
    }
}
