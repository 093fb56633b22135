using System.Globalization;

namespace RcPlatform;

/// <summary>Whose report it is: at its head, and at the foot of each printed page.</summary>
internal static class TitleBlock
{
    /// <summary>As many letters as the foot of a page holds in two lines.</summary>
    private const int LongestFooter = 180;

    public static Markup Of(Report report)
    {
        (string Name, string? Text)[] fields =
        [
            ("Project", report.Project), ("Job number", report.JobNumber), ("Revision", report.Revision),
            ("Author", report.Author), ("Checker", report.Checker), ("Date", report.Date),
        ];

        // An empty field keeps its box, to be filled in by hand.
        var boxes = fields.Select(Markup (field) => $"<div><small>{field.Name}</small>{field.Text}</div>");
        return fields.All(field => field.Text is null) ? Markup.None : $"<section id=\"title-block\">{boxes}</section>";
    }

    /// <summary>The style sheet's rule that prints the project, or else the title, on every page.</summary>
    public static Markup FooterRule(Report report)
    {
        string?[] parts =
        [
            string.IsNullOrWhiteSpace(report.Project) ? report.Title : report.Project,
            string.IsNullOrWhiteSpace(report.JobNumber) ? null : $"job {report.JobNumber}",
            string.IsNullOrWhiteSpace(report.Revision) ? null : $"revision {report.Revision}",
        ];
        var letters = string.Join(" · ", parts.OfType<string>()).ReplaceLineEndings(" ").EnumerateRunes().ToList();

        // All but letters and digits are escaped, so that the text can end neither the string nor the style sheet.
        string text = string.Concat(letters.Take(LongestFooter).Select(letter =>
            System.Text.Rune.IsLetterOrDigit(letter) || letter.Value == ' '
                ? letter.ToString()
                : string.Create(CultureInfo.InvariantCulture, $"\\{letter.Value:x6} ")));
        return $"@page {{ @bottom-left {{ content: '{text}{(letters.Count > LongestFooter ? "…" : "")}'; }} }}\n";
    }
}
