using System.Text.RegularExpressions;

namespace RcPlatform;

/// <summary>
/// Warns of what a program's export holds, and a reader that was not told of it would take wrongly: envelopes, mode shapes,
/// storeys and end forces. None is refused, since the script may well deal with it.
/// </summary>
internal sealed partial class ExportMarks
{
    private const string AnyProgram = "If a program exported it, name that in place of the sign, as in ExportedBy.Etabs.";

    private const string ExportInternal = "Export the internal forces, and leave this table out.";

    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private readonly Findings _findings;
    private readonly Grid _grid;
    private readonly Layout _layout;
    private readonly int[] _wordColumns;
    private readonly Column? _storey;
    private readonly Dictionary<string, string> _storeyOf = [];
    private string _lastCase = "";
    private bool _hasMaxCase, _hasMinCase;

    public ExportMarks(Layout layout, Findings findings)
    {
        (_findings, _grid, _layout) = (findings, layout.Header.Grid, layout);
        var (header, isPlain) = (layout.Header, layout.Reading.Program is null);
        Column[] unused = [.. header.Columns.Except(layout.Columns.Used)];
        _wordColumns = [.. unused.Where(column => !column.Role.IsNumeric).Select(column => column.Index)];
        if (isPlain && layout.Reading.Options.Storey is null && layout.Columns.Member.Length > 0)
        {
            _storey = Array.Find(unused, column => column.Role == Role.Storey);
        }

        if (isPlain ? HasEndForces(layout) : !layout.Reading.Program!.EndForces && IsTitledEndForces(header))
        {
            findings.Warn(_grid, "it looks like a table of end forces. Their signs turn from one end of a member to the other, "
                + $"and are read as they stand, so half of them would be wrong. {(isPlain ? Advice : ExportInternal)}");
        }
    }

    private string Advice => field ??=
        _layout.Reading.Program is null ? Remedy(_layout.Header) ?? AnyProgram : "Export the combinations themselves.";

    /// <summary>Rows by node and not by station, with the axial force named for its direction; or a title that says so.</summary>
    public static bool HasEndForces(Layout layout)
    {
        bool Has(Role role) => layout.Header.Columns.Any(column => column.Role == role);
        return (layout.Columns.N?.Role == Role.Fx && Has(Role.Node) && !Has(Role.Station)) || IsTitledEndForces(layout.Header);
    }

    /// <summary>Names the programs whose exports have such a header, if there are any.</summary>
    public static string? Remedy(Header header)
    {
        string[] programs =
        [
            .. ExportedBy.Bundled.Where(each => new ExportColumns(each.Program, new()).IsTypical(header))
                .Select(each => $"ExportedBy.{each.Name}"),
        ];
        return programs.Length == 0 ? null
            : $"It looks like a program's export: read it with {string.Join(" or ", programs)} in place of the sign.";
    }

    public void Inspect(LoadRow row)
    {
        var line = row.Line!;
        foreach (int index in _wordColumns)
        {
            if (Extreme().IsMatch(line.Span(index)))
            {
                WarnOfEnvelope();
            }
            else if (ModeShape().IsMatch(line.Span(index)))
            {
                WarnOfModes();
            }
        }

        if (row.Case != _lastCase)
        {
            InspectCase(_lastCase = row.Case);
        }

        if (_storey is not null && line[_storey.Index] is { Length: > 0 } storey && !_storeyOf.TryAdd(row.Member, storey)
            && _storeyOf[row.Member] != storey)
        {
            _findings.Warn(_grid, "one name stands on several storeys, and is taken for one member. The option "
                + $"Storey = {Spelling.Quote(_storey.Text)} tells them apart. {Advice}");
        }
    }

    private static bool IsTitledEndForces(Header header) =>
        header.Title.Any(line => EndForces().IsMatch(header.Grid.TextOf(line)));

    [GeneratedRegex(@"\bend\s+forces?\b", AnyCase)]
    private static partial Regex EndForces();

    [GeneratedRegex("^(?:max|min|LinRespSpec)$", AnyCase)]
    private static partial Regex Extreme();

    [GeneratedRegex(@"^(?:mode|modal(?: \d+)?|LinMod(?:al|Eigen|Ritz))$", AnyCase)]
    private static partial Regex ModeShape();

    // Robot calls the two sides of an envelope "ULS+" and "ULS-", in each of its languages.
    [GeneratedRegex(@"(?:[ (](max|min)\)?|^(?:ULS|SLS|ELU|ELS|SLU|SLE|SGN|SGU|GZT|GZG|ACC)(?::\w+)?([+-]))$", AnyCase)]
    private static partial Regex ExtremeInCase();

    private void InspectCase(string name)
    {
        string? extreme = ExtremeInCase().Match(name).Found()?.Value.ToUpperInvariant();
        _hasMaxCase |= extreme is "MAX" or "+";
        _hasMinCase |= extreme is "MIN" or "-";
        if (_hasMaxCase && _hasMinCase)
        {
            WarnOfEnvelope();
        }

        if (ModeShape().IsMatch(name))
        {
            WarnOfModes();
        }
    }

    private void WarnOfEnvelope() => _findings.Warn(
        _grid,
        "it has the Max or Min rows of an envelope. Each is read as forces that act together, which can pass a member that "
        + $"fails under another mix of them. {Advice}");

    private void WarnOfModes() => _findings.Warn(_grid, $"it has mode shapes, which are read as if they were loads. {Advice}");
}
