using System.Globalization;

namespace RcPlatform;

/// <summary>
/// A value of any dimension, such as the q·L⁴ of a hand formula. It goes wherever a typed quantity or a plain number does.
/// If its dimension is not the one needed there, an <see cref="InputException"/> names both.
/// </summary>
public readonly partial struct Quantity : IQuantity, IEquatable<Quantity>, IComparable<Quantity>
{
    private static readonly Unit[] UsualUnits =
    [
        Unit.None, Unit.mm, Unit.mm2, Unit.cm3, Unit.cm4, Unit.perM,
        Unit.kN, Unit.kNm, Unit.kNm2, Unit.kNperM, Unit.MPa, Unit.kNperM3,
    ];

    private readonly double _value;

    internal Quantity(double value, Dimension dimension) => (_value, Dimension) = (value, dimension);

    /// <summary>What the value measures.</summary>
    public Dimension Dimension { get; }

    double IQuantity.BaseValue => _value;

    Unit IQuantity.Unit => UsualUnit;

    private Unit UsualUnit
    {
        get
        {
            var dimension = Dimension;
            return Array.Find(UsualUnits, unit => unit.Dimension == dimension) ?? UnitSystem.SI.Consistent(dimension);
        }
    }

    /// <summary>The sum.</summary>
    public static Quantity operator +(Quantity a, Quantity b) => new(a._value + b._value, Shared(a, b, "added"));

    /// <summary>The difference.</summary>
    public static Quantity operator -(Quantity a, Quantity b) => new(a._value - b._value, Shared(a, b, "subtracted"));

    /// <summary>The opposite.</summary>
    public static Quantity operator -(Quantity a) => new(0 - a._value, a.Dimension);

    /// <summary>The quantity itself.</summary>
    public static Quantity operator +(Quantity a) => a;

    /// <summary>The product.</summary>
    public static Quantity operator *(Quantity a, Quantity b) => new(a._value * b._value, a.Dimension * b.Dimension);

    /// <summary>The quotient.</summary>
    public static Quantity operator /(Quantity a, Quantity b) => new(a._value / b._value, a.Dimension / b.Dimension);

    /// <summary>Less than.</summary>
    public static bool operator <(Quantity a, Quantity b) => a._value < ComparedWith(a, b);

    /// <summary>Greater than.</summary>
    public static bool operator >(Quantity a, Quantity b) => a._value > ComparedWith(a, b);

    /// <summary>At most.</summary>
    public static bool operator <=(Quantity a, Quantity b) => a._value <= ComparedWith(a, b);

    /// <summary>At least.</summary>
    public static bool operator >=(Quantity a, Quantity b) => a._value >= ComparedWith(a, b);

    /// <summary>Equal.</summary>
    public static bool operator ==(Quantity a, Quantity b) => a._value == ComparedWith(a, b);

    /// <summary>Not equal.</summary>
    public static bool operator !=(Quantity a, Quantity b) => !(a == b);

    /// <summary>The value as a typed quantity, if it has that dimension: <c>f.As&lt;Length&gt;()</c>.</summary>
    public T As<T>() where T : struct, IQuantity<T> => T.FromBase(ValueAs(default(T).Unit.Dimension));

    /// <summary>The quantity without its sign.</summary>
    public Quantity Abs() => new(Math.Abs(_value), Dimension);

    /// <summary>The square root.</summary>
    public Quantity Sqrt() => Root(Math.Sqrt(_value), 2);

    /// <inheritdoc/>
    public int CompareTo(Quantity other) => _value.CompareTo(ComparedWith(this, other));

    /// <inheritdoc/>
    public bool Equals(Quantity other) => _value.Equals(other._value) && Dimension == other.Dimension;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Quantity other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(_value, Dimension);

    /// <inheritdoc/>
    public override string ToString() => UsualUnit.Format(_value);

    /// <summary>The quantity in its usual unit, with a number format such as <c>"F1"</c>.</summary>
    public string ToString(string format) => ToString(format, CultureInfo.InvariantCulture);

    /// <inheritdoc/>
    public string ToString(string? format, IFormatProvider? formatProvider) => string.IsNullOrEmpty(format)
        ? ToString()
        : UsualUnit.Append((_value / UsualUnit.Scale).ToString(format, formatProvider ?? CultureInfo.InvariantCulture));

    internal static Quantity Of<T>(T value) where T : IQuantity => new(value.BaseValue, value.Unit.Dimension);

    internal static Quantity Choose(ReadOnlySpan<Quantity> values, Func<double, double, double> choose)
    {
        var chosen = values[0];
        foreach (var value in values)
        {
            chosen = new(choose(chosen._value, value._value), Shared(chosen, value, "compared"));
        }

        return chosen;
    }

    internal Quantity Pow(double exponent) => new(Math.Pow(_value, exponent), Dimension.Pow(exponent));

    internal Quantity Cbrt() => Root(Math.Cbrt(_value), 3);

    /// <summary>The dimension of two like values. A plain zero is like any.</summary>
    private static Dimension Shared(Quantity a, Quantity b, string treated)
    {
        if (a.Dimension == b.Dimension || (b._value == 0 && b.Dimension == Dimension.None))
        {
            return a.Dimension;
        }

        return a._value == 0 && a.Dimension == Dimension.None
            ? b.Dimension
            : throw new InputException($"{a} is {a.Dimension} and {b} is {b.Dimension}, so they cannot be {treated}.");
    }

    private static double ComparedWith(Quantity a, Quantity b)
    {
        Shared(a, b, "compared");
        return b._value;
    }

    private Quantity Root(double root, int degree) => new(root, Dimension.Pow(1.0 / degree));

    private double ValueAs(Dimension needed) => Dimension == needed
        ? _value
        : throw new InputException($"The formula gives {this}, which is {Dimension}, but {needed} is needed here.");
}
