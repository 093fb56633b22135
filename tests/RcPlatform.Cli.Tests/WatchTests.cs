using System.Diagnostics;

namespace RcPlatform.Cli.Tests;

public sealed class WatchTests : CliTest
{
    [Fact]
    public async Task Each_save_runs_the_script_again_and_rewrites_the_report()
    {
        Sandbox.AddPlugin("Acme", "Simple");
        Sandbox.Write("lib.csx", "var note = \"first\";");
        Sandbox.Write("data.txt", "one");
        Sandbox.Write("a.csx", """
            #load "lib.csx"
            Report.Text($"{note} {File.ReadAllText(Beside("data.txt"))} {new AcmeSquash().Limit}");
            """);
        var process = Start("run", "a.csx", "--watch", "--report", "a.html", "--plugins", "plugins");
        async Task Shows(string said, string reported)
        {
            Assert.Contains(said, await NextRun(process));
            Assert.Contains(reported, File.ReadAllText(Sandbox.PathOf("a.html")));
        }

        await Shows("Wrote", "first one 10");

        Sandbox.Write("lib.csx", "var note = ;");
        await Shows("NOT the result of this run", "first one 10");

        Sandbox.Write("lib.csx", "var note = \"second\";");
        await Shows("Wrote", "second one 10");

        Sandbox.Write("data.txt", "three");
        await Shows("Wrote", "second three 10");

        Sandbox.AddPlugin("Acme", "Simple", "CHANGED");
        await Shows("Wrote", "second three 20");
    }

    [Fact]
    public async Task A_save_ends_a_script_that_loops_for_ever()
    {
        Sandbox.Write("a.csx", "#load \"lib.csx\"");
        Sandbox.Write(
            "lib.csx", "try { Console.WriteLine(\"looping\"); while (true) { } } finally { Console.WriteLine(\"ended\"); }");
        var process = Start("run", "a.csx", "--watch");
        Assert.Equal("looping", await process.StandardOutput.ReadLineAsync(Patience));

        Sandbox.Write("lib.csx", "Console.WriteLine(\"mended\");");

        Assert.Equal("ended", await process.StandardOutput.ReadLineAsync(Patience));
        Assert.Equal("mended", await process.StandardOutput.ReadLineAsync(Patience));
    }

    private async Task<string> NextRun(Process process)
    {
        string said = "";
        while (!said.Contains("Watching"))
        {
            said += await process.StandardError.ReadLineAsync(Patience) ?? throw new EndOfStreamException(said);
        }

        return said;
    }
}
