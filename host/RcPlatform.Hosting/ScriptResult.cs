namespace RcPlatform.Hosting;

/// <summary>What a run of a script gave. The script's code stays in memory for as long as this or its parts are held.</summary>
public sealed class ScriptResult
{
    internal ScriptResult(RunStatus status, Report report) => (Status, Report) = (status, report);

    /// <summary>How the run ended.</summary>
    public RunStatus Status { get; }

    /// <summary>Whether the script ran to its end and every check passed.</summary>
    public bool Passed => Status == RunStatus.Passed;

    /// <summary>The report. After an error or a cancellation it is incomplete, and a warning in it says so.</summary>
    public Report Report { get; }

    /// <summary>The checks that the script made, in order.</summary>
    public IReadOnlyList<(string Title, CheckResult Result)> Checks => Report.Checks;

    /// <summary>The errors that ended the run, and warnings about the script's files.</summary>
    public IReadOnlyList<HostDiagnostic> Diagnostics { get; internal init; } = [];

    /// <summary>What the script printed; empty if it went to <see cref="RunOptions.Output"/>.</summary>
    public string Output { get; internal init; } = "";

    /// <summary>What the script gave to <c>return</c>, or null.</summary>
    public object? ReturnValue { get; internal init; }

    /// <summary>The paths that the script asked <c>Beside</c> for.</summary>
    internal IReadOnlyList<string> DataFiles { get; init; } = [];

    /// <summary>Whether the script came from the cache, uncompiled.</summary>
    internal bool WasCached { get; init; }

    /// <summary>The verdict of a run that came to its end, in one line; empty if it made no check.</summary>
    internal string Summary() => Report.Conclusion;
}
