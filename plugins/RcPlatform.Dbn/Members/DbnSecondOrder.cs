namespace RcPlatform.Methods;

/// <summary>The methods of DBN V.2.6-98 for a slender column.</summary>
public enum DbnSecondOrder
{
    /// <summary>Nominal curvature, for a section that is symmetric with its bars.</summary>
    Curvature,

    /// <summary>Nominal stiffness.</summary>
    Stiffness,

    /// <summary>The general method (DBN 5.7.4): equilibrium of the bowed column, by integrating its curvature.</summary>
    General,
}
