namespace RcPlatform;

/// <summary>A file with one table, whose columns are found by their names alone.</summary>
internal sealed class PlainFile(InputFile file, Reading reading) : ITableFile
{
    private const int LongestFooter = 100;

    public IReadOnlyList<Layout> Layouts { get; } = [LayoutOf(HeaderSearch.In(file, reading.Options), reading)];

    public IEnumerable<LoadRow> Rows(LoadTable table, Findings findings)
    {
        var header = Layouts[0].Header;
        var reader = new RowReader(new RowSource(table, Layouts[0]), findings);
        var marks = new ExportMarks(Layouts[0], findings);
        var footer = new List<Line>();
        bool hasRows = false;
        foreach (var line in header.DataLines())
        {
            bool isRow = reader.IsRow(line);
            if (!isRow && reader.IsNote(line))
            {
                continue;
            }

            if (!isRow && hasRows && footer.Count < LongestFooter)
            {
                footer.Add(line);
                continue;
            }

            // Words with rows below them are no footer. They may name a case or other units, so they are refused as a row.
            var row = Read(reader, footer.Count > 0 ? footer[0] : line);
            marks.Inspect(row);
            hasRows = true;
            yield return row;
        }

        footer.ForEach(line => reader.LeaveOut(line, "a footer"));
    }

    private static Layout LayoutOf(Header header, Reading reading)
    {
        try
        {
            return new Layout(header, reading);
        }
        catch (InputException error) when (ExportMarks.Remedy(header) is { } remedy)
        {
            throw new InputException($"{error.Message} {remedy}", error);
        }
    }

    private static LoadRow Read(RowReader reader, Line line)
    {
        try
        {
            return reader.Read(line);
        }
        catch (InputException error) when (ExportMarks.Remedy(reader.Layout.Header) is { } remedy)
        {
            // With FillDown a table of end forces would be read, and with the wrong signs.
            string fault = ExportMarks.HasEndForces(reader.Layout)
                ? error.Message.Replace(RowLabels.FillDownRemedy, "", StringComparison.Ordinal)
                : error.Message;
            throw new InputException($"{fault} {remedy}", error);
        }
    }
}
