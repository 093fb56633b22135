using System.Text.RegularExpressions;

namespace RcPlatform;

/// <summary>The case that a table's title names, else its sheet's name or its file's.</summary>
internal sealed class TitleCase
{
    private readonly Grid _grid;
    private readonly Regex? _pattern;
    private readonly string _fromName;

    public TitleCase(Grid grid, ExportedBy program)
    {
        (_grid, _pattern) = (grid, program.CaseInTitle is { } pattern ? new Regex(pattern) : null);
        string sheet = _pattern is null ? "" : (grid as Sheet)?.Name ?? "";
        Current = _fromName = Find(sheet) ?? Find(Path.GetFileNameWithoutExtension(grid.File.FullPath)) ?? sheet;
    }

    /// <summary>The case of the rows that follow; empty if nothing names one.</summary>
    public string Current { get; private set; }

    /// <summary>A header with no title goes on with the case before it.</summary>
    public void Begin(Line[] title)
    {
        if (title.Length > 0)
        {
            Current = title.Select(line => Find(_grid.TextOf(line))).LastOrDefault(name => name is not null) ?? _fromName;
        }
    }

    public bool Fits(Line line) => Find(_grid.TextOf(line)) is not null;

    /// <summary>Takes the case from a line between two rows, if it names one.</summary>
    public bool TryTake(Line line)
    {
        Current = Find(_grid.TextOf(line)) ?? Current;
        return Fits(line);
    }

    private string? Find(string text) => _pattern?.Match(text).Found()?.Value.Trim();
}

internal static class Matches
{
    /// <summary>The first group in brackets that matched.</summary>
    public static Group? Found(this Match match) => match.Groups.Values.Skip(1).FirstOrDefault(group => group.Success);
}
