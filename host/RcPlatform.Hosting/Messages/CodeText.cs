using System.Text.RegularExpressions;

namespace RcPlatform.Hosting;

/// <summary>Reads code as plain text, where the parser has given up or is not loaded.</summary>
internal static partial class CodeText
{
    /// <summary>The text with its comments, strings and characters blanked, and everything else in its place.</summary>
    public static string Of(string text) =>
        NotCode().Replace(text, found => string.Concat(found.Value.Select(sign => sign == '\n' ? sign : '$')));

    [GeneratedRegex("""//.*|/\*[\s\S]*?\*/|@"[^"]*"|"(\\.|[^"\\\n])*"|'(\\.|[^'\\])'""")]
    private static partial Regex NotCode();
}
