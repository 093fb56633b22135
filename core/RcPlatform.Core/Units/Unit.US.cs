namespace RcPlatform;

public sealed partial class Unit
{
    // Exact, by the international yard and pound of 1959 and standard gravity.
    private const double Inch = 25.4, Foot = 304.8, Pound = 4.4482216152605, Kip = 1000 * Pound;

    /// <summary>In inches.</summary>
    public static Unit inch { get; } = new("in", Inch, typeof(Length));

    /// <summary>In feet.</summary>
    public static Unit ft { get; } = new("ft", Foot, typeof(Length));

    /// <summary>In square inches.</summary>
    public static Unit in2 { get; } = new("in²", Inch * Inch, typeof(Area));

    /// <summary>In square feet.</summary>
    public static Unit ft2 { get; } = new("ft²", Foot * Foot, typeof(Area));

    /// <summary>In cubic inches.</summary>
    public static Unit in3 { get; } = new("in³", Inch * Inch * Inch, typeof(SectionModulus));

    /// <summary>In in⁴.</summary>
    public static Unit in4 { get; } = new("in⁴", Inch * Inch * Inch * Inch, typeof(SecondMoment));

    /// <summary>In pounds.</summary>
    public static Unit lbf { get; } = new("lbf", Pound, typeof(Force));

    /// <summary>In kips, of 1000 pounds.</summary>
    public static Unit kip { get; } = new("kip", Kip, typeof(Force));

    /// <summary>In pound-inches.</summary>
    public static Unit lbfIn { get; } = new("lbf·in", Pound * Inch, typeof(Moment));

    /// <summary>In kip-inches.</summary>
    public static Unit kipIn { get; } = new("kip·in", Kip * Inch, typeof(Moment));

    /// <summary>In kip-feet.</summary>
    public static Unit kipFt { get; } = new("kip·ft", Kip * Foot, typeof(Moment));

    /// <summary>In kips per foot.</summary>
    public static Unit kipPerFt { get; } = new("kip/ft", Kip / Foot, typeof(LineLoad));

    /// <summary>In pounds per square inch.</summary>
    public static Unit psi { get; } = new("psi", Pound / (Inch * Inch), typeof(Stress));

    /// <summary>In kips per square inch.</summary>
    public static Unit ksi { get; } = new("ksi", Kip / (Inch * Inch), typeof(Stress));

    /// <summary>In pounds per square foot.</summary>
    public static Unit psf { get; } = new("psf", Pound / (Foot * Foot), typeof(Stress));

    /// <summary>In pounds per cubic foot.</summary>
    public static Unit pcf { get; } = new("pcf", Pound / (Foot * Foot * Foot), typeof(UnitWeight));

    /// <summary>In 1/in.</summary>
    public static Unit perIn { get; } = new("1/in", 1 / Inch, typeof(Curvature));

    /// <summary>In kip·in².</summary>
    public static Unit kipIn2 { get; } = new("kip·in²", Kip * Inch * Inch, typeof(Stiffness));

    /// <summary>In square inches of bars per foot.</summary>
    public static Unit in2PerFt { get; } = new("in²/ft", Inch * Inch / Foot, typeof(Length));
}
