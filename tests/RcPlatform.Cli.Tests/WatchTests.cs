using System.Diagnostics;

namespace RcPlatform.Cli.Tests;

public sealed class WatchTests : CliTest
{
    private const string Header = "Member,Case,N (kN),Mx (kNm),My (kNm)";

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

    [Theory]
    [InlineData("LoadTable.Read(\"forces.csv\", AxialSign.CompressionPositive).Single().Member")]
    [InlineData("File.ReadLines(Beside(\"forces.csv\")).Last()[..2]")]
    public async Task A_table_that_is_saved_during_a_run_starts_another(string member)
    {
        Sandbox.Write("forces.csv", $"{Header}\nC1,1,100,0,0\n");
        Sandbox.Write("a.csx", $"Console.WriteLine({member}); while (!File.Exists(\"go\")) System.Threading.Thread.Sleep(20);");
        var process = Start("run", "a.csx", "--watch");
        Assert.Equal("C1", await process.StandardOutput.ReadLineAsync(Patience));

        Sandbox.Write("forces.csv", $"{Header}\nC2,1,9000,0,0\n");
        Sandbox.Write("go", "");

        Assert.Equal("C2", await process.StandardOutput.ReadLineAsync(Patience));
    }

    [Fact]
    public async Task A_table_that_is_repaired_after_a_bad_header_starts_a_run()
    {
        Sandbox.Write("forces.csv", "what,ever\n1,2\n");
        Sandbox.Write("a.csx",
            "Console.WriteLine(LoadTable.Read(\"forces.csv\", AxialSign.CompressionPositive).Single().Member);");
        var process = Start("run", "a.csx", "--watch");
        Assert.Contains("error", await NextRun(process));

        Sandbox.Write("forces.csv", $"{Header}\nC1,1,100,0,0\n");

        Assert.Equal("C1", await process.StandardOutput.ReadLineAsync(Patience));
    }

    [Fact]
    public async Task A_file_that_the_script_writes_does_not_start_it_again()
    {
        const string Writes = "File.AppendAllText(Beside(\"log.txt\"), \"x\");";
        Sandbox.Write("a.csx", $"{Writes} Console.WriteLine(1);");
        var process = Start("run", "a.csx", "--watch");
        await NextRun(process);
        await Task.Delay(TimeSpan.FromSeconds(1), Patience);

        Assert.Equal("x", File.ReadAllText(Sandbox.PathOf("log.txt")));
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
