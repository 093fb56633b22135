namespace RcPlatform;

/// <summary>A second moment of area. Write one as <c>1.cm4</c>.</summary>
public readonly record struct SecondMoment : IQuantity<SecondMoment>
{
    internal SecondMoment(double value) => QuarticMillimetres = value;

    /// <summary>The value in mm⁴.</summary>
    public double QuarticMillimetres { get; }

    double IQuantity.BaseValue => QuarticMillimetres;

    Unit IQuantity.Unit => Unit.cm4;

    static SecondMoment IQuantity<SecondMoment>.FromBase(double value) => new(value);

    /// <summary>The quotient.</summary>
    public static SectionModulus operator /(SecondMoment a, Length b) => new(a.QuarticMillimetres / b.Millimetres);

    /// <summary>The quotient.</summary>
    public static Length operator /(SecondMoment a, SectionModulus b) =>
        new(a.QuarticMillimetres / b.CubicMillimetres);

    /// <summary>The quotient.</summary>
    public static Area operator /(SecondMoment a, Area b) => new(a.QuarticMillimetres / b.SquareMillimetres);

    /// <summary>The product.</summary>
    public static Stiffness operator *(SecondMoment a, Stress b) => new(a.QuarticMillimetres * b.Megapascals);

    /// <inheritdoc/>
    public override string ToString() => Unit.cm4.Format(QuarticMillimetres);
}
