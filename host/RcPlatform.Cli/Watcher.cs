using RcPlatform.Hosting;

namespace RcPlatform.Cli;

/// <summary><c>--watch</c>: runs the script whenever its files change, in one process, so the compiler stays warm.</summary>
internal sealed class Watcher(RunJob job, string[] pluginFolders)
{
    private volatile FileStamps _sources = new(() => []);

    /// <summary>Never returns: Ctrl+C ends the process.</summary>
    public int Run()
    {
        _ = SourceFile.Read(job.Script);
        while (true)
        {
            var plugins = FileStamps.OfPlugins(pluginFolders);
            var host = PluginsOption.CreateHost(pluginFolders);
            do
            {
                RunAndWait(host, plugins);
            }
            while (!plugins.HaveChanged());
        }
    }

    private void RunAndWait(ScriptHost host, FileStamps plugins)
    {
        string[] known = [job.Script, .. _sources.Files];
        var before = _sources = new FileStamps(() => known);
        bool HasCodeChanged() => before.HaveChanged() || _sources.HaveChanged() || plugins.HaveChanged();

        var data = new DataStamps();
        Array.ForEach(job.Args, argument => data.Note(argument, isTable: false));
        var options = new RunOptions
        {
            AbortsWhenCancelled = true,
            SourcesKnown = files => _sources = new(() => files),
            FileNamed = data.Note,
        };
        using var superseded = new CancellationTokenSource();
        using var timeUp = new CancellationTokenSource(job.Timeout ?? Timeout.InfiniteTimeSpan);
        var run = Task.Run(() => job.Run(host, options, timeUp.Token, superseded.Token));
        FileStamps.WaitUntil(() => run.IsCompleted || HasCodeChanged());
        superseded.Cancel();
        run.GetAwaiter().GetResult();

        data.AfterRun([job.Script, .. _sources.Files]);
        Terminal.Error.WriteLine($"[{DateTime.Now:HH:mm:ss}] Watching {job.Script}. Ctrl+C ends.");
        FileStamps.WaitUntil(() => HasCodeChanged() || data.HaveChanged());
        new FileStamps(() => [job.Script, .. _sources.Files, .. data.Files, .. plugins.Files]).WaitUntilStill();
        Terminal.Error.WriteLine();
    }
}
