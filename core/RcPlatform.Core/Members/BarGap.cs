namespace RcPlatform;

/// <summary>The clear distance between two bars or bundles.</summary>
/// <param name="Clear">From surface to surface.</param>
/// <param name="Diameter">That of the thicker one.</param>
/// <param name="Row">The row of the higher one, counted from 1 at the bottom; 0 if it lies in the upper half.</param>
public readonly record struct BarGap(Length Clear, Length Diameter, int Row);
