namespace RcPlatform.Hosting;

/// <summary>The load tables of one run: says how each was read, and what checking them found.</summary>
internal sealed class RunTables(ScriptRun run)
{
    private const int MostMembersPrinted = 20, MostUnjudgedPrinted = 5;

    private readonly Dictionary<(string Path, string Mapping), LoadTable> _byMapping = [];
    private readonly HashSet<string> _said = [];

    /// <summary>Puts a table's mapping, notes and warnings in the report and the output, once however often it is read.</summary>
    public void Note(LoadTable table)
    {
        var mapping = table.Mapping;
        bool isNew;
        lock (_byMapping)
        {
            isNew = _byMapping.TryAdd((table.File.FullPath, mapping.ToString()), table);
        }

        if (isNew)
        {
            run.DataFiles.TryAdd(table.File.FullPath, true);
            run.Report.Add(mapping);
            Tell($"Loads from {table}");
        }

        foreach (string note in table.NotesSoFar.Select(note => $"{table.File.ShortName}: {note}").Where(IsNew))
        {
            run.Report.Text(note);
            Tell(note);
        }

        Warn(table.WarningsSoFar);
    }

    /// <summary>Does long work on a table, with a progress bar. Its file must not be a table that the script has read.</summary>
    public T Work<T>(string title, string? file, Func<IProgress<double>, T> work)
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
            return work(progress);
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

    public BulkResult Show(string title, BulkResult result, int details)
    {
        var worst = result.Worst(MostMembersPrinted);
        var unjudged = result.Unjudged.Except(worst.Select(member => member.Governing)).DistinctBy(each => each.Row.Member);
        Print($"{title}: {result}", result, worst.Length, [.. worst, .. unjudged.Take(MostUnjudgedPrinted)]);
        BulkReport.Add(run.Report, title, result, details);
        Warn(result.Warnings);
        return result;
    }

    public BarSchedule Show(string title, BarSchedule schedule, int details)
    {
        var worst = ScheduleReport.Worst(schedule, MostMembersPrinted);
        Print($"{title}: {schedule}", schedule.Result, worst.Length, worst);
        ScheduleReport.Add(run.Report, title, schedule, details);
        Warn(schedule.Result.Warnings);
        return schedule;
    }

    private void Print(string outcome, BulkResult result, int membersPrinted, object[] lines)
    {
        // A table that the embedding application read is first met here.
        foreach (var table in result.Tables)
        {
            Note(table);
        }

        string scope = membersPrinted < result.Members.Count ? $". The worst {membersPrinted}:" : "";
        run.Output.Print([outcome + scope, .. lines.Select(line => run.Report.InUnits(Spelling.OneLine($"  {line}")))]);
    }

    /// <summary>Not on the standard output, which a script may fill with the rows for another program.</summary>
    private void Tell(string line) => run.Output.Write(line + Environment.NewLine, isError: true);

    private void Warn(IEnumerable<string> warnings)
    {
        foreach (string warning in warnings.Where(IsNew))
        {
            run.Report.Warn(Spelling.OneLine(warning));
        }
    }

    private bool IsNew(string text)
    {
        lock (_said)
        {
            return _said.Add(text);
        }
    }

    /// <summary>Unlike <see cref="Progress{T}"/> it calls at once, so that reports keep their order.</summary>
    private sealed class Listener(ScriptRun run, string activity) : IProgress<double>
    {
        public void Report(double value) => run.ReportProgress(new ScriptProgress(activity, value));
    }
}
