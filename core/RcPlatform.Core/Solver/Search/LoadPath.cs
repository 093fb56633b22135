namespace RcPlatform;

/// <summary>
/// The states of a section as its forces move along a ray. The path is driven by its travel, the plane's part along a
/// control vector, as a testing machine drives a specimen; so it goes on through flat and falling branches.
/// </summary>
internal sealed class LoadPath
{
    private readonly Integrator _integrator;
    private readonly Ray _ray;
    private readonly Triple _control;
    private readonly double _offset;

    /// <summary>
    /// The main path. Its travel is the strain that the load works on, which <see cref="LeastEnergy"/> relies on.
    /// </summary>
    public LoadPath(Integrator integrator, StrainLimits limits, in Ray ray) : this(integrator, limits, ray, ray.Along)
    {
    }

    private LoadPath(Integrator integrator, StrainLimits limits, in Ray ray, Triple control) =>
        (_integrator, Limits, _ray, _control, _offset) =
            (integrator, limits, ray, control, ray.Origin.Length + integrator.Locked);

    public ref readonly Ray Ray => ref _ray;

    public StrainLimits Limits { get; }

    /// <summary>The point of a plane that is already in equilibrium on the ray.</summary>
    public PathPoint Through(Triple plane) => Point(Probe(plane), _control.Dot(plane));

    /// <summary>The point at a travel, on the branch of a point nearby if that branch reaches so far.</summary>
    public PathPoint At(double travel, in PathPoint near)
    {
        var guess = near.Plane + (travel - near.Travel) * near.Rate;
        var start = Probe(guess);
        var trial = start;
        if (!Corrects(ref trial))
        {
            if (_control != _ray.Along)
            {
                return near with { Travel = travel, Gauge = Gauge.Lost };
            }

            trial = LeastEnergy.Find(this, start, stride: Math.Max((guess - near.Plane).Length, 1e-9 * guess.Length));
        }

        return Point(trial, travel);
    }

    /// <summary>The point between two others at which a measure rises through zero; if it jumps, the last point before.</summary>
    public PathPoint Where(
        PathPoint below, PathPoint above, Func<PathPoint, (double Value, double Slope)> measure, double tolerance)
    {
        var point = measure(above).Value < -measure(below).Value ? above : below;
        var bracket = new Bracket(0, below.Travel, above.Travel);
        double travel = point.Travel;
        while (measure(point) is var (value, slope) && !(Math.Abs(value) <= tolerance))
        {
            below = value < 0 ? point : below;
            double resolution = Bracket.Ulp * (Math.Abs(travel) + below.Plane.Length);
            if (!bracket.Advance(ref travel, value, slope, resolution))
            {
                return Math.Abs(value) <= Math.Max(90 * tolerance, 8 * slope * resolution) ? point : below;
            }

            point = At(travel, point is { Gauge.Level: < 2, IsFree: false } ? point : below);
        }

        return point;
    }

    /// <summary>
    /// The path through a plane in equilibrium that is driven along its own tangent there, so that it can round a fold.
    /// </summary>
    public LoadPath Tangential(Triple plane)
    {
        var trial = Probe(plane);
        var along = trial.ByP.Cross(trial.ByQ);
        along /= along.Dot(plane) < 0 ? -along.Length : along.Length;
        return new(_integrator, Limits, _ray, double.IsFinite(along.Axial) ? along : _ray.Along);
    }

    public Trial Probe(Triple plane)
    {
        var (load, p, q) = _ray.Split(_integrator.Forces(plane, out var tangent));
        if (!double.IsFinite(load))
        {
            throw new SolverException("The solver reached a strain plane that is not finite.");
        }

        // A trace of stiffness makes a plane stay where it is in any direction that the forces leave free.
        double trace = 1e-9 * (Math.Abs(load) + _offset) / (plane.Largest + 1e-6) + 1e-14 * tangent.Size + 1e-60;
        tangent = tangent.Stiffened(trace);
        return new(plane, load, p, q, tangent * _ray.Along, tangent * _ray.P, tangent * _ray.Q,
            100 * trace * tangent.Size * tangent.Size);
    }

    public double Tolerance(in Trial trial) => 1e-12 * (Math.Abs(trial.Load) + _offset);

    public bool IsBalanced(in Trial trial) => trial.Miss <= Tolerance(trial);

    /// <summary>Newton's method at constant travel, for as long as it makes headway.</summary>
    private bool Corrects(ref Trial trial)
    {
        for (int i = 0; i < 8 && !IsBalanced(trial); i++)
        {
            var step = new Triple(-trial.P, -trial.Q, 0).Over(trial.ByP, trial.ByQ, _control);
            if (!(step.Length < trial.Plane.Length / 2))
            {
                return false;
            }

            double miss = trial.Miss;
            trial = Probe(trial.Plane + (step - step.Dot(_control) * _control));
            if (!(trial.Miss < miss))
            {
                return false;
            }
        }

        return IsBalanced(trial);
    }

    private PathPoint Point(in Trial trial, double travel)
    {
        var along = trial.ByP.Cross(trial.ByQ);
        var rate = along / along.Dot(_control);
        rate = rate.Largest < 1e12 ? rate + (1 - rate.Dot(_control)) * _control : _control;

        // A plane that is not in equilibrium counts as beyond every limit, so it can never become an answer.
        var gauge = trial.Miss <= 4e-9 * Math.Max(_integrator.Strength, trial.Load) ? Limits.Of(trial.Plane) : Gauge.Lost;
        return new(
            trial.Plane, travel, trial.Load, gauge, trial.ByLoad.Dot(rate), rate,
            IsStable: along.Dot(_control) > 0 && trial.ByQ.Dot(_ray.Q) > 0,
            IsFree: Math.Abs(trial.ByLoad.Dot(along)) <= trial.Singular);
    }
}
