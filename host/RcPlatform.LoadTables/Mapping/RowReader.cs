namespace RcPlatform;

/// <summary>One pass over a table, which turns each line into a row or refuses it.</summary>
internal sealed class RowReader(Layout layout)
{
    private readonly Header _header = layout.Header;
    private readonly int _lastNamed = layout.Header.Columns.Last(column => column.Text.Length > 0).Index;
    private readonly int[] _used = [.. layout.Columns.Used.Select(column => column.Index)];
    private string _member = "", _case = "";

    public IEnumerable<LoadRow> Rows(LoadTable table)
    {
        // If a force is last, a cell too many pushes a number out of the table, where it is seen.
        bool endsInForce = layout.Columns.Forces.Any(column => column.Index == _lastNamed);
        foreach (var line in _header.DataLines())
        {
            if ((line.Fault ?? WrongWidth(line, endsInForce)) is { } fault)
            {
                throw _header.Grid.Error(line.Number, fault);
            }

            if (IsNote(line))
            {
                continue;
            }

            var forces = new Forces(Read(line, layout.N).N, Read(line, layout.Mx).Nmm, Read(line, layout.My).Nmm);
            (_member, _case) = (Member(line), Label(line, layout.Columns.Case, _case, isMember: false));
            yield return new LoadRow(_member, _case, forces) { Origin = (table, line) };
        }
    }

    /// <summary>In text, a cell too few or too many moves the numbers after it into the wrong columns.</summary>
    private string? WrongWidth(Line line, bool endsInForce)
    {
        if (_header.Grid is not TextGrid { Separator: var separator })
        {
            return null;
        }

        int count = line.Cells.Length, named = _lastNamed + 1, width = _header.Columns.Count;
        if (count < named)
        {
            return $"the row is short: it has {count} of the header's {named} cells, and ends before {_header.Columns[count]}.";
        }

        bool isShifted = !Line.IsEmpty(line.Cells.AsSpan(Math.Min(width, count))) || line.HasNumber(named);
        bool isUneven = !endsInForce && Math.Max(count, width) != Math.Max(_header.FirstRow!.Cells.Length, width);
        return !isShifted && !isUneven ? null
            : (isShifted ? $"the row has more cells than the header's {named}."
                : $"the row has {count} cells, but row {_header.FirstRow!.Number} has {_header.FirstRow.Cells.Length}.")
            + $" A number or a name that holds the separator '{separator}' must stand in quotes.";
    }

    /// <summary>An otherwise empty row with one cell in a column that is not used, such as a running number.</summary>
    private bool IsNote(Line line) =>
        line.Cells.Length - line.Cells.AsSpan().Count("") == 1 && Array.TrueForAll(_used, index => line[index].Length == 0);

    private double Read(Line line, Layout.Component force)
    {
        if (force.Column is not { } column)
        {
            return 0;
        }

        // Adding zero turns the -0 of a reversed sign into 0.
        double value = layout.Numbers.Read(line, column) * force.Factor + 0.0;
        return double.IsFinite(value) ? value : throw _header.Grid.Error(line.Number, column, "the number is too large.");
    }

    private string Member(Line line)
    {
        if (layout.Columns.Member is not { } column)
        {
            return "";
        }

        string member = Label(line, column, _member, isMember: true);
        string? fault =
            member.Length == 0 ? "the member has no name. If it repeats the one above, give the option FillDown = true."
            : Vocabulary.IsTotal(member) ? $"\"{member}\" marks a row of sums, which is no member's load. Delete the row."
            : null;
        return fault is null ? member : throw _header.Grid.Error(line.Number, column, fault);
    }

    private string Label(Line line, Column? column, string above, bool isMember)
    {
        string label = column?.Label(line, isMember) ?? "";
        if (label.Contains('\uFFFD') && _header.Grid is TextGrid { Encoding.Name: var encoding })
        {
            throw _header.Grid.Error(line.Number, column!, $"{Spelling.Quote(label)} is not valid {encoding}.");
        }

        return label.Length == 0 && layout.Options.FillDown ? above : label;
    }
}
