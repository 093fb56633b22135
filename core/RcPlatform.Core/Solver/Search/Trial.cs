namespace RcPlatform;

/// <summary>Any plane, with its forces measured against a <see cref="Ray"/>.</summary>
/// <param name="Plane">The plane.</param>
/// <param name="Load">How far along the ray its forces lie.</param>
/// <param name="P">How far they lie off it, along <see cref="Ray.P"/>.</param>
/// <param name="Q">How far they lie off it, along <see cref="Ray.Q"/>.</param>
/// <param name="ByLoad">The load's derivative by the plane.</param>
/// <param name="ByP">P's derivative by the plane.</param>
/// <param name="ByQ">Q's derivative by the plane.</param>
/// <param name="FreeDeterminant">A tangent with a smaller determinant leaves the plane free in some direction.</param>
internal readonly record struct Trial(
    Triple Plane, double Load, double P, double Q, Triple ByLoad, Triple ByP, Triple ByQ, double FreeDeterminant)
{
    public double Miss => Math.Abs(P) + Math.Abs(Q);

    /// <summary>The change of plane that changes neither P nor Q, and so keeps the forces on the ray.</summary>
    public Triple PathDirection => ByP.Cross(ByQ);

    /// <summary>The sine of the angle between the forces and the ray.</summary>
    public double Sine => Math.Sqrt((P * P + Q * Q) / (P * P + Q * Q + Load * Load));
}
