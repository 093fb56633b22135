using System.CommandLine;
using RcPlatform.Editor;

namespace RcPlatform.Cli;

/// <summary><c>rcplatform repl</c>.</summary>
internal sealed class ReplCommand : Command
{
    public ReplCommand() : base("repl", "Calculate line by line, with the names of a script.")
    {
        var plugins = new PluginsOption();
        Add(plugins);
        SetAction(parsed => ReplLoop.Run(PluginsOption.CreateHost(plugins.Folders(parsed)), Terminal.Out, Terminal.Error));
    }
}
