using System.Text.RegularExpressions;

namespace RcPlatform;

/// <summary>
/// Finds the shears and the torsion of a table whose moments are known. A doubtful column is left out with a warning, and
/// never refused, since a check of strength has no use for it.
/// </summary>
internal sealed partial class ShearChoice(Header header, ColumnSet moments)
{
    private readonly Column[] _free = [.. header.Columns.Except(moments.Used)];

    /// <summary>Whether x runs along the member, so that bending is about y and z.</summary>
    private bool BendsAboutYAndZ => header.Columns.Any(column => column.Role is Role.Mz or Role.ShearZ);

    public ColumnSet Complete(LoadTableOptions options, List<string> warnings)
    {
        Column? Choose(string? name, Column? found) => name is null ? found : name.Length > 0 ? header.Named(name) : null;
        Column?[] named = [Choose(options.Vx, null), Choose(options.Vy, null), Choose(options.T, null)];
        Column? Only(IEnumerable<Column> candidates) => candidates.Except(named).ToArray() is [var only] ? only : null;

        Column[] torsions = Array.FindAll(_free, IsTorsion);
        var columns = moments with
        {
            Vx = Choose(options.Vx, Only(Partners(moments.My))),
            Vy = Choose(options.Vy, Only(Partners(moments.Mx))),
            T = Choose(options.T, Only(torsions)),
        };

        var openShears = Open(options.Vx, columns.Vx, ForceKinds.Vx) | Open(options.Vy, columns.Vy, ForceKinds.Vy);
        return columns with
        {
            Doubtful = LeaveOut(_free.Where(CouldShear), openShears, "which shear it is", "The options Vx and Vy name them")
                | LeaveOut(torsions, Open(options.T, columns.T, ForceKinds.T), "that it is the torsion", "The option T names it"),
        };

        ForceKinds LeaveOut(IEnumerable<Column> candidates, ForceKinds open, string doubt, string remedy)
        {
            Column[] left = open == ForceKinds.None ? [] : [.. candidates.Except(columns.Used)];
            warnings.AddRange(left.Select(column => $"{column} is left out, since it is not plain {doubt}. {remedy}."));
            return left.Length > 0 ? open : ForceKinds.None;
        }
    }

    private static ForceKinds Open(string? option, Column? found, ForceKinds kind) =>
        option is null && found is null ? kind : ForceKinds.None;

    [GeneratedRegex(@"shear|querkraft|попереч|^[-+]?[VQ]\w?\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ShearWord();

    private bool IsTorsion(Column column) =>
        column.Role == Role.Torsion || (column.Role == Role.Mx && BendsAboutYAndZ);

    private bool CouldShear(Column column) => column.Role.IsShear || column.Role == Role.Fx
        || (column.Role == Role.Unknown && ShearWord().IsMatch(column.Name) && header.FirstRow!.HasNumber(column.Index));

    /// <summary>The columns that could hold the shear that goes with a moment.</summary>
    private IEnumerable<Column> Partners(Column? moment)
    {
        Role? partner = moment?.Role switch
        {
            Role.M3 => Role.Shear2,
            Role.M2 => Role.Shear3,
            Role.Mz => Role.ShearY,
            Role.My when !BendsAboutYAndZ => Role.ShearX,
            Role.My when moments.AxialAndBending.All(column => column.Role != Role.Mx) => Role.ShearZ,
            Role.Mx when !BendsAboutYAndZ => Role.ShearY,
            _ => null,
        };

        // In a plane frame, a shear or a moment that names no axis belongs to the one plane that there is.
        bool isPlane = moment is not null && (moments.Mx is null || moments.My is null);
        bool IsOfThePlane(Column shear) => shear.Role == Role.Shear || moment!.Role is Role.M or Role.Unknown;
        return _free.Where(column => column.Role == partner || (isPlane && column.Role.IsShear && IsOfThePlane(column)));
    }
}
