namespace RcPlatform;

/// <summary>Which column holds what. A null, or an empty list, means that the table has none.</summary>
internal sealed record ColumnSet
{
    /// <summary>The first of these that is filled names the member.</summary>
    public Column[] Member { get; init; } = [];

    public Column? Storey { get; init; }

    /// <summary>All of these that are filled name the case together.</summary>
    public Column[] Case { get; init; } = [];

    /// <summary>What tells the places along a member apart.</summary>
    public Column[] Station { get; init; } = [];

    /// <summary>Where a row is marked as part of an envelope, a spectrum or a mode shape.</summary>
    public Column[] Kind { get; init; } = [];

    public Column? N { get; init; }

    public Column? Mx { get; init; }

    public Column? My { get; init; }

    public Column? Vx { get; init; }

    public Column? Vy { get; init; }

    public Column? T { get; init; }

    /// <summary>The shears and the torsion that the table may hold in a column that was left out.</summary>
    public ForceKinds Doubtful { get; init; }

    public IEnumerable<Column> AxialAndBending => new[] { N, Mx, My }.OfType<Column>();

    public IEnumerable<Column> Forces => new[] { N, Mx, My, Vx, Vy, T }.OfType<Column>();

    public IEnumerable<Column> Used => Member.Concat(Case).Concat(Kind).Concat(Forces).Append(Storey).OfType<Column>();
}
