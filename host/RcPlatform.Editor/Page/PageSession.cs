using System.Net.WebSockets;
using RcPlatform.Hosting;
using StreamJsonRpc;

namespace RcPlatform.Editor;

/// <summary>One open page. Its socket carries the Language Server Protocol, and these methods for the file and runs.</summary>
internal sealed class PageSession(JsonRpc page, EditedScript script, Runs runs)
{
    private FileStamps _reportInputs = new(() => []);

    public static async Task ServeAsync(WebSocket socket, EditedScript script)
    {
        using var rpc = Rpc.Over(socket);
        await using var runs = new Runs(script.WorkerCommand, text => _ = rpc.TellAsync("run/printed", new Printed(text)));
        using var language = new LanguageServer(rpc, script.Host);
        rpc.AddLocalRpcTarget(language);
        rpc.AddLocalRpcTarget(new PageSession(rpc, script, runs));
        rpc.StartListening();
        await Task.WhenAny(rpc.Completion);
    }

    [JsonRpcMethod("file/read")]
    public FileContent Read() => script.File.Read();

    [Handles("file/save")]
    public SaveResult Save(SaveRequest request) => script.File.Save(request);

    /// <summary>The page asks again and again, to notice what other programs do.</summary>
    [JsonRpcMethod("file/look")]
    public object Look() => new { script.File.Version, InputsHaveChanged = _reportInputs.HaveChanged() };

    [JsonRpcMethod("run/start")]
    public async Task<RunOutcome> RunAsync()
    {
        var outcome = await runs.RunAsync(new RunRequest(script.File.Path, script.Args), () => _ = page.TellAsync("run/started"));
        if (outcome.Html is not null)
        {
            var plugins = FileStamps.OfPlugins(script.Host.PluginFolders);
            _reportInputs = new FileStamps(() => outcome.Files.Concat(plugins.Files));
        }

        return outcome;
    }

    [JsonRpcMethod("run/stop")]
    public void Stop() => runs.Stop();
}
