using System.CommandLine;
using RcPlatform.Hosting;

namespace RcPlatform.Cli;

/// <summary><c>--plugins</c>, and the environment variable that adds to it.</summary>
internal sealed class PluginsOption : Option<string[]>
{
    private const string Variable = "RCPLATFORM_PLUGINS";

    public PluginsOption() : base("--plugins")
    {
        Description = $"A folder of plugins, each as NAME/NAME.dll. May be repeated; {Variable} names more.";
        HelpName = "DIR";
    }

    public static ScriptHost CreateHost(IEnumerable<string> folders)
    {
        var host = CreateSilentHost(folders);
        Terminal.Show(host.PluginProblems);
        return host;
    }

    public static ScriptHost CreateSilentHost(IEnumerable<string> folders)
    {
        var options = new HostOptions { AllowNuGet = true };
        foreach (string folder in folders)
        {
            options.PluginFolders.Add(folder);
        }

        return new ScriptHost(options);
    }

    public string[] Folders(ParseResult parsed) =>
    [
        .. parsed.GetValue(this) ?? [],
        .. Environment.GetEnvironmentVariable(Variable)?.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries) ?? [],
    ];
}
