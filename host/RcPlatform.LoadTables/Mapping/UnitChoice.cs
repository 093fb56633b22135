using System.Text.RegularExpressions;

namespace RcPlatform;

/// <summary>Decides the unit of each force: the script's or the column's own, else the title's, else kN and kNm.</summary>
internal sealed partial class UnitChoice
{
    private readonly Header _header;
    private readonly string _forceSpelling;
    private readonly Dictionary<Column, (FileUnit Unit, string Source)> _units = [];

    public UnitChoice(Header header, ColumnChoice columns, LoadTableOptions options, List<string> warnings)
    {
        _header = header;
        _forceSpelling = columns.N is { } axial ? axial.Unit.Length > 0 ? axial.Unit : header.UnitBelow(axial) : "";
        var (force, moment) = (Stated(options.ForceUnit, isMoment: false), Stated(options.MomentUnit, isMoment: true));
        bool IsMoment(Column column) => column != columns.N;
        foreach (var column in columns.Forces)
        {
            if (Own(column, IsMoment(column), IsMoment(column) ? moment : force) is { } own)
            {
                _units[column] = own;
            }
        }

        if (columns.N is { UnitMayBeSymbol: true } worded && force is null && header.UnitBelow(worded).Length == 0
            && !_units.Values.Any(each => each.Unit is { IsMoment: true, Newtons: 1 }))
        {
            throw Error(worded, "N is ambiguous: it may be the symbol or the newton. Give the option ForceUnit.");
        }

        if (force is null && Spelling.Key(_forceSpelling) is "TON" or "TONS" && _units.Values.Any(each => each.Unit.IsImperial))
        {
            throw Error(columns.N!, "beside feet or inches, a ton may be the short ton. Write tf or kip.");
        }

        Column[] bare = [.. columns.Forces.Where(column => !_units.ContainsKey(column))];
        if (bare.Length > 0)
        {
            bool isUsual = _units.Values.All(each => each.Unit == FileUnit.Default(each.Unit.IsMoment));
            var (inTitle, hasOtherLength) = InTitle();
            foreach (var column in bare)
            {
                _units[column] = Fallback(column, IsMoment(column), inTitle, isUsual && !hasOtherLength);
            }

            string names = string.Join(", ", bare.Select(column => Spelling.Quote(column.Text)));
            string units = string.Join(" and ", bare.Select(column => _units[column].Unit).Distinct());
            warnings.Add($"no units are given for {names}; {units} "
                + (bare.Any(column => _units[column].Source == "assumed") ? "assumed" : "taken from the title")
                + ". The options ForceUnit and MomentUnit state them.");
        }
    }

    public (FileUnit Unit, string Source) this[Column column] => _units[column];

    private static string Option(bool isMoment) => isMoment ? "MomentUnit" : "ForceUnit";

    private static string Kind(bool isMoment) => isMoment
        ? "a known unit of moment, such as kNm, Nmm, tf*m or kip-ft"
        : "a known unit of force, such as N, kN, MN, tf or kip";

    private static FileUnit? Stated(string? text, bool isMoment) =>
        text is null ? null
        : FileUnit.Find(text) is { } unit && unit.IsMoment == isMoment ? unit
        : throw new InputException($"'{Option(isMoment)}' must be {Kind(isMoment)}, but it is \"{text}\".");

    [GeneratedRegex("unit|одиниц|единиц|einheit", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex AboutUnits();

    [GeneratedRegex(@"(?<lead>[,(\[]\s*|\b(?:in|в|у)\s+)?(?<word>\p{L}+(?:[-*·⋅.]\p{L}+)?)(?![\p{L}\d/]|\s*=)")]
    private static partial Regex Word();

    private InputException Error(Column column, string cause) => _header.Grid.Error(_header.Line.Number, column, cause);

    /// <summary>Alone, тсм may be тс·м or т·см. Beside a force in тс it is the first.</summary>
    private FileUnit? Find(string text) => FileUnit.Find(text)
        ?? (Spelling.Key(_forceSpelling) == "TC" && Spelling.Key(text) == "TCM" ? FileUnit.Find("tf*m") : null);

    private (FileUnit, string)? Own(Column column, bool isMoment, FileUnit? stated)
    {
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
        string text = FileUnit.Find(group) is null ? Column.Of(0, group, "").Unit : group;
        bool isMeant = text.Length > 1 || text == above[column.Index] || group.AsSpan().ContainsAny(",[(");
        return isMeant && FileUnit.Find(text) is { } unit && unit.IsMoment == isMoment
            ? (unit, "from the row above the header")
            : null;
    }

    /// <summary>The units that the title mentions. A single letter counts only where a unit is expected.</summary>
    private (FileUnit[] Units, bool HasOtherLength) InTitle()
    {
        var (units, hasOtherLength) = (new HashSet<FileUnit>(), false);
        foreach (string line in _header.Title.Select(line => string.Join(", ", line.Cells.Where(cell => cell.Length > 0))))
        {
            bool isAboutUnits = AboutUnits().IsMatch(line);
            foreach (Match match in Word().Matches(line))
            {
                string word = match.Groups["word"].Value;
                hasOtherLength |= isAboutUnits && FileUnit.IsLength(word) && Spelling.Key(word) != "M";
                bool isExpected = isAboutUnits || (match.Groups["lead"].Success && word != "N");
                if ((isExpected || word.Length > 1) && FileUnit.Find(word) is { } unit)
                {
                    units.Add(unit);
                }
            }
        }

        // A title may also give the units of lengths, which say nothing once it names that of the moments.
        return ([.. units], hasOtherLength && !units.Any(unit => unit.IsMoment));
    }

    private (FileUnit, string) Fallback(Column column, bool isMoment, FileUnit[] inTitle, bool isUsual)
    {
        if (inTitle is [var a, var b] && a.IsMoment != b.IsMoment && a.Newtons == b.Newtons)
        {
            return (a.IsMoment == isMoment ? a : b, "from the title");
        }

        return isUsual && inTitle.All(unit => unit == FileUnit.Default(unit.IsMoment))
            ? (FileUnit.Default(isMoment), "assumed")
            : throw Error(column, $"it has no unit, and {FileUnit.Default(isMoment)} cannot be assumed, since the title or "
                + $"another column has other units. Give the option {Option(isMoment)}.");
    }
}
