namespace RcPlatform;

/// <summary>One pass over rows: reading, checking on several threads, and writing, all streamed.</summary>
internal sealed class BulkRun(
    string? resultsFile, UnitSystem units, int threads, IProgress<double>? progress, CancellationToken cancellation)
{
    private readonly TableWatch _watch = new(resultsFile);

    public static int CheckedThreads(int threads) => (int)Require.Between(threads, 1, 4096, nameof(BulkCheck.Threads));

    /// <param name="planOf">Asked once for each member.</param>
    /// <param name="loads">The rows.</param>
    /// <param name="lateWarnings">Enumerated when all rows have been seen.</param>
    public BulkResult Run(Func<string, MemberPlan> planOf, IEnumerable<LoadRow> loads, IEnumerable<string> lateWarnings)
    {
        var tally = new Tally(planOf);
        (Require.NotNull(loads) as LoadTable)?.RequireNotAt(resultsFile);
        if (resultsFile is null)
        {
            Work(tally, loads, null);
        }
        else
        {
            SheetWriter.Write(resultsFile, "Results", sheet => Work(tally, loads, new ResultWriter(sheet, units)));
        }

        progress?.Report(1);
        return tally.ToResult(_watch.Tables, lateWarnings);
    }

    private void Work(Tally tally, IEnumerable<LoadRow> loads, ResultWriter? writer)
    {
        double? total = loads.TryGetNonEnumeratedCount(out int count) ? count : null;
        var steps = new ProgressSteps(progress);
        steps.Report(0);
        var jobs = loads.Select(row => RowJob.Of(_watch.See(row), tally.MemberOf(row)));
        foreach (var (job, results) in InOrder.Map(jobs, job => (job, job.Judge()), threads, cancellation))
        {
            tally.Add(job, results);
            writer?.Write(job, results);
            steps.Report(tally.RowsSeen / total ?? job.Row.Progress);
        }

        _watch.RequireUnchanged();
        if (tally.RowsSeen == 0)
        {
            throw new InputException("There are no rows to check. If the table was filtered, the filter let none through.");
        }
    }
}
