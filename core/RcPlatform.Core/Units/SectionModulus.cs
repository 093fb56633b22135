namespace RcPlatform;

/// <summary>A length cubed: a section modulus or a first moment of area. Write one as <c>1.cm3</c>.</summary>
public readonly record struct SectionModulus : IQuantity<SectionModulus>
{
    internal SectionModulus(double value) => CubicMillimetres = value;

    /// <summary>The value in cubic millimetres.</summary>
    public double CubicMillimetres { get; }

    double IQuantity.BaseValue => CubicMillimetres;

    Unit IQuantity.Unit => Unit.cm3;

    static SectionModulus IQuantity<SectionModulus>.FromBase(double value) => new(value);

    /// <summary>The quotient.</summary>
    public static Area operator /(SectionModulus a, Length b) => new(a.CubicMillimetres / b.Millimetres);

    /// <summary>The quotient.</summary>
    public static Length operator /(SectionModulus a, Area b) => new(a.CubicMillimetres / b.SquareMillimetres);

    /// <summary>The product.</summary>
    public static SecondMoment operator *(SectionModulus a, Length b) => new(a.CubicMillimetres * b.Millimetres);

    /// <summary>The product.</summary>
    public static Moment operator *(SectionModulus a, Stress b) => new(a.CubicMillimetres * b.Megapascals);

    /// <inheritdoc/>
    public override string ToString() => Unit.cm3.Format(CubicMillimetres);
}
