using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace RcPlatform;

/// <summary>The encoding of a text file, and whether it is only the likelier of two code pages.</summary>
internal sealed partial record TextEncoding(Encoding Encoding, bool IsGuess = false)
{
    public string Name => Encoding.WebName.ToUpperInvariant().Replace("WINDOWS", "Windows", StringComparison.Ordinal);

    public static TextEncoding Of(InputFile file, Encoding? stated) =>
        (Marked(file.Start) ?? stated ?? Unmarked16(file.Start)) is { } known ? new(known) : OfFirstForeignText(file);

    /// <summary>For a file that is read whole, as a script is.</summary>
    public static TextEncoding Of(byte[] bytes) =>
        (Marked(bytes) ?? Unmarked16(bytes) ?? (Utf8.IsValid(bytes) ? Encoding.UTF8 : null)) is { } known
            ? new(known)
            : new(LikelierCodePage(bytes), IsGuess: true);

    private static Encoding? Marked(byte[] start) => start switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    /// <summary>In UTF-16 each digit and separator has a zero byte, always on the same side.</summary>
    private static Encoding? Unmarked16(byte[] start)
    {
        int Zeros(int side) => start.Where((value, index) => value == 0 && index % 2 == side).Count();
        int excess = Zeros(1) - Zeros(0);
        return Math.Abs(excess) * 10 <= start.Length ? null : excess > 0 ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    /// <summary>Judges by the first bytes that are not ASCII, however far down they stand.</summary>
    private static TextEncoding OfFirstForeignText(InputFile file)
    {
        const int Lead = 64;
        using var stream = file.Open();
        var buffer = new byte[2 * Limits.LineLength];
        Span<byte> Next() => buffer.AsSpan(0, stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));

        for (var block = Next(); !block.IsEmpty; block = Next())
        {
            if (block.IndexOfAnyExceptInRange((byte)0, (byte)0x7F) is >= 0 and var first)
            {
                stream.Position = Math.Max(0, stream.Position - block.Length + first - Lead);
                block = Next();
                return IsMostlyUtf8(block) ? new(Encoding.UTF8) : new(LikelierCodePage(block), IsGuess: true);
            }

            if (!block.ContainsAny((byte)'\n', (byte)'\r'))
            {
                break;
            }
        }

        return new(Encoding.UTF8);
    }

    // A stray byte must not garble all the other names. Its own row is refused when it is reached.
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        int balance = 0;
        while (!bytes.IsEmpty)
        {
            var status = Rune.DecodeFromUtf8(bytes, out _, out int length);
            balance += status == OperationStatus.InvalidData ? -1 : length > 1 ? 1 : 0;
            bytes = bytes[length..];
        }

        return balance > 0;
    }

    /// <summary>A Cyrillic word has few ASCII letters, and a Western one has few others.</summary>
    private static Encoding LikelierCodePage(ReadOnlySpan<byte> bytes)
    {
        var cyrillic = CodePagesEncodingProvider.Instance.GetEncoding(1251)!;
        int votes = 0;
        foreach (string word in Word().Matches(cyrillic.GetString(bytes)).Select(match => match.Value))
        {
            // These are likelier to be the Ø, ×, à, m² and m³ that have the same bytes.
            bool isSign = word is "Ш" or "Ч" or "а" or "mІ" or "mі";
            int ascii = word.Count(char.IsAscii);
            votes += ascii == word.Length || isSign ? 0 : 2 * ascii <= word.Length ? 1 : -1;
        }

        return votes > 0 ? cyrillic : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }

    [GeneratedRegex("[A-Za-zА-яІіЇїЄє]+")]
    private static partial Regex Word();
}
