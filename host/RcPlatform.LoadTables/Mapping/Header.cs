using System.Collections.Concurrent;

namespace RcPlatform;

/// <summary>A row taken as a table's header, with the title above it and the row of units below it.</summary>
internal sealed class Header
{
    private const int MostListed = 40;

    private readonly Lazy<(Line? Units, Line? FirstRow)> _below;

    public Header(Grid grid, Line line, Line[] title, LoadTableOptions options)
    {
        (Grid, Line, Title) = (grid, line, title);
        Above = title is [.., var last] && last.Number == line.Number - 1 ? last : null;
        Columns = [.. line.Cells.Select((text, index) => Column.Of(index, text, Above?[index] ?? ""))];
        bool IsNamed(Column column, params string?[] names) => names.Any(name => name?.Length > 0 && column.IsCalled(name));

        ForceColumns = [.. Columns.Where(column => column.Role.IsForce || IsNamed(column, options.N, options.Mx, options.My))];
        Score = ForceColumns.Count + Columns.Count(column =>
            column.Role.IsMember || column.Role.IsCase || IsNamed(column, options.Member, options.Case));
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

    public InputException Error(string cause) => Grid.Error(Line.Number, cause);

    public string Listing()
    {
        var texts = Columns.Select(column => column.Text).Where(text => text.Length > 0).Take(MostListed);
        return $"The columns are {string.Join(", ", texts.Select(Spelling.Quote))}.";
    }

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
        Line[] below = [.. Grid.Lines().Where(line => line.Number > Line.Number && !line.IsRule).Take(2)];
        return below is [var first, ..] && IsUnits(first) ? (first, below.ElementAtOrDefault(1)) : (null, below.FirstOrDefault());
    }

    // A row with a name and no forces is a faulty row of data, and must not pass for the units.
    private bool IsUnits(Line line) =>
        line.Fault is null && !ForceColumns.Any(column => line.HasNumber(column.Index))
        && (ForceColumns.Any(column => FileUnit.Find(Unbracketed(line[column.Index])) is not null)
            || line.Cells.All(IsBlank));
}
