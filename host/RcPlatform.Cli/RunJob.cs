using RcPlatform.Hosting;

namespace RcPlatform.Cli;

/// <summary>What <c>rcplatform run</c> was asked for: runs the script, writes the files and tells the outcome.</summary>
internal sealed record RunJob(string Script, string[] Args, ReportFiles Files, TimeSpan? Timeout)
{
    public const string Interrupted = "The run was interrupted.";

    public string TimedOut => $"{Script}: error: The run timed out after {Timeout?.TotalSeconds} s.";

    public int Run(ScriptHost host, RunOptions options, CancellationToken timeUp, CancellationToken superseded)
    {
        Files.Reset();
        using var guard = new ProcessGuard(this, host);
        using var cancellation = CancellationTokenSource.CreateLinkedTokenSource(timeUp, superseded);
        using var progress = new ProgressBar(cancellation);
        options = options with
        {
            Args = Args,
            Output = Terminal.Out,
            ErrorOutput = Terminal.Error,
            Progress = progress,
            IsForCommand = true,
        };
        string workingDirectory = Environment.CurrentDirectory;
        var result = host.RunFileAsync(Script, options, cancellation.Token).GetAwaiter().GetResult();

        // The script may have changed it, but the command line's paths start where the user stood.
        Environment.CurrentDirectory = workingDirectory;
        return result.Status switch
        {
            RunStatus.Cancelled when superseded.IsCancellationRequested => Files.Abandon("The run was stopped: a file changed."),
            RunStatus.Cancelled when progress.WasInterrupted => Files.Abandon(Interrupted),
            RunStatus.Cancelled => Files.Abandon(TimedOut),
            _ => Conclude(host, result),
        };
    }

    private int Conclude(ScriptHost host, ScriptResult result)
    {
        Terminal.Show(result.Diagnostics);
        if (result.Status == RunStatus.Error)
        {
            return Files.Abandon();
        }

        try
        {
            Files.Write(result.Report);
        }
        catch (Exception error)
        {
            return Files.Abandon(ScriptErrors.Describe(error, null, host.Plugins).ToString());
        }

        if (result.Summary() is { Length: > 0 } summary)
        {
            Terminal.Out.WriteLine(summary);
        }

        return result.Passed ? ExitCode.Success : ExitCode.CheckFailed;
    }
}
