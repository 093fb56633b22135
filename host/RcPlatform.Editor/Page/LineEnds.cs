using System.Text.RegularExpressions;

namespace RcPlatform.Editor;

/// <summary>The page works with plain line feeds. This gives a text the line ends that its file had.</summary>
internal static partial class LineEnds
{
    public static string Plain(string text) => End().Replace(text, "\n");

    /// <summary>A line that was there keeps its own end, and a new one gets the commonest.</summary>
    public static string Restore(string text, string original)
    {
        var lines = Line().Matches(original);
        string usual = lines.CountBy(line => line.Groups["end"].Value).OrderByDescending(count => count.Value)
            .Select(count => count.Key).FirstOrDefault(Environment.NewLine);
        var ends = lines.GroupBy(line => line.Groups["text"].Value, line => line.Groups["end"].Value)
            .ToDictionary(alike => alike.Key, alike => new Queue<string>(alike));
        return Line().Replace(text, line =>
        {
            string content = line.Groups["text"].Value;
            return content + (ends.TryGetValue(content, out var kept) && kept.TryDequeue(out string? end) ? end : usual);
        });
    }

    [GeneratedRegex(@"\r\n?")]
    private static partial Regex End();

    [GeneratedRegex(@"\G(?<text>[^\r\n]*)(?<end>\r\n|\r|\n)")]
    private static partial Regex Line();
}
