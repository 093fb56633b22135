namespace RcPlatform;

/// <summary>Finds the columns that a program's description names. What the script names comes first.</summary>
internal sealed class ExportColumns(ExportedBy program, LoadTableOptions options)
{
    private readonly string[] _member = Keys(options.Member, program.Member), _case = Keys(options.Case, program.Case),
        _storey = Keys(options.Storey, program.Storey), _station = Keys(null, program.Station), _kind = Keys(null, program.Kind),
        _n = Keys(options.N, program.N), _mx = Keys(options.Mx, program.Mx), _my = Keys(options.My, program.My),
        _vx = Keys(options.Vx, program.Vx), _vy = Keys(options.Vy, program.Vy), _t = Keys(options.T, program.T);

    /// <summary>What a table of forces is known by, for a message.</summary>
    public string Wanted => string.Join(", ", new[]
    {
        options.Member ?? First(program.Member), options.N ?? First(program.N), options.Mx ?? First(program.Mx),
        options.My ?? First(program.My),
    }.Where(name => name.Length > 0).Select(Spelling.Quote));

    /// <summary>The line as a header, if it names a moment and either N or two more forces.</summary>
    public Header? HeaderAt(Grid grid, Line line, IEnumerable<Line> title)
    {
        Column[] columns = [.. line.Cells.Select((text, index) => Column.Of(index, text))];
        int forces = new[] { _n, _mx, _my, _vx, _vy, _t }.Count(keys => Has(columns, keys));
        return (Has(columns, _mx) || Has(columns, _my)) && (Has(columns, _n) || forces > 2)
            ? new Header(grid, line, [.. title], NamedBy([.. _n, .. _mx, .. _my]), NamedBy([.. _member, .. _case, .. _storey]))
            : null;
    }

    /// <summary>Whether a header has this program's own names for the member and for all six forces.</summary>
    public bool IsTypical(Header header) =>
        new[] { _n, _mx, _my, _vx, _vy, _t }.All(keys => Has(header.Columns, keys))
        && (_station.Length == 0 ? Joined(header) is not null : Has(header.Columns, _member) && Has(header.Columns, _station));

    public Column[] Members(Header header)
    {
        if (Joined(header) is { } joined)
        {
            return [joined];
        }

        bool isOfOtherThings = options.Member is null && Has(header.Columns, Keys(null, program.NotMembers));
        return !isOfOtherThings && Labels(header, _member, options.Member, role => role.IsMember) is [var first, ..] all
            ? [.. all.Where(column => column == first || first.Role == column.Role || column.Role == Role.Unknown)]
            : [];
    }

    public ColumnSet Of(Header header, List<string> warnings)
    {
        Column[] members = Members(header), cases = Labels(header, _case, options.Case, role => role.IsCase);
        var columns = new ColumnSet
        {
            Member = members,
            Storey = Labels(header, _storey, options.Storey, role => role == Role.Storey).FirstOrDefault(),
            Case = cases is [] && options.Case is null && members is [{ Parts.Length: > 0 }] ? members : cases,
            Station = All(header, _station),
            Kind = All(header, _kind),
            N = Force(header, _n, options.N, "N"),
            Mx = Force(header, _mx, options.Mx, "Mx"),
            My = Force(header, _my, options.My, "My"),
            Vx = Force(header, _vx, options.Vx, "Vx"),
            Vy = Force(header, _vy, options.Vy, "Vy"),
            T = Force(header, _t, options.T, "T"),
        };
        RequireForces(header, columns, warnings);
        if (columns.Storey is null && _storey.Length > 0 && members is [{ Role: not Role.UniqueName }, ..])
        {
            warnings.Add($"there is no column \"{program.Storey[0]}\", so one label is one member, on whatever storey. "
                + "The option Storey = \"\" confirms it.");
        }

        return columns;
    }

    private static string First(IReadOnlyList<string> names) => names.Count > 0 ? names[0] : "";

    /// <summary>A prime, as in My', is typed in several ways or left off.</summary>
    private static string Key(string name) => Spelling.Key(name).TrimEnd("'’′`´".ToCharArray());

    private static string[] Keys(string? option, IReadOnlyList<string> names) =>
        [.. (option is null ? names : [option]).Where(name => name.Length > 0).Select(Key).Distinct()];

    private static bool IsCalled(Column column, string key) => key == Key(column.Name) || key == Key(column.Text);

    private static Func<Column, bool> NamedBy(string[] keys) => column => keys.Any(key => IsCalled(column, key));

    private static bool Has(IEnumerable<Column> columns, string[] keys) => columns.Any(NamedBy(keys));

    private static Column[] All(Header header, string[] keys) =>
        [.. keys.SelectMany(key => header.Columns.Where(column => IsCalled(column, key))).Distinct()];

    /// <summary>The columns with these names, else the one that means the same in other words or another language.</summary>
    private static Column[] Labels(Header header, string[] keys, string? option, Func<Role, bool> isKind)
    {
        if (option?.Length > 0)
        {
            return [header.Named(option)];
        }

        Role[] roles = [.. keys.Select(Vocabulary.RoleOf).Where(isKind)];
        return All(header, keys) is [_, ..] named
            ? named
            : [.. roles.SelectMany(role => header.Columns.Where(column => column.Role == role)).Take(1)];
    }

    private static Column? Force(Header header, string[] keys, string? option, string name) =>
        option?.Length > 0 ? header.Named(option) : All(header, keys) switch
        {
            [] => null,
            [var only] => only,
            var several => throw header.Error(
                $"{name} is ambiguous: it could be {string.Join<Column>(" or ", several)}. Name one with the option {name}."),
        };

    /// <summary>A header such as "Barra/Nó/Caso" is known by its form. Where its words are known, they give the order.</summary>
    private Column? Joined(Header header)
    {
        if (options.Member is not null || !program.Member.Any(name => name.Contains('/'))
            || header.Columns.FirstOrDefault(column => column.Text.Count('/') >= 2) is not { } joined)
        {
            return null;
        }

        Role[] parts = [.. joined.Text.Split('/').Select(Vocabulary.RoleOf)];
        bool isReordered = parts.Any(part => part.IsMember) && Array.FindIndex(parts, part => part.IsCase) is 0 or 1;
        return joined with { Parts = isReordered ? parts : [Role.Member, Role.Node, Role.Case] };
    }

    /// <summary>A plane frame has one moment. But none is taken as zero beside its shear, or a column that could be it.</summary>
    private void RequireForces(Header header, ColumnSet columns, List<string> warnings)
    {
        (string Name, string[] Keys, Column? Found, Column? Shear)[] forces =
            [("N", _n, columns.N, null), ("Mx", _mx, columns.Mx, columns.Vy), ("My", _my, columns.My, columns.Vx)];
        foreach (var (name, _, _, shear) in forces.Where(force => force.Found is null && force.Keys.Length > 0))
        {
            bool hasSuspect = header.Columns.Except(columns.Used).Any(column =>
                column.Role.IsBending || FileUnit.Find(header.UnitOf(column))?.IsMoment == true);
            if (name == "N" || shear is not null || hasSuspect)
            {
                throw header.Error($"no column has {program}'s name for {name}. Name it with the option {name}, or give "
                    + $"{name} = \"\" if there is none. {header.Listing()}");
            }

            warnings.Add($"there is no column for {name}, so it is taken as zero. The option {name} = \"\" confirms it.");
        }
    }
}
