namespace RcPlatform;

/// <summary>
/// One pass over a sheet or a text file of an export. It may hold several tables of forces, each with its own title and
/// units, and tables of other things between them.
/// </summary>
internal sealed class ExportScanner(Grid grid, Reading reading, Findings findings)
{
    private readonly ExportColumns _columns = new(reading.Program!, reading.Options);
    private readonly TitleCase _case = new(grid, reading.Program!);

    // The lines with no forces since the last row: a title, if a header follows them.
    private readonly List<Line> _words = [];

    private Header? _header, _withoutMembers;
    private RowReader? _reader;
    private bool _isHeaderNew, _isInOtherTable;

    /// <summary>The rows of all its tables of forces, as they stand in the file.</summary>
    public IEnumerable<LoadRow> Rows(Func<Layout, RowSource> sourceOf) =>
        LinesWithForces(int.MaxValue).Select(line => Read(line, sourceOf));

    /// <summary>The layout of its first table that has rows, if one begins within so many lines.</summary>
    public Layout? FirstLayout(int mostLines) => LinesWithForces(mostLines).Any() ? LayoutOf(_header!) : null;

    private IEnumerable<Line> LinesWithForces(int mostLines)
    {
        using var lines = new LookAhead(grid.Lines().Take(mostLines).Where(line => !line.IsRule));
        while (lines.Next() is { } line)
        {
            if (HasForces(line))
            {
                yield return line;
            }
            else if (!line.Cells.Any(IsNumber) && _columns.HeaderAt(grid, line, _words) is { } header)
            {
                Begin(header, lines);
            }
            else
            {
                Pass(line, lines.Previous);
            }
        }

        LeaveOutWords("a footer");
    }

    private static bool IsNumber(string cell) => NumberText.IsNumber(cell);

    private static bool IsMostlyNumbers(Line line) => line.Cells.Count(IsNumber) is > 2 and var count && 2 * count > line.Count;

    private bool HasForces(Line line) => _header is not null
        && (grid.IsPrinted ? IsMostlyNumbers(line) : _header.ForceColumns.Any(column => line.HasNumber(column.Index)));

    private void Begin(Header header, LookAhead lines)
    {
        RequireNoRowAmongWords();
        header.LinesBelow = lines.Peek(2);
        if (header.Units is not null)
        {
            lines.Next();
        }

        bool hasMembers = _columns.Members(header).Length > 0 || reading.Options.Member == "";
        (_header, _withoutMembers) = hasMembers ? (header, (Header?)null) : (null, header);
        (_isHeaderNew, _isInOtherTable) = (true, !hasMembers);
        _case.Begin(header.Title);
        _words.Clear();
    }

    private void Pass(Line line, Line? previous)
    {
        if (_header is null && (_isInOtherTable || grid.IsPrinted) && line.Cells.Count(IsNumber) > 1)
        {
            LeaveOutOtherRow();
            return;
        }

        if (IsOtherHeader(line, previous))
        {
            RequireNoRowAmongWords();
            (_header, _withoutMembers, _isInOtherTable) = (null, null, true);
        }

        _words.Add(line);
        if (_words.Count > Limits.HeadRows)
        {
            LeaveOutWords("a line of words");
        }
    }

    /// <summary>Several different words after a gap or a title. A faulty row is none: it has a member's name.</summary>
    private bool IsOtherHeader(Line line, Line? previous)
    {
        const int FewestColumns = 4;
        string[] cells = line.FilledCells;
        bool isSetApart = grid.IsPrinted || previous is null || _words.Count > 0 || line.Number > previous.Number + 1;
        return isSetApart && cells.Length >= FewestColumns && !cells.Any(IsNumber)
            && (grid.IsPrinted || (cells.Distinct().Count() == cells.Length && !HasNumberedMember(line)));
    }

    private bool HasNumberedMember(Line line) =>
        _header is not null && _columns.Members(_header).Any(column => column.TextIn(line).Any(char.IsDigit));

    private void LeaveOutOtherRow()
    {
        _words.Clear();
        if (_withoutMembers is { } header)
        {
            findings.Warn(grid, $"the table in row {header.Line.Number} has forces, but no column for the members, and is left "
                + $"out. The option Member names one. {header.Listing()}");
        }
        else if (_reader is not null)
        {
            findings.Count("Left out, as tables of other things than member forces", "line");
        }
    }

    private LoadRow Read(Line line, Func<Layout, RowSource> sourceOf)
    {
        if (_isHeaderNew)
        {
            var layout = LayoutOf(_header!);
            _reader = layout == _reader?.Layout ? _reader : new RowReader(sourceOf(layout), findings);
            _reader.BeginPage();
            _isHeaderNew = false;
        }

        if (_words.Count > 0)
        {
            _words.RemoveAll(_case.TryTake);
            LeaveOutWords("a line of words");
        }

        // In a printout, the member and the case that repeat the row above leave no empty cells behind.
        int missing = _header!.Columns.Count - line.Count;
        if (grid.IsPrinted && reading.FillsDown && missing is 1 or 2)
        {
            line = new Line(line.Number, [.. Enumerable.Repeat("", missing), .. line.Cells], line.Progress);
        }

        return _reader!.Read(line, _case.Current);
    }

    /// <summary>A header that is repeated on a new page goes on with the same units, and the same member and case.</summary>
    private Layout LayoutOf(Header header)
    {
        if (reading.Program!.EndForces)
        {
            EndForces.RequireLocalAxes(header);
        }

        return _reader?.Layout is { } last && IsRepeated(header, last)
            ? last
            : new Layout(header, reading, _reader?.Layout.Numbers);
    }

    private static bool IsRepeated(Header header, Layout last) =>
        header.Line.Repeats(last.Header.Line)
        && (header.Units is null || (last.Header.Units is { } units && header.Units.Repeats(units)))
        && !last.Units.IsContradictedBy(header.Title)
        && (header.Above is not { FilledCells.Length: > 1 } above || last.Header.Above?.Repeats(above) == true);

    private void RequireNoRowAmongWords()
    {
        if (_header is not null && !_isHeaderNew && _words.Find(line => _reader!.IsRow(line) && !_case.Fits(line)) is { } row)
        {
            // It has no number where the forces stand, so this throws and names the cell.
            _reader!.Read(row);
        }
    }

    private void LeaveOutWords(string kind)
    {
        RequireNoRowAmongWords();
        if (_header is not null && !_isHeaderNew)
        {
            _words.ForEach(line => _reader!.LeaveOut(line, kind));
        }

        _words.Clear();
    }
}
