namespace RcPlatform;

/// <summary>A row, its member, and the places of those of the member's checks that take it.</summary>
internal readonly record struct RowJob(LoadRow Row, MemberResult Member, int[] Checks)
{
    public static RowJob Of(LoadRow row, MemberResult member) => new(row, member, member.Plan.Checks.For(row.Case));

    /// <summary>Runs the checks. Safe on any thread.</summary>
    public RowResult[] Judge()
    {
        var plan = Member.Plan;
        var results = new RowResult[Checks.Length];
        for (int i = 0; i < results.Length; i++)
        {
            var check = plan.Checks.Checks[Checks[i]];
            results[i] = plan.Section is not { } section ? new RowResult(Row, check, plan.WhyNoSection)
                : WhyUnread(check) is { } why ? new RowResult(Row, check, why)
                : RowResult.Screen(Row, check, section, plan.Checks.Judges);
        }

        return results;
    }

    /// <summary>A force that the file seems to hold, and that could not be read, is never taken for zero.</summary>
    private string? WhyUnread(IDesignCheck check) =>
        Row.Unread != ForceKinds.None && (Row.Unread & check.Judges & ~Coverage.Present(Row.Forces)) is not 0 and var unread
            ? $"The check needs {Coverage.Names(unread)}, and what the table may hold of that was left out. See its warning."
            : null;
}
