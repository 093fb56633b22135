namespace RcPlatform;

/// <summary>Where a ray from any point leaves the resistance for the last time. This gives the capacity at a fixed N.</summary>
internal static class RayExit
{
    private const double GoldenShare = 0.6180339887498949;

    /// <summary>
    /// Golden sections narrow the ray to 1e-8 in this many steps. After the fewer, all probes infinite means a miss.
    /// </summary>
    private const int MostSections = 40, MostBlindSections = 12;

    /// <summary>
    /// The utilisation is nearly convex: it falls below the probes by at most this many times its rise to the ends.
    /// </summary>
    private const double DipAllowance = 3;

    /// <summary>The point at which the ray leaves; null if it never is inside.</summary>
    public static PathPoint? Exit(this SectionSolver solver, in Ray ray)
    {
        var origin = solver.Solve(ray.Origin);
        var end = RaySearch.Run(solver, ray, origin).End;

        // Near its greatest axial force an unsymmetric section needs some moment, so the origin can be outside.
        if (origin is null && end.Load <= solver.NegligibleLoad && PlaneInside(solver, ray) is { } inside)
        {
            end = RaySearch.Run(solver, ray, inside).End;
        }

        if (end.Load <= solver.NegligibleLoad)
        {
            return origin is { } plane ? solver.Path(ray).Through(plane) with { Load = 0 } : null;
        }

        return solver.Limits.Softens && ray.Origin != default ? ReconciledExit.Find(solver, ray, end) : end;
    }

    /// <summary>A plane within the limits for some point of the ray, by golden section on the utilisation.</summary>
    private static Triple? PlaneInside(SectionSolver solver, Ray ray)
    {
        (double Load, double Utilisation) Probe(double load) => (load, solver.Utilisation(ray.At(load), out _));

        // No moment exceeds the strength times the section's width.
        double width = 2 * solver.Limits.Hull.Max(corner => corner.Length);
        var (low, high) = (Probe(0), Probe(width * solver.Integrator.Strength));
        var (near, far) = (Probe((1 - GoldenShare) * high.Load), Probe(GoldenShare * high.Load));
        for (int i = 0; i < MostSections && Math.Min(near.Utilisation, far.Utilisation) is > 1 and var least; i++)
        {
            double rise = Math.Abs(Math.Max(low.Utilisation, high.Utilisation) - least);
            bool misses = double.IsInfinity(least) ? i > MostBlindSections : least - DipAllowance * rise > 1;
            if (misses)
            {
                return null;
            }

            if (near.Utilisation <= far.Utilisation)
            {
                (high, far) = (far, near);
                near = Probe(high.Load - GoldenShare * (high.Load - low.Load));
            }
            else
            {
                (low, near) = (near, far);
                far = Probe(low.Load + GoldenShare * (high.Load - low.Load));
            }
        }

        var best = near.Utilisation <= far.Utilisation ? near : far;
        return solver.Solve(ray.At(best.Load));
    }
}
