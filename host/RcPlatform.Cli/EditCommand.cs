using System.CommandLine;
using System.Runtime.InteropServices;
using RcPlatform.Editor;

namespace RcPlatform.Cli;

/// <summary><c>rcplatform edit</c>. Only its action names the editor's types, so no other command loads them.</summary>
internal sealed class EditCommand : Command
{
    private readonly Argument<string> _script = new("FILE") { Description = "The script. A new one starts as an example." };
    private readonly Argument<string[]> _args = new("ARGS") { Description = "The script's Args. Put -- before them." };
    private readonly Option<bool> _noBrowser = new("--no-browser") { Description = "Only print the page's address." };
    private readonly PluginsOption _plugins = new();

    public EditCommand() : base("edit", "Edit a script in the browser, with its report beside it. Opening a script runs it.")
    {
        Add(_script);
        Add(_args);
        Add(_noBrowser);
        Add(_plugins);
        SetAction(Edit);
    }

    /// <summary>As with <c>new script</c>, "beam" means beam.csx.</summary>
    private static string ExistingOrNew(string path) =>
        Path.Exists(path) ? path : File.Exists($"{path}.csx") ? $"{path}.csx" : Scaffold.Script(path);

    private void Edit(ParseResult parsed)
    {
        string[] args = parsed.GetValue(_args) ?? [];
        RunCommand.RequireDashesBeforeArgs(parsed, args);
        var host = new LiveHost(_plugins.Folders(parsed), PluginsOption.CreateHost);
        var file = new ScriptFile(ExistingOrNew(parsed.GetRequiredValue(_script)));
        _ = file.Read();

        using var end = new CancellationTokenSource();
        void End(PosixSignalContext signal)
        {
            signal.Cancel = true;
            end.Cancel();
        }

        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, End);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, End);
        using var server = new PageServer(new EditedScript(file, args, host, WorkerCommand.Line(host.PluginFolders)));
        Terminal.Out.WriteLine(server.Address);

        using var browser = new BrowserLauncher();
        bool isOpened = !parsed.GetValue(_noBrowser) && browser.TryOpen(server.Address);
        string advice = isOpened ? "If no page appears, open" : "Open";
        Terminal.Out.WriteLine($"{advice} this address in a browser. Ctrl+C ends the editor.");
        server.ServeAsync(end.Token).GetAwaiter().GetResult();
    }
}
