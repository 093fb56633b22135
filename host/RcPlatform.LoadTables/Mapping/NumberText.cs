using System.Globalization;

namespace RcPlatform;

/// <summary>Numbers as spreadsheets write them. Thousands must come in threes, so that few texts can be read two ways.</summary>
internal static class NumberText
{
    private const int Longest = 64;

    /// <summary>So many digits and their power of ten are exact in a double, so their quotient is rounded rightly.</summary>
    private const int MostExactDigits = 15;

    public static bool IsNumber(ReadOnlySpan<char> text) => text.Length is > 0 and <= Longest
        && (ParsePlain(text, '.') ?? ParsePlain(text, ',') ?? ParseAny(text, '.') ?? ParseAny(text, ',')) is not null;

    /// <summary>The only decimal mark with which the text is a number, or null if both or neither will do.</summary>
    public static char? MarkOf(string text) => (Parse(text, '.'), Parse(text, ',')) switch
    {
        (not null, null) => '.',
        (null, not null) => ',',
        _ => null,
    };

    /// <summary>The finite number that the text is with this decimal mark, or null.</summary>
    public static double? Parse(ReadOnlySpan<char> text, char mark) =>
        text.Length is 0 or > Longest ? null : ParsePlain(text, mark) ?? ParseAny(text, mark);

    private static double? ParseAny(ReadOnlySpan<char> text, char mark)
    {
        bool isNegative = text[0] is '-' or '−' or '–';
        text = isNegative || text[0] == '+' ? text[1..].TrimStart() : text;
        int exponent = text.IndexOfAny("eEеЕ");
        int end = text.IndexOf(mark) is >= 0 and var at ? at : exponent >= 0 ? exponent : text.Length;
        var whole = text[..end];
        if (whole.IndexOfAnyExceptInRange('0', '9') is >= 0 and var first && (exponent >= 0 || !IsInThrees(whole, first)))
        {
            return null;
        }

        Span<char> plain = stackalloc char[Longest];
        int length = 0;
        foreach (char digit in whole)
        {
            if (char.IsAsciiDigit(digit))
            {
                plain[length++] = digit;
            }
        }

        foreach (char next in text[end..])
        {
            // The two marks change places, so that a point where the mark is a comma spoils the number.
            plain[length++] = next == mark ? '.' : next switch { '.' => ',', 'е' or 'Е' => 'e', '−' => '-', _ => next };
        }

        const NumberStyles Plain = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return double.TryParse(plain[..length], Plain, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? isNegative ? -value : value
            : null;
    }

    /// <summary>The usual form, such as -1200.5, which is read several times faster this way.</summary>
    private static double? ParsePlain(ReadOnlySpan<char> text, char mark)
    {
        bool isNegative = text[0] == '-', hasMark = false;
        long digits = 0, divisor = 1, count = 0;
        foreach (char next in isNegative ? text[1..] : text)
        {
            if (char.IsAsciiDigit(next) && ++count <= MostExactDigits)
            {
                digits = 10 * digits + (next - '0');
                divisor *= hasMark ? 10 : 1;
            }
            else if (next == mark && !hasMark)
            {
                hasMark = true;
            }
            else
            {
                return null;
            }
        }

        return count == 0 ? null : (isNegative ? -(double)digits : digits) / divisor;
    }

    private static bool IsInThrees(ReadOnlySpan<char> whole, int first)
    {
        char separator = whole[first];
        if (first is 0 or > 3 || whole[0] == '0' || (whole.Length - first) % 4 != 0
            || separator is not ('.' or ',' or ' ' or '\u00A0' or '\u202F' or '\u2009' or '\'' or '’'))
        {
            return false;
        }

        for (int i = first; i < whole.Length; i++)
        {
            if ((i - first) % 4 == 0 ? whole[i] != separator : !char.IsAsciiDigit(whole[i]))
            {
                return false;
            }
        }

        return true;
    }
}
