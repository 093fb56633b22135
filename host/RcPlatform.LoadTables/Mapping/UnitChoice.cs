namespace RcPlatform;

/// <summary>
/// Decides the unit of each force: the script's or the column's own, else the title's, else kN and kNm. For an export
/// nothing is assumed, since its program writes whatever units the model has.
/// </summary>
internal sealed class UnitChoice
{
    private const string FromTitle = "from the title", Assumed = "assumed";

    private readonly Header _header;
    private readonly bool _isExport;
    private readonly string _forceSpelling;
    private readonly FileUnit? _force, _moment;
    private readonly Lazy<TitleUnits> _title;
    private readonly Dictionary<Column, (FileUnit Unit, string Source)> _units = [];
    private readonly bool _othersAreUsual;

    public UnitChoice(Header header, ColumnSet columns, LoadTableOptions options, bool isExport)
    {
        (_header, _isExport, _title) = (header, isExport, new(() => UnitsIn(header.Title)));
        _forceSpelling = columns.N is { } axial ? header.UnitOf(axial) : "";
        (_force, _moment) = (Stated(options.ForceUnit, isMoment: false), Stated(options.MomentUnit, isMoment: true));
        bool IsMoment(Column column) => column != columns.N;
        foreach (var column in columns.AxialAndBending)
        {
            if (Own(column, IsMoment(column)) is { } own)
            {
                _units[column] = own;
            }
        }

        if (columns.N is { UnitMayBeSymbol: true } worded && _force is null && header.UnitBelow(worded).Length == 0
            && !_units.Values.Any(each => each.Unit is { IsMoment: true, Newtons: 1 }))
        {
            throw Error(worded, "N is ambiguous: it may be the symbol or the newton. Give the option ForceUnit.");
        }

        if (_force is null && Spelling.Key(_forceSpelling) is "TON" or "TONS" && _units.Values.Any(each => each.Unit.IsImperial))
        {
            throw Error(columns.N!, "beside feet or inches, a ton may be the short ton. Write tf or kip.");
        }

        _othersAreUsual = _units.Values.All(each => each.Unit == FileUnit.Default(each.Unit.IsMoment));
        foreach (var column in columns.AxialAndBending.Where(column => !_units.ContainsKey(column)))
        {
            _units[column] = Fallback(column, IsMoment(column));
        }
    }

    /// <summary>What the engineer must know of the columns that have no unit of their own.</summary>
    public IEnumerable<string> Warnings
    {
        get
        {
            if (_isExport || Bare.ToArray() is not [_, ..] bare)
            {
                return [];
            }

            string units = string.Join(" and ", bare.Select(column => _units[column].Unit).Distinct());
            string source = bare.Any(column => _units[column].Source == Assumed) ? Assumed : $"taken {FromTitle}";
            return
            [
                $"no units are given for {Spelling.List(bare.Select(column => column.Text))}; {units} {source}. "
                    + "The options ForceUnit and MomentUnit state them.",
            ];
        }
    }

    private IEnumerable<Column> Bare => _units.Keys.Where(column => _units[column].Source is FromTitle or Assumed);

    public (FileUnit Unit, string Source) this[Column column] => _units[column];

    /// <summary>Decides the unit of a shear or of the torsion.</summary>
    /// <exception cref="InputException">It is not certain.</exception>
    public void Add(Column column, bool isMoment) => _units[column] = Own(column, isMoment) ?? Fallback(column, isMoment);

    /// <summary>Whether remarks name other units than those that were taken for columns with none of their own.</summary>
    public bool IsContradictedBy(Line[] remarks)
    {
        var title = UnitsIn(remarks);
        var named = title.Both is var (force, moment) ? [force, moment] : title.Units;
        return Bare.Select(column => _units[column].Unit)
            .Any(taken => named.Any(unit => unit.IsMoment == taken.IsMoment && unit != taken));
    }

    private static string Option(bool isMoment) => isMoment ? "MomentUnit" : "ForceUnit";

    private static string Kind(bool isMoment) => isMoment
        ? "a known unit of moment, such as kNm, Nmm, tf*m or kip-ft"
        : "a known unit of force, such as N, kN, MN, tf or kip";

