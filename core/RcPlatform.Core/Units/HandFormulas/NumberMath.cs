using System.Numerics;

namespace RcPlatform.HandFormulas;

/// <summary>
/// The functions of <see cref="QuantityMath"/> for plain numbers. Scripts do not import <see cref="Math"/> for them, because
/// a forgotten modulus would then be Euler's E.
/// </summary>
public static class NumberMath
{
    /// <summary>The square root. That of a negative number is an error.</summary>
    public static double Sqrt<T>(T value) where T : INumber<T> => Math.Sqrt(RequireRoot(double.CreateChecked(value), value));

    /// <summary>The cube root.</summary>
    public static double Cbrt<T>(T value) where T : INumber<T> => Math.Cbrt(double.CreateChecked(value));

    /// <summary>A power.</summary>
    public static double Pow<T>(T value, double exponent) where T : INumber<T> =>
        Math.Pow(RequireRoot(double.CreateChecked(value), value, exponent), exponent);

    /// <summary>The number without its sign.</summary>
    public static T Abs<T>(T value) where T : INumber<T> => T.Abs(value);

    /// <summary>The smallest.</summary>
    public static T Min<T>(T first, T second, params T[] others) where T : INumber<T> =>
        others.Aggregate(T.Min(first, second), T.Min);

    /// <summary>The largest.</summary>
    public static T Max<T>(T first, T second, params T[] others) where T : INumber<T> =>
        others.Aggregate(T.Max(first, second), T.Max);

    /// <summary>The root would be NaN, with which every comparison is false, so a hand check would pass in silence.</summary>
    internal static double RequireRoot<T>(double number, T shown, double exponent = 0.5) =>
        number < 0 && !double.IsInteger(exponent)
            ? throw new InputException($"{(shown is IQuantity ? shown : Notation.Number(number))} is negative, and has no root. "
                + "Check the formula and its units; the section may be too small.")
            : number;
}
