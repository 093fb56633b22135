using System.Text;

namespace RcPlatform;

/// <summary>
/// What a script tells the reader about a file; whatever is left null is found from the file. A column is named by its
/// header, with or without the unit. An empty name, <c>""</c>, says that the file has no such column.
/// </summary>
public sealed record LoadTableOptions
{
    /// <summary>The column that names the member.</summary>
    public string? Member { get; init; }

    /// <summary>The column of the storey, where one name stands on several. A member is then called "L3/C1".</summary>
    public string? Storey { get; init; }

    /// <summary>The column that names the load case or combination.</summary>
    public string? Case { get; init; }

    /// <summary>The column of the axial force.</summary>
    public string? N { get; init; }

    /// <summary>The column of the moment that compresses the top of the section.</summary>
    public string? Mx { get; init; }

    /// <summary>The column of the moment that compresses the right of the section.</summary>
    public string? My { get; init; }

    /// <summary>The column of the shear that goes with My.</summary>
    public string? Vx { get; init; }

    /// <summary>The column of the shear that goes with Mx.</summary>
    public string? Vy { get; init; }

    /// <summary>The column of the torsional moment.</summary>
    public string? T { get; init; }

    /// <summary>Whether to change the sign of the moment that becomes <see cref="Forces.Mx"/>.</summary>
    public bool FlipMx { get; init; }

    /// <summary>Whether to change the sign of the moment that becomes <see cref="Forces.My"/>.</summary>
    public bool FlipMy { get; init; }

    /// <summary>The unit of N and the shears, such as "kN", "tf" or "kip". It must not contradict the columns' own.</summary>
    public string? ForceUnit { get; init; }

    /// <summary>The unit of the moments, such as "kNm", "tf*m" or "kip-ft". It must not contradict the columns' own.</summary>
    public string? MomentUnit { get; init; }

    /// <summary>The sheet of a workbook. It is needed when several hold forces, but not for an export.</summary>
    public string? Sheet { get; init; }

    /// <summary>A point or a comma. It is needed when every number could be read both ways, as 1,200 can.</summary>
    public char? DecimalMark
    {
        get;
        init => field = value is null or '.' or ','
            ? value
            : throw new InputException($"'{nameof(DecimalMark)}' must be '.' or ',', but it is '{value}'.");
    }

    /// <summary>The encoding of a text file that has no byte-order mark.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>Whether an empty member or case repeats the one above it, as under a merged cell.</summary>
    public bool FillDown { get; init; }
}
