namespace RcPlatform;

/// <summary>An area. Write one as <c>1.mm2</c>.</summary>
public readonly record struct Area : IQuantity<Area>
{
    internal Area(double value) => SquareMillimetres = value;

    /// <summary>The value in square millimetres.</summary>
    public double SquareMillimetres { get; }

    double IQuantity.BaseValue => SquareMillimetres;

    Unit IQuantity.Unit => Unit.mm2;

    static Area IQuantity<Area>.FromBase(double value) => new(value);

    /// <summary>The side of a square of this area.</summary>
    public Length Sqrt() => new(Math.Sqrt(SquareMillimetres));

    /// <summary>The quotient.</summary>
    public static Length operator /(Area a, Length b) => new(a.SquareMillimetres / b.Millimetres);

    /// <summary>The product.</summary>
    public static SectionModulus operator *(Area a, Length b) => new(a.SquareMillimetres * b.Millimetres);

    /// <summary>The product.</summary>
    public static SecondMoment operator *(Area a, Area b) => new(a.SquareMillimetres * b.SquareMillimetres);

    /// <summary>The product.</summary>
    public static Force operator *(Area a, Stress b) => new(a.SquareMillimetres * b.Megapascals);

    /// <summary>The product.</summary>
    public static Moment operator *(Area a, LineLoad b) => new(a.SquareMillimetres * b.NewtonsPerMillimetre);

    /// <summary>The product.</summary>
    public static Stiffness operator *(Area a, Force b) => new(a.SquareMillimetres * b.Newtons);

    /// <summary>The product.</summary>
    public static Length operator *(Area a, Curvature b) => new(a.SquareMillimetres * b.PerMillimetre);

    /// <inheritdoc/>
    public override string ToString() => Unit.mm2.Format(SquareMillimetres);
}
