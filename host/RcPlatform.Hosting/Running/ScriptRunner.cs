namespace RcPlatform.Hosting;

/// <summary>Takes a script from its bytes to its result: cache or compiler, then a thread and a load context of its own.</summary>
internal sealed class ScriptRunner(ScriptEnvironment environment, Composer composer, ScriptCache? cache, HostLog log)
{
    /// <summary>How long a cancelled script is given to stop by itself before it is left behind.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    public async Task<ScriptResult> RunAsync(Func<SourceFile> read, RunOptions options, CancellationToken cancellation)
    {
        var run = new ScriptRun(options, composer, cancellation);
        var finished = new TaskCompletionSource<ScriptResult>(TaskCreationOptions.RunContinuationsAsynchronously);

        // A script may block or spin for ever, so it gets no thread of the pool. The stack is the same on every system.
        new Thread(() => finished.SetResult(Run(read, run, options)), 8 << 20) { IsBackground = true, Name = "Script" }.Start();
        ScriptResult result;
        try
        {
            result = await finished.Task.WaitAsync(cancellation).ConfigureAwait(false);
        }
        catch (OperationCanceledException)
        {
            bool stopped = await Task.WhenAny(finished.Task, Task.Delay(Grace, CancellationToken.None)).ConfigureAwait(false) == finished.Task;
            result = stopped ? await finished.Task.ConfigureAwait(false) : run.Finish(RunStatus.Cancelled, new HostDiagnostic(
                isError: false, "The script did not heed the cancellation, and its thread is still running."));
        }

        foreach (var diagnostic in result.Diagnostics)
        {
            log.Write?.ScriptProblem(diagnostic);
        }

        log.Write?.Ran(run.Script?.Path, result.Status, result.WasCached);
        return result;
    }

    private ScriptResult Run(Func<SourceFile> read, ScriptRun run, RunOptions options)
    {
        try
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var script = run.Script = read();
            var surroundings = environment.WithTypesOf(run.Inputs.Values);
            var compiled = run.Compiled = cache?.Find(script, surroundings) ?? Compile(script, surroundings, run.Cancellation);
            options.SourcesKnown?.Invoke(compiled.Paths);
            if (compiled.Image.Length == 0)
            {
                return run.Finish(RunStatus.Error);
            }

            run.Report.Provenance = ProvenanceOf(script, compiled, run);
            object? value = ScriptContext.Execute(compiled, surroundings.Map, run, options.AbortsWhenCancelled);
            run.Cancellation.ThrowIfCancellationRequested();
            return run.Finish(run.Report.Passed ? RunStatus.Passed : RunStatus.Failed, returnValue: value);
        }
        catch (Exception error) when (error.Unwrap() is OperationCanceledException && run.Cancellation.IsCancellationRequested)
        {
            return run.Finish(RunStatus.Cancelled);
        }
        catch (Exception error)
        {
            return run.Finish(RunStatus.Error, ScriptErrors.Describe(error, run.Script?.Path, environment.Plugins));
        }
    }

    private CompiledScript Compile(SourceFile script, ScriptEnvironment surroundings, CancellationToken cancellation)
    {
        var compiled = ScriptCompiler.Compile(script, surroundings, cancellation);
        if (compiled.Image.Length > 0)
        {
            cache?.Store(script, surroundings, compiled);
        }

        return compiled;
    }

    private Provenance ProvenanceOf(SourceFile script, CompiledScript compiled, ScriptRun run)
    {
        string folder = Path.GetDirectoryName(script.Path)!;
        return new Provenance(Path.GetFileName(script.Path), script.Sha256)
        {
            Arguments = run.Args,
            LoadedFiles = Pairs([.. compiled.Sources, .. compiled.Libraries], (SourceFile file) => (Path.GetRelativePath(folder, file.Path), file.Sha256)),
            Plugins = Pairs(environment.Plugins, plugin => (plugin.Name, plugin.Version)),
        };
    }

    /// <summary>A loop, since LINQ over a value tuple has no precompiled code and would slow every start.</summary>
    private static (string, string)[] Pairs<T>(IReadOnlyList<T> items, Func<T, (string, string)> pair)
    {
        var pairs = new (string, string)[items.Count];
        for (int i = 0; i < pairs.Length; i++)
        {
            pairs[i] = pair(items[i]);
        }

        return pairs;
    }
}
