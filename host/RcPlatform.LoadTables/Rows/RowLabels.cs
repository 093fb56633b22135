using System.Globalization;

namespace RcPlatform;

/// <summary>Reads the member and the case of each row of one table, in order.</summary>
internal sealed class RowLabels(Layout layout)
{
    public const string FillDownRemedy = " If it repeats the one above, give the option FillDown = true.";

    private readonly Grid _grid = layout.Header.Grid;
    private readonly ColumnSet _columns = layout.Columns;
    private readonly bool _fillsDown = layout.Reading.FillsDown;

    // Each member's name is checked and stored once, however many rows it has.
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> _labels =
        new HashSet<string>().GetAlternateLookup<ReadOnlySpan<char>>();

    private string _storey = "", _label = "", _member = "", _case = "";

    /// <summary>Whether a line with no forces holds what looks like a member's name, such as "C12", and no sentence.</summary>
    public bool NamesMember(Line line) => _columns.Member.Select(column => column.Label(line, isMember: true).ToString()).Any(
        label => _labels.Contains(label)
            || (label.Length > 0 && !label.Any(" :".Contains) && (label.Length <= 2 || label.Any(char.IsDigit))
                && !DateTime.TryParse(label, CultureInfo.InvariantCulture, out _)));

    public string Member(Line line)
    {
        if (_columns.Member.Length == 0)
        {
            return "";
        }

        string label = Label(line), storey = Storey(line);
        if (label != _label || storey != _storey)
        {
            (_label, _storey, _member) = (label, storey, storey.Length > 0 ? $"{storey}/{label}" : label);
        }

        return _member;
    }

    public string Case(Line line)
    {
        string name = "";
        foreach (var column in _columns.Case)
        {
            string part = Text(line, column, column.Label(line, isMember: false), _case);
            name = name.Length > 0 && part.Length > 0 ? $"{name}: {part}" : name + part;
        }

        return _case = name.Length == 0 && _fillsDown ? _case : name;
    }

    private string Label(Line line)
    {
        foreach (var column in _columns.Member)
        {
            if (column.Label(line, isMember: true) is { IsEmpty: false } cell)
            {
                return _labels.TryGetValue(cell, out string? known) ? known : NewLabel(line, column, cell);
            }
        }

        return _fillsDown && _label.Length > 0 ? _label : throw Unnamed(line, _columns.Member[0], "the member has no name");
    }

    private string NewLabel(Line line, Column column, ReadOnlySpan<char> cell)
    {
        string label = Text(line, column, cell, "");
        string? fault = Vocabulary.IsTotal(label) ? "marks a row of sums, which is no member's load. Delete the row"
            : label is ['#', .., '!' or '?'] or "#N/A" ? "is a spreadsheet's error, and no member's name"
            : null;
        if (fault is not null)
        {
            throw _grid.Error(line.Number, column, $"\"{label}\" {fault}.");
        }

        _labels.Set.Add(label);
        return label;
    }

    private string Storey(Line line) => _columns.Storey is not { } column ? ""
        : line.Span(column.Index) is { IsEmpty: false } cell ? Text(line, column, cell, _storey)
        : _fillsDown && _storey.Length > 0 ? _storey
        : throw Unnamed(line, column, "the storey has no name");

    private InputException Unnamed(Line line, Column column, string cause) =>
        _grid.Error(line.Number, column, $"{cause}.{(_fillsDown ? "" : FillDownRemedy)}");

    private string Text(Line line, Column column, ReadOnlySpan<char> cell, string above) =>
        cell.SequenceEqual(above) ? above
        : cell.Contains('\uFFFD') && _grid is TextGrid { Encoding.Name: var encoding }
            ? throw _grid.Error(line.Number, column, $"{Spelling.Quote(cell.ToString())} is not valid {encoding}.")
            : cell.ToString();
}
