namespace RcPlatform;

/// <summary>What a value measures, as powers of force and length. Ratios, angles and ages are plain numbers.</summary>
public readonly struct Dimension : IEquatable<Dimension>
{
    /// <summary>Powers that are this close are the same: a cube root, cubed, misses 1 by rounding alone.</summary>
    private const double PowerTolerance = 1e-9;

    private static readonly (Type Kind, Dimension Dimension, string Name)[] Named =
    [
        (typeof(double), new(0, 0), "a plain number"),
        (typeof(Angle), new(0, 0), "an angle"),
        (typeof(Length), new(0, 1), "a length"),
        (typeof(Area), new(0, 2), "an area"),
        (typeof(SectionModulus), new(0, 3), "a section modulus or volume"),
        (typeof(SecondMoment), new(0, 4), "a second moment of area"),
        (typeof(Curvature), new(0, -1), "a curvature"),
        (typeof(Force), new(1, 0), "a force"),
        (typeof(Moment), new(1, 1), "a moment"),
        (typeof(Stiffness), new(1, 2), "a bending stiffness"),
        (typeof(LineLoad), new(1, -1), "a line load"),
        (typeof(Stress), new(1, -2), "a stress"),
        (typeof(UnitWeight), new(1, -3), "a unit weight"),
    ];

    private Dimension(double forcePower, double lengthPower) =>
        (ForcePower, LengthPower) = (Tidy(forcePower), Tidy(lengthPower));

    /// <summary>That of a plain number.</summary>
    public static Dimension None => default;

    /// <summary>The power of force: 1 for a stress.</summary>
    public double ForcePower { get; }

    /// <summary>The power of length: −2 for a stress.</summary>
    public double LengthPower { get; }

    internal bool HasWholePowers => double.IsInteger(ForcePower) && double.IsInteger(LengthPower);

    /// <summary>The unit that newtons and millimetres make, such as N·mm³.</summary>
    internal string Symbol => SymbolIn("N", "mm");

    /// <summary>The dimension of a type such as <see cref="Moment"/> or <see cref="double"/>; null for any other type.</summary>
    public static Dimension? Of(Type kind) =>
        Array.FindIndex(Named, named => named.Kind == kind) is >= 0 and var index ? Named[index].Dimension : null;

    /// <summary>That of a product.</summary>
    public static Dimension operator *(Dimension a, Dimension b) =>
        new(a.ForcePower + b.ForcePower, a.LengthPower + b.LengthPower);

    /// <summary>That of a quotient.</summary>
    public static Dimension operator /(Dimension a, Dimension b) =>
        new(a.ForcePower - b.ForcePower, a.LengthPower - b.LengthPower);

    /// <summary>Whether two agree.</summary>
    public static bool operator ==(Dimension a, Dimension b) => a.Equals(b);

    /// <summary>Whether two differ.</summary>
    public static bool operator !=(Dimension a, Dimension b) => !a.Equals(b);

    /// <summary>That of a power or a root.</summary>
    public Dimension Pow(double exponent) => this == None ? None : new(ForcePower * exponent, LengthPower * exponent);

    /// <inheritdoc/>
    public bool Equals(Dimension other) =>
        Math.Abs(ForcePower - other.ForcePower) < PowerTolerance && Math.Abs(LengthPower - other.LengthPower) < PowerTolerance;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Dimension other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HasWholePowers ? HashCode.Combine(ForcePower, LengthPower) : 0;

    /// <summary>In words, for a message: "a moment (N·mm)", or "a value in N·mm³" where there is no name.</summary>
    public override string ToString()
    {
        foreach (var (_, dimension, name) in Named)
        {
            if (dimension == this)
            {
                return this == None ? name : $"{name} ({Symbol})";
            }
        }

        return $"a value in {Symbol}";
    }

    internal string SymbolIn(string force, string length)
    {
        (string Unit, double Power)[] factors = [(force, ForcePower), (length, LengthPower)];
        string above = string.Join('·', factors.Where(f => f.Power > 0).Select(f => Raised(f.Unit, f.Power)));
        string below = string.Concat(factors.Where(f => f.Power < 0).Select(f => "/" + Raised(f.Unit, -f.Power)));
        return above.Length == 0 && below.Length > 0 ? "1" + below : above + below;
    }

    private static double Tidy(double power) => Math.Abs(power - Math.Round(power)) < PowerTolerance ? Math.Round(power) : power;

    private static string Raised(string unit, double power) => power switch
    {
        1 => unit,
        < 10 when double.IsInteger(power) => unit + "⁰¹²³⁴⁵⁶⁷⁸⁹"[(int)power],
        _ => $"{unit}^{Notation.Number(power, 3)}",
    };
}
