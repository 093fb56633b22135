using System.Text.RegularExpressions;

namespace RcPlatform.Hosting;

/// <summary>The signs of print that come with a formula pasted from a document.</summary>
internal static partial class PrintedSigns
{
    private static readonly (string Signs, string Typed)[] Twins =
    [
        ("−–—‑‒", "-"), ("×·∙⋅∗", "*"), ("÷∕", "/"), ("≤", "<="), ("≥", ">="), ("≠", "!="), ("°", ".deg"), ("‰", " / 1000.0"),
        ("\u037E；", ";"), ("，", ","), ("½", "0.5"),
    ];

    /// <summary>Where the first such sign stands in a line, and what to write for it.</summary>
    public static (int At, string Remedy)? Find(string line)
    {
        for (int at = 0; at < line.Length; at++)
        {
            if (Mended(line[at], line[..at], line[(at + 1)..]) is { } mended)
            {
                return (at, $"'{line[at]}' is a sign of print, which C# cannot read. Write {mended.Trim()}.");
            }
        }

        return null;
    }

    private static string? Mended(char sign, string before, string after) => sign switch
    {
        '²' or '³' or '⁴' => $"Pow({LastWord().Match(before).Value.Trim().PadLeft(1, '…')}, {char.GetNumericValue(sign)})",
        '√' => "Sqrt(…)",
        _ => Array.Find(Twins, twin => twin.Signs.Contains(sign)).Typed is { } typed
            ? LastWord().Match(before).Value + typed + FirstWord().Match(after).Value
            : null,
    };

    [GeneratedRegex(@"[\w.]* ?$")]
    private static partial Regex LastWord();

    [GeneratedRegex(@"^ ?[\w.]*")]
    private static partial Regex FirstWord();
}
