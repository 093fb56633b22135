namespace RcPlatform;

/// <summary>The fast way to a point of a <see cref="LoadPath"/>: Newton's method for the plane that gives some forces.</summary>
internal static class EquilibriumNewton
{
    /// <summary>
    /// Steps and their shortenings together. Most loads take under six, so after this many the sure way is quicker.
    /// </summary>
    private const int MostTrials = 24;

    /// <summary>Added stiffness, over the tangent's size, so that a cracked and yielded section still points a way.</summary>
    private const double Stiffening = 1e-12;

    /// <summary>A step of this much strain means that nothing resists the forces.</summary>
    private const double RunawayStep = 1;

    /// <summary>A step that overshoots is cut to between these shares of itself: never to nothing, and always clearly.</summary>
    private const double LeastCut = 0.1, GreatestCut = 0.7;

    /// <summary>A plane with these forces, within the limits or not; null if the steps do not get there.</summary>
    public static Triple? Find(Integrator integrator, Triple forces, Triple plane)
    {
        double tolerance = Tolerance.AtLoad * (forces.Length + integrator.LockedInLoad);
        var miss = forces - integrator.Forces(plane, out var tangent);
        for (int trials = 0; trials < MostTrials && !(miss.Length <= tolerance); trials++)
        {
            var step = tangent.Stiffened(Stiffening * tangent.Size).Solve(miss);
            if (!(step.Length < RunawayStep))
            {
                return null;
            }

            // The miss along the step is the energy's fall. If it rises at half the rate that it fell, the step overshot.
            double firstFall = miss.Dot(step), share = 1;
            miss = forces - integrator.Forces(plane + step, out tangent);
            for (; firstFall > 0 && miss.Dot(step) < -firstFall / 2 && trials < MostTrials; trials++)
            {
                share *= Math.Clamp(firstFall / (firstFall - miss.Dot(step)), LeastCut, GreatestCut);
                miss = forces - integrator.Forces(plane + share * step, out tangent);
            }

            plane += share * step;
        }

        return miss.Length <= tolerance ? plane : null;
    }
}
