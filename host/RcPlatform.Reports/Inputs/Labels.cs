using System.Text.RegularExpressions;

namespace RcPlatform;

/// <summary>Names from the code as an engineer writes them: PermanentShare as words, and Fcd and GammaC as symbols.</summary>
internal static partial class Labels
{
    private static readonly Dictionary<string, string> Greek = new()
    {
        ["Alpha"] = "α",
        ["Beta"] = "β",
        ["Gamma"] = "γ",
        ["Delta"] = "δ",
        ["Epsilon"] = "ε",
        ["Eta"] = "η",
        ["Theta"] = "θ",
        ["Lambda"] = "λ",
        ["Mu"] = "μ",
        ["Nu"] = "ν",
        ["Rho"] = "ρ",
        ["Sigma"] = "σ",
        ["Tau"] = "τ",
        ["Phi"] = "φ",
        ["Psi"] = "ψ",
    };

    /// <summary>The name of a number or a quantity as a symbol, or null if it is words.</summary>
    public static Markup? Symbol(string name, object? value)
    {
        string[] words = WordStart().Split(name), lower = [.. words.Select(Lower)];
        if (value is not (double or IQuantity))
        {
            return null;
        }

        if (Greek.TryGetValue(words[0], out string? letter))
        {
            return $"{letter}<sub>{string.Join(',', lower[1..])}</sub>";
        }

        if (!SymbolLike().IsMatch(words[0]) || words.Skip(1).Any(word => word.Length > 3))
        {
            return null;
        }

        // The codes write strengths, factors and a section's sizes in lower case.
        string stem = (name[0], value) is ('F', not Force) or ('K', double) or (not 'L', Length) ? lower[0][..1] : name[..1];
        return $"{stem}<sub>{string.Join(',', lower[1..].Prepend(lower[0][1..])).TrimStart(',')}</sub>";
    }

    /// <summary>"LongTermShare" as "long-term share".</summary>
    public static string Words(string name) => string.Join(' ', WordStart().Split(name).Select(InPhrase))
        .Replace("long term", "long-term", StringComparison.Ordinal)
        .Replace("short term", "short-term", StringComparison.Ordinal);

    /// <summary>An option's choice. A letter or a code, such as a cement's class N, stays as it is.</summary>
    public static string Choice(Enum choice) =>
        string.Join(", ", choice.ToString().Split(", ").Select(name => name.Any(char.IsLower) ? Words(name) : name));

    /// <summary>A switch as a statement: "ribbed", "not braced", "no inclined branch".</summary>
    public static string Statement(string words, bool isOn) => words.Split(' ', 2) switch
    {
        ["is" or "are", var quality] => isOn ? quality : $"not {quality}",
        ["has" or "with", var thing] => isOn ? $"with {thing}" : $"no {thing}",
        ["use" or "uses", var thing] => isOn ? $"{thing} used" : $"{thing} not used",
        ["include" or "includes", var thing] => isOn ? $"{thing} included" : $"{thing} not included",
        _ when Quality().IsMatch(words) => isOn ? words : $"not {words}",
        _ => $"{words}: {(isOn ? "yes" : "no")}",
    };

    private static string Lower(string word) => word.Length > 1 && word.All(char.IsUpper) ? word : word.ToLowerInvariant();

    // Among words, a symbol such as Rsc keeps its capital.
    private static string InPhrase(string word) => word.Length > 2 && !word.Any("AEIOUYaeiouy".Contains) ? word : Lower(word);

    [GeneratedRegex(@"(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Ll}{3})(?=\d)")]
    private static partial Regex WordStart();

    [GeneratedRegex("^[A-Z]([a-z]|[a-z0-9-[aeiou]]{0,4})$")]
    private static partial Regex SymbolLike();

    [GeneratedRegex(@"^(\w+ )?\w{3,}(ed|inate)$")]
    private static partial Regex Quality();
}