    private static FileUnit? Stated(string? text, bool isMoment) =>
        text is null ? null
        : FileUnit.Find(text) is { } unit && unit.IsMoment == isMoment ? unit
        : throw new InputException($"'{Option(isMoment)}' must be {Kind(isMoment)}, but it is \"{text}\".");

    private InputException Error(Column column, string cause) => _header.Grid.Error(_header.Line.Number, column, cause);

    /// <summary>Alone, тсм may be тс·м or т·см. Beside a force in тс it is the first.</summary>
    private FileUnit? Find(string text) => FileUnit.Find(text)
        ?? (Spelling.Key(_forceSpelling) == "TC" && Spelling.Key(text) == "TCM" ? FileUnit.Find("tf*m") : null);

    private (FileUnit, string)? Own(Column column, bool isMoment)
    {
        var stated = isMoment ? _moment : _force;
        var found = stated is null ? ((FileUnit Unit, string Source)?)null : (stated, "from the script");
        (string Text, string Source)[] claims =
            [(_header.UnitBelow(column), "from the row of units"), (column.Unit, "from the header")];
        foreach (var (text, source) in claims.Where(claim => claim.Text.Length > 0))
        {
            var unit = Find(text);
            bool isSettledByScript = unit is null && stated is not null;
            if (isSettledByScript || (found is not null && text == column.Unit && column.UnitMayBeSymbol))
            {
                continue;
            }

            if (unit is null || unit.IsMoment != isMoment)
            {
                throw Error(column, $"{Spelling.Quote(text)} is not {Kind(isMoment)}."
                    + (unit is null ? $" Give the option {Option(isMoment)} if it means one." : ""));
            }

            if (found is var (other, otherSource) && other != unit)
            {
                throw Error(column, $"the unit {unit} {source} contradicts {other} {otherSource}.");
            }

            found ??= (unit, source);
        }

        return found ?? OfGroup(column, isMoment);
    }

    /// <summary>A cell such as "Moments [kNm]" above the header, which covers the columns up to the next such cell.</summary>
    private (FileUnit, string)? OfGroup(Column column, bool isMoment)
    {
        if (_header.Above is not { } above || above.Cells.Count(cell => cell.Length > 0) < 2
            || above.Cells.Take(column.Index + 1).LastOrDefault(cell => cell.Length > 0) is not { } group)
        {
            return null;
        }

        // A title such as "Project 7;Tower T" has no tonnes in it.
        string text = FileUnit.Find(group) is null ? Column.Of(0, group).Unit : group;
        bool isMeant = text.Length > 1 || text == above[column.Index] || group.AsSpan().ContainsAny(",[(");
        return isMeant && FileUnit.Find(text) is { } unit && unit.IsMoment == isMoment
            ? (unit, "from the row above the header")
            : null;
    }

    /// <summary>A printout changes its units as it goes, so there the last line that names both is the one in force.</summary>
    private TitleUnits UnitsIn(Line[] lines) =>
        lines.Where(_ => _isExport && _header.Grid.IsPrinted).Select(line => new TitleUnits([line]))
            .LastOrDefault(units => units.Both is not null)
        ?? new TitleUnits(lines);

    private (FileUnit, string) Fallback(Column column, bool isMoment)
    {
        var title = _title.Value;
        bool isJustDefault = title.AllowsDefault && title.Units.Count < 2;
        if (title.Both is var (force, moment) && (_isExport || !(title.MayMeanSizes || isJustDefault)))
        {
            return (isMoment ? moment : force, FromTitle);
        }

        if (_isExport)
        {
            throw Error(column, $"neither it nor the title states its unit. Give the option {Option(isMoment)}.");
        }

        return _othersAreUsual && title.AllowsDefault
            ? (FileUnit.Default(isMoment), Assumed)
            : throw Error(column, $"it has no unit, and {FileUnit.Default(isMoment)} cannot be assumed, since the title or "
                + $"another column has other units. Give the option {Option(isMoment)}.");
    }
}
