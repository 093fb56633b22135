using System.Text.RegularExpressions;

namespace RcPlatform;

/// <summary>The summary's warnings. Each stands once, with all the checks, tables and rows that gave it.</summary>
internal static partial class WarningList
{
    public static Markup Of(Entry[] entries, int omissions, UnitSystem units)
    {
        var mentions = entries.OfType<WarningEntry>().Where(entry => entry is { Fails: false } and not AbandonedEntry)
            .OrderBy(entry => entry is not DiagnosticEntry).Select(entry => FromScript(entry, units))
            .Concat(entries.OfType<CheckEntry>().SelectMany((check, index) => FromCheck(check, index + 1, units)));
        List<Markup> warnings = [.. mentions.GroupBy(mention => mention.Gist).Select(alike => Line(alike.Key, [.. alike]))];
        if (omissions > 0)
        {
            warnings.Add($"Figures or tables that could not be made: {omissions}. A note stands in the place of each.");
        }

        return warnings.Count == 0
            ? Markup.None
            : $"<h4>Warnings</h4>\n{warnings.Select(Markup (warning) => $"<p class=\"warning\">{warning}</p>\n")}";
    }

    private static Mention FromScript(WarningEntry entry, UnitSystem units) => entry switch
    {
        TableWarningEntry table => new(units.Convert(table.Warning), Table: table.Title),
        _ when WithRows().Match(entry.Text) is { Success: true } match =>
            new(units.Convert(match.Groups[1].Value), Rows: match.Groups[2].Value),
        _ => new(entry.In(units)),
    };

    private static IEnumerable<Mention> FromCheck(CheckEntry check, int number, UnitSystem units) =>
        check.Result.Warnings.Select(warning => new Mention(units.Convert(warning), Check: number, IsDetail: check.IsDetail));

    private static Markup Line(string gist, Mention[] mentions)
    {
        string[] rows = [.. mentions.Select(mention => mention.Rows).OfType<string>().Distinct()];

        // The rows of a table include those whose working is shown.
        int[] checks = [.. mentions.Where(mention => rows.Length == 0 || !mention.IsDetail).Select(m => m.Check).OfType<int>()];
        List<Markup> sources =
            [.. mentions.Select(m => m.Table).OfType<string>().Distinct().Select(Markup (title) => $"{title}")];
        if (checks.Length > 0)
        {
            sources.Add(Verdicts.Checks(checks, "Check"));
        }

        string where = rows.Length == 0 ? "" : $" ({string.Join("; ", rows)})";
        return $"{Markup.Join("; ", sources)}{(sources.Count == 0 ? "" : ": ")}{gist}{where}";
    }

    /// <summary>A load table's warning: a sentence, and then in brackets the rows that gave it.</summary>
    [GeneratedRegex(@"^(.*?\.) \((.*)\)$")]
    private static partial Regex WithRows();

    private sealed record Mention(
        string Gist, string? Table = null, string? Rows = null, int? Check = null, bool IsDetail = false);
}
