namespace RcPlatform;

/// <summary>All that was decided about a file before its first row is read. Immutable.</summary>
internal sealed class Layout
{
    private readonly UnitChoice _units;
    private readonly AxialSign _sign;

    public Layout(Header header, AxialSign sign, LoadTableOptions options)
    {
        (Header, _sign, Options) = (header, sign, options);
        RequireOneTable(header);
        var warnings = new List<string>();
        Columns = new ColumnChoice(header, options, warnings);
        _units = new UnitChoice(header, Columns, options, warnings);
        Numbers = new NumberReader(header, Columns.Forces, options.DecimalMark);
        if (header.Grid is TextGrid { Encoding: { IsGuess: true } guess }
            && !header.Columns.Any(column => column.Role != Role.Unknown && column.Name.Count(letter => letter > 127) > 2))
        {
            warnings.Add($"it is not in Unicode, and was read as {guess.Name}. If names look wrong, save it as UTF-8.");
        }

        Warnings = [.. warnings.Select(warning => $"{header.Grid.Caption}: {warning}")];
        N = Of("N", Columns.N, sign == AxialSign.TensionPositive);
        (Mx, My) = (Of("Mx", Columns.Mx, options.FlipMx), Of("My", Columns.My, options.FlipMy));
    }

    public Header Header { get; }

    public LoadTableOptions Options { get; }

    public ColumnChoice Columns { get; }

    public NumberReader Numbers { get; }

    public IReadOnlyList<string> Warnings { get; }

    public Component N { get; }

    public Component Mx { get; }

    public Component My { get; }

    private string SignOfN => _sign == AxialSign.TensionPositive ? "tension positive" : "compression positive";

    public Table ToTable()
    {
        object?[] Label(string name, Column? column, string? remark = null) => [name, column?.ToString() ?? "none", null, remark];
        object?[] Force(Component force, string sign) => force.Column is { } column
            ? [force.Name, column.ToString(), $"{_units[column].Unit}, {_units[column].Source}", sign]
            : Label(force.Name, null, "taken as zero");
        static string Sign(Component force) => force.Factor < 0 ? "sign reversed" : "sign kept";

        // In a workbook, looking for the mark could take a pass over a sheet that has no use for one.
        string mark = Header.Grid is TextGrid && Numbers.Mark is { } found ? $", decimal {NumberReader.NameOf(found)}" : "";
        var unused = Header.Columns.Except(Columns.Used).Select(column => column.Text).Where(text => text.Length > 0);
        bool hasStoreys = Columns.Member?.Role == Role.MemberKind && Header.Columns.Any(column => column.Role == Role.Storey);
        return new Table(
            $"Loads from {Header.Grid.Caption} ({Header.Grid.Format}{mark}; header in row {Header.Line.Number})",
            ["Read as", "From", "Unit", "Remark"],
            [
                Label("Member", Columns.Member, hasStoreys ? "one name is one member, on whatever storey" : null),
                Label("Case", Columns.Case),
                Force(N, $"{SignOfN} in the file, {Sign(N)}"), Force(Mx, Sign(Mx)), Force(My, Sign(My)),
                ["Not used", unused.Any() ? string.Join(", ", unused) : "none", null, null],
            ]);
    }

    public override string ToString()
    {
        string Force(Component force, string remark) => force.Column is { } column
            ? $"{force.Name} = {Spelling.Quote(column.Name)} in {_units[column].Unit}{remark}"
            : $"{force.Name} = 0";
        string Moment(Component moment) => Force(moment, moment.Factor < 0 ? ", sign reversed" : "");

        return $"{Header.Grid.Caption}: {Force(N, $", {SignOfN}")}; {Moment(Mx)}; {Moment(My)}";
    }

    private static void RequireOneTable(Header header)
    {
        foreach (var line in header.Title.Append(header.Line))
        {
            if (line.Fault is { } fault)
            {
                throw header.Grid.Error(line.Number, fault);
            }

            if (header.ForceColumns.Count > 1 && header.ForceColumns.All(column => line.HasNumber(column.Index)))
            {
                throw header.Grid.Error(
                    line.Number, $"it has forces, but stands above the header in row {header.Line.Number}. Move or delete it.");
            }
        }

        if (header.FirstRow is null)
        {
            throw header.Error("there are no rows below this header.");
        }

        if (header is { Grid: TextGrid { Separator: ' ' }, Units: { } units } && units.Cells.Length != header.Columns.Count)
        {
            throw header.Grid.Error(units.Number, "spaces do not show which column each unit is for. Use tabs.");
        }
    }

    private Component Of(string name, Column? column, bool isReversed) =>
        new(name, column, column is null ? 0 : (isReversed ? -1 : 1) * _units[column].Unit.Scale);

    /// <summary>One of the three forces: its column, and the signed factor to newtons and millimetres.</summary>
    internal sealed record Component(string Name, Column? Column, double Factor);
}
