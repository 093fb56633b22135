namespace RcPlatform;

/// <summary>A stress or a modulus; compression is positive. Write one as <c>1.MPa</c>.</summary>
public readonly record struct Stress : IQuantity<Stress>
{
    internal Stress(double value) => Megapascals = value;

    /// <summary>The value in megapascals.</summary>
    public double Megapascals { get; }

    double IQuantity.BaseValue => Megapascals;

    Unit IQuantity.Unit => Unit.MPa;

    static Stress IQuantity<Stress>.FromBase(double value) => new(value);

    /// <summary>The product.</summary>
    public static Force operator *(Stress a, Area b) => new(a.Megapascals * b.SquareMillimetres);

    /// <summary>The product.</summary>
    public static Moment operator *(Stress a, SectionModulus b) => new(a.Megapascals * b.CubicMillimetres);

    /// <summary>The product.</summary>
    public static LineLoad operator *(Stress a, Length b) => new(a.Megapascals * b.Millimetres);

    /// <summary>The product.</summary>
    public static Stiffness operator *(Stress a, SecondMoment b) => new(a.Megapascals * b.QuarticMillimetres);

    /// <inheritdoc/>
    public override string ToString() => Unit.MPa.Format(Megapascals);
}
