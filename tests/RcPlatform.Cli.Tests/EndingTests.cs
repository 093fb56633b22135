using System.Diagnostics;

namespace RcPlatform.Cli.Tests;

/// <summary>However the command ends, it ends, leaves no draft, and is never taken for a pass.</summary>
public sealed class EndingTests : CliTest
{
    private const string EndlessRows = Sandbox.Post + """
        IEnumerable<LoadRow> Rows()
        {
            for (int i = 0; ; i++)
            {
                if (i == 50) Console.WriteLine("working");
                if (i > 50) System.Threading.Thread.Sleep(10);
                yield return new LoadRow("P", "1", new Forces(N: 1.kN));
            }
        }
        CheckAll("All", new Strength(), _ => post, Rows(), "results.csv");
        """;

    [Theory]
    [InlineData("return 3;", "What a script returns is not its exit code")]
    [InlineData("return false;", "What a script returns is not its exit code")]
    [InlineData("Environment.ExitCode = 3;", "has no effect")]
    public async Task An_exit_code_of_the_scripts_own_gets_a_warning_on_every_run(string line, string cause)
    {
        Sandbox.Write("a.csx", $"\n{line}");

        for (int run = 0; run < 2; run++)
        {
            var (_, error) = await Exits(0, "run", "a.csx", "--json", "a.json");

            Assert.Matches($"^a.csx:2:.*warning: .*{cause}.*Report.Fail", error);
            Assert.Contains("Report.Fail", File.ReadAllText(Sandbox.PathOf("a.json")));
        }
    }

    [Fact]
    public async Task A_return_that_is_not_taken_or_is_zero_is_silent()
    {
        Sandbox.Write("a.csx", "if (Args.Count > 0) return 1; return 0;");

        Assert.Empty((await Exits(0, "run", "a.csx")).Error);
    }

    [Theory]
    [InlineData("while (true) Console.WriteLine(new string('x', 1000));")]
    [InlineData("Report.Add(new Table(\"T\", [\"A\"], [[new Slow()]]));"
        + "class Slow { public override string ToString() { while (true) { } } }")]
    [InlineData("AppDomain.CurrentDomain.ProcessExit += (_, _) => { }; System.Threading.Thread.Sleep(-1);")]
    public async Task A_timeout_ends_the_command_on_a_full_pipe_and_while_the_report_is_written(string script)
    {
        Sandbox.Write("a.csx", script);

        var process = Start("run", "a.csx", "--timeout", "5", "--report", "a.html");
        await process.WaitForExitAsync(Patience);

        Assert.Equal(2, process.ExitCode);
        Assert.Contains("timed out after 5 s", await process.StandardError.ReadToEndAsync(Patience));
        Assert.Equal(["a.csx"], FilesLeft());
    }

    [Theory]
    [InlineData("TERM")]
    [InlineData("HUP")]
    public async Task A_signal_leaves_no_draft(string signal)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no such signals.");
        Sandbox.Write("a.csx", EndlessRows);
        var process = Start("run", "a.csx");
        Assert.Equal("working", await process.StandardOutput.ReadLineAsync(Patience));
        Assert.Equal(2, FilesLeft().Count());

        await Shell($"kill -{signal} {process.Id}");
        await process.WaitForExitAsync(Patience);

        Assert.NotEqual(0, process.ExitCode);
        Assert.Equal(["a.csx"], FilesLeft());
    }

    [Theory]
    [InlineData("Console.WriteLine(1);")]
    [InlineData("var x = ;")]
    public async Task A_full_disk_under_both_streams_exits_with_2(string script)
    {
        Assert.SkipUnless(File.Exists("/dev/full"), "It takes a device that is always full.");
        Sandbox.Write("a.csx", script);
        string command = Path.Join(AppContext.BaseDirectory, "RcPlatform.Cli.dll");

        string line = $"RCPLATFORM_CACHE=cache \"${{DOTNET_HOST_PATH:-dotnet}}\" '{command}' run a.csx > /dev/full 2>&1";

        Assert.Equal(2, await Shell(line));
    }

    private IEnumerable<string> FilesLeft() => Directory.GetFiles(Sandbox.Folder).Select(Path.GetFileName);

    private async Task<int> Shell(string line)
    {
        using var shell = Process.Start(new ProcessStartInfo("sh", ["-c", line]) { WorkingDirectory = Sandbox.Folder });
        await shell.WaitForExitAsync(Patience);
        return shell.ExitCode;
    }
}
