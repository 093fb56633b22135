using System.Globalization;

namespace RcPlatform;

/// <summary>An engineer's rounding, the same on every machine.</summary>
public static class Notation
{
    /// <summary>
    /// A number to some significant digits, with no trailing zeros. Whole digits are kept up to 1e7; beyond that, and
    /// below 1e-5, it has an exponent, as in <c>1.25e9</c>.
    /// </summary>
    public static string Number(double value, int digits = 5)
    {
        if (!double.IsFinite(value) || value == 0)
        {
            return double.IsNaN(value) ? "NaN" : value == 0 ? "0" : value > 0 ? "∞" : "-∞";
        }

        int exponent = (int)Math.Floor(Math.Log10(Math.Abs(value)));
        string format = exponent is >= 7 or < -5
            ? "0." + new string('#', digits - 1) + "e0"
            : "0." + new string('#', Math.Max(0, digits - 1 - exponent));
        return value.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>A utilisation to two decimals. One that fails never reads 1.00: it gets a third, 1.001 at least.</summary>
    public static string Utilisation(double value)
    {
        if (!double.IsFinite(value) || value >= 1e4)
        {
            return Number(value, 3);
        }

        return value is > Rounding.PassLimit and < 1.01
            ? Math.Max(value, 1.001).ToString("0.000", CultureInfo.InvariantCulture)
            : value.ToString("0.00", CultureInfo.InvariantCulture);
    }
}
