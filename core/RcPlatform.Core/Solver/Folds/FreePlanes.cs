namespace RcPlatform;

/// <summary>
/// Once the steel has yielded and the concrete has cracked, many planes can give the same forces. A path takes any one of
/// them, and may leave the limits while a less curved one is still within them.
/// </summary>
internal static class FreePlanes
{
    /// <summary>A flattened plane starts a new branch, which may end free again. This many branches stop the chain.</summary>
    private const int MostBranches = 12;

    /// <summary>
    /// The stiffness that pulls the curvature to zero, over the tangent's size: it acts only where the plane is free.
    /// </summary>
    private const double Pull = 1e-7;

    /// <summary>The axial strain is pulled this many times more weakly, so that it gives way and the curvature goes.</summary>
    private const double AxialWeakening = 1e3;

    /// <summary>A plane that moves by less than this share was flat already.</summary>
    private const double LeastChange = 1e-4;

    /// <summary>Goes on with a search from the flattest plane that has the forces of a free point.</summary>
    public static void FollowFlattest(SectionSolver solver, RaySearch search, in PathPoint point)
    {
        if (point is { IsFree: true, Gauge.Limit: not null } && search.Branches.Count < MostBranches
            && FlattestWithinLimits(solver, point.Plane, search.Path.Ray.At(point.Load)) is { } plane)
        {
            search.FollowFrom(plane);
        }
    }

    /// <summary>Of the other planes with the same forces as this one, the least curved, if it is within the limits.</summary>
    public static Triple? FlattestWithinLimits(SectionSolver solver, Triple plane, Triple forces)
    {
        var flat = Flattened(solver, plane);
        if (!((flat - plane).Length > LeastChange * plane.Length))
        {
            return null;
        }

        return EquilibriumNewton.Find(solver.Integrator, forces, flat) is { } found && solver.Limits.Admit(found) ? found : null;
    }

    private static Triple Flattened(SectionSolver solver, Triple plane)
    {
        solver.Integrator.Forces(plane, out var tangent);
        if (tangent.Size > 0)
        {
            double pull = Pull * tangent.Size;
            var pulled = tangent with { AA = tangent.AA + pull / AxialWeakening, UU = tangent.UU + pull, VV = tangent.VV + pull };
            return pulled.Solve(tangent * plane);
        }

        // Nothing is stiff, so the plane is wholly free: uniform strain, at its limit.
        var uniform = new Triple(plane.Axial, 0, 0);
        return uniform / solver.Limits.GaugeOf(uniform).Level;
    }
}
