namespace RcPlatform;

/// <summary>A force; compression is positive. Write one as <c>1.kN</c>.</summary>
public readonly record struct Force : IQuantity<Force>
{
    internal Force(double value) => Newtons = value;

    /// <summary>The value in newtons.</summary>
    public double Newtons { get; }

    double IQuantity.BaseValue => Newtons;

    Unit IQuantity.Unit => Unit.kN;

    static Force IQuantity<Force>.FromBase(double value) => new(value);

    /// <summary>The quotient.</summary>
    public static Stress operator /(Force a, Area b) => new(a.Newtons / b.SquareMillimetres);

    /// <summary>The quotient.</summary>
    public static Area operator /(Force a, Stress b) => new(a.Newtons / b.Megapascals);

    /// <summary>The product.</summary>
    public static Moment operator *(Force a, Length b) => new(a.Newtons * b.Millimetres);

    /// <summary>The quotient.</summary>
    public static LineLoad operator /(Force a, Length b) => new(a.Newtons / b.Millimetres);

    /// <summary>The quotient.</summary>
    public static Length operator /(Force a, LineLoad b) => new(a.Newtons / b.NewtonsPerMillimetre);

    /// <summary>The product.</summary>
    public static Stiffness operator *(Force a, Area b) => new(a.Newtons * b.SquareMillimetres);

    /// <inheritdoc/>
    public override string ToString() => Unit.kN.Format(Newtons);
}
