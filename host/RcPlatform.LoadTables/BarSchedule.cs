namespace RcPlatform;

/// <summary>The bars and links that sizing chose for each member of a table. Immutable.</summary>
public sealed class BarSchedule
{
    private readonly OrderedDictionary<string, ScheduledMember> _members;

    internal BarSchedule(BulkResult result, ScheduledMember[] members) =>
        (Result, _members) = (result, new(members.Select(member => KeyValuePair.Create(member.Name, member))));

    /// <summary>The members, in the order in which they first appear.</summary>
    public IReadOnlyList<ScheduledMember> Members => _members.Values;

    /// <summary>Whether every member has bars and links that pass every check under every one of its rows.</summary>
    public bool Passed => Members.All(member => member.Passed);

    /// <summary>The check of all rows with the chosen bars, and its warnings.</summary>
    public BulkResult Result { get; }

    /// <summary>The member with this name.</summary>
    public ScheduledMember this[string member] => _members[Result[member].Name];

    /// <summary>A line for each member: its section, bars, links, utilisation, what governs, and its steel in kg/m.</summary>
    public Table ToTable() => ScheduleTable.Of("Schedule", Members);

    /// <summary>The counts of members and rows, on one line.</summary>
    public override string ToString()
    {
        int unanswered = Members.Count(member => !member.Passed);
        return $"{Wording.Count(Members.Count, "member")} sized for {Wording.Count(Result.RowCount, "row")}: "
            + (Passed ? "all pass" : $"{Members.Count - unanswered} passed, {unanswered} with no answer") + Result.LeftOut;
    }
}
