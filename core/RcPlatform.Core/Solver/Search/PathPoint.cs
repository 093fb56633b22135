namespace RcPlatform;

/// <summary>A plane whose forces lie on a ray.</summary>
/// <param name="Plane">The plane.</param>
/// <param name="Travel">The plane's part along the ray: the strain that the load works on.</param>
/// <param name="Load">How far along the ray its forces lie.</param>
/// <param name="Gauge">How near it is to a strain limit.</param>
/// <param name="Slope">The load's derivative by the travel.</param>
/// <param name="Rate">The plane's derivative by the travel.</param>
/// <param name="IsStable">Whether the section resists every change of plane at constant travel.</param>
/// <param name="IsFree">Whether some change of plane leaves the forces as they are.</param>
internal readonly record struct PathPoint(
    Triple Plane, double Travel, double Load, Gauge Gauge, double Slope = 0, Triple Rate = default,
    bool IsStable = true, bool IsFree = false)
{
    /// <summary>No point: weaker than any.</summary>
    public static PathPoint None => new(default, 0, double.NegativeInfinity, default);

    /// <summary>Whether the point may be an answer. A lost one may not.</summary>
    public bool IsWithinLimits => Gauge.Level <= 1 + Tolerance.WithinLimit;

    public bool IsOnLimit => Math.Abs(Gauge.Level - 1) <= Tolerance.OnLimit;

    /// <summary>Whether no material limits it, and its strains have reached <see cref="StrainLimits.Cap"/>.</summary>
    public bool IsOnCap => IsOnLimit && Gauge.Limit is null;

    /// <summary>Whether it is on a limit or beyond.</summary>
    public bool HasReachedLimit => Gauge.Level >= 1 - Tolerance.WithinLimit;

    /// <summary>Whether no equilibrium was found at its travel.</summary>
    public bool IsLost => !double.IsFinite(Gauge.Level);

    /// <summary>The derivative of the gauge's level by the travel.</summary>
    public double LevelSlope => Gauge.Normal.Dot(Rate);
}
