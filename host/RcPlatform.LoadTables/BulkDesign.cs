namespace RcPlatform;

/// <summary>
/// Checks or sizes all members of a table to a design brief, on all cores. The result is the same on any number of threads.
/// In a script, <c>CheckAll</c> and <c>SizeAll</c> do this and report it.
/// </summary>
public sealed class BulkDesign
{
    private readonly IReadOnlyList<MemberGroup> _groups;

    /// <summary>A member belongs to the first of these groups that names it. One that none names fails the result.</summary>
    public BulkDesign(params IEnumerable<MemberGroup> brief) => _groups = Brief.Checked(brief);

    /// <summary>A <c>.csv</c> or <c>.xlsx</c> file, for the result of every row or for the schedule.</summary>
    public string? File { get; init; }

    /// <summary>The units of that file; by default, SI.</summary>
    public UnitSystem Units { get; init => field = Require.NotNull(value, nameof(Units)); } = UnitSystem.SI;

    /// <summary>The most rows to check, or members to size, at one time; by default, the number of cores.</summary>
    public int Threads { get; init => field = BulkRun.CheckedThreads(value); } = Environment.ProcessorCount;

    /// <summary>Told the share of the work that is done, from 0 to 1, on the calling thread.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Checks every row, with each member's section as it is drawn.</summary>
    /// <exception cref="InputException">There are no rows, one cannot be read, or the file cannot be written.</exception>
    public BulkResult Check(IEnumerable<LoadRow> loads, CancellationToken cancellation = default)
    {
        var brief = new Brief(_groups);
        return new BulkRun(File, Units, Threads, Progress, cancellation).Run(brief.AsDrawn, loads, brief.Warnings);
    }

    /// <summary>Chooses each member's bars and links, and then checks every row with them.</summary>
    /// <exception cref="InputException">There are no rows, one cannot be read, or the file cannot be written.</exception>
    public BarSchedule Size(IEnumerable<LoadRow> loads, CancellationToken cancellation = default)
    {
        var run = new SizingRun(new Brief(_groups), new TableWatch(File), Threads, Progress, cancellation);
        (Require.NotNull(loads) as LoadTable)?.RequireNotAt(File);
        BarSchedule? schedule = null;
        if (File is null)
        {
            schedule = run.Run(loads);
        }
        else
        {
            SheetWriter.Write(File, "Schedule", sheet => ScheduleWriter.Write(sheet, schedule = run.Run(loads), Units));
        }

        Progress?.Report(1);
        return schedule!;
    }
}
