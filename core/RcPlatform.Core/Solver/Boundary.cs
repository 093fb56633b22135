namespace RcPlatform;

/// <summary>The boundary of the resistance in the user's terms: forces, and what ends them.</summary>
internal static class Boundary
{
    public static double Utilisation(this SectionSolver solver, Forces forces, out PathPoint end)
    {
        double utilisation = solver.Utilisation(solver.Frame.Of(forces), out end);
        solver.RequireBounded(end);
        return utilisation;
    }

    public static LimitState? Resistance(this SectionSolver solver, Forces forces) =>
        solver.Utilisation(forces, out var end) is > 0 and < double.PositiveInfinity and var utilisation
            ? solver.Describe(forces / utilisation, end)
            : null;

    /// <summary>The greatest moment in a direction that goes with an axial force.</summary>
    public static LimitState? Resistance(this SectionSolver solver, Force axial, Angle direction)
    {
        var unit = new Forces(Mx: direction.Cos.Nmm, My: direction.Sin.Nmm);
        var towards = solver.Frame.Of(unit);
        if (solver.Exit(new(solver.Frame.Of(new Forces(axial)), towards)) is not { } end)
        {
            return null;
        }

        solver.RequireBounded(end);
        return solver.Describe(new Forces(axial) + end.Load / towards.Length * unit, end);
    }

    public static BeyondResistanceException Beyond(this SectionSolver solver, Force axial, Angle? direction = null)
    {
        var sign = axial < default(Force) ? -1.N : 1.N;
        var most = sign / solver.Utilisation(new Forces(sign), out _);
        string when = direction is null ? "" : $" for any moment at {direction}";
        return new($"N = {axial} is beyond the resistance of the section{when}. With no moment it carries {most}.");
    }

    /// <summary>Refuses a limit that only the solver's cap has set, while the stresses were still growing.</summary>
    public static void RequireBounded(this SectionSolver solver, in PathPoint end)
    {
        if (end is { IsOnLimit: true, Gauge.Limit: null, Load: > 0 }
            && (solver.Integrator.Forces(2 * end.Plane, out _) - solver.Integrator.Forces(end.Plane, out _)).Length
                > 0.01 * Math.Max(end.Load, solver.Integrator.Strength))
        {
            throw new NotCoveredException(
                "The section has no resistance to find: a law's stress grows without a strain limit. "
                + "Give it one, or use Solve for its stresses.");
        }
    }

    /// <summary>
    /// The least multiple of a fully plastic plane that gives the same forces, so that its strains mean something.
    /// </summary>
    public static Triple YieldOnset(this SectionSolver solver, Triple plane)
    {
        var forces = solver.Integrator.Forces(plane, out _);
        double low = 1e-9, high = 1;
        while (high > low * (1 + 1e-9))
        {
            double middle = Math.Sqrt(low * high);
            bool same = (solver.Integrator.Forces(middle * plane, out _) - forces).Length <= 1e-10 * forces.Length;
            (low, high) = same ? (low, middle) : (middle, high);
        }

        return high * plane;
    }

    private static LimitState Describe(this SectionSolver solver, Forces forces, in PathPoint end)
    {
        SectionState State(Triple plane) => new(solver.Section, forces, solver.Frame.Plane(plane));
        return end switch
        {
            { IsOnLimit: true, Gauge.Limit: { } limit } => new(State(end.Plane), limit.Kind, limit.Material, limit.Description),
            { IsOnLimit: false, Load: > 0 } when !end.IsFree || solver.Limits.HasSoftened(end.Plane) =>
                new(State(end.Plane), LimitKind.Peak, null, "the peak of the resistance, before any strain limit"),
            _ => new(State(end.IsOnLimit ? solver.YieldOnset(end.Plane) : end.Plane), LimitKind.Yield, null,
                "full yield of the section"),
        };
    }
}
