namespace RcPlatform;

/// <summary>A curvature: strain per length. Write one as <c>1.perM</c>.</summary>
public readonly record struct Curvature : IQuantity<Curvature>
{
    internal Curvature(double value) => PerMillimetre = value;

    /// <summary>The value in 1/mm.</summary>
    public double PerMillimetre { get; }

    double IQuantity.BaseValue => PerMillimetre;

    Unit IQuantity.Unit => Unit.perM;

    static Curvature IQuantity<Curvature>.FromBase(double value) => new(value);

    /// <summary>The product.</summary>
    public static Moment operator *(Curvature a, Stiffness b) => new(a.PerMillimetre * b.NewtonSquareMillimetres);

    /// <summary>The product.</summary>
    public static double operator *(Curvature a, Length b) => a.PerMillimetre * b.Millimetres;

    /// <summary>The quotient.</summary>
    public static Length operator /(double a, Curvature b) => new(a / b.PerMillimetre);

    /// <summary>The product.</summary>
    public static Length operator *(Curvature a, Area b) => new(a.PerMillimetre * b.SquareMillimetres);

    /// <inheritdoc/>
    public override string ToString() => Unit.perM.Format(PerMillimetre);
}
