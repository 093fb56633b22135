using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace RcPlatform.Hosting;

/// <summary>The habits of Python, Basic, MATLAB and Excel. Only lines that already have an error are searched.</summary>
internal static class OtherLanguages
{
    private const string Function = "A function names the kind of its result and of each value, "
        + "as in Moment Midspan(LineLoad q, Length L) => q * L * L / 8;";

    /// <summary>In <c>x is &gt; 0 and &lt; 1</c> and in a <c>switch</c>, these words are C#'s own.</summary>
    private const string OutsideAPattern = @"(?<=\b(if|while)\b.*)(?<!\b(is|switch)\b.*)";

    private static readonly (string Pattern, string Remedy)[] Habits =
    [
        (@"\b(?:for|foreach)\s+(?:var\s+)?(\w+)\s+in\s+range\b", "Write for (var $1 = 0; $1 < …; $1++) { … }"),
        (@"\b(?:for\s*\(?\s*(?:var\s+)?|foreach\s+(?:var\s+)?|foreach\s*\(\s*)(\w+)\s+in\s+([\w.]+)",
            "Write foreach (var $1 in $2) { … }"),
        (@"\b(?i:for)\s+(\w+)\s*=\s*(\w+)\s*(?i:to|:)\s*(\w+)", "Write for (var $1 = $2; $1 <= $3; $1++) { … }"),
        (@"^\s*(?i:def|function|sub)\s+\w+", Function),
        (@"^\s*(?!else\b|return\b|new\b|await\b)\w+\s+\w+\s*\((\s*\w+\s+\w+\s*,)*\s*\w+\s*(,[^()]*)?\)\s*(=>|\{|$)", Function),
        (@"\b(?i:elif|elseif)\b", "Write else if."),
        (@"=\s*(?:IF|If|if)\s*\(|(?<=[(,]\s*)IF\s*\(", "A choice of two values is written condition ? first : second."),
        (@"^\s*(If|IF|For|Foreach|ForEach|While|Else)\b(?!\s*[=.])", "The words of C# have no capitals, and '$1' has."),
        (@"\b(if|while)\s+[^(\s]", "A condition stands in brackets: $1 (…) { … }"),
        (@"(?<=\bif\b.*)\b(?i:then)\b", "C# has no 'then'. Write if (…) { … }"),
        (OutsideAPattern + @"\b(?i:and)\b", "For 'and' write &&."),
        (OutsideAPattern + @"\b(?i:or)\b", "For 'or' write ||."),
        (OutsideAPattern + @"\b(?i:not)\b", "For 'not' write !, as in !(a < b)."),
        (@"(?<=\w\s*)(<>|~=)(?=\s*\w)", "For 'not equal' write !=."),
        (@"(?<=\b(if|while)\s*\([^()]*)=([<>])", "The comparison is written $2=."),
        (@"(?<=\b(new\s+\w+(\(\))?|with)\s*\{[^{}()?]*)[:;](?=.*\})",
            "Options are written { First = …, Second = … }, with '=' in each and commas between."),
        (@"(?<=(^|;)\s*)(\w+)\s+with\s*\{", "'with' makes a changed copy, which is dropped here. Write $2 = $2 with { … };"),
        (@"(?<=\bvar\s+)(\d+\p{L}\w*|\w+['′]\w*)",
            "A name starts with a letter, and holds only letters, digits and _. Choose another for $1."),
        (@"(?<![\w.])(\d+)\.\.(\p{L}\w*)", "One dot is enough. Write $1.$2."),
    ];

    public static HostDiagnostic? Explain(CompileError error)
    {
        string line = CodeText.Of(error.Line.ToString());
        foreach (var (pattern, remedy) in Habits)
        {
            if (Regex.Match(line, pattern, RegexOptions.CultureInvariant) is { Success: true } habit && Fits(error, habit))
            {
                return error.Say(new TextSpan(error.Line.Start + habit.Index, habit.Length), habit.Result(remedy));
            }
        }

        return null;
    }

    /// <summary>What parses may be sound C#, such as a range or a variable named 'then', unless the error is in it.</summary>
    private static bool Fits(CompileError error, Match habit) =>
        error.IsOfSyntax || error.Span.IntersectsWith(new TextSpan(error.Line.Start + habit.Index, habit.Length));
}
