namespace RcPlatform;

/// <summary>An angle. Write one as <c>1.deg</c>.</summary>
public readonly record struct Angle : IQuantity<Angle>
{
    internal Angle(double value) => Radians = value;

    /// <summary>The value in radians.</summary>
    public double Radians { get; }

    double IQuantity.BaseValue => Radians;

    Unit IQuantity.Unit => Unit.deg;

    static Angle IQuantity<Angle>.FromBase(double value) => new(value);

    /// <summary>The sine, exactly 0 or ±1 at multiples of 90°.</summary>
    public double Sin => double.SinPi(Radians / Math.PI);

    /// <summary>The cosine, exactly 0 or ±1 at multiples of 90°.</summary>
    public double Cos => double.CosPi(Radians / Math.PI);

    /// <summary>The tangent.</summary>
    public double Tan => Sin / Cos;

    /// <inheritdoc/>
    public override string ToString() => Unit.deg.Format(Radians);
}
