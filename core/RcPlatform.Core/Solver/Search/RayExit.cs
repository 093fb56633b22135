namespace RcPlatform;

/// <summary>Where a ray from any point leaves the resistance. It goes by the utilisation, so the two cannot disagree.</summary>
internal sealed class RayExit(SectionSolver solver, Ray ray)
{
    private const double Touching = 1e-9;

    /// <summary>The point at which the ray leaves; null if it never is inside.</summary>
    public PathPoint? Find()
    {
        if (ray.Origin == default)
        {
            return solver.End(ray) is { Load: > 0 } end ? end : Probe(0).End;
        }

        if (solver.ShortCut(ray) is { } quick && Math.Abs(Probe(quick.Load).Excess) <= 1e-10)
        {
            return quick;
        }

        var inside = Inside();
        return inside.Excess > Touching ? null : inside.Excess > -Touching ? inside.End : Onward(inside);
    }

    private PathPoint Onward(Sample inside)
    {
        var bracket = new Bracket(solver.Integrator.Strength / 8);
        var sample = inside;
        double load = inside.Load, slope = 0;
        while (inside.Excess < -1e-11 && bracket.Advance(ref load, sample.Excess, slope, 1e-14 * (load + ray.Origin.Length)))
        {
            var next = Probe(load);
            (slope, sample) = ((next.Excess - sample.Excess) / (next.Load - sample.Load), next);
            inside = sample.Excess <= 1e-11 ? sample : inside;
        }

        // Where the utilisation jumps, the last forces inside have a plane of their own, short of any limit.
        return inside.Excess > -Touching || solver.Solve(ray.Origin + inside.Load * ray.Along) is not { } plane
            ? inside.End
            : new(plane, 0, inside.Load, default);
    }

    /// <summary>
    /// A point inside, or else the nearest to it. Near the greatest axial force an unsymmetric section needs some moment,
    /// so the origin can be outside and the ray still pass through; golden section then looks for the least utilisation.
    /// </summary>
    private Sample Inside()
    {
        const double Golden = 0.6180339887498949;
        var origin = Probe(0);
        if (origin.Excess < -Touching)
        {
            return origin;
        }

        double low = 0, high = 4 * (solver.Integrator.Strength + ray.Origin.Length);
        Sample near = Probe(high - Golden * high), far = Probe(Golden * high);
        for (int i = 0; i < 56 && Math.Min(near.Excess, far.Excess) >= -Touching; i++)
        {
            if (near.Excess <= far.Excess)
            {
                (high, far) = (far.Load, near);
                near = Probe(high - Golden * (high - low));
            }
            else
            {
                (low, near) = (near.Load, far);
                far = Probe(low + Golden * (high - low));
            }
        }

        var best = near.Excess <= far.Excess ? near : far;
        return best.Excess < origin.Excess - Touching / 10 || best.Excess < -Touching ? best : origin;
    }

    private Sample Probe(double load)
    {
        double used = solver.Utilisation(ray.Origin + load * ray.Along, out var end);
        return new(used > 1 ? 1 - 1 / used : used - 1, end with { Load = load });
    }

    /// <param name="Excess">Above zero outside, and finite even where the utilisation is not.</param>
    /// <param name="End">The limit of these forces in proportion, with their load along this ray.</param>
    private readonly record struct Sample(double Excess, PathPoint End)
    {
        public double Load => End.Load;
    }
}
