namespace RcPlatform;

/// <summary>The short cut to the end of a <see cref="LoadPath"/>: Newton's method among the planes on the limit.</summary>
internal static class LimitNewton
{
    /// <summary>The plane on the limit whose forces lie on the ray; null if the steps do not get there.</summary>
    public static Triple? Find(Integrator integrator, StrainLimits limits, in Ray ray, Triple plane)
    {
        double offset = ray.Origin.Length + integrator.Locked, nearest = double.PositiveInfinity, share = 1;
        Triple from = plane, step = default;
        for (int i = 0; i < 40 && share > 1e-3; i++)
        {
            var gauge = limits.Of(plane);
            plane = plane / gauge.Level;
            var (load, p, q) = ray.Split(integrator.Forces(plane, out var tangent));
            double miss = Math.Sqrt(p * p + q * q), angle = load > 0 ? miss / load : double.PositiveInfinity;
            if (!(angle < nearest))
            {
                share *= 0.4;
                plane = from + share * step;
                continue;
            }

            if (miss <= 1e-12 * (load + offset))
            {
                return plane;
            }

            // The forces are to turn towards the ray, not to shrink towards its origin.
            tangent = tangent.Stiffened(1e-14 * tangent.Size + (1e-9 * load + 1e-6 * miss) / plane.Length);
            Triple byLoad = tangent * ray.Along, byP = tangent * ray.P, byQ = tangent * ray.Q;
            step = new Triple(-p, -q, 0).Over(byP - p / load * byLoad, byQ - q / load * byLoad, gauge.Normal);
            if (!double.IsFinite(step.Length))
            {
                return null;
            }

            step = Math.Min(1, plane.Length / step.Length) * step;
            (from, nearest, share) = (plane, angle, 1);
            plane += step;
        }

        return null;
    }
}
