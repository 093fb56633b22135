namespace RcPlatform;

/// <summary>A plane, how far its forces lie along a ray and off it, and the derivatives of those three by the plane.</summary>
/// <remarks>A tangent with a determinant under <c>Singular</c> leaves the plane free in some direction.</remarks>
internal readonly record struct Trial(
    Triple Plane, double Load, double P, double Q, Triple ByLoad, Triple ByP, Triple ByQ, double Singular)
{
    public double Miss => Math.Abs(P) + Math.Abs(Q);

    /// <summary>The sine of the angle between the forces and the ray.</summary>
    public double Sine => Math.Sqrt((P * P + Q * Q) / (P * P + Q * Q + Load * Load));
}
