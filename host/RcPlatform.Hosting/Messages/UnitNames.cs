using System.Reflection;

namespace RcPlatform.Hosting;

/// <summary>The units that follow a number in a script, and the ways in which engineers write them on paper.</summary>
internal static class UnitNames
{
    private const string Cyrillic = "кнмсптгфад", Latin = "knmcptgfad";

    /// <summary>Each literal with the name of its quantity, read from the core so that a new one needs no entry here.</summary>
    private static readonly Dictionary<string, string> Literals = typeof(Length).Assembly.GetExportedTypes()
        .Where(type => type.Name.EndsWith(nameof(UnitLiterals), StringComparison.Ordinal))
        .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static))
        .Where(method => method.Name.StartsWith("get_", StringComparison.Ordinal)).DistinctBy(method => method.Name)
        .ToDictionary(method => method.Name["get_".Length..], method => method.ReturnType.Name);

    private static readonly Dictionary<string, string> Synonyms = new()
    {
        ["npermm2"] = "MPa",
        ["mnperm2"] = "MPa",
        ["knpermm2"] = "GPa",
        ["npermm"] = "kNperM",
        ["tc"] = "tf",
        ["in"] = "inch",
        ["inches"] = "inch",
        ["feet"] = "ft",
        ["kips"] = "kip",
        ["kft"] = "kipFt",
        ["ftkip"] = "kipFt",
        ["klf"] = "kipPerFt",
        ["lb"] = "lbf",
        ["degree"] = "deg",
        ["degrees"] = "deg",
        ["meter"] = "m",
        ["meters"] = "m",
        ["metre"] = "m",
        ["metres"] = "m",
    };

    private static readonly string[] Usual = ["mm", "mm2", "cm3", "cm4", "kN", "kNm", "MPa", "kNperM", "deg"];

    /// <summary>The literal for a unit as it was written: "kNperM" for "кН/м".</summary>
    public static string? Of(string written)
    {
        string plain = string.Concat(written.ToLowerInvariant().Select(Plain));
        return Literals.Keys.FirstOrDefault(unit => unit.Equals(plain, StringComparison.OrdinalIgnoreCase))
            ?? Synonyms.GetValueOrDefault(plain);
    }

    /// <summary>The longest unit with which a formula such as "kN/m*L" begins.</summary>
    public static string? Starting(string text) => Enumerable.Range(1, text.Length).Reverse()
        .Where(length => length == text.Length || text[length] is '/' or '*' or '·' or '^')
        .Select(length => Of(text[..length])).FirstOrDefault(unit => unit is not null);

    public static string? UsualFor(string quantity) =>
        Usual.Concat(Literals.Keys).FirstOrDefault(unit => Literals[unit] == quantity);

    /// <summary>The unit that is as likely as the usual one, and a thousand times apart from it.</summary>
    public static string? RivalOf(string unit) => unit switch
    {
        "mm" => "m",
        "MPa" => "kPa",
        _ => null,
    };

    public static string? QuantityOf(string unit) => Literals.GetValueOrDefault(unit);

    public static IEnumerable<string> All => Literals.Keys;

    private static string Plain(char sign) => sign switch
    {
        '/' => "per",
        '²' => "2",
        '³' => "3",
        '⁴' => "4",
        _ when Cyrillic.IndexOf(sign) is >= 0 and int letter => Latin[letter].ToString(),
        _ => char.IsLetterOrDigit(sign) ? sign.ToString() : "",
    };
}
