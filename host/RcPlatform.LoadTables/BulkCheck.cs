namespace RcPlatform;

/// <summary>
/// Runs checks over all rows of a table, on all cores, in memory that grows with the members but not with the rows.
/// The result is the same on any number of threads. In a script, <c>CheckAll</c> does this and reports it.
/// </summary>
public sealed class BulkCheck
{
    private readonly IReadOnlyList<IDesignCheck> _checks;

    /// <summary>Each of these checks is run on each row, or on those that <see cref="TableChecks.Under"/> gives it.</summary>
    public BulkCheck(params IEnumerable<IDesignCheck> checks) => _checks = CheckSet.Checked(checks);

    /// <summary>A <c>.csv</c> or <c>.xlsx</c> file for every result, in input order. It is written whole or not at all.</summary>
    public string? ResultsFile { get; init; }

    /// <summary>The units of the results file; by default, kN and kNm.</summary>
    public UnitSystem Units { get; init => field = Require.NotNull(value, nameof(Units)); } = UnitSystem.SI;

    /// <summary>The most rows to check at one time; by default, the number of cores.</summary>
    public int Threads { get; init => field = BulkRun.CheckedThreads(value); } = Environment.ProcessorCount;

    /// <summary>Told the share of the rows that is done, from 0 to 1, on the thread that called <see cref="Run"/>.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Checks the rows. One that cannot be judged is listed and fails the result; the rest go on.</summary>
    /// <param name="sectionOf">A member's section by its name, or null. It is asked once for each member, on this thread.</param>
    /// <param name="loads">The rows, which are enumerated once, on this thread.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">There are no rows, one cannot be read, or the results cannot be written.</exception>
    public BulkResult Run(Func<string, Section?> sectionOf, IEnumerable<LoadRow> loads, CancellationToken cancellation = default)
    {
        Require.NotNull(sectionOf);
        var checks = new CheckSet(_checks);
        return new BulkRun(ResultsFile, Units, Threads, Progress, cancellation)
            .Run(member => MemberPlan.Of(member, checks, sectionOf), loads, []);
    }
}
