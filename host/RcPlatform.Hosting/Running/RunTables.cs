namespace RcPlatform.Hosting;

/// <summary>The load tables of one run: says how each was read, and what checking them found.</summary>
internal sealed class RunTables(ScriptRun run)
{
    private const int MostMembersPrinted = 20, MostUnjudgedPrinted = 5;

    private readonly Dictionary<(string Path, string Mapping), LoadTable> _byMapping = [];

    /// <summary>Puts a table's mapping and warnings in the report and the output, once however often it is read.</summary>
    public void Note(LoadTable table)
    {
        var mapping = table.Mapping;
        lock (_byMapping)
        {
            if (!_byMapping.TryAdd((table.File.FullPath, mapping.ToString()), table))
            {
                return;
            }
        }

        run.DataFiles.TryAdd(table.File.FullPath, true);
        run.Report.Add(mapping);

        // Not on the standard output, which a script may fill with the rows for another program.
        run.Output.Write($"Loads from {table}{Environment.NewLine}", isError: true);
        foreach (string warning in table.Warnings)
        {
            run.Report.Warn(warning);
        }
    }

    public BulkResult Check(
        string title, IEnumerable<IDesignCheck> checks, Func<string, Section?> sectionOf, IEnumerable<LoadRow> loads,
        string? file)
    {
        lock (_byMapping)
        {
            foreach (var table in _byMapping.Values)
            {
                table.RequireNotAt(file);
            }
        }

        var progress = new Listener(run, title);
        try
        {
            return new BulkCheck(checks) { ResultsFile = file, Progress = progress }.Run(sectionOf, loads, run.Cancellation);
        }
        catch
        {
            progress.Report(1);
            if (File.Exists(file))
            {
                run.Output.Print($"'{file}' was not written. The file there is NOT the result of this run.");
            }

            throw;
        }
    }

    public void Show(string title, BulkResult result, int details)
    {
        // A table that the embedding application read is first met here.
        foreach (var table in result.Tables)
        {
            Note(table);
        }

        var worst = result.Worst(MostMembersPrinted);
        var unjudged = result.Unjudged.Except(worst.Select(member => member.Governing)).DistinctBy(each => each.Row.Member);
        string scope = worst.Length < result.Members.Count ? $". The worst {worst.Length}:" : "";
        var lines = worst.Select(member => member.Governing).Concat(unjudged.Take(MostUnjudgedPrinted))
            .Select(each => $"  {each}");
        run.Output.Print([$"{title}: {result}{scope}", .. lines.Select(Spelling.OneLine)]);
        BulkReport.Add(run.Report, title, result, details);
        foreach (string warning in result.Warnings)
        {
            run.Report.Warn(Spelling.OneLine(warning));
        }
    }

    /// <summary>Unlike <see cref="Progress{T}"/> it calls at once, so that reports keep their order.</summary>
    private sealed class Listener(ScriptRun run, string activity) : IProgress<double>
    {
        public void Report(double value) => run.ReportProgress(new ScriptProgress(activity, value));
    }
}
