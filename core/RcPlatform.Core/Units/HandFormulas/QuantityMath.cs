namespace RcPlatform.HandFormulas;

/// <summary>Functions of quantities, which scripts write with no class name: <c>Sqrt(Mx * Mx + My * My)</c>.</summary>
public static class QuantityMath
{
    /// <summary>The side of a square of this area.</summary>
    public static Length Sqrt(Area value) => WithRoot(value).Sqrt();

    /// <summary>The square root.</summary>
    public static Quantity Sqrt(Quantity value) => WithRoot(value).Sqrt();

    /// <summary>The cube root.</summary>
    public static Quantity Cbrt(Quantity value) => value.Cbrt();

    /// <summary>A power.</summary>
    public static Quantity Pow(Quantity value, double exponent) => WithRoot(value, exponent).Pow(exponent);

    /// <summary>The quantity without its sign.</summary>
    public static T Abs<T>(T value) where T : struct, IQuantity<T> => value.Abs();

    /// <summary>The quantity without its sign.</summary>
    public static Quantity Abs(Quantity value) => value.Abs();

    /// <summary>The smallest.</summary>
    public static T Min<T>(T first, T second, params T[] others) where T : struct, IQuantity<T> =>
        others.Aggregate(QuantityArithmetic.Min(first, second), QuantityArithmetic.Min);

    /// <summary>The smallest.</summary>
    public static Quantity Min(Quantity first, Quantity second, params Quantity[] others) =>
        Quantity.Choose([first, second, .. others], Math.Min);

    /// <summary>The largest.</summary>
    public static T Max<T>(T first, T second, params T[] others) where T : struct, IQuantity<T> =>
        others.Aggregate(QuantityArithmetic.Max(first, second), QuantityArithmetic.Max);

    /// <summary>The largest.</summary>
    public static Quantity Max(Quantity first, Quantity second, params Quantity[] others) =>
        Quantity.Choose([first, second, .. others], Math.Max);

    /// <summary>The total of some quantities.</summary>
    public static Quantity Sum(this IEnumerable<Quantity> quantities) => quantities.Aggregate(default(Quantity), (a, b) => a + b);

    /// <summary>The total of one quantity from each item.</summary>
    public static Quantity Sum<TItem>(this IEnumerable<TItem> items, Func<TItem, Quantity> quantity) =>
        items.Select(quantity).Sum();

    private static T WithRoot<T>(T value, double exponent = 0.5) where T : IQuantity
    {
        NumberMath.RequireRoot(value.BaseValue, value, exponent);
        return value;
    }
}
