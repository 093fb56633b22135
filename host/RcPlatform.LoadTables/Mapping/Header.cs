using System.Collections.Concurrent;

namespace RcPlatform;

/// <summary>A row taken as a table's header, with the title above it and the row of units below it.</summary>
internal sealed class Header
{
    private readonly Lazy<(Line? Units, Line? FirstRow)> _below;

    /// <param name="grid">Where it stands.</param>
    /// <param name="line">The row.</param>
    /// <param name="title">The rows above it.</param>
    /// <param name="namesForce">Whether the script or the program's description names a column as N or a moment.</param>
    /// <param name="namesLabel">Whether they name it as the member or the case.</param>
    public Header(Grid grid, Line line, Line[] title, Func<Column, bool> namesForce, Func<Column, bool> namesLabel)
    {
        (Grid, Line, Title) = (grid, line, title);
        Above = title is [.., var last] && last.Number == line.Number - 1 ? last : null;

        // A sheet's row ends at its last filled cell, and the row above may name further columns.
        int width = Math.Max(line.Count, grid is Sheet ? Above?.Count ?? 0 : 0);
        Columns = [.. Enumerable.Range(0, width).Select(index => Column.Of(index, line[index], Above?[index] ?? "", namesLabel))];
        ForceColumns = [.. Columns.Where(column => column.Role.IsForce || namesForce(column))];
        Score = ForceColumns.Count + Columns.Count(column => column.Role.IsMember || column.Role.IsCase || namesLabel(column));
        LinesBelow = grid.Lines().Where(each => each.Number > line.Number && !each.IsRule);
        _below = new(ReadBelow);
    }

    public Grid Grid { get; }

    public Line Line { get; }

    public Line[] Title { get; }

    /// <summary>The row right above, which may name groups of columns.</summary>
    public Line? Above { get; }

    public IReadOnlyList<Column> Columns { get; }

    /// <summary>The columns that may hold N or a bending moment.</summary>
    public IReadOnlyList<Column> ForceColumns { get; }

    /// <summary>How many names are known.</summary>
    public int Score { get; }

    /// <summary>The rows that follow. Whoever has the next two at hand gives them, and saves a pass over the file.</summary>
    public IEnumerable<Line> LinesBelow { private get; set; }

    public Line? Units => _below.Value.Units;

    public Line? FirstRow => _below.Value.FirstRow;

    private ConcurrentDictionary<string, Column> ByName => field ??= new();

    /// <summary>Streams the rows below. Tables that were printed in pages, or joined, repeat the rows above.</summary>
    public IEnumerable<Line> DataLines()
    {
        Line[] head = [.. Title, Line, .. Units is null ? [] : new[] { Units }];
        foreach (var line in Grid.Lines())
        {
            if (line.Number > head[^1].Number && !line.IsRule && !IsAmong(head, line))
            {
                yield return line;
            }
        }
    }

    public Column Named(string name) => ByName.GetOrAdd(Require.NotNull(name), static (name, header) => header.Find(name), this);

    /// <summary>What the row of units says of a column; empty if nothing.</summary>
    public string UnitBelow(Column column) => Units?[column.Index] is { } cell && !IsBlank(cell) ? Unbracketed(cell) : "";

    /// <summary>The unit in the column's header, else in the row below; empty if there is none.</summary>
    public string UnitOf(Column column) => column.Unit.Length > 0 ? column.Unit : UnitBelow(column);

    public InputException Error(string cause) => Grid.Error(Line.Number, cause);

    public string Listing() =>
        $"The columns are {Spelling.List(Columns.Select(column => column.Text).Where(text => text.Length > 0))}.";

    private static string Unbracketed(string cell) => cell.Trim('[', ']', '(', ')', ' ');

    private static bool IsBlank(string cell) => Unbracketed(cell).Trim('-', '–', '—', '=').Length == 0;

    private static bool IsAmong(Line[] head, Line line)
    {
        foreach (var earlier in head)
        {
            if (line.Repeats(earlier))
            {
                return true;
            }
        }

        return false;
    }

    private Column Find(string name) => Columns.Where(column => column.IsCalled(name)).ToArray() switch
    {
        [var only] => only,
        [] => throw Error($"there is no column {Spelling.Quote(name)}. {Listing()}"),
        var several => several.Where(column => column.Text == name).ToArray() is [var exact]
            ? exact
            : throw Error($"{Spelling.Quote(name)} is ambiguous: it fits {string.Join<Column>(" and ", several)}."),
    };

    private (Line?, Line?) ReadBelow()
    {
        Line[] below = [.. LinesBelow.Take(2)];
        return below is [var first, ..] && IsUnits(first) ? (first, below.ElementAtOrDefault(1)) : (null, below.FirstOrDefault());
    }

    // A row with a name and no forces is a faulty row of data, and must not pass for the units.
    private bool IsUnits(Line line) =>
        line.Fault is null && !ForceColumns.Any(column => line.HasNumber(column.Index))
        && (ForceColumns.Any(column => FileUnit.Find(Unbracketed(line[column.Index])) is not null)
            || line.Cells.All(IsBlank));
}
