namespace RcPlatform.Hosting;

/// <summary>Takes a script from its bytes to its result, on a thread of its own.</summary>
internal sealed class ScriptRunner(ScriptEnvironment environment, Composer composer, ScriptCache? cache, HostLog log)
{
    private const int StackSize = 8 << 20;

    /// <summary>How long a cancelled script is given to stop by itself before it is left behind.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    private static readonly HostDiagnostic StillRunning =
        new(isError: false, "The script did not heed the cancellation, and its thread is still running.");

    /// <summary>No <c>async</c> here: starting the thread pool would add a tenth to the time of a short run.</summary>
    public Task<ScriptResult> RunAsync(Func<SourceFile> read, RunOptions options, CancellationToken cancellation)
    {
        var run = new ScriptRun(options, composer, cancellation);
        var outcome = new TaskCompletionSource<ScriptResult>(TaskCreationOptions.RunContinuationsAsynchronously);
        int conclusions = 0;
        void Conclude(Ending ending)
        {
            try
            {
                if (Interlocked.Increment(ref conclusions) == 1)
                {
                    outcome.SetResult(Logged(run.Finish(ending), run));
                }
            }
            catch (Exception error)
            {
                outcome.SetException(error);
            }
        }

        void LeaveBehind(Task _) => Conclude(new Ending(RunStatus.Cancelled, StillRunning));
        void Work()
        {
            using var watch = cancellation.UnsafeRegister(
                _ => Task.Delay(Grace).ContinueWith(LeaveBehind, TaskScheduler.Default), null);
            Conclude(Run(read, run, options));
        }

        // A script may block or spin for ever, so it gets no thread of the pool. Its stack is the same on every system.
        new Thread(Work, StackSize) { IsBackground = true, Name = "Script" }.Start();
        return outcome.Task;
    }

    private ScriptResult Logged(ScriptResult result, ScriptRun run)
    {
        foreach (var diagnostic in result.Diagnostics)
        {
            log.Write?.ScriptProblem(diagnostic);
        }

        log.Write?.Ran(run.Script?.Path, result.Status, result.WasCached);
        return result;
    }

    private Ending Run(Func<SourceFile> read, ScriptRun run, RunOptions options)
    {
        try
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var script = run.Script = read();
            var surroundings = environment.WithTypesOf(run.Inputs.Values);
            var compiled = run.Compiled = cache?.Find(script, surroundings) ?? Compile(script, surroundings, run.Cancellation);
            run.Warnings.Start(script.Path, compiled);
            options.SourcesKnown?.Invoke(compiled.Paths);
            if (compiled.Image.Length == 0)
            {
                return new Ending(RunStatus.Error);
            }

            run.Report.Provenance = ProvenanceOf(script, compiled, run);
            object? value = ScriptContext.Execute(compiled, surroundings.Map, run, options.AbortsWhenCancelled);
            run.Cancellation.ThrowIfCancellationRequested();
            if (options.IsForCommand)
            {
                run.Warnings.NoteReturned(value);
            }

            return new Ending(run.Report.Passed ? RunStatus.Passed : RunStatus.Failed, ReturnValue: value);
        }
        catch (Exception error) when (error.Unwrap() is OperationCanceledException && run.Cancellation.IsCancellationRequested)
        {
            return new Ending(RunStatus.Cancelled);
        }
        catch (Exception error)
        {
            return new Ending(RunStatus.Error, ScriptErrors.Describe(error, run.Script?.Path, environment.Plugins, run));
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
        SourceFile[] files = [.. compiled.Sources, .. compiled.Libraries];
        return new Provenance(Path.GetFileName(script.Path), script.Sha256)
        {
            Arguments = run.Args,
            LoadedFiles = Pairs(files, file => (Path.GetRelativePath(folder, file.Path), file.Sha256)),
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
