namespace RcPlatform;

/// <summary>Reads a table's numbers with one decimal mark: the script's, or the first that a number shows.</summary>
internal sealed class NumberReader
{
    private readonly Header _header;
    private readonly Lazy<(char Mark, string Because)?> _style;

    public NumberReader(Header header, IEnumerable<Column> forces, char? stated)
    {
        // Other columns may hold labels, such as combination "1.2", which say nothing about numbers.
        Column[] numeric = [.. forces.Union(header.Columns.Where(column => column.Role.IsNumeric))];
        _header = header;
        _style = new(() => stated is { } mark ? (mark, "the script says so") : FindStyle(numeric));
    }

    public char? Mark => _style.Value?.Mark;

    public static string NameOf(char mark) => mark == '.' ? "point" : "comma";

    public double Read(Line line, Column column) =>
        TryRead(line, column) ?? throw _header.Grid.Error(line.Number, column, WhyUnread(line[column.Index]));

    public double? TryRead(Line line, Column column)
    {
        var text = line.Span(column.Index);
        return line.IsStoredNumber(column.Index) || !text.ContainsAny('.', ',') ? NumberText.Parse(text, '.')
            : Mark is { } mark ? NumberText.Parse(text, mark)
            : null;
    }

    private string WhyUnread(string text)
    {
        if (!NumberText.IsNumber(text))
        {
            string empty = _header.Grid is XlsSheet ? "empty, or holds an error" : "empty";
            return text.Length > 0
                ? $"{Spelling.Quote(text)} is not a number."
                : $"the cell is {empty}. Write 0 if that is meant.";
        }

        return _style.Value is var (mark, because)
            ? $"\"{text}\" does not fit the table's decimal {NameOf(mark)} ({because})."
            : $"\"{text}\" is ambiguous: its mark may be decimal or set off thousands, and no other number tells which. "
                + "Give the option DecimalMark = '.' or ','.";
    }

    private (char, string)? FindStyle(Column[] numeric)
    {
        bool hasCommas = false;
        foreach (var line in _header.DataLines())
        {
            foreach (var column in numeric)
            {
                string text = line[column.Index];
                if (line.IsStoredNumber(column.Index) || !text.AsSpan().ContainsAny('.', ','))
                {
                    continue;
                }

                if (NumberText.MarkOf(text) is { } mark)
                {
                    return (mark, $"row {line.Number} has \"{text}\"");
                }

                hasCommas |= text.Contains(',');
            }
        }

        return _header.Grid is TextGrid { Separator: ',' } && !hasCommas ? ('.', "commas separate the cells") : null;
    }
}
