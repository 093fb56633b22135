namespace RcPlatform;

/// <summary>Says how a file is read, for the report and for the console.</summary>
internal static class LayoutText
{
    /// <summary>The mapping of each sheet. One that is read like the sheet before it takes a single row.</summary>
    public static Table ToTable(IReadOnlyList<Layout> layouts)
    {
        var (first, grid) = (layouts[0], layouts[0].Header.Grid);
        var rows = new List<object?[]>();
        foreach (var alike in layouts.GroupBy(Forces))
        {
            if (layouts.Count > 1)
            {
                rows.Add(["Sheets", Sheet.Names(alike.Select(layout => layout.Header.Grid)), null, null]);
            }

            rows.AddRange(Rows([.. alike]));
        }

        // In a workbook, looking for the mark could take a pass over a sheet that has no use for one.
        string mark = grid is TextGrid && first.Numbers.Mark is { } found ? $", decimal {NumberReader.NameOf(found)}" : "";
        string header = layouts.Count > 1 ? "" : $"; header in row {first.Header.Line.Number}";
        string source = layouts.Count > 1 ? grid.File.ShortName : grid.Caption;
        return new Table(
            $"Loads from {source}{Program(first)} ({grid.Format}{mark}{header})", ["Read as", "From", "Unit", "Remark"], rows);
    }

    public static string ToLine(IReadOnlyList<Layout> layouts) =>
        layouts[0].Header.Grid.File.ShortName + Program(layouts[0]) + string.Join('.', layouts.GroupBy(Forces).Select(alike =>
        {
            string sheets = Sheet.Names(alike.Select(layout => layout.Header.Grid));
            return sheets.Length == 0 ? $": {alike.Key}" : $", sheet{(alike.Count() > 1 ? "s" : "")} {sheets}: {alike.Key}";
        })).Replace("., sheet", ". Sheet", StringComparison.Ordinal);

    /// <summary>Each force's column, unit and sign.</summary>
    public static string Forces(Layout layout)
    {
        string Force(Layout.Component force, string remark) => force.Column is { } column
            ? $"{force.Kind} = {Spelling.Quote(column.Name)} in {layout.Units[column].Unit}{remark}"
            : $"{force.Kind} = 0";

        var others = Shown(layout).Skip(1).Select(force => Force(force, force.Factor < 0 ? ", sign reversed" : ""));
        return string.Join("; ", others.Prepend(Force(layout.N, $", {layout.Reading.SignOfN}")))
            + (HasEndForces(layout) ? "; end forces: moments reversed at each start, and forces at each end" : "");
    }

    private static bool HasEndForces(Layout layout) => layout.Reading.Program?.EndForces == true;

    private static string Program(Layout layout) => layout.Reading.Program is { } program ? $", exported by {program}" : "";

    private static IEnumerable<Layout.Component> Shown(Layout layout) =>
        [layout.N, layout.Mx, layout.My, .. new[] { layout.Vx, layout.Vy, layout.T }.Where(force => force.Column is not null)];

    private static IEnumerable<object?[]> Rows(Layout[] alike)
    {
        var layout = alike[0];
        string Named(Func<ColumnSet, Column[]> columns, string joint, string otherwise) =>
            string.Join(joint, alike.SelectMany(each => columns(each.Columns)).Select(column => $"{column}").Distinct()
                .DefaultIfEmpty(otherwise));

        bool hasStoreys = layout.Columns.Member is [{ Role: Role.MemberKind }]
            && layout.Header.Columns.Any(column => column.Role == Role.Storey);
        string? storeys = layout.Columns.Storey is { } storey ? $"each storey has its own, by {storey}"
            : hasStoreys ? "one name is one member, on whatever storey"
            : null;
        string noCase = layout.Reading.Program?.CaseInTitle is null ? "none" : "the title, or the sheet's name";
        var unused = layout.Header.Columns.Except(layout.Columns.Used).Select(column => column.Text).Where(text => text != "");
        return
        [
            ["Member", Named(columns => columns.Member, " or ", "none"), null, storeys],
            ["Case", Named(columns => columns.Case, " and ", noCase), null, null],
            .. Shown(layout).Select(force => Row(layout, force)),
            ["Not used", string.Join(", ", unused.DefaultIfEmpty("none")), null, null],
        ];
    }

    private static object?[] Row(Layout layout, Layout.Component force)
    {
        if (force.Column is not { } column)
        {
            return [$"{force.Kind}", "none", null, "taken as zero"];
        }

        var (unit, source) = layout.Units[column];
        string sign = HasEndForces(layout)
            ? $"an end force, reversed at each {(unit.IsMoment == force.Factor > 0 ? "start" : "end")}"
            : force.Factor < 0 ? "sign reversed" : "sign kept";
        string inFile = force.Kind == ForceKinds.N ? $"{layout.Reading.SignOfN} in the file, " : "";
        return [$"{force.Kind}", $"{column}", $"{unit}, {source}", inFile + sign];
    }
}
