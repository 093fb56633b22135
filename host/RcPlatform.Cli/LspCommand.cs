using System.CommandLine;
using RcPlatform.Editor;

namespace RcPlatform.Cli;

/// <summary><c>rcplatform lsp</c>.</summary>
internal sealed class LspCommand : Command
{
    /// <summary>The protocol's exit code for an end that no <c>shutdown</c> came before.</summary>
    private const int EndedUnasked = 1;

    public LspCommand() : base("lsp", "Be another editor's language server, on standard input and output.")
    {
        var plugins = new PluginsOption();
        Add(plugins);

        // Many editors pass this to every server.
        Add(new Option<bool>("--stdio") { Hidden = true });
        SetAction(parsed =>
        {
            bool wasShutDown = StandardStreams.Serve(new LiveHost(plugins.Folders(parsed), PluginsOption.CreateHost));
            return wasShutDown ? ExitCode.Success : EndedUnasked;
        });
    }
}
