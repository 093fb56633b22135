namespace RcPlatform;

/// <summary>
/// The states of a section as its forces move along a ray. The path is driven by its travel, the plane's part along a
/// control vector, as a testing machine drives a specimen; so it goes on through flat and falling branches.
/// </summary>
internal sealed class LoadPath
{
    /// <summary>
    /// Newton corrects a point in three or four steps if it can at all; then <see cref="LeastEnergy"/> takes over.
    /// </summary>
    private const int MostCorrections = 8;

    /// <summary>
    /// A trace of stiffness makes a plane stay where it is in any direction that the forces leave free. It is this share of
    /// the secant stiffness, too little to slow Newton.
    /// </summary>
    private const double TraceOfStiffness = 1e-9;

    /// <summary>These keep the trace finite at no strain, and its cube above zero at no load.</summary>
    private const double LeastStrain = 1e-6, LeastStiffness = 1e-60;

    /// <summary>A direction with no more than so many traces of stiffness is free.</summary>
    private const double TracesOfAFreePlane = 100;

    /// <summary>A plane that changes this much faster than the travel has no tangent that can be trusted.</summary>
    private const double GreatestRate = 1e12;

    private readonly Integrator _integrator;
    private readonly Ray _ray;
    private readonly Triple _control;

    /// <summary>The main path. Its travel is the strain that the load works on, which <see cref="LeastEnergy"/> needs.</summary>
    public LoadPath(Integrator integrator, StrainLimits limits, in Ray ray) : this(integrator, limits, ray, ray.Along)
    {
    }

    private LoadPath(Integrator integrator, StrainLimits limits, in Ray ray, Triple control)
    {
        (_integrator, Limits, _ray, _control) = (integrator, limits, ray, control);
        StandingLoad = ray.Origin.Length + integrator.LockedInLoad;
    }

    public ref readonly Ray Ray => ref _ray;

    public StrainLimits Limits { get; }

    /// <summary>The size of the forces that act at no load, and bring their rounding into every point.</summary>
    public double StandingLoad { get; }

    /// <summary>The point of a plane that is already in equilibrium on the ray.</summary>
    public PathPoint Through(Triple plane) => Point(Probe(plane), _control.Dot(plane));

    /// <summary>The same, for a plane that has just been integrated.</summary>
    public PathPoint Through(Triple plane, Triple forces, in Tangent tangent) =>
        Point(Measure(plane, forces, tangent), _control.Dot(plane));

    /// <summary>The point at a travel, on the branch of a point nearby if that branch reaches so far.</summary>
    public PathPoint At(double travel, in PathPoint near)
    {
        var predicted = Probe(near.Plane + (travel - near.Travel) * near.Rate);
        var corrected = predicted;
        if (TryCorrect(ref corrected))
        {
            return Point(corrected, travel);
        }

        bool isMainPath = _control == _ray.Along;
        return isMainPath
            ? Point(LeastEnergy.Find(this, predicted, stride: (predicted.Plane - near.Plane).Length), travel)
            : near with { Travel = travel, Gauge = Gauge.Lost };
    }

    /// <summary>The path through a plane in equilibrium that is driven along its own tangent there, to round a fold.</summary>
    public LoadPath AlongTangentAt(Triple plane)
    {
        var tangent = Probe(plane).PathDirection;
        tangent /= tangent.Dot(plane) < 0 ? -tangent.Length : tangent.Length;
        return new(_integrator, Limits, _ray, double.IsFinite(tangent.Axial) ? tangent : _ray.Along);
    }

    /// <summary>Integrates any plane, and measures its forces against the ray.</summary>
    public Trial Probe(Triple plane) => Measure(plane, _integrator.Forces(plane, out var tangent), tangent);

    public double AllowedMiss(in Trial trial) => Tolerance.OnRay * (Math.Abs(trial.Load) + StandingLoad);

    public bool IsBalanced(in Trial trial) => trial.Miss <= AllowedMiss(trial);

    private Trial Measure(Triple plane, Triple forces, Tangent tangent)
    {
        var (load, p, q) = _ray.Split(forces);
        if (!double.IsFinite(load))
        {
            throw new SolverException("The solver reached a strain plane that is not finite.");
        }

        double trace = TraceOfStiffness * (Math.Abs(load) + StandingLoad) / (plane.Largest + LeastStrain)
            + Tolerance.TangentNoise * tangent.Size + LeastStiffness;
        tangent = tangent.Stiffened(trace);
        double freeDeterminant = TracesOfAFreePlane * trace * tangent.Size * tangent.Size;
        return new(plane, load, p, q, tangent * _ray.Along, tangent * _ray.P, tangent * _ray.Q, freeDeterminant);
    }

    /// <summary>Newton's method at constant travel, for as long as it makes headway.</summary>
    private bool TryCorrect(ref Trial trial)
    {
        for (int i = 0; i < MostCorrections && !IsBalanced(trial); i++)
        {
            // A step of half the plane might land on another branch.
            var step = Triple.SolveRows(trial.ByP, trial.ByQ, _control, equalTo: new(-trial.P, -trial.Q, 0));
            if (!(step.Length < trial.Plane.Length / 2))
            {
                return false;
            }

            double missBefore = trial.Miss;
            trial = Probe(trial.Plane + (step - step.Dot(_control) * _control));
            if (!(trial.Miss < missBefore))
            {
                return false;
            }
        }

        return IsBalanced(trial);
    }

    private PathPoint Point(in Trial trial, double travel)
    {
        // The rate's part along the control is one by definition; rounding is taken out of it.
        var direction = trial.PathDirection;
        var rate = direction / direction.Dot(_control);
        rate = rate.Largest < GreatestRate ? rate + (1 - rate.Dot(_control)) * _control : _control;

        // A plane that is not in equilibrium counts as beyond every limit, so it can never become an answer.
        bool isOnRay = trial.Miss <= Tolerance.PathEquilibrium * Math.Max(_integrator.Strength, trial.Load);
        var gauge = isOnRay ? Limits.GaugeOf(trial.Plane) : Gauge.Lost;
        double determinant = trial.ByLoad.Dot(direction);
        return new(
            trial.Plane, travel, trial.Load, gauge, Slope: trial.ByLoad.Dot(rate), rate,
            IsStable: direction.Dot(_control) > 0 && trial.ByQ.Dot(_ray.Q) > 0,
            IsFree: Math.Abs(determinant) <= trial.FreeDeterminant);
    }
}
