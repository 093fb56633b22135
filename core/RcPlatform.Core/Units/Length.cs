namespace RcPlatform;

/// <summary>A length. Write one as <c>1.mm</c>.</summary>
public readonly record struct Length : IQuantity<Length>
{
    internal Length(double value) => Millimetres = value;

    /// <summary>The value in millimetres.</summary>
    public double Millimetres { get; }

    double IQuantity.BaseValue => Millimetres;

    Unit IQuantity.Unit => Unit.mm;

    static Length IQuantity<Length>.FromBase(double value) => new(value);

    /// <summary>The product.</summary>
    public static Area operator *(Length a, Length b) => new(a.Millimetres * b.Millimetres);

    /// <summary>The product.</summary>
    public static SectionModulus operator *(Length a, Area b) => new(a.Millimetres * b.SquareMillimetres);

    /// <summary>The product.</summary>
    public static SecondMoment operator *(Length a, SectionModulus b) => new(a.Millimetres * b.CubicMillimetres);

    /// <summary>The product.</summary>
    public static Moment operator *(Length a, Force b) => new(a.Millimetres * b.Newtons);

    /// <summary>The product.</summary>
    public static Force operator *(Length a, LineLoad b) => new(a.Millimetres * b.NewtonsPerMillimetre);

    /// <summary>The product.</summary>
    public static LineLoad operator *(Length a, Stress b) => new(a.Millimetres * b.Megapascals);

    /// <summary>The product.</summary>
    public static Stiffness operator *(Length a, Moment b) => new(a.Millimetres * b.NewtonMillimetres);

    /// <summary>The quotient.</summary>
    public static Curvature operator /(double a, Length b) => new(a / b.Millimetres);

    /// <summary>The product.</summary>
    public static double operator *(Length a, Curvature b) => a.Millimetres * b.PerMillimetre;

    /// <summary>The quotient.</summary>
    public static Curvature operator /(Length a, Area b) => new(a.Millimetres / b.SquareMillimetres);

    /// <summary>The quotient.</summary>
    public static Area operator /(Length a, Curvature b) => new(a.Millimetres / b.PerMillimetre);

    /// <inheritdoc/>
    public override string ToString() => Unit.mm.Format(Millimetres);
}
