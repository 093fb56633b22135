using System.Collections.Concurrent;

namespace RcPlatform.Hosting;

/// <summary>The state of one run, which the script's globals work on.</summary>
internal sealed class ScriptRun(RunOptions options, Composer composer, CancellationToken cancellation)
{
    private static readonly AsyncLocal<ScriptRun?> Ambient = new();

    private RunTables? _tables;
    private RunWarnings? _warnings;

    /// <summary>The run whose script is executing here, on its own thread or on any thread or task that it started.</summary>
    public static ScriptRun? Current
    {
        get => Ambient.Value;
        set => Ambient.Value = value;
    }

    public ScriptArguments Args { get; } = new([.. options.Args]);

    public Dictionary<string, object> Inputs { get; } =
        options.Inputs.ToDictionary(input => input.Key, input => Require.NotNull(input.Value, input.Key));

    public Composer Composer => composer;

    public CancellationToken Cancellation => cancellation;

    public Report Report { get; } = new() { Warned = warning => Current?.Output.Print($"warning: {warning}") };

    public RunOutput Output { get; } = new(options.Output, options.ErrorOutput);

    public ConcurrentDictionary<string, bool> DataFiles { get; } = new();

    public SourceFile? Script { get; set; }

    public CompiledScript? Compiled { get; set; }

    public RunTables Tables => LazyInitializer.EnsureInitialized(ref _tables, () => new RunTables(this));

    public RunWarnings Warnings => LazyInitializer.EnsureInitialized(ref _warnings, () => new RunWarnings(Report));

    /// <summary>Notes a file that the script is about to use, for whoever watches its files.</summary>
    public void NoteFile(string fullPath, bool isTable)
    {
        DataFiles.TryAdd(fullPath, true);
        options.FileNamed?.Invoke(fullPath, isTable);
    }

    public void ReportProgress(ScriptProgress progress)
    {
        if (options.Progress is { } listener)
        {
            Output.Outside(() => listener.Report(progress));
        }
    }

    public ScriptResult Finish(Ending ending)
    {
        var (status, last, returnValue) = ending;
        string output = Output.Close();
        if (last is not null)
        {
            Warnings.Add(last);
        }

        if (status is RunStatus.Error or RunStatus.Cancelled)
        {
            Report.Abandon();
        }

        return new ScriptResult(status, Report)
        {
            Diagnostics = Warnings.All,
            Output = output,
            ReturnValue = returnValue,
            DataFiles = [.. DataFiles.Keys],
            WasCached = Compiled?.IsFromCache == true,
        };
    }
}
