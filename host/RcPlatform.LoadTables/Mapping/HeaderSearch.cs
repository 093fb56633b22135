namespace RcPlatform;

/// <summary>Finds the sheet or the separator, and the row, that make a file a table of forces.</summary>
internal static class HeaderSearch
{
    public static Header In(InputFile file, LoadTableOptions options) => file.Start switch
    {
        [] => throw file.Error("the file is empty."),
        [(byte)'P', (byte)'K', 3, 4, ..] => InWorkbook(new Workbook(file), options),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => throw file.Error("it is an xls workbook, or has a password. Save it as xlsx or CSV."),
        _ when options.Sheet is { } sheet => throw file.Error($"it is text, so it has no sheet {Spelling.Quote(sheet)}."),
        _ => InText(file, options),
    };

    private static Header InText(InputFile file, LoadTableOptions options)
    {
        var encoding = TextEncoding.Of(file, options.Encoding);
        Header? With(char separator) => In(new TextGrid(file, encoding, separator), options);
        return ",;\t|".Select(With).OfType<Header>().MaxBy(header => header.Score)
            ?? With(' ')
            ?? throw NotFound(new TextGrid(file, encoding, ','));
    }

    private static Header InWorkbook(Workbook book, LoadTableOptions options)
    {
        static string Names(IEnumerable<Grid> sheets) =>
            string.Join(", ", sheets.Select(sheet => $"\"{((SheetGrid)sheet).Name}\""));

        var sheets = book.Sheets.FindAll(sheet =>
            options.Sheet is { } name ? sheet.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase) : !sheet.IsHidden);
        if (sheets.Count == 0)
        {
            throw book.File.Error($"it has no sheet \"{options.Sheet}\". Its sheets are {Names(book.Sheets)}.");
        }

        Header[] found = [.. sheets.Select(sheet => In(sheet, options)).OfType<Header>()];
        Header[] likely = Array.FindAll(found, header => header.ForceColumns.Count > 1 && header.FirstRow is not null);
        return likely.Length > 1
            ? throw book.File.Error(
                $"the sheets {Names(likely.Select(header => header.Grid))} all hold forces. Choose one with the option Sheet.")
            : likely.Concat(found).FirstOrDefault() ?? throw NotFound(sheets[0]);
    }

    /// <summary>The row with the most known names before the numbers begin, since a title may hold a few too.</summary>
    private static Header? In(Grid grid, LoadTableOptions options)
    {
        var head = new List<Line>();
        Header? best = null;
        foreach (var line in grid.Lines().Take(Limits.HeadRows))
        {
            if (best is not null && best.ForceColumns.Any(column => line.HasNumber(column.Index)))
            {
                break;
            }

            var header = new Header(grid, line, [.. head], options);
            if (header.ForceColumns.Count > 0 && header.Score > (best?.Score ?? 1))
            {
                best = header;
            }

            head.Add(line);
        }

        return best;
    }

    private static InputException NotFound(Grid grid)
    {
        Line[] head = [.. grid.Lines().Take(Limits.HeadRows)];
        if (head.Any(line => line.Cells.Any(cell => cell.Contains('\0'))))
        {
            return grid.Error("it is neither text nor an xlsx workbook.");
        }

        return Array.Find(head, line => line.Fault is not null) is { Fault: { } fault } faulty
            ? grid.Error(faulty.Number, fault)
            : grid.File.Error(
                $"no header with the columns of the forces was found in the first {Limits.HeadRows} rows. Call the columns "
                + "Member, Case, N, Mx and My, or give their own names in the options of those names.");
    }
}
