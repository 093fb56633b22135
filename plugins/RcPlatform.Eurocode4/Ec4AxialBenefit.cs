namespace RcPlatform.Methods;

/// <summary>Whether a small axial force may raise the bending resistance above Mpl, 6.7.3.6(2).</summary>
public enum Ec4AxialBenefit
{
    /// <summary>It may not: μd is at most 1.</summary>
    None,

    /// <summary>It may, because the moments come from the axial force itself, as with an eccentric load.</summary>
    Full,

    /// <summary>The moments are independent of it, so it is taken 20 % lower where it helps, 6.7.1(7).</summary>
    Reduced,
}
