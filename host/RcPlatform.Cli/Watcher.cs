using RcPlatform.Hosting;

namespace RcPlatform.Cli;

/// <summary><c>--watch</c>: runs the script whenever one of its files changes, in one process, so the compiler stays warm.</summary>
internal sealed class Watcher(RunJob single)
{
    private readonly RunJob _job = single with { IsWatched = true };
    private IReadOnlyList<string> _sources = [Path.GetFullPath(single.Script)];

    public int Run()
    {
        _ = SourceFile.Read(_job.Script);
        while (true)
        {
            var plugins = new FileStamps(PluginFiles);
            if (_job.TryCreateHost() is not { } host)
            {
                return ExitCode.Error;
            }

            while (!plugins.HaveChanged())
            {
                RunAndWait(host, plugins);
            }
        }
    }

    private IEnumerable<string> PluginFiles() => _job.PluginFolders.Where(Directory.Exists)
        .SelectMany(folder => Directory.GetFiles(folder, "*.dll", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 1 }));

    private void RunAndWait(ScriptHost host, FileStamps plugins)
    {
        var knownSources = _sources;
        var before = new FileStamps(() => knownSources);
        using var superseded = new CancellationTokenSource();
        var run = Task.Run(() => _job.Run(host, superseded.Token).Result);
        FileStamps.WaitUntil(() => run.IsCompleted || before.HaveChanged() || plugins.HaveChanged());
        superseded.Cancel();
        var result = run.GetAwaiter().GetResult();
        _sources = result.SourceFiles.Count > 0 ? result.SourceFiles : _sources;

        // Data files are stamped after the run, or a script that writes one would start itself again.
        var after = new FileStamps(() => [.. _sources, .. result.DataFiles, .. _job.Args]);
        Terminal.Error.WriteLine($"[{DateTime.Now:HH:mm:ss}] Watching {_job.Script}. Ctrl+C ends.");
        FileStamps.WaitUntil(() => before.HaveChanged() || after.HaveChanged() || plugins.HaveChanged());
        new FileStamps(() => [.. after.Files, .. plugins.Files]).WaitUntilStill();
        Terminal.Error.WriteLine();
    }
}
