using System.Numerics;

namespace RcPlatform.HandFormulas;

/// <summary>
/// The functions of <see cref="QuantityMath"/> for plain numbers. Scripts do not import <see cref="Math"/> for them, because
/// a forgotten modulus would then be Euler's E.
/// </summary>
public static class NumberMath
{
    /// <summary>The square root.</summary>
    public static double Sqrt<T>(T value) where T : INumber<T> => Math.Sqrt(double.CreateChecked(value));

    /// <summary>The cube root.</summary>
    public static double Cbrt<T>(T value) where T : INumber<T> => Math.Cbrt(double.CreateChecked(value));

    /// <summary>A power.</summary>
    public static double Pow<T>(T value, double exponent) where T : INumber<T> => Math.Pow(double.CreateChecked(value), exponent);

    /// <summary>The number without its sign.</summary>
    public static T Abs<T>(T value) where T : INumber<T> => T.Abs(value);

    /// <summary>The smallest.</summary>
    public static T Min<T>(T first, T second, params T[] others) where T : INumber<T> =>
        others.Aggregate(T.Min(first, second), T.Min);

    /// <summary>The largest.</summary>
    public static T Max<T>(T first, T second, params T[] others) where T : INumber<T> =>
        others.Aggregate(T.Max(first, second), T.Max);
}
