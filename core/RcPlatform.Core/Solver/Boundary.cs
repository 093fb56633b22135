namespace RcPlatform;

/// <summary>The boundary of the resistance in the user's terms: forces, and what ends them.</summary>
internal static class Boundary
{
    /// <summary>Forces that grow by more than this share when the strains double have no bound.</summary>
    private const double UnboundedGrowth = 0.01;

    /// <summary>A load this many times the negligible one, against the ray, is not rounding.</summary>
    private const double ClearlyNegative = 1e3;

    /// <summary>The onset of full yield is sought from this share of a plane upwards, and to this precision.</summary>
    private const double OnsetResolution = 1e-9;

    public static double Utilisation(this SectionSolver solver, Forces forces, out PathPoint end)
    {
        double utilisation = solver.Utilisation(solver.Frame.Of(forces), out end);
        solver.RequireBounded(end);
        return utilisation;
    }

    public static LimitState? Resistance(this SectionSolver solver, Forces forces)
    {
        double utilisation = solver.Utilisation(forces, out var end);
        return solver.LimitOf(forces, utilisation, end);
    }

    public static LimitState? ResistanceAlong(this SectionSolver solver, Forces forces)
    {
        if (forces == default)
        {
            return null;
        }

        double utilisation = solver.UtilisationOfRay(solver.Frame.Of(forces), out var end);
        solver.RequireBounded(end);
        return solver.LimitOf(forces, utilisation, end);
    }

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

    public static BeyondResistanceException BeyondResistance(this SectionSolver solver, Force axial, Angle? direction = null)
    {
        var sign = axial < default(Force) ? -1.N : 1.N;
        var most = sign / solver.Utilisation(new Forces(sign), out _);
        string when = direction is null ? "" : $" for any moment at {direction}";
        return new($"N = {axial} is beyond the resistance of the section{when}. With no moment it carries {most}.");
    }

    /// <summary>Refuses a limit that only the solver's cap has set, while the stresses were still growing.</summary>
    public static void RequireBounded(this SectionSolver solver, in PathPoint end)
    {
        if (!end.IsOnCap || !(end.Load > 0))
        {
            return;
        }

        var growth = solver.Integrator.Forces(2 * end.Plane, out _) - solver.Integrator.Forces(end.Plane, out _);
        if (growth.Length > UnboundedGrowth * Math.Max(end.Load, solver.Integrator.Strength))
        {
            throw new NotCoveredException(
                "The section has no resistance to find: a law's stress grows without a strain limit. "
                + "Give it one, or use Solve for its stresses.");
        }
    }

    /// <summary>
    /// Refuses to report no resistance where the cause is the model: concrete taken off at a bar's centre can outweigh a thin
    /// compressed zone, so that the section helps the load on instead of resisting it.
    /// </summary>
    public static void RefuseOverDeduction(this SectionSolver solver, RaySearch search)
    {
        bool HelpsTheLoad(PathPoint point) => point.IsWithinLimits && point.Load < -ClearlyNegative * solver.NegligibleLoad;
        if (solver.Section.DeductsBars && search.MainBranch.Points.Exists(HelpsTheLoad))
        {
            throw new NotCoveredException(
                "A bar displaces more concrete than these forces compress. Split it into real bars, or do not deduct them.");
        }
    }

    /// <summary>
    /// The least multiple of a fully plastic plane that gives the same forces, so that its strains mean something.
    /// </summary>
    public static Triple YieldOnset(this SectionSolver solver, Triple plane)
    {
        var forces = solver.Integrator.Forces(plane, out _);
        double low = OnsetResolution, high = 1;
        while (high > low * (1 + OnsetResolution))
        {
            double middle = Math.Sqrt(low * high);
            double change = (solver.Integrator.Forces(middle * plane, out _) - forces).Length;
            (low, high) = change <= Tolerance.SameLoad * forces.Length ? (low, middle) : (middle, high);
        }

        return high * plane;
    }

    private static LimitState? LimitOf(this SectionSolver solver, Forces forces, double utilisation, in PathPoint end) =>
        utilisation > 0 && double.IsFinite(utilisation) ? solver.Describe(forces / utilisation, end) : null;

    private static LimitState Describe(this SectionSolver solver, Forces forces, in PathPoint end)
    {
        SectionState State(Triple plane) => new(solver.Section, forces, solver.Frame.Plane(plane));
        if (end is { IsOnLimit: true, Gauge.Limit: { } limit })
        {
            return new(State(end.Plane), limit.Kind, limit.Material, limit.Description);
        }

        if (end.IsOnCap)
        {
            return FullYield(State(solver.YieldOnset(end.Plane)));
        }

        // A plane that the forces leave free, with no stress falling, lies on a plateau and not at a peak.
        bool isOnPlateau = end.IsFree && !solver.Limits.HasSoftened(end.Plane);
        return end.Load > 0 && !isOnPlateau
            ? new(State(end.Plane), LimitKind.Peak, null, "the peak of the resistance, before any strain limit")
            : FullYield(State(end.Plane));
    }

    private static LimitState FullYield(SectionState state) => new(state, LimitKind.Yield, null, "full yield of the section");
}
