namespace RcPlatform;

/// <summary>A table as HTML. One that is too wide for A4 continues below, with its first column repeated.</summary>
internal static class Tables
{
    /// <summary>A longer table may run over a page's end, since keeping it whole would leave much of a page empty.</summary>
    private const int MostRowsKeptOnOnePage = 10;

    private const double PageWidth = 670, FontSize = 12, Padding = 12, WidestWord = 160, EquationWidth = 410;

    public static Markup Of(Table table, UnitSystem units)
    {
        table = table.In(units);
        return Markup.Join("", Split(table, units).Select(
            (columns, index) => Part(table, table.Title + (index == 0 ? "" : " (continued)"), columns, units)));
    }

    private static Markup Part(Table table, string title, List<int> columns, UnitSystem units)
    {
        string[] styles = [.. table.Columns.Select((_, column) => Style(table, column))];
        Markup Header(int column) => $"<th class=\"{styles[column]}\">{table.Columns[column]}</th>";
        Markup Cell(object? cell, int column) => $"<td class=\"{styles[column]}\">{Content(cell, units)}</td>";

        // A row that has only its first cell is a remark, and may run across the table.
        Markup Cells(IReadOnlyList<object?> row) => row is [string remark, _, ..] && row.Skip(1).All(cell => cell is null or "")
            ? $"<td colspan=\"{columns.Count}\">{remark}</td>"
            : Markup.Join("", columns.Select(column => Cell(row[column], column)));

        return $"""
            <table class="data{(table.Rows.Count <= MostRowsKeptOnOnePage ? " short" : "")}">
            <caption>{title}</caption>
            <thead><tr>{columns.Select(Header)}</tr></thead>
            <tbody>
            {table.Rows.Select(Markup (row) => $"<tr>{Cells(row)}</tr>\n")}</tbody>
            </table>

            """;
    }

    private static Markup Content(object? cell, UnitSystem units) => cell switch
    {
        Step step => Equation.Of(step, units),
        string name when IsName(name) => $"<span class=\"name\">{name}</span>",
        _ => $"{units.Cell(cell)}",
    };

    /// <summary>A few short words, such as a load case, which are kept on one line.</summary>
    private static bool IsName(string text) => text.Length <= 14 && text.Contains(' ');

    private static string Style(Table table, int column)
    {
        // A utilisation comes as text, already rounded, and still belongs on the right.
        var cells = table.Rows.Select(row => row[column]);
        return cells.Any(cell => cell is Step) ? "working"
            : cells.Any(cell => cell is double or IQuantity) || cells.OfType<string>().All(IsNumber) ? "number"
            : "words";
    }

    private static bool IsNumber(string text) => text.All(letter => letter is >= '0' and <= '9' or '.' or '∞');

    private static IEnumerable<List<int>> Split(Table table, UnitSystem units)
    {
        double Width(string header, int column) =>
            Padding + table.Rows.Select(row => row[column]).Concat(header.Split(' ')).Max(cell => Narrowest(cell, units));
        double[] widths = [.. table.Columns.Select(Width)];
        var columns = new List<int>();
        foreach (var (column, width) in widths.Index())
        {
            if (columns.Count > 1 && columns.Sum(taken => widths[taken]) + width > PageWidth)
            {
                yield return columns;
                columns = [0];
            }

            columns.Add(column);
        }

        yield return columns;
    }

    private static double Narrowest(object? cell, UnitSystem units) => cell switch
    {
        Step => EquationWidth,
        string name when IsName(name) => TextMetrics.Width(name, FontSize),
        _ => Math.Min(WidestWord, units.Cell(cell).Split(' ').Max(word => TextMetrics.Width(word, FontSize))),
    };
}
