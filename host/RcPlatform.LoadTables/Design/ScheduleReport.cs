namespace RcPlatform;

/// <summary>Puts a schedule in a report.</summary>
internal static class ScheduleReport
{
    private const int MostMembers = 2_000;

    /// <summary>So many members, in their order: first those with no answer, then the most utilised.</summary>
    public static ScheduledMember[] Worst(BarSchedule schedule, int count) =>
    [
        .. schedule.Members.Index().OrderByDescending(each => each.Item.Utilisation).Take(count)
            .OrderBy(each => each.Index).Select(each => each.Item),
    ];

    public static void Add(Report report, string title, BarSchedule schedule, int details)
    {
        report.Heading(title);
        report.Add(new MemberBatch(title, schedule.ToString(), [.. schedule.Members.Select(Line)]));
        int count = schedule.Members.Count;
        string caption = count > MostMembers
            ? $"Bars and links of the worst {MostMembers} of the {count} members. A schedule file lists them all"
            : "Bars and links of each member. The steel is without laps and hooks";
        report.Add(ScheduleTable.Of(caption, Worst(schedule, MostMembers)));
        BulkReport.AddLeftOut(report, schedule.Result);
        MemberResult[] worst = [.. Worst(schedule, details).Select(member => member.Result)];
        BulkReport.AddDetails(report, title, worst, count, remark: ", as in the schedule");
    }

    private static MemberLine Line(ScheduledMember member) => new(
        member.Name, member.Passed ? Verdict.Pass : Verdict.Fail, member.Utilisation, member.Governs, member.Result.RowCount,
        member.Result.FailedRows, member.Result.UnjudgedRows);
}
