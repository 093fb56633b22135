using System.CommandLine;
using RcPlatform.Editor;

namespace RcPlatform.Cli;

/// <summary>The process that <c>rcplatform edit</c> starts to run scripts in.</summary>
internal sealed class WorkerCommand : Command
{
    private const string Verb = "edit-worker";

    public WorkerCommand() : base(Verb)
    {
        var pipe = new Argument<string>("PIPE");
        var plugins = new PluginsOption();
        Hidden = true;
        Add(pipe);
        Add(plugins);
        SetAction(parsed =>
            Worker.Serve(parsed.GetRequiredValue(pipe), new LiveHost(plugins.Folders(parsed), PluginsOption.CreateSilentHost)));
    }

    /// <summary>The command line, but for the pipe's name.</summary>
    public static string[] Line(string[] pluginFolders)
    {
        string program = Environment.ProcessPath!;
        bool isDotNet = Path.GetFileNameWithoutExtension(program).Equals("dotnet", StringComparison.OrdinalIgnoreCase);
        string[] start = isDotNet ? [program, typeof(WorkerCommand).Assembly.Location] : [program];
        return [.. start, Verb, .. pluginFolders.SelectMany(folder => new[] { "--plugins", folder })];
    }
}
