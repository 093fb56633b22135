namespace RcPlatform;

/// <summary>The proof that a load is carried: a point within the limits, on a branch of its ray, with that very load.</summary>
/// <param name="Point">That point or, if there is none, the strongest point within the limits below the load.</param>
/// <param name="Carries">Whether there is one.</param>
internal readonly record struct CarryingPoint(PathPoint Point, bool Carries)
{
    public static CarryingPoint Find(SectionSolver solver, RaySearch search, double load)
    {
        var (main, forces) = (search.MainBranch, search.Path.Ray.At(load));
        var withinLimits = main.Points.FindAll(point => point.IsWithinLimits);
        PathPoint? beyondLimits = null;
        foreach (var branch in search.Branches.Prepend(main).Distinct())
        {
            foreach (var point in branch.PointsAt(load))
            {
                if (Checked(solver, point.Plane, forces) is { } plane)
                {
                    return new(search.Path.Through(plane), Carries: true);
                }

                if (point.IsWithinLimits)
                {
                    withinLimits.Add(point);
                }
                else if (branch == main)
                {
                    beyondLimits ??= point;
                }
            }
        }

        // A load that is the resistance itself, but for rounding, is never crossed by the path.
        foreach (var point in withinLimits.Append(search.End))
        {
            if (Math.Abs(point.Load / load - 1) <= Rounding.PassLimit - 1)
            {
                return new(point, Carries: true);
            }
        }

        // Only falling stresses, or concrete taken off at a point, can make a path jump past a load.
        bool jumpedPast = beyondLimits is null && main.Points[^1].Load >= load;
        if (jumpedPast && !solver.Limits.Softens && !solver.Section.DeductsBars)
        {
            throw new SolverException($"The solver found no equilibrium for {solver.Frame.Forces(forces)} on {solver.Section}.");
        }

        return new(StartOfGap(main, withinLimits, beyondLimits, load), Carries: false);
    }

    /// <summary>The check of an answer: the plane, or one close by, if it gives the forces and lies within the limits.</summary>
    private static Triple? Checked(SectionSolver solver, Triple guess, Triple forces)
    {
        double miss = (solver.Integrator.Forces(guess, out _) - forces).Length;
        bool isBalanced = miss <= Tolerance.AnswerEquilibrium * Math.Max(solver.Integrator.Strength, forces.Length);
        var balanced = isBalanced ? guess : EquilibriumNewton.Find(solver.Integrator, forces, guess);
        if (balanced is not { } plane)
        {
            return null;
        }

        return solver.Limits.Admit(plane) ? plane : FreePlanes.FlattestWithinLimits(solver, plane, forces);
    }

    /// <summary>For a load in a gap of the resistance: where the path left the limits on its way to that load.</summary>
    private static PathPoint StartOfGap(Branch main, List<PathPoint> withinLimits, PathPoint? beyondLimits, double load)
    {
        var below = withinLimits.Where(point => point.Load < load).Append(main.Points[0]).MaxBy(point => point.Load);
        if (below.IsOnLimit || beyondLimits is not { } beyond || beyond.Travel <= below.Travel)
        {
            return below;
        }

        var crossing = main.LimitBetween(below, beyond);
        return crossing.Load < load ? crossing : below;
    }
}
