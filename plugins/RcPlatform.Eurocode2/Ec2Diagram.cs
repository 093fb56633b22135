namespace RcPlatform.Methods;

/// <summary>The concrete's design diagram.</summary>
public enum Ec2Diagram
{
    /// <summary>The parabola and rectangle of figure 3.3.</summary>
    ParabolaRectangle,

    /// <summary>The two lines of figure 3.4.</summary>
    Bilinear,

    /// <summary>The rectangular block of figure 3.5.</summary>
    Block,

    /// <summary>The curve (3.14) with the design values of 5.8.6(3): fcd for fcm, and Ecm/γcE for Ecm.</summary>
    Nonlinear,
}
