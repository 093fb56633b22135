using System.Diagnostics.CodeAnalysis;

namespace RcPlatform.Hosting;

public sealed partial class ScriptGlobals
{
    /// <summary>Runs a check over all rows of a table, as the overload for several checks does.</summary>
    public BulkResult CheckAll(string title, IDesignCheck check, Func<string, Section?> sectionOf, IEnumerable<LoadRow> loads) =>
        CheckAll(title, [check], sectionOf, loads);

    /// <summary>The same, and writes the result of every row to a <c>.csv</c> or <c>.xlsx</c> file.</summary>
    public BulkResult CheckAll(
        string title, IDesignCheck check, Func<string, Section?> sectionOf, IEnumerable<LoadRow> loads, string? resultsFile) =>
        CheckAll(title, [check], sectionOf, loads, resultsFile);

    /// <summary>
    /// Runs checks over all rows of a table, on all cores, prints the governing rows, adds them to the report and returns
    /// the result. A row that fails, or that cannot be judged, fails the run.
    /// </summary>
    /// <param name="title">The heading in the report.</param>
    /// <param name="checks">Each is run on each row, or on those that <see cref="TableChecks.Under"/> gives it.</param>
    /// <param name="sectionOf">A member's section by its name, or null. It is asked once for each member.</param>
    /// <param name="loads">A <see cref="LoadTable"/>, or any rows.</param>
    /// <param name="resultsFile">A <c>.csv</c> or <c>.xlsx</c> file for the result of every row.</param>
    /// <param name="details">How many of the worst members get diagrams and steps in the report.</param>
    public BulkResult CheckAll(
        string title, IEnumerable<IDesignCheck> checks, Func<string, Section?> sectionOf, IEnumerable<LoadRow> loads,
        string? resultsFile = null, int details = 10)
    {
        RequireShown(title, details);
        var result = _run.Tables.Work(title, resultsFile, progress =>
            new BulkCheck(checks) { ResultsFile = resultsFile, Units = Report.Units, Progress = progress }
                .Run(sectionOf, loads, Cancellation));
        return _run.Tables.Show(title, result, details);
    }

    /// <summary>Checks all rows of a table likewise, each member with the section and the checks of its group.</summary>
    /// <param name="title">The heading in the report.</param>
    /// <param name="brief">The groups. A member belongs to the first that names it, and fails the run if none does.</param>
    /// <param name="loads">A <see cref="LoadTable"/>, or any rows.</param>
    /// <param name="resultsFile">A <c>.csv</c> or <c>.xlsx</c> file for the result of every row.</param>
    /// <param name="details">How many of the worst members get diagrams and steps in the report.</param>
    [SuppressMessage("ApiDesign", "RS0026", Justification = "Its second parameter tells it from the other overloads.")]
    [SuppressMessage("ApiDesign", "RS0027", Justification = "Its second parameter tells it from the other overloads.")]
    public BulkResult CheckAll(
        string title, IEnumerable<MemberGroup> brief, IEnumerable<LoadRow> loads, string? resultsFile = null, int details = 3)
    {
        RequireShown(title, details);
        var result = _run.Tables.Work(
            title, resultsFile, progress => DesignOf(brief, resultsFile, progress).Check(loads, Cancellation));
        return _run.Tables.Show(title, result, details);
    }

    /// <summary>
    /// Chooses the bars and links of all members of a table, on all cores, prints them, adds their schedule to the report and
    /// returns it. A member with no answer fails the run.
    /// </summary>
    /// <param name="title">The heading in the report.</param>
    /// <param name="brief">The groups. A member belongs to the first that names it, and fails the run if none does.</param>
    /// <param name="loads">A <see cref="LoadTable"/>, or any rows.</param>
    /// <param name="scheduleFile">A <c>.csv</c> or <c>.xlsx</c> file for the schedule.</param>
    /// <param name="details">How many of the worst members get diagrams and steps in the report.</param>
    public BarSchedule SizeAll(
        string title, IEnumerable<MemberGroup> brief, IEnumerable<LoadRow> loads, string? scheduleFile = null, int details = 3)
    {
        RequireShown(title, details);
        var schedule = _run.Tables.Work(
            title, scheduleFile, progress => DesignOf(brief, scheduleFile, progress).Size(loads, Cancellation));
        return _run.Tables.Show(title, schedule, details);
    }

    private static void RequireShown(string title, int details)
    {
        Require.NotNull(title);
        Require.NotNegative(details);
    }

    private BulkDesign DesignOf(IEnumerable<MemberGroup> brief, string? file, IProgress<double> progress) =>
        new(brief) { File = file, Units = Report.Units, Progress = progress };
}
