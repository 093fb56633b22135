namespace RcPlatform.Methods;

/// <summary>Comparisons with the code's limits, on which a value that was typed in other units must fall the same way.</summary>
internal static class Limits
{
    // A conversion changes only the last bits: 2.5 ksi against 2500 psi, or 3 ft against 36 in.
    private const double Conversion = 1 + 1e-9;

    public static bool Exceeds<T>(this T value, T limit) where T : struct, IQuantity<T> =>
        value.BaseValue > Conversion * limit.BaseValue;

    /// <summary>The value, or an error that states the range in the unit of the code.</summary>
    public static T Within<T>(this T value, T least, T greatest, Unit unit, string name) where T : struct, IQuantity<T> =>
        least.Exceeds(Require.Finite(value, name)) || value.Exceeds(greatest)
            ? throw new InputException(
                $"{name} must be from {unit.Format(least.BaseValue)} to {unit.Format(greatest.BaseValue)}, "
                + $"but it is {unit.Format(value.BaseValue)}.")
            : value;
}
