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
    /// <param name="checks">Each is run on each row.</param>
    /// <param name="sectionOf">A member's section by its name, or null. It is asked once for each member.</param>
    /// <param name="loads">A <see cref="LoadTable"/>, or any rows.</param>
    /// <param name="resultsFile">A <c>.csv</c> or <c>.xlsx</c> file for the result of every row.</param>
    /// <param name="details">How many of the worst members get diagrams and steps in the report.</param>
    public BulkResult CheckAll(
        string title, IEnumerable<IDesignCheck> checks, Func<string, Section?> sectionOf, IEnumerable<LoadRow> loads,
        string? resultsFile = null, int details = 10)
    {
        Require.NotNull(title);
        Require.NotNegative(details);
        var result = _run.Tables.Check(title, checks, sectionOf, loads, resultsFile);
        _run.Tables.Show(title, result, details);
        return result;
    }
}
