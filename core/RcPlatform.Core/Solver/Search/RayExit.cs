namespace RcPlatform;

/// <summary>Where a ray from any point leaves the resistance for the last time.</summary>
internal static class RayExit
{
    /// <summary>The point at which the ray leaves; null if it never is inside.</summary>
    public static PathPoint? Exit(this SectionSolver solver, in Ray ray)
    {
        // Near the greatest axial force an unsymmetric section needs some moment, so the origin can be outside.
        var origin = solver.Solve(ray.Origin);
        var end = new Outermost(solver, ray, origin).End;
        if (origin is null && !(end.Load > solver.Negligible) && Inside(solver, ray) is { } inside)
        {
            end = new Outermost(solver, ray, inside).End;
        }

        if (!(end.Load > solver.Negligible))
        {
            return origin is { } plane ? solver.Path(ray).Through(plane) with { Load = 0 } : null;
        }

        return solver.Limits.Softens && ray.Origin != default ? Reconciled(solver, ray, end) : end;
    }

    /// <summary>
    /// A softening section can reach another peak when all forces grow together. The utilisation has the last word.
    /// </summary>
    private static PathPoint Reconciled(SectionSolver solver, in Ray ray, PathPoint end)
    {
        var bracket = new Bracket(1e-3 * solver.Integrator.Strength);
        double load = end.Load, last = double.NaN, lastExcess = 0, inside = double.NaN;
        for (int i = 0; i < 100 && load >= 0; i++)
        {
            double excess = solver.Utilisation(ray.At(load), out var limit) - 1;
            if (Math.Abs(excess) <= 1e-9)
            {
                return i == 0 ? end : limit with { Load = load };
            }

            double slope = (excess - lastExcess) / (load - last);
            (last, lastExcess, inside) = (load, excess, excess < 0 ? load : inside);
            if (!bracket.Advance(ref load, excess, slope, 1e-12 * solver.Integrator.Strength))
            {
                break;
            }
        }

        return inside >= 0 && solver.Solve(ray.At(inside)) is { } plane ? solver.Path(ray).Through(plane) : end;
    }

    /// <summary>A plane for some point of the ray, by golden section on the utilisation.</summary>
    private static Triple? Inside(SectionSolver solver, Ray ray)
    {
        const double Golden = 0.6180339887498949;
        (double Load, double Used) Probe(double load) => (load, solver.Utilisation(ray.At(load), out _));

        double reach = 2 * solver.Limits.Hull.Max(corner => corner.Length);
        var (low, high) = (Probe(0), Probe(reach * solver.Integrator.Strength));
        var (near, far) = (Probe((1 - Golden) * high.Load), Probe(Golden * high.Load));
        for (int i = 0; i < 40 && Math.Min(near.Used, far.Used) is > 1 and var least; i++)
        {
            // The utilisation is nearly convex, so it cannot fall much further than it rises to the ends.
            if (double.IsInfinity(least) ? i > 12 : least - 3 * Math.Abs(Math.Max(low.Used, high.Used) - least) > 1)
            {
                return null;
            }

            if (near.Used <= far.Used)
            {
                (high, far) = (far, near);
                near = Probe(high.Load - Golden * (high.Load - low.Load));
            }
            else
            {
                (low, near) = (near, far);
                far = Probe(low.Load + Golden * (high.Load - low.Load));
            }
        }

        return solver.Solve(ray.At((near.Used <= far.Used ? near : far).Load));
    }
}
