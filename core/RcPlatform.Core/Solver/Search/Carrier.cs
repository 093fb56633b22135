namespace RcPlatform;

/// <summary>Finds the plane that carries a load among the branches of a ray.</summary>
internal static class Carrier
{
    /// <summary>The first point within the limits that carries a load; failing that, the last limit before the load.</summary>
    public static (PathPoint Point, bool Carries) Of(double load, Outermost search, SectionSolver solver)
    {
        var (main, forces) = (search.Main, search.Path.Ray.At(load));
        var within = main.Points.FindAll(point => point.IsWithinLimits);
        PathPoint? beyond = null;
        foreach (var branch in search.Branches.Prepend(main).Distinct())
        {
            foreach (var point in branch.Carrying(load))
            {
                if (Settled(solver, point.Plane, forces) is { } plane)
                {
                    return (search.Path.Through(plane), true);
                }

                beyond ??= branch == main && !point.IsWithinLimits ? point : null;
                within.AddRange(point.IsWithinLimits ? [point] : []);
            }
        }

        foreach (var point in within.Append(search.End))
        {
            if (Math.Abs(point.Load / load - 1) <= Rounding.PassLimit - 1)
            {
                return (point, true);
            }
        }

        // Only falling stresses, or concrete taken off at a point, can make a path jump past a load.
        if (beyond is null && main.Points[^1].Load >= load && !solver.Limits.Softens && !solver.Section.DeductsBars)
        {
            throw new SolverException($"The solver found no equilibrium for {solver.Frame.Forces(forces)} on {solver.Section}.");
        }

        var below = within.Where(point => point.Load < load).Append(main.Points[0]).MaxBy(point => point.Load);
        var exit = beyond is { } past && past.Travel > below.Travel && !below.IsOnLimit ? main.Crossing(below, past) : below;
        return (exit.Load < load ? exit : below, false);
    }

    /// <summary>The plane, if it gives the forces within the limits; or else one close by that does.</summary>
    private static Triple? Settled(SectionSolver solver, Triple guess, Triple forces)
    {
        double miss = (solver.Integrator.Forces(guess, out _) - forces).Length;
        bool balanced = miss <= 6e-9 * Math.Max(solver.Integrator.Strength, forces.Length);
        return (balanced ? guess : EquilibriumNewton.Find(solver.Integrator, forces, guess)) is not { } plane ? null
            : solver.Limits.Admit(plane) ? plane
            : solver.Flattest(plane, forces);
    }
}
