namespace RcPlatform;

/// <summary>A force per length. Write one as <c>1.kNperM</c>.</summary>
public readonly record struct LineLoad : IQuantity<LineLoad>
{
    internal LineLoad(double value) => NewtonsPerMillimetre = value;

    /// <summary>The value in newtons per mm.</summary>
    public double NewtonsPerMillimetre { get; }

    double IQuantity.BaseValue => NewtonsPerMillimetre;

    Unit IQuantity.Unit => Unit.kNperM;

    static LineLoad IQuantity<LineLoad>.FromBase(double value) => new(value);

    /// <summary>The product.</summary>
    public static Force operator *(LineLoad a, Length b) => new(a.NewtonsPerMillimetre * b.Millimetres);

    /// <summary>The product.</summary>
    public static Moment operator *(LineLoad a, Area b) => new(a.NewtonsPerMillimetre * b.SquareMillimetres);

    /// <summary>The quotient.</summary>
    public static Stress operator /(LineLoad a, Length b) => new(a.NewtonsPerMillimetre / b.Millimetres);

    /// <summary>The quotient.</summary>
    public static Length operator /(LineLoad a, Stress b) => new(a.NewtonsPerMillimetre / b.Megapascals);

    /// <inheritdoc/>
    public override string ToString() => Unit.kNperM.Format(NewtonsPerMillimetre);
}
