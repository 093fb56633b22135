namespace RcPlatform;

/// <summary>What one pass over a file did or met. Each finding is told once, with its first row and its count.</summary>
internal sealed class Findings
{
    private readonly OrderedDictionary<string, (string First, long Count)> _warnings = [];
    private readonly OrderedDictionary<(string Noun, string Text), long> _notes = [];

    public IEnumerable<string> Warnings => _warnings.Select(each =>
        each.Key + each.Value switch
        {
            ("", _) => "",
            (var first, 1) => $" ({first}).",
            var (first, count) => $" ({first}, and {count - 1} more).",
        });

    public IEnumerable<string> Notes => _notes.Select(each =>
        each.Key.Noun.Length == 0 ? each.Key.Text : $"{each.Key.Text}: {Wording.Count(each.Value, each.Key.Noun)}.");

    /// <summary>Something that holds for some rows, as a clause with no full stop.</summary>
    public void Warn(Grid grid, string text, int row, string example = "")
    {
        string key = $"{grid.Caption}: {text}";
        var (first, count) = _warnings.GetValueOrDefault(key);
        _warnings[key] = (first ?? (example.Length > 0 ? $"row {row}: {example}" : $"row {row}"), count + 1);
    }

    /// <summary>Something that holds for a whole sheet, in whole sentences.</summary>
    public void Warn(Grid grid, string text) => Include([$"{grid.Caption}: {text}"]);

    /// <summary>Warnings that already name their file.</summary>
    public void Include(IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            _warnings[warning] = ("", 1);
        }
    }

    /// <summary>Counts one more of something that was done as it should be.</summary>
    public void Count(string text, string noun = "row") => _notes[(noun, text)] = _notes.GetValueOrDefault((noun, text)) + 1;

    public void Note(string text) => _notes[("", text)] = 1;
}
