using System.Text;

namespace RcPlatform;

/// <summary>Names as people type them.</summary>
internal static class Spelling
{
    private const string Cyrillic = "АВСЕНІКМОРТХУЁ₂₃", Latin = "ABCEHIKMOPTXYE23";

    /// <summary>
    /// What stays the same in any letter case, in look-alike Cyrillic letters, and with any spaces or punctuation between
    /// the words. A dash at either end stays, since "M-" and "-My" are not "M" and "My".
    /// </summary>
    public static string Key(string text)
    {
        var key = new StringBuilder();
        text = text.Trim().ToUpperInvariant();
        for (int i = 0; i < text.Length; i++)
        {
            char letter = text[i];
            bool isInnerDash = letter is '-' or '–' or '−' && i > 0 && i < text.Length - 1;
            if (!isInnerDash && !char.IsWhiteSpace(letter) && !"_.,:*·⋅∙•×".Contains(letter))
            {
                key.Append(AsLatin(letter));
            }
        }

        return key.ToString();
    }

    /// <summary>What stays the same in any letter case and in look-alike Cyrillic letters. Punctuation counts.</summary>
    public static string Letters(string text) => string.Concat(text.Trim().ToUpperInvariant().Select(AsLatin));

    /// <summary>A user's text for a message: in quotes, on one line, and short.</summary>
    public static string Quote(string text) => $"\"{OneLine(text.Length > 60 ? text[..60] + "…" : text)}\"";

    /// <summary>Users' texts in quotes: the first few, and how many more there are.</summary>
    public static string List(IEnumerable<string> texts, int most = 40)
    {
        string[] all = [.. texts];
        return string.Join(", ", all.Take(most).Select(Quote)) + (all.Length > most ? $" and {all.Length - most} more" : "");
    }

    /// <summary>A user's text with nothing in it that would move a terminal's cursor or start a line.</summary>
    public static string OneLine(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    private static char AsLatin(char letter) => Cyrillic.IndexOf(letter) is >= 0 and var at ? Latin[at] : letter;
}
