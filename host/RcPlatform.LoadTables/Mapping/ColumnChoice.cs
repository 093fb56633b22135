namespace RcPlatform;

/// <summary>Decides which column is which. What the script names stands; whatever could be read two ways is refused.</summary>
internal sealed class ColumnChoice
{
    private readonly Header _header;
    private readonly List<string> _warnings;

    // The columns that the script has not named.
    private readonly List<Column> _free;

    private ColumnChoice(Header header, LoadTableOptions options, List<string> warnings)
    {
        (_header, _warnings, _free) = (header, warnings, [.. header.Columns]);
        (Member, Case) = (Named(options.Member), Named(options.Case));
        (N, Mx, My) = (Named(options.N), Named(options.Mx), Named(options.My));
        Column?[] shears = [Named(options.Vx), Named(options.Vy), Named(options.T)];
        _free.RemoveAll(column => column.Parts.Length == 0 && (Used.Contains(column) || shears.Contains(column)));
        Member ??= options.Member is null ? FindMember() : null;
        Case ??= options.Case is null ? FindCase() : null;
        N ??= options.N is null ? FindAxial() : null;
        if (options.Mx is null || options.My is null)
        {
            var (x, y) = MomentRoles(isOneNamed: options.Mx is not null || options.My is not null);
            Mx ??= options.Mx is null ? Only(x, "Mx") : null;
            My ??= options.My is null ? Only(y, "My") : null;
            AllowMissing(options.Mx is null && Mx is null ? "Mx" : null, options.My is null && My is null ? "My" : null);
        }
    }

    private Column? Member { get; }

    private Column? Case { get; }

    private Column? N { get; }

    private Column? Mx { get; }

    private Column? My { get; }

    private IEnumerable<Column> Forces => new[] { N, Mx, My }.OfType<Column>();

    private IEnumerable<Column> Used => new[] { Member, Case, N, Mx, My }.OfType<Column>();

    public static ColumnSet Of(Header header, LoadTableOptions options, List<string> warnings)
    {
        var choice = new ColumnChoice(header, options, warnings);
        var columns = new ColumnSet
        {
            Member = choice.Member is { } member ? [member] : [],
            Case = choice.Case is { } loadCase ? [loadCase] : [],
            Storey = choice.Named(options.Storey),
            N = choice.N,
            Mx = choice.Mx,
            My = choice.My,
        };
        return new ShearChoice(header, columns).Complete(options, warnings);
    }

    private static string Remedy(string force) => $"Name it with the option {force}, or give {force} = \"\" if there is none.";

    private Column? Named(string? name) => name?.Length > 0 ? _header.Named(name) : null;

    private bool Has(params Role[] roles) => _header.Columns.Any(column => roles.Contains(column.Role));

    private Column? Only(Role role, string option) => _free.FindAll(column => column.Role == role) switch
    {
        [] => null,
        [var only] => only,
        var several => throw _header.Error(
            $"{option} is ambiguous: it could be {string.Join(" or ", several)}. Name one with the option {option}."),
    };

    private Column? First(Func<Role, bool> isKind, string option) =>
        Enum.GetValues<Role>().Where(isKind).Select(role => Only(role, option)).FirstOrDefault(column => column is not null);

    private Column? FindMember()
    {
        var member = First(role => role.IsMember, "Member");
        if (member is null)
        {
            _warnings.Add("no column names the members, so all rows count as one. Name one with the option Member.");
        }

        return member;
    }

    private Column? FindCase() => First(role => role.IsCase, "Case") ?? _free.Find(column => column.Parts.Length > 0);

    private Column FindAxial()
    {
        if (Only(Role.N, "N") is { } axial)
        {
            return axial;
        }

        // In a table of reactions, or with moments about x and y alone, Fx is a shear force.
        if (Member?.Role is >= Role.Member and <= Role.Element && (Has(Role.Mz) || !Has(Role.Mx)) && Only(Role.Fx, "N") is { } fx)
        {
            _warnings.Add($"{fx} is taken as N, which holds only if x runs along the member. The option N confirms it.");
            return fx;
        }

        throw _header.Error($"no column is known to be the axial force. {Remedy("N")} {_header.Listing()}");
    }

    private (Role X, Role Y) MomentRoles(bool isOneNamed)
    {
        bool isNumbered = Has(Role.M2, Role.M3), isLettered = Has(Role.Mx, Role.My, Role.Mz);
        string? doubt = isNumbered && isLettered ? "some are numbered and some have letters"
            : isOneNamed ? null
            : Has(Role.Mz) && Has(Role.Mx) && !Has(Role.My) ? "with Mz and no My, Mx may be torsion or bending"
            : Has(Role.My) && !Has(Role.Mx, Role.Mz) && Has(Role.ShearZ, Role.Torsion)
                ? "in a plane frame My is the main moment, which is Mx here"
            : null;
        if (doubt is not null)
        {
            throw _header.Error($"the moments are ambiguous: {doubt}. Name them with the options Mx and My. {_header.Listing()}");
        }

        if (!isOneNamed && Has(Role.Mx) && Has(Role.My) && Has(Role.ShearZ) && !Has(Role.Mz))
        {
            _warnings.Add("Mx and My are taken as they are, but a shear force along z suggests that Mx is torsion. "
                + "The options Mx and My settle it.");
        }

        return isNumbered ? (Role.M3, Role.M2)
            : Has(Role.Mz) ? (Role.My, Role.Mz)
            : isLettered ? (Role.Mx, Role.My)
            : (Role.M, Role.My);
    }

    /// <summary>One moment may be absent, as in a plane frame, unless another column could be it.</summary>
    private void AllowMissing(string? x, string? y)
    {
        if ((x ?? y) is not { } missing)
        {
            return;
        }

        if (Mx is null && My is null)
        {
            throw _header.Error($"no column is known to be the moment {missing}. {Remedy(missing)} {_header.Listing()}");
        }

        if (_free.Except(Forces).FirstOrDefault(CouldBend) is { } suspect)
        {
            throw _header.Error($"no column is known to be the moment {missing}, but {suspect} could be. {Remedy(missing)}");
        }

        _warnings.Add($"there is no column for {missing}, so it is taken as zero. The option {missing} = \"\" confirms it.");
    }

    private bool CouldBend(Column column)
    {
        string unit = _header.UnitOf(column);
        return column.Role.IsBending || (column.Role == Role.Unknown
            && (FileUnit.Find(unit)?.IsMoment ?? (!FileUnit.IsLength(unit) && _header.FirstRow!.HasNumber(column.Index))));
    }
}
