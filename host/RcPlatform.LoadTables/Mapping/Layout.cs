namespace RcPlatform;

/// <summary>All that was decided about a table before its first row is read. Immutable.</summary>
internal sealed class Layout
{
    /// <param name="header">The table's header.</param>
    /// <param name="reading">What the script says of the file.</param>
    /// <param name="numbers">The reader of an earlier table of the same sheet, which knows the decimal mark.</param>
    public Layout(Header header, Reading reading, NumberReader? numbers = null)
    {
        (Header, Reading) = (header, reading);
        RequireOneTable(header);
        var (options, warnings) = (reading.Options, new List<string>());
        var columns = reading.Program is { } program
            ? new ExportColumns(program, options).Of(header, warnings)
            : ColumnChoice.Of(header, options, warnings);
        if (columns.Forces.CountBy(column => column).FirstOrDefault(count => count.Value > 1).Key is { } twice)
        {
            throw header.Error($"{twice} is named for two forces.");
        }

        Units = new UnitChoice(header, columns, options, isExport: reading.Program is not null);
        Columns = WithUnitsOfShear(columns, warnings);
        warnings.AddRange(Units.Warnings);
        Numbers = numbers ?? new NumberReader(header, Columns.AxialAndBending, options.DecimalMark);
        if (header.Grid is TextGrid { Encoding: { IsGuess: true } guess }
            && !header.Columns.Any(column => column.Role != Role.Unknown && column.Name.Count(letter => letter > 127) > 2))
        {
            warnings.Add($"it is not in Unicode, and was read as {guess.Name}. If names look wrong, save it as UTF-8.");
        }

        Warnings = [.. warnings.Select(warning => $"{header.Grid.Caption}: {warning}")];
        N = Of(ForceKinds.N, Columns.N, options.N, reading.Sign == AxialSign.TensionPositive);
        Mx = Of(ForceKinds.Mx, Columns.Mx, options.Mx, options.FlipMx);
        My = Of(ForceKinds.My, Columns.My, options.My, options.FlipMy);
        Vx = Of(ForceKinds.Vx, Columns.Vx, options.Vx);
        Vy = Of(ForceKinds.Vy, Columns.Vy, options.Vy);
        T = Of(ForceKinds.T, Columns.T, options.T);
        Absent = new[] { Vx, Vy, T }.Where(force => force.Column is null && !force.IsStated)
            .Aggregate(ForceKinds.None, (kinds, force) => kinds | force.Kind);
    }

    public Header Header { get; }

    public Reading Reading { get; }

    public ColumnSet Columns { get; }

    public UnitChoice Units { get; }

    public NumberReader Numbers { get; }

    public IReadOnlyList<string> Warnings { get; }

    public Component N { get; }

    public Component Mx { get; }

    public Component My { get; }

    public Component Vx { get; }

    public Component Vy { get; }

    public Component T { get; }

    /// <summary>The shears and the torsion that have no column, unless the script has said that there is none.</summary>
    public ForceKinds Absent { get; }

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

        if (header is { Grid.IsPrinted: true, Units: { } units } && units.Count != header.Columns.Count)
        {
            throw header.Grid.Error(units.Number, "spaces do not show which column each unit is for. Use tabs.");
        }
    }

    /// <summary>A column that neither the script nor the program names is left out if its unit is wrong.</summary>
    private ColumnSet WithUnitsOfShear(ColumnSet columns, List<string> warnings)
    {
        var (options, doubtful) = (Reading.Options, columns.Doubtful);
        Column? Kept(Column? column, ForceKinds kind, string? option)
        {
            try
            {
                if (column is not null)
                {
                    Units.Add(column, isMoment: kind == ForceKinds.T);
                }

                return column;
            }
            catch (InputException) when (option is null && Reading.Program is null)
            {
                warnings.Add($"{column} is left out, since its unit is not plainly that of {kind}. "
                    + $"Give its unit in the header, or the option {kind} = \"\" if it is something else.");
                doubtful |= kind;
                return null;
            }
        }

        return columns with
        {
            Vx = Kept(columns.Vx, ForceKinds.Vx, options.Vx),
            Vy = Kept(columns.Vy, ForceKinds.Vy, options.Vy),
            T = Kept(columns.T, ForceKinds.T, options.T),
            Doubtful = doubtful,
        };
    }

    private Component Of(ForceKinds kind, Column? column, string? option, bool isReversed = false) => new(
        kind, column, column is null ? 0 : (isReversed ? -1 : 1) * Units[column].Unit.Scale,
        IsStated: option is not null || (column is not null && Reading.Program is not null));

    /// <summary>One of the six forces.</summary>
    /// <param name="Kind">Which it is.</param>
    /// <param name="Column">Its column, if it has one.</param>
    /// <param name="Factor">The signed factor to newtons and millimetres.</param>
    /// <param name="IsStated">Whether the script or the program's description names the column, or says there is none.</param>
    internal sealed record Component(ForceKinds Kind, Column? Column, double Factor, bool IsStated);
}
