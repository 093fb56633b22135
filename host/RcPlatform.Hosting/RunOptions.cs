namespace RcPlatform.Hosting;

/// <summary>What one run of a script is given.</summary>
public sealed record RunOptions
{
    /// <summary>The script's <c>Args</c>.</summary>
    public IReadOnlyList<string> Args { get; init; } = [];

    /// <summary>Objects that the script takes with <c>Input&lt;T&gt;(name)</c>. Their types' assemblies are referenced.</summary>
    public IDictionary<string, object> Inputs { get; init; } = new Dictionary<string, object>();

    /// <summary>Receives what the script prints, at once. If null, it is kept in <see cref="ScriptResult.Output"/>.</summary>
    public TextWriter? Output { get; init; }

    /// <summary>Receives what the script writes to <c>Console.Error</c>. If null, that goes with the rest.</summary>
    public TextWriter? ErrorOutput { get; init; }

    /// <summary>Told how far long work has come, on the thread that does the work.</summary>
    public IProgress<ScriptProgress>? Progress { get; init; }

    /// <summary>Told, before the script starts, the files that it names with <c>#load</c> and <c>#r</c>, found or not.</summary>
    internal Action<IEnumerable<string>>? SourcesKnown { get; init; }

    /// <summary>Told the full path of each data file, and whether it is a load table, before the script opens it.</summary>
    internal Action<string, bool>? FileNamed { get; init; }

    /// <summary>Whether the run is the command's, where nobody gets what the script returns.</summary>
    internal bool IsForCommand { get; init; }

    /// <summary>
    /// Whether cancelling aborts the script's thread, which ends a tight loop. It can leave the process's state half
    /// changed, so it is only for a process that does nothing but run scripts.
    /// </summary>
    internal bool AbortsWhenCancelled { get; init; }
}
