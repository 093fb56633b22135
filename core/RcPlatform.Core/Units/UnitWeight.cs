namespace RcPlatform;

/// <summary>A weight per volume. Write one as <c>25.kNperM3</c>.</summary>
public readonly record struct UnitWeight : IQuantity<UnitWeight>
{
    internal UnitWeight(double value) => NewtonsPerCubicMillimetre = value;

    /// <summary>The value in newtons per cubic millimetre.</summary>
    public double NewtonsPerCubicMillimetre { get; }

    double IQuantity.BaseValue => NewtonsPerCubicMillimetre;

    Unit IQuantity.Unit => Unit.kNperM3;

    static UnitWeight IQuantity<UnitWeight>.FromBase(double value) => new(value);

    /// <summary>The product.</summary>
    public static Stress operator *(UnitWeight a, Length b) => new(a.NewtonsPerCubicMillimetre * b.Millimetres);

    /// <summary>The product.</summary>
    public static Stress operator *(Length a, UnitWeight b) => b * a;

    /// <summary>The product.</summary>
    public static LineLoad operator *(UnitWeight a, Area b) => new(a.NewtonsPerCubicMillimetre * b.SquareMillimetres);

    /// <summary>The product.</summary>
    public static LineLoad operator *(Area a, UnitWeight b) => b * a;

    /// <summary>The product.</summary>
    public static Force operator *(UnitWeight a, SectionModulus b) => new(a.NewtonsPerCubicMillimetre * b.CubicMillimetres);

    /// <summary>The product.</summary>
    public static Force operator *(SectionModulus a, UnitWeight b) => b * a;

    /// <inheritdoc/>
    public override string ToString() => Unit.kNperM3.Format(NewtonsPerCubicMillimetre);
}
