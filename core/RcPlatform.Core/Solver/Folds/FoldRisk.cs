namespace RcPlatform;

/// <summary>What a section and a ray tell, before any search, of how the ray may leave the resistance and come back.</summary>
internal readonly struct FoldRisk
{
    private readonly bool _hasStart;

    public FoldRisk(SectionSolver solver, in Ray ray, bool hasStart)
    {
        (_hasStart, Pole) = (hasStart, solver.LopsidedPoles.Near(ray));
        Travel = LopsidedPoles.TravelTo(Pole, ray);
        bool startsUnloaded = hasStart && ray.Origin == default;
        IsSlight = startsUnloaded && Pole is null && !solver.Limits.Softens && !solver.Limits.MayFoldFar;
    }

    /// <summary>Whether any fold lies close beyond the first limit, so that the path need not be walked from its start.</summary>
    public bool IsSlight { get; }

    /// <summary>The plane of a lopsided pole near the ray, if there is one.</summary>
    public Triple? Pole { get; }

    /// <summary>The travel up to which a path may still come back from far beyond a limit; zero for most rays.</summary>
    public double Travel { get; }

    /// <summary>Whether a branch that loading does not reach may carry more than the main one.</summary>
    public bool MayHaveRivals(Branch main) => !IsSlight && (Pole is not null || !_hasStart || !main.IsStable);
}
