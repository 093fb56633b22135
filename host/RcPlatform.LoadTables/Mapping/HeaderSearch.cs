namespace RcPlatform;

/// <summary>Finds the sheet or the separator, and the row, that make a file a table of forces.</summary>
internal static class HeaderSearch
{
    public static Header In(InputFile file, LoadTableOptions options) =>
        Sheet.In(file, options.Sheet) is { } sheets ? InWorkbook(file, Sheet.ToRead(sheets), options) : InText(file, options);

    /// <summary>Why a file has no header, if the fault is the file's own; else <paramref name="otherwise"/>.</summary>
    public static InputException NotFound(Grid grid, string otherwise)
    {
        Line[] head = [.. grid.Lines().Take(Limits.HeadRows)];
        if (head.Any(line => line.Cells.Any(cell => cell.Contains('\0'))))
        {
            return grid.Error("it is neither text nor an xlsx or xls workbook.");
        }

        if (grid is TextGrid && head.FirstOrDefault()?[0] is ['<', '?' or '!' or (>= 'A' and <= 'z'), ..])
        {
            return grid.Error("it is a web page or XML, whatever its name. Open it in Excel, and save it as xlsx or CSV.");
        }

        return Array.Find(head, line => line.Fault is not null) is { Fault: { } fault } faulty
            ? grid.Error(faulty.Number, fault)
            : grid.File.Error(otherwise);
    }

    private static Header InText(InputFile file, LoadTableOptions options)
    {
        var encoding = TextEncoding.Of(file, options.Encoding);
        Header? With(char separator) => In(new TextGrid(file, encoding, separator), options);
        return ",;\t|".Select(With).OfType<Header>().MaxBy(header => header.Score)
            ?? With(' ')
            ?? throw NotFound(new TextGrid(file, encoding, ','));
    }

    private static Header InWorkbook(InputFile file, Sheet[] sheets, LoadTableOptions options)
    {
        Header[] found = [.. sheets.Select(sheet => In(sheet, options)).OfType<Header>()];
        Header[] likely = Array.FindAll(found, header => NamesSeveralForces(header) && header.FirstRow is not null);
        return likely.Length > 1
            ? throw file.Error($"the sheets {Sheet.Names(likely.Select(header => header.Grid))} all hold forces. "
                + "Choose one with the option Sheet. With ExportedBy, all sheets of a program's export are read.")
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

            var header = new Header(
                grid, line, [.. head], Naming(options.N, options.Mx, options.My), Naming(options.Member, options.Case));
            if (header.ForceColumns.Count > 0 && header.Score > (best?.Score ?? 1))
            {
                best = header;
            }

            head.Add(line);
        }

        return best;
    }

    /// <summary>A row of units with "m" over and over names one moment at most.</summary>
    private static bool NamesSeveralForces(Header header) =>
        header.ForceColumns.DistinctBy(column => Spelling.Key(column.Text)).Count() > 1;

    private static Func<Column, bool> Naming(params string?[] names) =>
        column => names.Any(name => name?.Length > 0 && column.IsCalled(name));

    private static InputException NotFound(Grid grid) => NotFound(
        grid,
        $"no header with the columns of the forces was found in the first {Limits.HeadRows} rows. Call the columns Member, "
        + "Case, N, Mx and My, or give their own names in the options of those names. Read a program's export with ExportedBy.");
}
