using System.Diagnostics;
using System.Globalization;
using System.Net.WebSockets;
using System.Text.Json.Nodes;

namespace RcPlatform.Editor.Tests;

public sealed class RunningTests : IDisposable
{
    private const string Runaway =
        "Console.WriteLine($\"pid {Environment.ProcessId}\"); while (true) System.Threading.Thread.Sleep(1);";

    private readonly Tool _tool = new();
    private readonly ClientWebSocket _socket = new();
    private RpcClient _page;

    public void Dispose()
    {
        _socket.Dispose();
        _tool.Dispose();
    }

    [Fact]
    public async Task No_script_takes_the_editor_with_it()
    {
        await Open();
        var runaway = Run(Runaway);
        using var worker = await WorkerThatPrinted();
        _page.Tell("run/stop");
        Assert.Equal("The run was stopped.", (string)(await runaway)["summary"]);
        await worker.WaitForExitAsync(_tool.Patience);

        foreach (string crash in new[] { "Environment.Exit(0);", "System.Diagnostics.Process.GetCurrentProcess().Kill();" })
        {
            var outcome = await Run($"{Sandbox.Post}Check(\"Post\", new Strength(), post, new Forces(N: 1.kN));{crash}");
            Assert.Contains("no verdict", (string)outcome["summary"]);
            Assert.Equal((null, false), (outcome["html"], (bool)outcome["passed"]));
        }

        var flood = Run("while (true) Console.WriteLine(new string('x', 99));");
        await _page.Next("run/printed", printed => ((string)printed["text"]).Contains("The rest is left out"));
        Assert.Contains("still here", (string)(await Run("Report.Text(\"still here\" + Console.ReadLine());"))["html"]);
        Assert.Null((await flood)["html"]);
    }

    [Fact]
    public async Task A_runaway_script_does_not_outlive_the_editor()
    {
        var editor = await Open();
        _ = Run(Runaway);
        using var worker = await WorkerThatPrinted();
        Assert.NotEqual(editor.Id, worker.Id);

        editor.Kill();

        await worker.WaitForExitAsync(_tool.Patience);
    }

    [Fact]
    public async Task A_run_has_the_arguments_the_packages_and_the_newest_build_of_a_plugin()
    {
        const string Text = "#r \"nuget: Office.Loads, 1.2.3\"\n"
            + "Report.Text($\"{Args[0]} {Office.Loads.Design(4)} {Resolve<IBond>().GetType().Name}\");";
        new PackageFeed(_tool.Sandbox).WithLoads();
        _tool.Sandbox.AddPlugin("Company", "CompanyBond");
        await Open("--plugins", "plugins", "--", "L3");
        Assert.Contains("L3 6 CompanyBond", (string)(await Run(Text))["html"]);
        Assert.False((bool)(await _page.Ask("file/look"))["inputsHaveChanged"]);

        _tool.Sandbox.AddPlugin("Company", "CompanyBond", "RIVAL");

        Assert.True((bool)(await _page.Ask("file/look"))["inputsHaveChanged"]);
        Assert.Contains("L3 6 RivalBond", (string)(await Run(Text))["html"]);
    }

    [Theory]
    [InlineData("plugins", "it is a folder")]
    [InlineData("drawing.csx", "not a text file")]
    public async Task What_is_no_script_is_refused_at_once(string file, string cause)
    {
        _ = _tool.Sandbox.Plugins;
        _tool.Sandbox.Write("drawing.csx", [1, 0, 0, 2, 3, 4]);

        var (exitCode, output, error) = await _tool.Run("", "edit", file, "--no-browser");

        Assert.Equal((2, ""), (exitCode, output));
        Assert.Contains(cause, error);
    }

    private async Task<Process> Open(params string[] options)
    {
        var (editor, address) = await _tool.Edit(["a.csx", .. options]);
        _page = await RpcClient.OverSocket(_socket, address, _tool.Patience);
        return editor;
    }

    private Task<JsonNode> Run(string text)
    {
        _tool.Sandbox.Write("a.csx", text);
        return _page.Ask("run/start");
    }

    private async Task<Process> WorkerThatPrinted()
    {
        var printed = await _page.Next("run/printed", each => ((string)each["text"]).StartsWith("pid", StringComparison.Ordinal));
        return Process.GetProcessById(int.Parse(((string)printed["text"])[3..], CultureInfo.InvariantCulture));
    }
}
