using System.Buffers;
using System.Globalization;
using System.Text;

namespace RcPlatform;

/// <summary>
/// Commas, decimal points, and UTF-8 with the mark by which Excel knows it. The bytes are made here, since with a
/// general CSV writer a million lines took longer to write than to read.
/// </summary>
internal sealed class CsvWriter(Stream stream) : SheetWriter
{
    private const int Block = 1 << 16, Decimals = 6;

    /// <summary>A longer text is a check's, and comes again and again. A shorter one is quicker to encode anew.</summary>
    private const int LongestName = 20;

    /// <summary>Room for a number, or for a name with every character escaped, and for the comma.</summary>
    private const int ShortCellBytes = 128;

    private const long Millionths = 1_000_000;

    /// <summary>Below this, a number's millionths are a whole number that a double holds exactly.</summary>
    private const double LargestPlain = 1e9;

    private static readonly SearchValues<char> NeedCare = SearchValues.Create(",;\"\r\n");

    private readonly ArrayBufferWriter<byte> _bytes = new(2 * Block);

    private RecentTexts<byte[]>[] _longTexts = [];

    public override void Begin((string Header, double Width)[] columns)
    {
        _longTexts = [.. columns.Select(_ => new RecentTexts<byte[]>(text => Encoding.UTF8.GetBytes(Escaped(text))))];
        _bytes.Write(Encoding.UTF8.Preamble);
        WriteLine([.. columns.Select(column => (Cell)column.Header)]);
    }

    public override void WriteLine(ReadOnlySpan<Cell> cells)
    {
        for (int i = 0; i < cells.Length; i++)
        {
            if (cells[i].Text is { Length: > LongestName } longText)
            {
                _bytes.Write(_longTexts[i][longText]);
            }

            var room = _bytes.GetSpan(ShortCellBytes);
            int length = cells[i] switch
            {
                { Number: { } number } => Format(number, room),
                { Text: { Length: > 0 and <= LongestName } name } => Encoding.UTF8.GetBytes(Escaped(name), room),
                _ => 0,
            };
            room[length] = (byte)(i < cells.Length - 1 ? ',' : '\r');
            _bytes.Advance(length + 1);
        }

        _bytes.Write("\n"u8);
        if (_bytes.WrittenCount >= Block)
        {
            Finish();
        }
    }

    public override void Dispose()
    {
    }

    protected override void Finish()
    {
        stream.Write(_bytes.WrittenSpan);
        _bytes.ResetWrittenCount();
    }

    /// <summary>To six decimals at most, and with no exponent.</summary>
    private static int Format(double number, Span<byte> bytes)
    {
        int length;
        if (!(Math.Abs(number) < LargestPlain))
        {
            number.TryFormat(bytes, out length, "R", CultureInfo.InvariantCulture);
            return length;
        }

        long scaled = (long)Math.Round(number * Millionths);
        var (whole, fraction) = Math.DivRem(Math.Abs(scaled), Millionths);
        int sign = scaled < 0 ? 1 : 0;
        bytes[0] = (byte)'-';
        whole.TryFormat(bytes[sign..], out length, default, CultureInfo.InvariantCulture);
        length += sign;
        if (fraction == 0)
        {
            return length;
        }

        // The leading 1 keeps the fraction's zeros, and then makes way for the point.
        (Millionths + fraction).TryFormat(bytes[length..], out _, default, CultureInfo.InvariantCulture);
        bytes[length] = (byte)'.';
        return bytes[..(length + 1 + Decimals)].TrimEnd((byte)'0').Length;
    }

    private static string Escaped(string text)
    {
        if (text is "" || (char.IsLetterOrDigit(text[0]) && !text.AsSpan().ContainsAny(NeedCare)))
        {
            return text;
        }

        text = string.Join(';', text.Split(';').Select(AsText));
        return text.AsSpan().ContainsAny(",\"\r\n") ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }

    /// <summary>
    /// A spreadsheet takes a cell that starts like a formula for one, unless an apostrophe comes first. Where its locale's
    /// separator is the semicolon, a cell starts after each of those too.
    /// </summary>
    private static string AsText(string text) => text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text;
}
