namespace RcPlatform;

/// <summary>
/// The search that cannot fail. At a given travel, the plane on the ray is the one of least strain energy, and the forces
/// off the ray, P and Q, are that energy's slopes. Two nested <see cref="Bracket"/>s find it, whatever the tangent does.
/// </summary>
internal static class LeastEnergy
{
    /// <summary>A plane this large is far beyond every limit: the energy has no minimum.</summary>
    private const double Runaway = 1e3 * StrainLimits.Cap;

    /// <summary>The shortest first stride, as a share of the plane. A stride of zero would never grow.</summary>
    private const double LeastStride = 1e-9;

    /// <summary>A move along P takes at most this many times as much along Q with it, where Q has next to no stiffness.</summary>
    private const double GreatestCoupling = 1e3;

    /// <summary>Q is balanced to this share of the tolerance, which leaves the rest for P.</summary>
    private const double ShareOfQ = 0.25;

    /// <summary>
    /// The balanced trial at the travel of a first one; <paramref name="stride"/> is about how far off it may be.
    /// </summary>
    public static Trial Find(LoadPath path, Trial trial, double stride)
    {
        var (p, q) = (path.Ray.P, path.Ray.Q);
        stride = Math.Max(stride, LeastStride * trial.Plane.Length);
        var bracket = new Bracket(stride);
        double alongP = 0;
        while (true)
        {
            trial = BalancedInQ(path, trial, stride);
            if (path.IsBalanced(trial) || trial.Plane.Length > Runaway)
            {
                return trial;
            }

            // To keep Q balanced, the plane moves along Q by the coupling for each unit along P.
            double crossStiffness = trial.ByP.Dot(q), stiffnessOfQ = trial.ByQ.Dot(q);
            double coupling =
                stiffnessOfQ > 0 ? Math.Clamp(-crossStiffness / stiffnessOfQ, -GreatestCoupling, GreatestCoupling) : 0;
            double miss = trial.P + coupling * trial.Q, slope = trial.ByP.Dot(p) + coupling * crossStiffness;
            double from = alongP;
            if (!bracket.TryAdvance(ref alongP, miss, slope, Tolerance.Ulp * trial.Plane.Length))
            {
                return trial;
            }

            stride = Math.Abs(alongP - from);
            trial = path.Probe(trial.Plane + (alongP - from) * (p + coupling * q));
        }
    }

    private static Trial BalancedInQ(LoadPath path, Trial trial, double stride)
    {
        var (bracket, start) = (new Bracket(Math.Max(stride, LeastStride * trial.Plane.Length)), trial.Plane);
        double alongQ = 0;
        while (Math.Abs(trial.Q) > ShareOfQ * path.AllowedMiss(trial) && Math.Abs(alongQ) < Runaway
            && bracket.TryAdvance(ref alongQ, trial.Q, trial.ByQ.Dot(path.Ray.Q), Tolerance.Ulp * trial.Plane.Length))
        {
            trial = path.Probe(start + alongQ * path.Ray.Q);
        }

        return trial;
    }
}
