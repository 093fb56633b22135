namespace RcPlatform;

/// <summary>The short cut to a point of a <see cref="LoadPath"/>: Newton's method for the plane that gives some forces.</summary>
internal static class EquilibriumNewton
{
    /// <summary>A plane with these forces, within the limits or not; null if the steps do not get there.</summary>
    public static Triple? Find(Integrator integrator, Triple forces, Triple plane)
    {
        double tolerance = 1e-11 * (forces.Length + integrator.Locked);
        var miss = forces - integrator.Forces(plane, out var tangent);
        for (int i = 0; i < 24 && !(miss.Length <= tolerance); i++)
        {
            var step = tangent.Stiffened(1e-12 * tangent.Size).Solve(miss);
            if (!(step.Length < 1))
            {
                return null;
            }

            // The miss along the step is the slope of the energy, so a large negative one has overshot its minimum.
            double before = miss.Dot(step), share = 1;
            miss = forces - integrator.Forces(plane + step, out tangent);
            for (; before > 0 && miss.Dot(step) < -before / 2 && i < 24; i++)
            {
                share *= Math.Clamp(before / (before - miss.Dot(step)), 0.1, 0.7);
                miss = forces - integrator.Forces(plane + share * step, out tangent);
            }

            plane += share * step;
        }

        return miss.Length <= tolerance ? plane : null;
    }
}
