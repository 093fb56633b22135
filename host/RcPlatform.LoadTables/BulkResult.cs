namespace RcPlatform;

/// <summary>What checking a whole table found. Immutable.</summary>
public sealed class BulkResult
{
    private readonly OrderedDictionary<string, MemberResult> _members;

    internal BulkResult(OrderedDictionary<string, MemberResult> members) => _members = members;

    /// <summary>The members, in the order in which they first appear.</summary>
    public IReadOnlyList<MemberResult> Members => _members.Values;

    /// <summary>Whether every row passed every check.</summary>
    public bool Passed => Members.All(member => member.Passed);

    /// <summary>The number of rows that some check took.</summary>
    public long RowCount => Members.Sum(member => member.RowCount);

    /// <summary>The number of rows whose case none of their member's checks takes.</summary>
    public long RowsLeftOut { get; internal init; }

    /// <summary>The number of rows that some check could not judge.</summary>
    public long UnjudgedRows => Members.Sum(member => member.UnjudgedRows);

    /// <summary>The first 1,000 results that could not be judged. The results file has them all.</summary>
    public IReadOnlyList<RowResult> Unjudged { get; internal init; } = [];

    /// <summary>
    /// What the checks did not get, and their warnings from all rows: the first 20 different ones, each with its first row and
    /// its count.
    /// </summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    internal IReadOnlyCollection<LoadTable> Tables { get; init; } = [];

    internal string LeftOut => RowsLeftOut > 0 ? $"; {Wording.Count(RowsLeftOut, "row")} of other cases left out" : "";

    /// <summary>The member with this name.</summary>
    public MemberResult this[string member] =>
        _members.GetValueOrDefault(Require.NotNull(member)) ?? throw new InputException($"No row names the member \"{member}\".");

    /// <summary>The counts of members and rows, on one line.</summary>
    public override string ToString()
    {
        int failed = Members.Count(member => member.FailedRows > 0);
        int lacking = Members.Count(member => member is { Passed: false, FailedRows: 0, UnjudgedRows: 0 });
        return $"{Wording.Count(RowCount, "row")} of {Wording.Count(Members.Count, "member")}: "
            + (Passed ? "all pass" : $"{Wording.Count(Members.Count(member => member.Passed), "member")} passed")
            + (failed > 0 ? $", {failed} failed" : "")
            + (UnjudgedRows > 0 ? $", {Wording.Count(UnjudgedRows, "row")} not judged, which is no pass" : "")
            + (lacking > 0 ? $", {lacking} with no rows for a check" : "") + LeftOut;
    }

    /// <summary>So many of the worst members, in their order.</summary>
    internal MemberResult[] Worst(int count) =>
    [
        .. Members.Index().OrderByDescending(each => each.Item.Governing.Severity).Take(count)
            .OrderBy(each => each.Index).Select(each => each.Item),
    ];
}
