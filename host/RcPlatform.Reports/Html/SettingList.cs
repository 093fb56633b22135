using System.Text.RegularExpressions;

namespace RcPlatform;

/// <summary>Properties as an engineer writes them: PermanentShare as words, and Fcd and GammaC as symbols.</summary>
internal static partial class SettingList
{
    private static readonly Dictionary<string, string> Greek = new()
    {
        ["Alpha"] = "α",
        ["Beta"] = "β",
        ["Gamma"] = "γ",
        ["Epsilon"] = "ε",
        ["Eta"] = "η",
        ["Lambda"] = "λ",
        ["Phi"] = "φ",
        ["Psi"] = "ψ",
    };

    public static Markup Of(IEnumerable<(string Name, object? Value)> settings) => Markup.Join(
        "; ", settings.Select(Markup (setting) => $"{Name(setting.Name, setting.Value)}&#160;=&#160;{Value(setting.Value)}"));

    private static Markup Name(string name, object? value)
    {
        string[] words = WordStart().Split(name);
        string[] lower = [.. words.Select(word => word.Length > 1 && word.All(char.IsUpper) ? word : word.ToLowerInvariant())];
        bool isShort = value is double or IQuantity or null && words.Skip(1).All(word => word.Length <= 3);
        if (isShort && Greek.TryGetValue(words[0], out string? letter))
        {
            return $"{letter}<sub>{string.Concat(lower[1..])}</sub>";
        }

        if (isShort && Symbol().IsMatch(words[0]))
        {
            // The codes write strengths, factors and a section's sizes in lower case.
            string stem = (name[0], value) is ('F', not Force) or ('K', double) or (not 'L', Length) ? lower[0][..1] : name[..1];
            return $"{stem}<sub>{string.Join(',', lower[1..].Prepend(lower[0][1..])).TrimStart(',')}</sub>";
        }

        return $"{string.Join('\u00A0', lower)}";
    }

    private static Markup Value(object? value) => value switch
    {
        null => $"not set",
        bool flag => $"{(flag ? "yes" : "no")}",
        Settings { Values.Length: > 0 } own => $"{own.Name}{(own.Name.Length > 0 ? " " : "")}({Of(own.Values)})",
        string text when text.Contains('=') => $"({text})",
        _ => $"{Wording.Cell(value)}",
    };

    [GeneratedRegex(@"(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Ll}{3})(?=\d)")]
    private static partial Regex WordStart();

    [GeneratedRegex("^[A-Z]([a-z]|[a-z0-9-[aeiou]]{0,4})$")]
    private static partial Regex Symbol();
}
