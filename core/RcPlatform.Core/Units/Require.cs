using System.Runtime.CompilerServices;

namespace RcPlatform;

/// <summary>Guards for input. Each returns its value or throws an <see cref="InputException"/> that names it.</summary>
public static class Require
{
    /// <summary>A number that is neither NaN nor infinite.</summary>
    public static double Finite(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        double.IsFinite(value) ? value : throw Invalid(name, "a finite number", Notation.Number(value));

    /// <summary>A quantity that is neither NaN nor infinite.</summary>
    public static T Finite<T>(T value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : struct, IQuantity<T> =>
        double.IsFinite(value.BaseValue) ? value : throw Invalid(name, "a finite number", value);

    /// <summary>A finite number above zero.</summary>
    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Finite(value, name) > 0 ? value : throw Invalid(name, "greater than zero", Notation.Number(value));

    /// <summary>A finite quantity above zero.</summary>
    public static T Positive<T>(T value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : struct, IQuantity<T> =>
        Finite(value, name).BaseValue > 0 ? value : throw Invalid(name, "greater than zero", value);

    /// <summary>A finite number that is zero or more.</summary>
    public static double NotNegative(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Finite(value, name) >= 0 ? value : throw Invalid(name, "zero or more", Notation.Number(value));

    /// <summary>A finite quantity that is zero or more.</summary>
    public static T NotNegative<T>(T value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : struct, IQuantity<T> =>
        Finite(value, name).BaseValue >= 0 ? value : throw Invalid(name, "zero or more", value);

    /// <summary>A number from <paramref name="min"/> to <paramref name="max"/>, both included.</summary>
    public static double Between(
        double value, double min, double max, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= min && value <= max
            ? value
            : throw Invalid(name, $"from {Notation.Number(min)} to {Notation.Number(max)}", Notation.Number(value));

    /// <summary>An object that is not null.</summary>
    public static T NotNull<T>(T? value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : class =>
        value ?? throw Invalid(name, "given", "null");

    /// <summary>One of an enumeration's named values.</summary>
    public static T Defined<T>(T value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : struct, Enum =>
        Enum.IsDefined(value) ? value : throw Invalid(name, $"one of {string.Join(", ", Enum.GetNames<T>())}", value);

    private static InputException Invalid(string name, string rule, object value) =>
        new($"'{name}' must be {rule}, but it is {value}.");
}
