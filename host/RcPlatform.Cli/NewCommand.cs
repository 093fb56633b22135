using System.CommandLine;

namespace RcPlatform.Cli;

/// <summary><c>rcplatform new</c>.</summary>
internal sealed class NewCommand : Command
{
    public NewCommand() : base("new", "Write a starter script or plugin. No existing file is replaced.")
    {
        Add(NewScript());
        Add(NewPlugin());
    }

    private static Command NewScript()
    {
        var file = new Argument<string>("FILE") { Description = "The script to write.", DefaultValueFactory = _ => "design.csx" };
        var output = new Option<string>("--output", "-o") { Description = "The folder to write it in.", HelpName = "DIR" };
        var command = new Command("script", "Write a commented script that runs.") { file, output };
        command.SetAction(parsed =>
        {
            string path = Scaffold.Script(Path.Combine(parsed.GetValue(output) ?? "", parsed.GetRequiredValue(file)));
            Terminal.Out.WriteLine($"Wrote {path}. Run it with:");
            Terminal.Out.WriteLine($"  rcplatform run {Quote(path)} --report {Quote(Path.ChangeExtension(path, ".html"))}");
        });
        return command;
    }

    private static Command NewPlugin()
    {
        var name = new Argument<string>("NAME") { Description = "The plugin's name and namespace, such as Acme.Checks." };
        var output = new Option<string>("--output", "-o") { Description = "Its folder; NAME by default.", HelpName = "DIR" };
        var command = new Command("plugin", "Write a plugin project with one check and its test.") { name, output };
        command.SetAction(parsed =>
        {
            string plugin = parsed.GetRequiredValue(name), folder = parsed.GetValue(output) ?? plugin;
            Scaffold.Plugin(plugin, folder);
            Terminal.Out.WriteLine($"""
                Wrote the plugin {plugin} in {folder}. Test it, build it and list it with:
                  dotnet test {Quote(Path.Join(folder, "tests"))}
                  dotnet build {Quote(folder)} --configuration Release --output {Path.Join("plugins", plugin)}
                  rcplatform plugins --plugins plugins
                It needs the package RcPlatform.Core. If NuGet cannot find that, add the folder that holds it:
                  dotnet nuget add source FOLDER
                """);
        });
        return command;
    }

    private static string Quote(string path) => path.Contains(' ') ? $"\"{path}\"" : path;
}
