using System.Globalization;

namespace RcPlatform;

/// <summary>A number as it is printed: its digits, times a power of ten.</summary>
internal readonly record struct Numeral(string Digits, int Exponent = 0)
{
    public const int UsualDigits = 5;

    /// <summary>What a reader would type into a calculator; NaN for what cannot be typed.</summary>
    public double Value =>
        double.TryParse(Digits, CultureInfo.InvariantCulture, out double value) ? value * Math.Pow(10, Exponent) : double.NaN;

    public static Numeral Of(double value, int digits = UsualDigits) => Parse(Notation.Number(value, digits));

    public static Numeral Parse(string number) =>
        number.Split('e') is [var digits, var exponent]
            ? new(digits, int.Parse(exponent, CultureInfo.InvariantCulture))
            : new(number);

    /// <summary>A value in newtons, millimetres and radians as text, in a unit.</summary>
    public static string Text(double baseValue, Unit unit) =>
        Of(baseValue / unit.Scale) + (unit == Unit.None || unit == Unit.deg ? "" : "\u00A0") + unit.Symbol;

    /// <summary>As text, with a true minus and a raised exponent.</summary>
    public override string ToString()
    {
        var raised = Exponent.ToString(CultureInfo.InvariantCulture)
            .Select(digit => digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit - '0']);
        return Digits.Replace('-', '−') + (Exponent == 0 ? "" : $"·10{string.Concat(raised)}");
    }
}
