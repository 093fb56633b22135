namespace RcPlatform.Methods;

/// <summary>The methods of EN 1992-1-1 for a slender column.</summary>
public enum Ec2SecondOrder
{
    /// <summary>Nominal curvature (5.8.8), for a section that is symmetric with its bars.</summary>
    Curvature,

    /// <summary>Nominal stiffness (5.8.7).</summary>
    Stiffness,

    /// <summary>The general method (5.8.6): equilibrium of the bowed column, by integrating its curvature.</summary>
    General,
}
