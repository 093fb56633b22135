namespace RcPlatform;

/// <summary>A file as an analysis program saved it: all its sheets with member forces, read by that program's rules.</summary>
internal sealed class ExportFile : ITableFile
{
    private readonly Reading _reading;
    private readonly ExportedBy _program;
    private readonly Sheet[] _otherSheets = [];

    // What was met on the sheets that are not read.
    private readonly Findings _search = new();

    public ExportFile(InputFile file, Reading reading)
    {
        (_reading, _program) = (reading, reading.Program!);
        Grid sample;
        if (Sheet.In(file, reading.Options.Sheet) is { } sheets)
        {
            Layout[] Within(int lines) => [.. Sheet.ToRead(sheets).Select(sheet => FirstLayout(sheet, lines)).OfType<Layout>()];
            Layouts = Within(Limits.HeadRows) is [_, ..] found ? found : Within(int.MaxValue);
            (_otherSheets, sample) = ([.. sheets.Where(sheet => Layouts.All(layout => layout.Header.Grid != sheet))], sheets[0]);
        }
        else
        {
            var encoding = TextEncoding.Of(file, reading.Options.Encoding);
            TextGrid[] grids = [.. "\t;,| ".Select(mark => new TextGrid(file, encoding, mark, hasQuotes: mark != ' '))];
            (Layouts, sample) = (InText(grids) is { } layout ? [layout] : [], grids[2]);
        }

        if (Layouts.Count == 0)
        {
            throw HeaderSearch.NotFound(sample, WhyNotFound());
        }
    }

    public IReadOnlyList<Layout> Layouts { get; }

    public IEnumerable<LoadRow> Rows(LoadTable table, Findings findings)
    {
        if (_otherSheets.Length > 0)
        {
            findings.Note($"Sheets that are hidden, or have no member forces, are left out: {Sheet.Names(_otherSheets)}.");
        }

        findings.Include(_search.Warnings);
        var labelOf = new Dictionary<string, string>();
        foreach (var (index, first) in Layouts.Index())
        {
            var grid = first.Header.Grid;
            var rows = new ExportScanner(grid, _reading, findings).Rows(layout => new RowSource(table, layout, index));
            rows = Inspected(rows, first, labelOf, findings);
            foreach (var row in new Envelopes(_program, findings).Expand(_program.EndForces ? EndForces.ToInternal(rows) : rows))
            {
                yield return row;
            }
        }
    }

    private IEnumerable<LoadRow> Inspected(
        IEnumerable<LoadRow> rows, Layout first, Dictionary<string, string> labelOf, Findings findings)
    {
        var (grid, layout) = (first.Header.Grid, (Layout?)null);
        ExportMarks? marks = null;
        foreach (var row in rows)
        {
            if (row.Source!.Layout != layout)
            {
                layout = row.Source.Layout;
                findings.Include(layout.Warnings);
                marks = _program.Kind.Count == 0 && _program.KindInCase is null ? new ExportMarks(layout, findings) : null;
                if (LayoutText.Forces(layout) is var forces && forces != LayoutText.Forces(first))
                {
                    findings.Note($"A further table in {grid.Caption} is read as {forces}.");
                }
            }

            marks?.Inspect(row);
            if (row.Case.Length == 0 && _reading.Options.Case is null)
            {
                findings.Warn(grid, "nothing names the case. The option Case names its column", row.RowNumber);
            }

            // A pier and a column may have the same label on the same storey.
            if (layout.Columns.Member is [{ Role: Role.MemberKind, Text: var label }, ..] && !labelOf.TryAdd(row.Member, label)
                && labelOf[row.Member] != label)
            {
                string text = $"a {label} has the name of a {labelOf[row.Member]}, and the two are taken for one member. "
                    + "Read their sheets apart, with the option Sheet";
                findings.Warn(grid, text, row.RowNumber, Spelling.Quote(row.Member));
            }

            yield return row;
        }
    }

    /// <summary>The forces of a printout may begin after thousands of lines, but the search there is the slower one.</summary>
    private Layout? InText(TextGrid[] grids)
    {
        var columns = new ExportColumns(_program, _reading.Options);
        bool HasHeader(Grid grid, int lines)
        {
            try
            {
                return grid.Lines().Take(lines).Any(line => line.Count > 2 && columns.HeaderAt(grid, line, []) is not null);
            }
            catch (InputException)
            {
                // With the wrong separator, a lone quote mark makes one endless row.
                return false;
            }
        }

        var found = Array.Find(grids, grid => HasHeader(grid, Limits.HeadRows))
            ?? Array.Find(grids, grid => HasHeader(grid, int.MaxValue));
        return found is null ? null : FirstLayout(found, int.MaxValue);
    }

    private Layout? FirstLayout(Grid grid, int mostLines)
    {
        var findings = new Findings();
        var first = new ExportScanner(grid, _reading, findings).FirstLayout(mostLines);
        if (first is null)
        {
            _search.Include(findings.Warnings);
        }

        return first;
    }

    private string WhyNotFound() =>
        $"it has no member forces as {_program} exports them: no header with "
        + $"{new ExportColumns(_program, _reading.Options).Wanted} has rows of numbers below it. "
        + (_otherSheets.Length > 0 ? $"Its sheets are {Sheet.Names(_otherSheets)}. " : "")
        + string.Concat(_search.Warnings.Select(warning => $"{warning} "))
        + "Is that the right program? The options Member, N, Mx and My name other columns.";
}
