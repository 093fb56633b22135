namespace RcPlatform;

/// <summary>
/// The search that cannot fail. At a given travel, the plane on the ray is the one of least strain energy, and the forces
/// off the ray are that energy's slopes. Two nested <see cref="Bracket"/>s find it, whatever the tangent does.
/// </summary>
internal static class LeastEnergy
{
    /// <summary>A plane this large is far beyond every limit: the energy has no minimum.</summary>
    private const double Runaway = 1e3 * StrainLimits.Cap;

    public static Trial Find(LoadPath path, Trial trial, double stride)
    {
        var (p, q) = (path.Ray.P, path.Ray.Q);
        var bracket = new Bracket(stride);
        double x = 0;
        while (true)
        {
            trial = BalancedInQ(path, trial, stride);
            double pq = trial.ByP.Dot(q), qq = trial.ByQ.Dot(q), follow = qq > 0 ? Math.Clamp(-pq / qq, -1e3, 1e3) : 0, from = x;
            double miss = trial.P + follow * trial.Q, slope = trial.ByP.Dot(p) + follow * pq;
            if (path.IsBalanced(trial) || trial.Plane.Length > Runaway
                || !bracket.Advance(ref x, miss, slope, Bracket.Ulp * trial.Plane.Length))
            {
                return trial;
            }

            stride = Math.Abs(x - from);
            trial = path.Probe(trial.Plane + (x - from) * (p + follow * q));
        }
    }

    private static Trial BalancedInQ(LoadPath path, Trial trial, double stride)
    {
        var (bracket, start) = (new Bracket(Math.Max(stride, 1e-9 * trial.Plane.Length)), trial.Plane);
        double y = 0;
        while (Math.Abs(trial.Q) > path.Tolerance(trial) / 4 && Math.Abs(y) < Runaway
            && bracket.Advance(ref y, trial.Q, trial.ByQ.Dot(path.Ray.Q), Bracket.Ulp * trial.Plane.Length))
        {
            trial = path.Probe(start + y * path.Ray.Q);
        }

        return trial;
    }
}
