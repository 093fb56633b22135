namespace RcPlatform;

/// <summary>A bending stiffness EI. Write one as <c>1.kNm2</c>.</summary>
public readonly record struct Stiffness : IQuantity<Stiffness>
{
    internal Stiffness(double value) => NewtonSquareMillimetres = value;

    /// <summary>The value in newton square millimetres.</summary>
    public double NewtonSquareMillimetres { get; }

    double IQuantity.BaseValue => NewtonSquareMillimetres;

    Unit IQuantity.Unit => Unit.kNm2;

    static Stiffness IQuantity<Stiffness>.FromBase(double value) => new(value);

    /// <summary>The quotient.</summary>
    public static Stress operator /(Stiffness a, SecondMoment b) =>
        new(a.NewtonSquareMillimetres / b.QuarticMillimetres);

    /// <summary>The quotient.</summary>
    public static SecondMoment operator /(Stiffness a, Stress b) => new(a.NewtonSquareMillimetres / b.Megapascals);

    /// <summary>The product.</summary>
    public static Moment operator *(Stiffness a, Curvature b) => new(a.NewtonSquareMillimetres * b.PerMillimetre);

    /// <summary>The quotient.</summary>
    public static Moment operator /(Stiffness a, Length b) => new(a.NewtonSquareMillimetres / b.Millimetres);

    /// <summary>The quotient.</summary>
    public static Length operator /(Stiffness a, Moment b) => new(a.NewtonSquareMillimetres / b.NewtonMillimetres);

    /// <summary>The quotient.</summary>
    public static Force operator /(Stiffness a, Area b) => new(a.NewtonSquareMillimetres / b.SquareMillimetres);

    /// <summary>The quotient.</summary>
    public static Area operator /(Stiffness a, Force b) => new(a.NewtonSquareMillimetres / b.Newtons);

    /// <inheritdoc/>
    public override string ToString() => Unit.kNm2.Format(NewtonSquareMillimetres);
}
