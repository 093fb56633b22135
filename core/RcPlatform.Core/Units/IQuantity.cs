using System.Globalization;

namespace RcPlatform;

/// <summary>A number with a dimension.</summary>
public interface IQuantity : IFormattable
{
    /// <summary>The value in newtons, millimetres and radians. Scripts divide by a unit instead: <c>M / 1.kNm</c>.</summary>
    double BaseValue { get; }

    /// <summary>The unit in which the quantity prints.</summary>
    Unit Unit { get; }

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) =>
        string.IsNullOrEmpty(format)
            ? Unit.Format(BaseValue)
            : Unit.Append((BaseValue / Unit.Scale).ToString(format, formatProvider ?? CultureInfo.InvariantCulture));
}

/// <summary>A quantity of one kind. <see cref="QuantityArithmetic"/> gives every kind its operators.</summary>
public interface IQuantity<T> : IQuantity, IComparable<T>
    where T : struct, IQuantity<T>
{
    /// <summary>The quantity for a value in newtons, millimetres and radians.</summary>
    static abstract T FromBase(double value);

    int IComparable<T>.CompareTo(T other) => BaseValue.CompareTo(other.BaseValue);
}
