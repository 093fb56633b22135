namespace RcPlatform;

/// <summary>
/// Runs checks over all rows of a table, on all cores, in memory that grows with the members but not with the rows.
/// The result is the same on any number of threads. In a script, <c>CheckAll</c> does this and reports it.
/// </summary>
public sealed class BulkCheck
{
    private readonly IDesignCheck[] _checks;

    /// <summary>Each of these checks is run on each row.</summary>
    public BulkCheck(params IEnumerable<IDesignCheck> checks)
    {
        _checks = [.. Require.NotNull(checks).Select(check => Require.NotNull(check))];
        Require.Positive(_checks.Length, "the number of checks");
    }

    /// <summary>A <c>.csv</c> or <c>.xlsx</c> file for every result, in input order. It is written whole or not at all.</summary>
    public string? ResultsFile { get; init; }

    /// <summary>The most rows to check at one time; by default, the number of cores.</summary>
    public int Threads { get; init => field = (int)Require.Between(value, 1, 4096, nameof(Threads)); } =
        Environment.ProcessorCount;

    /// <summary>Told the share of the rows that is done, from 0 to 1, on the thread that called <see cref="Run"/>.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Checks the rows. One that cannot be judged is listed and fails the result; the rest go on.</summary>
    /// <param name="sectionOf">A member's section by its name, or null. It is asked once for each member, on this thread.</param>
    /// <param name="loads">The rows, which are enumerated once, on this thread.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">There are no rows, one cannot be read, or the results cannot be written.</exception>
    public BulkResult Run(Func<string, Section?> sectionOf, IEnumerable<LoadRow> loads, CancellationToken cancellation = default)
    {
        var tally = new Tally(_checks, Require.NotNull(sectionOf));
        Require.NotNull(loads);
        if (ResultsFile is null)
        {
            Work(tally, loads, null, cancellation);
        }
        else
        {
            ResultWriter.Write(ResultsFile, writer => Work(tally, loads, writer, cancellation));
        }

        Progress?.Report(1);
        return tally.ToResult();
    }

    private void Work(Tally tally, IEnumerable<LoadRow> loads, ResultWriter? writer, CancellationToken cancellation)
    {
        const double ProgressStep = 0.002;
        double? total = loads.TryGetNonEnumeratedCount(out int count) ? count : null;
        double shown = 0;
        Progress?.Report(shown);
        var jobs = loads.Select(row => (Row: Require.NotNull(row), Member: tally.MemberOf(row)));
        var judged = InOrder.Map(jobs, job => (job.Member, Judge(job.Row, job.Member)), Threads, cancellation);
        foreach (var (member, results) in judged)
        {
            var row = results[0].Row;
            if (row.Source?.Table is { } table && tally.Tables.Add(table))
            {
                table.RequireNotAt(ResultsFile);
            }

            tally.Add(member, results);
            writer?.Write(results);
            if ((tally.RowCount / total ?? row.Source?.Progress(row.Line!)) is < 1 and var done && done >= shown + ProgressStep)
            {
                Progress?.Report(shown = done);
            }
        }

        if (tally.RowCount == 0)
        {
            throw new InputException("There are no rows to check. If the table was filtered, the filter let none through.");
        }
    }

    private RowResult[] Judge(LoadRow row, MemberResult member)
    {
        var results = new RowResult[_checks.Length];
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = member.Section is { } section
                ? RowResult.Screen(row, _checks[i], section)
                : new RowResult(row, _checks[i], member.WhyNoSection);
        }

        return results;
    }
}
