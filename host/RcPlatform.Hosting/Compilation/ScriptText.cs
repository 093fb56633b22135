using System.Text;
using System.Text.Unicode;

namespace RcPlatform.Hosting;

/// <summary>Turns a script's bytes into text, as its editor saved it.</summary>
internal static class ScriptText
{
    /// <summary>The text, and the name of the code page if that had to be guessed.</summary>
    public static (string Text, string? Guess) Decode(byte[] bytes)
    {
        var encoding = UnicodeEncodingOf(bytes);
        string? guess = null;
        if (encoding is null)
        {
            int codePage = LooksCyrillic(bytes) ? 1251 : 1252;
            (encoding, guess) = (CodePagesEncodingProvider.Instance.GetEncoding(codePage)!, $"Windows-{codePage}");
        }

        return (encoding.GetString(bytes).TrimStart('\uFEFF'), guess);
    }

    private static Encoding? UnicodeEncodingOf(byte[] bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        // With no byte-order mark, UTF-16 shows in the zero half of the first character, which is ASCII in any script.
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : null,
    };

    /// <summary>Cyrillic words are all high bytes. A Western accent or sign stands by an ASCII letter, or is Ø or ×.</summary>
    private static bool LooksCyrillic(byte[] bytes)
    {
        int score = 0;
        for (int i = 0; i < bytes.Length; i++)
        {
            if (bytes[i] >= 0xC0 || bytes[i] is 0xB2 or 0xB3)
            {
                byte before = i > 0 ? bytes[i - 1] : default, after = i + 1 < bytes.Length ? bytes[i + 1] : default;
                bool isWestern = char.IsAsciiLetter((char)before) || char.IsAsciiLetterLower((char)after);
                score += isWestern ? -1 : before >= 0xC0 || after >= 0xC0 ? 1 : bytes[i] is 0xD7 or 0xD8 ? -1 : 0;
            }
        }

        return score >= 0;
    }
}
