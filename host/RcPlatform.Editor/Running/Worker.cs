using System.IO.Pipes;
using System.Text;
using RcPlatform.Hosting;
using StreamJsonRpc;

namespace RcPlatform.Editor;

/// <summary>The child process that runs the editor's scripts. It talks on a pipe of its own, which no script prints to.</summary>
internal sealed class Worker(JsonRpc editor, LiveHost host)
{
    public const string RunMethod = "run", WarmUpMethod = "warmUp", PrintMethod = "print";

    private readonly string _workingFolder = Environment.CurrentDirectory;
    private bool _isWarm;

    /// <summary>Returns when the editor has gone, whether or not a script is still running.</summary>
    public static void Serve(string pipeName, LiveHost host)
    {
        using var pipe = new NamedPipeClientStream(".", pipeName, PipeDirection.InOut, WorkerProcess.PipeOptions);
        pipe.Connect(TimeSpan.FromMinutes(1));
        using var rpc = Rpc.Over(pipe, pipe);
        rpc.AddLocalRpcTarget(new Worker(rpc, host));
        rpc.StartListening();
        Task.WaitAny(rpc.Completion);
    }

    /// <summary>A run that comes from the cache loads no compiler, and the next save would wait for it.</summary>
    [JsonRpcMethod(WarmUpMethod)]
    public void WarmUp()
    {
        if (!_isWarm)
        {
            _isWarm = true;
            var sample = new SourceFile(Path.GetFullPath("sample.csx"), Encoding.UTF8.GetBytes(LanguageWarmUp.Sample));
            _ = Task.Run(() => ScriptCompiler.Compile(sample, host.Current.Environment, CancellationToken.None));
        }
    }

    [Handles(RunMethod)]
    public async Task<RunOutcome> RunAsync(RunRequest request, CancellationToken stop)
    {
        using var output = new OutputRelay(Print);
        void Flush(object? sender, EventArgs args) => output.Flush();
        AppDomain.CurrentDomain.ProcessExit += Flush;
        try
        {
            return await Task.Run(() => RunAsync(request, host.Current, output, stop), stop).ConfigureAwait(false);
        }
        catch (InputException error)
        {
            return new RunOutcome(error.Message);
        }
        finally
        {
            AppDomain.CurrentDomain.ProcessExit -= Flush;
            Environment.CurrentDirectory = _workingFolder;
        }
    }

    private static async Task<RunOutcome> RunAsync(RunRequest request, ScriptHost host, TextWriter output, CancellationToken stop)
    {
        string[] sources = [];
        var options = new RunOptions { Args = request.Args, Output = output, SourcesKnown = files => sources = [.. files] };
        var result = await host.RunFileAsync(request.Script, options, stop);
        var outcome = new RunOutcome("The script has an error.")
        {
            Messages = [.. host.PluginProblems.Concat(result.Diagnostics).Select(found => RunMessage.Of(found, request.Script))],
            Files = [.. sources, .. result.DataFiles, .. request.Args],
        };
        if (result.Status is RunStatus.Error or RunStatus.Cancelled)
        {
            return outcome;
        }

        try
        {
            return outcome with { Summary = result.Summary(), Html = result.Report.ToHtml(), Passed = result.Passed };
        }
        catch (Exception error)
        {
            // Figures are drawn only now, by code of the script or of a plugin.
            var cause = RunMessage.Of(ScriptErrors.Describe(error, request.Script, host.Plugins), request.Script);
            return outcome with { Messages = [.. outcome.Messages, cause] };
        }
    }

    /// <summary>Waits for the answer, so that no text arrives after its run's outcome.</summary>
    private void Print(string text) => Task.WaitAny(editor.InvokeWithParameterObjectAsync(PrintMethod, new Printed(text)));
}
