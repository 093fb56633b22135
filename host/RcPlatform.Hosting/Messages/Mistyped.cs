using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace RcPlatform.Hosting;

/// <summary>Text as it is written on paper or pasted from a document, which the parser cannot read.</summary>
internal static partial class Mistyped
{
    public static HostDiagnostic? Explain(CompileError error)
    {
        string line = error.Line.ToString(), code = CodeText.Of(line);
        HostDiagnostic Say(Capture place, string message) =>
            error.Say(new TextSpan(error.Line.Start + place.Index, place.Length), message);

        if (OtherQuotes().Match(code) is { Success: true } quoted)
        {
            return Say(quoted, $"Text goes in straight double quotes. Write \"{quoted.Groups["text"]}\".");
        }

        if (error.Id is "CS1009" or "CS1010" && PathInQuotes().Match(line) is { Success: true } path)
        {
            return Say(path, EscapeInPath.Advice(path.Value));
        }

        foreach (var number in NumberAndWord().Matches(code).Cast<Match>())
        {
            if (AdviceOn(number) is { } advice)
            {
                return Say(number, advice);
            }
        }

        if (Word().Matches(code).FirstOrDefault(word => LooksLikeAKeyword(word.Value)) is { } twin)
        {
            string? advice = NearNames.Suggest(twin.Value, [NearNames.InLatin(twin.Value)]);
            return Say(twin, $"'{twin}' is no word of C#.{advice}");
        }

        if (PrintedSigns.Find(code) is var (at, remedy))
        {
            return error.Say(new TextSpan(error.Line.Start + at, 1), remedy);
        }

        return AssignedComma().Match(code) is { Success: true, Groups: var parts } comma
                ? Say(comma, DecimalComma.Advice(parts["whole"].Value, parts["fraction"].Value, parts["unit"].Value))
            : SpacedThousands().Match(code) is { Success: true } spaced
                ? Say(spaced, $"A number has no spaces in it. Write {string.Concat(spaced.Value.Where(char.IsAsciiDigit))}.")
            : Percent().Match(code) is { Success: true } share
                ? Say(share, $"In C# '%' is a remainder. For a percentage write {share.Groups[1]} / 100.0.")
            : null;
    }

    private static string? AdviceOn(Match match)
    {
        string number = match.Groups["number"].Value.Replace(',', '.'), word = match.Groups["word"].Value;
        number = string.Concat(number.Where(sign => !char.IsWhiteSpace(sign)));
        bool isJoined = match.Groups["dot"].Success;
        if (UnitNames.Starting(word) is { } unit)
        {
            bool isRight = isJoined && word.StartsWith(unit, StringComparison.Ordinal);
            return isRight ? null : $"A unit follows its number after a dot. Write {number}.{unit}.";
        }

        string name = string.Concat(word.TakeWhile(char.IsLetterOrDigit));
        return isJoined || IsOfCSharp(name) ? null : $"A product needs its sign. Write {number} * {name}.";
    }

    private static bool LooksLikeAKeyword(string word) =>
        NearNames.InLatin(word) is var latin && latin != word && SyntaxFacts.GetKeywordKind(latin) != SyntaxKind.None;

    private static bool IsOfCSharp(string word) => SuffixOrKeyword().IsMatch(word);

    [GeneratedRegex("""[“”„«‘’](?<text>[^“”„«»‘’"]*)[“”»‘’"]?|'(?<text>[^'\\]{2,})'""")]
    private static partial Regex OtherQuotes();

    [GeneratedRegex("""(?<!@)"[^"]*\\[^"]*["]""")]
    private static partial Regex PathInQuotes();

    [GeneratedRegex(
        @"(?<![\w.,])(?<number>(?>\d+(\s\d{3}\b)*([.,]\d+)?([eE][-+]?\d+)?))((?<dot>\.)|\s*)(?<word>\p{L}[\w²³⁴/·*^]*)")]
    private static partial Regex NumberAndWord();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();

    [GeneratedRegex("^([fdu]|ul|x[0-9a-fA-F]+|b[01]+|is|as|or|and|when|switch|select|where|else)$")]
    private static partial Regex SuffixOrKeyword();

    [GeneratedRegex(@"(?<=(=|return)[^(\[{]*(\([^()]*\)[^(\[{]*)*)(?<![\w.])(?<whole>\d+),(?<fraction>\d+)(?<unit>\.\p{L}\w*)?")]
    private static partial Regex AssignedComma();

    [GeneratedRegex(@"(?<![\w.])\d{1,3}(\s\d{3})+\b")]
    private static partial Regex SpacedThousands();

    [GeneratedRegex(@"(?<![\w.])(\d+(?:\.\d+)?)\s*%(?=\s*[;,)*])")]
    private static partial Regex Percent();
}
