namespace RcPlatform;

/// <summary>
/// The states of a section as its forces move along a ray, driven by the travel as a testing machine drives a specimen.
/// At a given travel the plane makes the strain energy least, so it exists on flat and falling branches too, and two
/// nested <see cref="Bracket"/>s find it whatever the tangent does.
/// </summary>
internal sealed class LoadPath(Integrator integrator, StrainLimits limits, Ray ray)
{
    private const double Ulp = 2.3e-16, Runaway = 1e3 * StrainLimits.Cap;

    private readonly double _offset = ray.Origin.Length + integrator.Locked;

    public Ray Ray => ray;

    /// <summary>The point of a plane that is already in equilibrium on the ray.</summary>
    public PathPoint Through(Triple plane) => Point(Probe(plane), ray.Along.Dot(plane));

    /// <summary>The point at a travel, on the branch of a point nearby if that branch reaches so far.</summary>
    public PathPoint At(double travel, in PathPoint near)
    {
        var guess = near.Plane + (travel - near.Travel) * near.Rate;
        var start = Probe(guess);
        return Point(Newton(start) ?? Nested(start, Math.Max((guess - near.Plane).Length, 1e-9 * guess.Length)), travel);
    }

    /// <summary>The point between two others at which a measure rises through zero; if it jumps, the last point before.</summary>
    public PathPoint Where(PathPoint below, PathPoint above, Func<PathPoint, (double Value, double Slope)> measure, double tolerance)
    {
        var point = measure(above).Value < -measure(below).Value ? above : below;
        var bracket = new Bracket(0, below.Travel, above.Travel);
        double travel = point.Travel;
        while (measure(point) is var (value, slope) && !(Math.Abs(value) <= tolerance))
        {
            below = value < 0 ? point : below;
            if (!bracket.Advance(ref travel, value, slope, 4 * Ulp * (Math.Abs(travel) + below.Plane.Length)))
            {
                return Math.Abs(value) <= 1e3 * tolerance ? point : below;
            }

            point = At(travel, point.Gauge.Level < 1.1 ? point : below);
        }

        return point;
    }

    private Trial? Newton(Trial trial)
    {
        for (int i = 0; i < 8 && !IsBalanced(trial); i++)
        {
            var step = Across(trial, trial.P, trial.Q);
            if (!(step.Length < trial.Plane.Length / 2))
            {
                return null;
            }

            var next = Probe(trial.Plane + step);
            if (!(next.Miss < trial.Miss))
            {
                return null;
            }

            trial = next;
        }

        return IsBalanced(trial) ? trial : null;
    }

    private Trial Nested(Trial trial, double stride)
    {
        var bracket = new Bracket(stride);
        double x = 0;
        while (true)
        {
            trial = BalancedInQ(trial, stride);
            double follow = trial.QQ > 1e-13 * trial.Tangent.Size ? -trial.PQ / trial.QQ : 0, from = x;
            if (IsBalanced(trial) || trial.Plane.Length > Runaway
                || !bracket.Advance(ref x, trial.P + follow * trial.Q, trial.PP + follow * trial.PQ, Ulp * trial.Plane.Length))
            {
                return trial;
            }

            stride = Math.Abs(x - from);
            trial = Probe(trial.Plane + (x - from) * (ray.P + Math.Clamp(follow, -1e3, 1e3) * ray.Q));
        }
    }

    private Trial BalancedInQ(Trial trial, double stride)
    {
        var (bracket, start) = (new Bracket(Math.Max(stride, 1e-9 * trial.Plane.Length)), trial.Plane);
        double y = 0;
        while (Math.Abs(trial.Q) > Tolerance(trial) / 4 && Math.Abs(y) < Runaway
            && bracket.Advance(ref y, trial.Q, trial.QQ, Ulp * trial.Plane.Length))
        {
            trial = Probe(start + y * ray.Q);
        }

        return trial;
    }

    private double Tolerance(in Trial trial) => 1e-12 * (Math.Abs(trial.Load) + _offset);

    private bool IsBalanced(in Trial trial) => trial.Miss <= Tolerance(trial);

    /// <summary>The change of plane, at constant travel, that takes away these forces across the ray.</summary>
    private Triple Across(in Trial trial, double p, double q)
    {
        double extra = 1e-13 * trial.Tangent.Size, pp = trial.PP + extra, qq = trial.QQ + extra;
        double determinant = pp * qq - trial.PQ * trial.PQ;
        return determinant == 0 ? default : ((trial.PQ * q - qq * p) * ray.P + (trial.PQ * p - pp * q) * ray.Q) / determinant;
    }

    private Trial Probe(Triple plane)
    {
        var (load, p, q) = ray.Split(integrator.Forces(plane, out var tangent));
        if (!double.IsFinite(load))
        {
            throw new SolverException("The solver reached a strain plane that is not finite.");
        }

        var byP = tangent * ray.P;
        return new(plane, tangent, load, p, q, ray.P.Dot(byP), ray.Q.Dot(byP), ray.Q.Dot(tangent * ray.Q));
    }

    private PathPoint Point(in Trial trial, double travel)
    {
        var pull = trial.Tangent * ray.Along;
        var rate = ray.Along + Across(trial, ray.P.Dot(pull), ray.Q.Dot(pull));
        return new(trial.Plane, travel, trial.Load, limits.Of(trial.Plane), pull.Dot(rate), rate);
    }

    /// <summary>A plane with its forces and tangent, split along and across the ray.</summary>
    private readonly record struct Trial(Triple Plane, Tangent Tangent, double Load, double P, double Q, double PP, double PQ, double QQ)
    {
        public double Miss => Math.Abs(P) + Math.Abs(Q);
    }
}
