namespace RcPlatform;

/// <summary>Gathers each member's loads, searches for its bars, and checks all rows again with what was found.</summary>
internal sealed class SizingRun(
    Brief brief, TableWatch watch, int threads, IProgress<double>? progress, CancellationToken cancellation)
{
    // Where the bar stands after the first two of the three stages.
    private const double Gathered = 0.05, Searched = 0.9;

    private readonly Dictionary<string, SizingJob?> _jobOfMember = [];
    private readonly Dictionary<Brief.Entry, SizingJob> _jobOfGroup = [];

    public BarSchedule Run(IEnumerable<LoadRow> loads)
    {
        // A table is read a second time, which takes no memory. Other rows might not come the same again.
        var steps = new ProgressSteps(progress, 0, Gathered);
        steps.Report(0);
        var kept = loads is LoadTable ? null : new List<LoadRow>();
        foreach (var row in loads)
        {
            cancellation.ThrowIfCancellationRequested();
            JobOf(watch.See(row).Member)?.Add(row);
            kept?.Add(row);
            steps.Report(row.Progress);
        }

        var found = Search();
        Sized? SizedOf(string member) => _jobOfMember[member] is { } job ? found[job] : null;
        MemberPlan PlanOf(string member) => SizedOf(member) is { } sized
            ? new(brief.EntryOf(member)!.Checks, sized.Section, sized.WhyNone ?? "")
            : brief.AsDrawn(member);

        var checking = new BulkRun(null, UnitSystem.SI, threads, new ProgressSteps(progress, Searched), cancellation);
        var result = checking.Run(PlanOf, kept ?? loads, brief.Warnings);
        watch.RequireUnchanged();
        return new BarSchedule(result, [.. result.Members.Select(member => new ScheduledMember(member, SizedOf(member.Name)))]);
    }

    private SizingJob? JobOf(string member)
    {
        if (!_jobOfMember.TryGetValue(member, out var job))
        {
            _jobOfMember[member] = job = brief.EntryOf(member) is { Group.Sizing: { } rules } entry ? JobOf(entry, rules) : null;
        }

        return job;
    }

    private SizingJob JobOf(Brief.Entry entry, BarSizing rules)
    {
        var job = _jobOfGroup.GetValueOrDefault(entry) ?? new SizingJob(entry, rules);
        return entry.Group.OneLayout ? _jobOfGroup[entry] = job : job;
    }

    private Dictionary<SizingJob, Sized> Search()
    {
        SizingJob[] jobs = [.. _jobOfMember.Values.OfType<SizingJob>().Distinct()];
        var steps = new ProgressSteps(progress, Gathered, Searched);
        var found = new Dictionary<SizingJob, Sized>();
        foreach (var (job, sized) in InOrder.MapSlow(jobs, job => (job, job.Run(cancellation)), threads, cancellation))
        {
            found[job] = sized;
            steps.Report((double)found.Count / jobs.Length);
        }

        return found;
    }
}
