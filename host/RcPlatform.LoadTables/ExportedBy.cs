using System.Text.RegularExpressions;

namespace RcPlatform;

/// <summary>
/// What is known of an analysis program's tables of member forces. Each list holds the headers that a column may have,
/// without their units, in any letter case. Describe another program with the constructor, or change one with <c>with</c>.
/// </summary>
public sealed partial record ExportedBy
{
    /// <summary>A program by its name, and the sign of N in its tables.</summary>
    public ExportedBy(string name, AxialSign sign) => (Name, Sign) = (name, sign);

    /// <summary>The program's name, for the report.</summary>
    public string Name { get; init => field = Require.NotNull(value, nameof(Name)); }

    /// <summary>The sign of N. With <see cref="EndForces"/>, its sign at a member's start.</summary>
    public AxialSign Sign { get; init => field = Require.Defined(value, nameof(Sign)); }

    /// <summary>The member: the first of these that is filled. A header such as "Bar/Node/Case" holds the case too.</summary>
    public IReadOnlyList<string> Member { get; init => field = Copy(value); } = [];

    /// <summary>A table with one of these columns has the forces of other things than members, and is left out.</summary>
    public IReadOnlyList<string> NotMembers { get; init => field = Copy(value); } = [];

    /// <summary>The storey, where one label stands on several. The member is then called "L3/C1".</summary>
    public IReadOnlyList<string> Storey { get; init => field = Copy(value); } = [];

    /// <summary>The case: all of these that are filled.</summary>
    public IReadOnlyList<string> Case { get; init => field = Copy(value); } = [];

    /// <summary>The place along the member, by which the rows of an envelope are paired; for end forces, the node.</summary>
    public IReadOnlyList<string> Station { get; init => field = Copy(value); } = [];

    /// <summary>The axial force.</summary>
    public IReadOnlyList<string> N { get; init => field = Copy(value); } = [];

    /// <summary>The moment that compresses the top: a beam's sagging moment.</summary>
    public IReadOnlyList<string> Mx { get; init => field = Copy(value); } = [];

    /// <summary>The other bending moment.</summary>
    public IReadOnlyList<string> My { get; init => field = Copy(value); } = [];

    /// <summary>The shear that goes with <see cref="My"/>.</summary>
    public IReadOnlyList<string> Vx { get; init => field = Copy(value); } = [];

    /// <summary>The shear that goes with <see cref="Mx"/>.</summary>
    public IReadOnlyList<string> Vy { get; init => field = Copy(value); } = [];

    /// <summary>The torsional moment.</summary>
    public IReadOnlyList<string> T { get; init => field = Copy(value); } = [];

    /// <summary>
    /// The columns whose word marks a row: "Max" and "Min" for an envelope, "All" for the larger of the two, or one of
    /// <see cref="Spectra"/> or <see cref="ModeShapes"/>.
    /// </summary>
    public IReadOnlyList<string> Kind { get; init => field = Copy(value); } = [];

    /// <summary>Where a table has no such column: a regular expression whose group finds that word in the case.</summary>
    public string? KindInCase { get; init => field = Checked(value, nameof(KindInCase)); }

    /// <summary>The words that mark a row whose forces have no sign, so that they act in both senses.</summary>
    public IReadOnlyList<string> Spectra { get; init => field = Copy(value); } = [];

    /// <summary>The words that mark a row as a mode shape, which is no load and is left out.</summary>
    public IReadOnlyList<string> ModeShapes { get; init => field = Copy(value); } = [];

    /// <summary>A regular expression whose group finds the case in a table's title, or its sheet's or file's name.</summary>
    public string? CaseInTitle { get; init => field = Checked(value, nameof(CaseInTitle)); }

    /// <summary>Whether an empty member or case repeats the one above it.</summary>
    public bool FillDown { get; init; }

    /// <summary>
    /// Whether the rows come in pairs, with what the nodes exert on a member's start and on its end. The moments are then
    /// reversed at the start, and the forces at the end.
    /// </summary>
    public bool EndForces { get; init; }

    /// <summary>The program's name.</summary>
    public override string ToString() => Name;

    private static IReadOnlyList<string> Copy(IReadOnlyList<string> names) =>
        [.. Require.NotNull(names).Select(name => Require.NotNull(name))];

    private static string? Checked(string? pattern, string name)
    {
        try
        {
            return pattern is null || new Regex(pattern).GetGroupNumbers().Length > 1
                ? pattern
                : throw new InputException($"'{name}' needs a group in brackets round what it is to find.");
        }
        catch (RegexParseException error)
        {
            throw new InputException($"'{name}' is not a regular expression. {error.Message}", error);
        }
    }
}
