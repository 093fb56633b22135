namespace RcPlatform;

/// <summary>One row of a <see cref="LoadTable"/>. Immutable: <c>row with { Forces = 1.1 * row.Forces }</c> is a copy.</summary>
/// <param name="Member">The member's name.</param>
/// <param name="Case">The load case or combination; empty if the table has none.</param>
/// <param name="Forces">The forces, with compression positive whatever the file's sign.</param>
public sealed record LoadRow(string Member, string Case, Forces Forces)
{
    /// <summary>The member's name.</summary>
    public string Member { get; init => field = Require.NotNull(value, nameof(Member)); } = Require.NotNull(Member);

    /// <summary>The load case or combination; empty if the table has none.</summary>
    public string Case { get; init => field = Require.NotNull(value, nameof(Case)); } = Require.NotNull(Case);

    /// <summary>The number of the row in its file, as an editor shows it; zero if it came from no file.</summary>
    public int RowNumber => Line?.Number ?? 0;

    internal RowSource? Source { get; init; }

    internal Line? Line { get; init; }

    /// <summary>The forces that the file may hold for this row, in a cell that was left out.</summary>
    internal ForceKinds Unread { get; init; }

    /// <summary>About how much of its file lies above it, from zero to one.</summary>
    internal double Progress => Source?.Progress(Line!) ?? 0;

    private Layout Layout =>
        Source?.Layout ?? throw new InputException($"The row '{this}' came from no file, so it has no other columns.");

    /// <summary>The text of any column, such as <c>row["Story"]</c>.</summary>
    public string this[string column] => Layout.Header.Named(column).TextIn(Line!);

    /// <summary>The number in any column, as it stands in the file: in the file's unit and with its sign.</summary>
    public double Number(string column) => Layout.Numbers.Read(Line!, Layout.Header.Named(column));

    /// <summary>Whether the two have the same member, case and forces, wherever they stand.</summary>
    public bool Equals(LoadRow? other) => other is not null && (Member, Case, Forces) == (other.Member, other.Case, other.Forces);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Member, Case, Forces);

    /// <summary>The member, the case and the row number, such as "C1, ULS2, row 5".</summary>
    public override string ToString() =>
        string.Join(", ", new[] { Member, Case, RowNumber > 0 ? $"row {RowNumber}" : "" }.Where(part => part.Length > 0));
}
