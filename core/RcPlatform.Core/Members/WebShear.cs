namespace RcPlatform;

/// <summary>The shear in one direction, and the web that carries it.</summary>
/// <param name="Web">The web.</param>
/// <param name="Shear">The shear, without its sign.</param>
/// <param name="Bending">The direction of a moment that stretches the web's tension side.</param>
public readonly record struct WebShear(Web Web, Force Shear, Angle Bending);
