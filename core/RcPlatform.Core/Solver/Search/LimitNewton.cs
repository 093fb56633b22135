namespace RcPlatform;

/// <summary>The fast way to the end of a <see cref="LoadPath"/>: Newton's method among the planes on the limit.</summary>
internal static class LimitNewton
{
    /// <summary>
    /// Steps and their shortenings together. Most rays take under six, so after this many the sure way is quicker.
    /// </summary>
    private const int MostTrials = 40;

    /// <summary>A step that comes no nearer the ray is cut to this share, until so little is left that Newton is stuck.</summary>
    private const double Cut = 0.4, LeastShare = 1e-3;

    /// <summary>
    /// Added stiffness, as shares of the load and of the miss over the plane's size. It keeps a step finite where the forces
    /// leave the plane free, and fades with the miss so as not to slow the last steps.
    /// </summary>
    private const double LoadStiffening = 1e-9, MissStiffening = 1e-6;

    /// <summary>The path's point on the limit, from a guess at its plane; null if the steps do not get there.</summary>
    public static PathPoint? Find(Integrator integrator, LoadPath path, Triple plane)
    {
        ref readonly var ray = ref path.Ray;
        double bestAngle = double.PositiveInfinity, share = 1;
        Triple bestPlane = plane, step = default;
        for (int trials = 0; trials < MostTrials && share > LeastShare; trials++)
        {
            var gauge = path.Limits.GaugeOf(plane);
            plane /= gauge.Level;
            var forces = integrator.Forces(plane, out var tangent);
            var (load, p, q) = ray.Split(forces);
            double miss = Math.Sqrt(p * p + q * q);
            double angle = load > 0 ? miss / load : double.PositiveInfinity;
            if (!(angle < bestAngle))
            {
                share *= Cut;
                plane = bestPlane + share * step;
                continue;
            }

            if (miss <= Tolerance.OnRay * (load + path.StandingLoad))
            {
                return path.Through(plane, forces, tangent);
            }

            // The step stays on the limit. It turns the forces towards the ray, and does not shrink them towards its origin.
            tangent = tangent.Stiffened(
                Tolerance.TangentNoise * tangent.Size + (LoadStiffening * load + MissStiffening * miss) / plane.Length);
            Triple byLoad = tangent * ray.Along, byP = tangent * ray.P, byQ = tangent * ray.Q;
            step = Triple.SolveRows(byP - p / load * byLoad, byQ - q / load * byLoad, gauge.Normal, equalTo: new(-p, -q, 0));
            if (!double.IsFinite(step.Length))
            {
                return null;
            }

            step = Math.Min(1, plane.Length / step.Length) * step;
            (bestPlane, bestAngle, share) = (plane, angle, 1);
            plane += step;
        }

        return null;
    }
}
