using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace RcPlatform.Editor.Tests;

public sealed class BundleTests
{
    [Fact]
    public void The_licence_notices_name_every_package_in_the_tool()
    {
        string notices = File.ReadAllText(Repository.PathOf("host/RcPlatform.Cli/THIRD-PARTY-NOTICES.txt"));
        string manifest = File.ReadAllText(Path.Join(AppContext.BaseDirectory, "RcPlatform.Cli.deps.json"));
        var libraries = JsonNode.Parse(manifest)["libraries"];
        var packages = libraries.AsObject().Where(library => (string)library.Value["type"] == "package").ToList();

        Assert.NotEmpty(packages);
        Assert.All(packages, package => Assert.Matches($@"\s{Regex.Escape(package.Key.Split('/')[0])}[,:\s]", notices));
    }

    [Fact]
    public async Task A_run_loads_nothing_of_the_editor()
    {
        using var tool = new Tool();
        tool.Sandbox.Write("a.csx", "foreach (var each in AppDomain.CurrentDomain.GetAssemblies()) Console.WriteLine(each);");

        var (_, loaded, _) = await tool.Run("", "run", "a.csx");

        Assert.Contains("RcPlatform.Hosting", loaded);
        Assert.DoesNotMatch("Editor|Workspaces|Features|Scripting|JsonRpc|PrettyPrompt", loaded);
    }
}
