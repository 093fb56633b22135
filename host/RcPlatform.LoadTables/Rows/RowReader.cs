namespace RcPlatform;

/// <summary>Turns the lines of one table into rows, in order, or refuses them.</summary>
internal sealed class RowReader(RowSource source, Findings findings)
{
    private readonly Layout _layout = source.Layout;
    private readonly Header _header = source.Layout.Header;
    private readonly RowLabels _labels = new(source.Layout);
    private readonly int _lastNamed = source.Layout.Header.Columns.Last(column => column.Text.Length > 0).Index;
    private readonly int[] _used = [.. source.Layout.Columns.Used.Select(column => column.Index)];
    private readonly int[] _forces = [.. source.Layout.Columns.AxialAndBending.Select(column => column.Index)];
    private int _lastNumber = int.MaxValue;

    public Layout Layout => _layout;

    /// <summary>Whether the line is a row of loads, sound or faulty, and no title, footer or other remark.</summary>
    public bool IsRow(Line line)
    {
        bool hasEveryForce = true;
        foreach (int index in _forces)
        {
            if (line.HasNumber(index))
            {
                return true;
            }

            hasEveryForce &= !line.Span(index).IsEmpty;
        }

        return line.Fault is not null || (hasEveryForce && line.FilledCells.Length > 1 && !_header.Grid.IsPrinted)
            || _labels.NamesMember(line);
    }

    /// <summary>An otherwise empty row with one cell in a column that is not used, such as a running number.</summary>
    public bool IsNote(Line line) =>
        line.FilledCells.Length == 1 && (line.Count > _lastNamed || _header.Grid is Sheet)
        && Array.TrueForAll(_used, index => line.Span(index).IsEmpty);

    /// <summary>A header has been repeated, so the gap above the next row is no lost row.</summary>
    public void BeginPage() => _lastNumber = int.MaxValue;

    /// <param name="line">The line.</param>
    /// <param name="titleCase">The case of a row that names none.</param>
    public LoadRow Read(Line line, string titleCase = "")
    {
        if ((line.Fault ?? WrongWidth(line)) is { } fault)
        {
            throw _header.Grid.Error(line.Number, fault);
        }

        if (_header.Grid is XlsSheet && line.Number - 1 > _lastNumber)
        {
            findings.Warn(_header.Grid, "a row is empty, or holds nothing but errors, and is left out", line.Number - 1);
        }

        _lastNumber = line.Number;
        var unread = _layout.Columns.Doubtful;
        var forces = new Forces(
            Read(line, _layout.N).N, Read(line, _layout.Mx).Nmm, Read(line, _layout.My).Nmm,
            TryRead(line, _layout.Vx, ref unread).N, TryRead(line, _layout.Vy, ref unread).N,
            TryRead(line, _layout.T, ref unread).Nmm);
        string member = _labels.Member(line), loadCase = _labels.Case(line);
        return new LoadRow(member, loadCase.Length > 0 ? loadCase : titleCase, forces)
        {
            Source = source,
            Line = line,
            Unread = unread,
        };
    }

    /// <summary>Leaves out a line of words and says so, unless it puts the table's units in doubt.</summary>
    public void LeaveOut(Line remark, string kind)
    {
        string text = Spelling.Quote(_header.Grid.TextOf(remark));
        if (_layout.Units.IsContradictedBy([remark]))
        {
            throw _header.Grid.Error(remark.Number, $"{text} names other units than those taken for the table. "
                + "Put it above the header, or give the options ForceUnit and MomentUnit.");
        }

        _lastNumber = remark.Number;
        findings.Warn(_header.Grid, $"{kind} is left out", remark.Number, text);
    }

    /// <summary>In text, a cell too few or too many moves the numbers after it into the wrong columns.</summary>
    private string? WrongWidth(Line line)
    {
        if (_header.Grid is not TextGrid { Separator: var separator })
        {
            return null;
        }

        int count = line.Count, named = _lastNamed + 1, width = _header.Line.Count;
        if (count < named)
        {
            return $"the row is short: it has {count} of the header's {named} cells, and ends before {_header.Columns[count]}.";
        }

        // If a force is last, a cell too many pushes a number out of the table, where it is seen.
        bool isShifted = !line.IsEmptyFrom(width) || line.HasNumber(named);
        bool isUneven = Math.Max(count, width) != Math.Max(_header.FirstRow!.Count, width) && !_forces.Contains(_lastNamed);
        return !isShifted && !isUneven ? null
            : (isShifted ? $"the row has more cells than the header's {named}."
                : $"the row has {count} cells, but row {_header.FirstRow!.Number} has {_header.FirstRow.Count}.")
            + $" A number or a name that holds the separator '{separator}' must stand in quotes.";
    }

    private double Read(Line line, Layout.Component force)
    {
        if (force.Column is not { } column)
        {
            return 0;
        }

        // Adding zero turns the -0 of a reversed sign into 0.
        double value = _layout.Numbers.Read(line, column) * force.Factor + 0.0;
        return double.IsFinite(value) ? value : throw _header.Grid.Error(line.Number, column, "the number is too large.");
    }

    /// <summary>A fault in a column that nobody asked for spoils the row only for the checks that judge that force.</summary>
    private double TryRead(Line line, Layout.Component force, ref ForceKinds unread)
    {
        if (force.Column is not { } column || force.IsStated)
        {
            return Read(line, force);
        }

        if (_layout.Numbers.TryRead(line, column) * force.Factor + 0.0 is { } value && double.IsFinite(value))
        {
            return value;
        }

        unread |= force.Kind;
        findings.Warn(_header.Grid, $"{column} holds no plain number, so {force.Kind} is left out of that row", line.Number);
        return 0;
    }
}
