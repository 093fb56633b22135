namespace RcPlatform;

/// <summary>A bending moment. Write one as <c>1.kNm</c>.</summary>
public readonly record struct Moment : IQuantity<Moment>
{
    internal Moment(double value) => NewtonMillimetres = value;

    /// <summary>The value in newton millimetres.</summary>
    public double NewtonMillimetres { get; }

    double IQuantity.BaseValue => NewtonMillimetres;

    Unit IQuantity.Unit => Unit.kNm;

    static Moment IQuantity<Moment>.FromBase(double value) => new(value);

    /// <summary>The quotient.</summary>
    public static Force operator /(Moment a, Length b) => new(a.NewtonMillimetres / b.Millimetres);

    /// <summary>The quotient.</summary>
    public static Length operator /(Moment a, Force b) => new(a.NewtonMillimetres / b.Newtons);

    /// <summary>The quotient.</summary>
    public static Stress operator /(Moment a, SectionModulus b) => new(a.NewtonMillimetres / b.CubicMillimetres);

    /// <summary>The quotient.</summary>
    public static SectionModulus operator /(Moment a, Stress b) => new(a.NewtonMillimetres / b.Megapascals);

    /// <summary>The quotient.</summary>
    public static LineLoad operator /(Moment a, Area b) => new(a.NewtonMillimetres / b.SquareMillimetres);

    /// <summary>The quotient.</summary>
    public static Area operator /(Moment a, LineLoad b) => new(a.NewtonMillimetres / b.NewtonsPerMillimetre);

    /// <summary>The quotient.</summary>
    public static Stiffness operator /(Moment a, Curvature b) => new(a.NewtonMillimetres / b.PerMillimetre);

    /// <summary>The quotient.</summary>
    public static Curvature operator /(Moment a, Stiffness b) => new(a.NewtonMillimetres / b.NewtonSquareMillimetres);

    /// <summary>The product.</summary>
    public static Stiffness operator *(Moment a, Length b) => new(a.NewtonMillimetres * b.Millimetres);

    /// <inheritdoc/>
    public override string ToString() => Unit.kNm.Format(NewtonMillimetres);
}
