namespace RcPlatform;

/// <summary>Where <see cref="EquilibriumNewton"/> starts: the plane of the uncracked, elastic section.</summary>
internal readonly struct ElasticGuess
{
    /// <summary>A uniform compression at which nothing has cracked or yielded; at zero, concrete has a kink.</summary>
    private const double SlightStrain = 1e-7;

    /// <summary>Added stiffness, over the strength. A stress block has none to start from; real ones are near 1,000.</summary>
    private const double LeastStiffness = 1e-3;

    /// <summary>The guess is no larger than real strains are, however soft the section starts.</summary>
    private const double LargestStrain = 0.003;

    private readonly Tangent _uncracked;

    public ElasticGuess(Integrator integrator)
    {
        ForcesAtNoStrain = integrator.Forces(default, out _);
        integrator.Forces(new(SlightStrain, 0, 0), out var tangent);
        _uncracked = tangent.Stiffened(LeastStiffness * integrator.Strength);
    }

    /// <summary>The forces of the initial strains, such as prestress, when the plane is zero.</summary>
    public Triple ForcesAtNoStrain { get; }

    public Triple PlaneFor(Triple forces)
    {
        var plane = _uncracked.Solve(forces - ForcesAtNoStrain);
        return Math.Min(1, LargestStrain / plane.Largest) * plane;
    }
}
