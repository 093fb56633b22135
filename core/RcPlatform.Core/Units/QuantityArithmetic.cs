using System.Globalization;

namespace RcPlatform;

/// <summary>The arithmetic that all kinds of quantity share. Products of two kinds are on the types themselves.</summary>
public static class QuantityArithmetic
{
    extension<T>(T) where T : struct, IQuantity<T>
    {
        /// <summary>The sum.</summary>
        public static T operator +(T a, T b) => T.FromBase(a.BaseValue + b.BaseValue);

        /// <summary>The difference.</summary>
        public static T operator -(T a, T b) => T.FromBase(a.BaseValue - b.BaseValue);

        /// <summary>The opposite.</summary>
        public static T operator -(T a) => T.FromBase(0 - a.BaseValue);

        /// <summary>The quantity itself.</summary>
        public static T operator +(T a) => a;

        /// <summary>A multiple.</summary>
        public static T operator *(T a, double factor) => T.FromBase(a.BaseValue * factor);

        /// <summary>A multiple.</summary>
        public static T operator *(double factor, T a) => T.FromBase(a.BaseValue * factor);

        /// <summary>A fraction.</summary>
        public static T operator /(T a, double divisor) => T.FromBase(a.BaseValue / divisor);

        /// <summary>A quantity over one of its kind is a plain number.</summary>
        public static double operator /(T a, T b) => a.BaseValue / b.BaseValue;

        /// <summary>Less than.</summary>
        public static bool operator <(T a, T b) => a.BaseValue < b.BaseValue;

        /// <summary>Greater than.</summary>
        public static bool operator >(T a, T b) => a.BaseValue > b.BaseValue;

        /// <summary>At most.</summary>
        public static bool operator <=(T a, T b) => a.BaseValue <= b.BaseValue;

        /// <summary>At least.</summary>
        public static bool operator >=(T a, T b) => a.BaseValue >= b.BaseValue;

        /// <summary>The smaller of two: <c>Length.Min(a, b)</c>.</summary>
        public static T Min(T a, T b) => T.FromBase(Math.Min(a.BaseValue, b.BaseValue));

        /// <summary>The larger of two: <c>Length.Max(a, b)</c>.</summary>
        public static T Max(T a, T b) => T.FromBase(Math.Max(a.BaseValue, b.BaseValue));
    }

    /// <summary>The quantity without its sign.</summary>
    public static T Abs<T>(this T quantity) where T : struct, IQuantity<T> => T.FromBase(Math.Abs(quantity.BaseValue));

    /// <summary>The quantity in its usual unit, with a number format such as <c>"F1"</c>.</summary>
    public static string ToString<T>(this T quantity, string format) where T : struct, IQuantity<T> =>
        quantity.ToString(format, CultureInfo.InvariantCulture);

    /// <summary>The total of some quantities.</summary>
    public static T Sum<T>(this IEnumerable<T> quantities) where T : struct, IQuantity<T> =>
        quantities.Sum(quantity => quantity);

    /// <summary>The total of one quantity from each item.</summary>
    public static T Sum<TItem, T>(this IEnumerable<TItem> items, Func<TItem, T> quantity) where T : struct, IQuantity<T>
    {
        // LINQ would be compiled anew for each type of quantity, at the start of every run.
        double total = 0;
        foreach (var item in items)
        {
            total += quantity(item).BaseValue;
        }

        return T.FromBase(total);
    }
}
