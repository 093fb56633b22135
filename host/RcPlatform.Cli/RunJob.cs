using RcPlatform.Hosting;

namespace RcPlatform.Cli;

/// <summary>One <c>rcplatform run</c>: runs the script, tells the outcome and writes the files.</summary>
internal sealed record RunJob(string Script, string[] Args, string[] PluginFolders, ReportFiles Files, TimeSpan? Timeout)
{
    public const string Interrupted = "The run was interrupted.";

    /// <summary>Whether a cancelled script is aborted. A single run need not: its threads end with the process.</summary>
    public bool IsWatched { get; init; }

    public int RunOnce() => TryCreateHost() is { } host ? Run(host, CancellationToken.None).ExitCode : ExitCode.Error;

    public ScriptHost? TryCreateHost()
    {
        try
        {
            Files.RequireWritable(inputs: [Script, .. Args]);
            return PluginsOption.CreateHost(PluginFolders);
        }
        catch (InputException error)
        {
            Abandon($"error: {error.Message}");
            return null;
        }
    }

    public (int ExitCode, ScriptResult Result) Run(ScriptHost host, CancellationToken superseded)
    {
        Files.Reset();
        using var guard = new ProcessGuard(this, host);
        using var cancellation = CancellationTokenSource.CreateLinkedTokenSource(superseded);
        if (Timeout is { } limit)
        {
            cancellation.CancelAfter(limit);
        }

        using var progress = new ProgressBar(cancellation);
        var options = new RunOptions
        {
            Args = Args,
            Output = Terminal.Out,
            ErrorOutput = Terminal.Error,
            Progress = progress,
            AbortsWhenCancelled = IsWatched,
        };
        var result = host.RunFileAsync(Script, options, cancellation.Token).GetAwaiter().GetResult();
        return (result.Status switch
        {
            RunStatus.Cancelled when superseded.IsCancellationRequested => Abandon("The run was stopped, since a file changed."),
            // Where files were asked for, the guard has already said so.
            RunStatus.Cancelled when progress.WasInterrupted => Files.AreAskedFor ? ExitCode.Error : Abandon(Interrupted),
            RunStatus.Cancelled => Abandon(TimedOut),
            _ => Conclude(host, result),
        }, result);
    }

    /// <summary>Ends a run that gave no verdict, and says which files are therefore not its own.</summary>
    public int Abandon(string? message = null)
    {
        if (message is not null)
        {
            Terminal.Error.WriteLine(message);
        }

        Files.SayWhatIsNotWritten();
        return ExitCode.Error;
    }

    private string TimedOut => $"{Script}: error: The run timed out after {Notation.Number(Timeout!.Value.TotalSeconds)} s (--timeout).";

    private static string Summary(ScriptResult result)
    {
        int failed = 0, notCovered = 0;
        var checks = result.Checks;
        for (int i = 0; i < checks.Count; i++)
        {
            failed += checks[i].Result.Verdict == Verdict.Fail ? 1 : 0;
            notCovered += checks[i].Result.Verdict == Verdict.NotCovered ? 1 : 0;
        }

        string counts = $"{checks.Count - failed - notCovered} of {checks.Count} check{(checks.Count == 1 ? "" : "s")} passed"
            + (failed > 0 ? $", {failed} failed" : "") + (notCovered > 0 ? $", {notCovered} not covered, which is no pass" : "");
        return !result.Passed && failed + notCovered == 0 ? $"FAIL: {string.Join(' ', result.Report.Failures)}"
            : checks.Count == 0 ? ""
            : $"{(result.Passed ? "PASS" : "FAIL")}: {counts}.";
    }

    private int Conclude(ScriptHost host, ScriptResult result)
    {
        Terminal.Show(result.Diagnostics);
        if (result.Status == RunStatus.Error)
        {
            return Abandon();
        }

        if (Summary(result) is { Length: > 0 } summary)
        {
            Terminal.Out.WriteLine(summary);
        }

        try
        {
            Files.Write(result.Report);
            return result.Passed ? ExitCode.Success : ExitCode.CheckFailed;
        }
        catch (Exception error)
        {
            // Figures are drawn only now, so the fault may still be the script's or a plugin's.
            return Abandon(ScriptErrors.Describe(error, null, host.Plugins).ToString());
        }
    }
}
