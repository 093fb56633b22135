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
    /// <summary>A level this near to one is on the limit.</summary>
    public const double Slack = 1e-9;

    /// <summary>No point: weaker than any.</summary>
    public static PathPoint None => new(default, 0, double.NegativeInfinity, default);

    public bool IsWithinLimits => Gauge.Level <= 1 + Slack;

    public bool IsOnLimit => Math.Abs(Gauge.Level - 1) <= 1e-7;
}
