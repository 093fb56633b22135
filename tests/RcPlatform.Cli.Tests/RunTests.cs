using System.Text;

namespace RcPlatform.Cli.Tests;

public sealed class RunTests : CliTest
{
    [Fact]
    public async Task A_failed_check_exits_with_1_and_its_report_is_written()
    {
        Sandbox.Write("a.csx", PostUnder("150.kN"));

        var (output, _) = await Exits(1, "run", "a.csx", "--report", "a.html");

        Assert.Matches(@"^Post: utilisation 1.50, FAIL, governed by .*\nFAIL: 0 of 1 check passed, 1 failed.\n$", output);
        Assert.Contains("1.50", File.ReadAllText(Sandbox.PathOf("a.html")));
    }

    [Fact]
    public async Task A_case_that_is_not_covered_exits_with_1_and_warnings_are_shown()
    {
        Sandbox.Write("a.csx", PostUnder("50.kN").Replace(
            "=> sheet.CheckResistance(section, forces);", """{ sheet.Warn("Slender."); sheet.NotCovered("Only circles."); }"""));

        var (output, _) = await Exits(1, "run", "a.csx");

        Assert.StartsWith(
            "Post: NOT COVERED: Only circles.\n  warning: Slender.\nFAIL: 0 of 1 check passed, 1 not covered", output);
    }

    [Theory]
    [InlineData("throw new InvalidOperationException(\"No.\");", "a.csx:2: error: InvalidOperationException: No.")]
    [InlineData("var x = ;", "a.csx:2:9: error: ")]
    [InlineData("var t = new System.Threading.Thread(() => Shape.Circle(0.mm)); t.Start(); t.Join();",
        "a.csx:2: error: 'diameter'")]
    [InlineData("Environment.Exit(0);", "a.csx: error: The script ended the process")]
    public async Task An_error_exits_with_2_and_one_line(string line, string message)
    {
        Sandbox.Write("a.csx", "\n" + line);

        var (output, error) = await Exits(2, "run", "a.csx");

        Assert.StartsWith(message, Assert.Single(error.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
        Assert.Empty(output);
    }

    [Theory]
    [InlineData("a%20b")]
    [InlineData("Проєкт 1")]
    public async Task A_script_in_Windows_1251_prints_as_written_from_any_folder_in_any_locale(string folder)
    {
        Variables["LC_ALL"] = "de_DE.ISO-8859-1";
        Sandbox.Write($"{folder}/lib.csx", "var span = 4.5;");
        Sandbox.Write($"{folder}/a.csx", CodePagesEncodingProvider.Instance.GetEncoding(1251).GetBytes(
            "#load \"lib.csx\"\r\nConsole.WriteLine($\"Проліт {span}\");\r\nShape.Circle(0.mm);"));

        var (output, error) = await Exits(2, "run", $"{folder}/a.csx");

        Assert.Equal("Проліт 4.5\n", output);
        Assert.Contains($"{Path.Join(folder, "a.csx")}:3: error", error);
    }

    [Fact]
    public async Task What_follows_two_dashes_reaches_the_script_untouched()
    {
        Sandbox.Write("a.csx", "Console.Write(string.Join('|', Args));");

        var (output, _) = await Exits(0, "run", "a.csx", "--", "--report", "-5", "@x", "two words", "", "--", "--help");

        Assert.Equal("--report|-5|@x|two words||--|--help", output);
    }

    [Fact]
    public async Task A_timeout_ends_a_runaway_script()
    {
        Sandbox.Write("a.csx", "while (true) { }");

        var (_, error) = await Exits(2, "run", "a.csx", "--timeout", "0.5");

        Assert.Contains("timed out after 0.5 s", error);
    }

    [Fact]
    public async Task A_thread_or_a_working_directory_that_a_script_leaves_behind_changes_nothing()
    {
        Sandbox.Write("a.csx", """
            new System.Threading.Thread(() => System.Threading.Thread.Sleep(-1)).Start();
            Directory.SetCurrentDirectory(Directory.CreateDirectory("elsewhere").FullName);
            """);

        await Exits(0, "run", "a.csx", "--report", "a.html");

        Assert.True(File.Exists(Sandbox.PathOf("a.html")));
    }

    [Theory]
    [InlineData("run", "'FILE' missing")]
    [InlineData("walk a.csx", "walk")]
    [InlineData("run absent.csx", "there is no such file")]
    [InlineData("run absent.csx --watch", "there is no such file")]
    [InlineData("run a.csx --reprot a.html", "'--reprot' is not expected")]
    [InlineData("run a.csx a.html", "'a.html' is not expected")]
    [InlineData("run a.csx --timeout soon", "--timeout takes a number of seconds")]
    [InlineData("run a.csx --timeout 0", "--timeout takes a number of seconds")]
    [InlineData("run a.csx --plugins absent", "'absent' does not exist")]
    public async Task A_wrong_command_line_exits_with_2(string line, string cause)
    {
        Sandbox.Write("a.csx", "Console.Write(\"ran\");");

        var (output, error) = await Exits(2, line.Split(' '));

        Assert.Contains(cause, error);
        Assert.Empty(output);
    }

    [Fact]
    public async Task Help_and_version_exit_with_0()
    {
        Assert.Matches(@"(?s)rcplatform \[command\].*run.*plugins.*new", (await Exits(0, "--help")).Out);
        Assert.Matches("(?s)--report.*--json.*--plugins.*--timeout.*--watch", (await Exits(0, "run", "--help")).Out);
        Assert.Equal(Provenance.ProductVersion, (await Exits(0, "--version")).Out.Trim());
    }

    [Fact]
    public async Task A_cached_run_loads_no_library_that_it_does_not_need()
    {
        Sandbox.Write("a.csx", PostUnder("50.kN")
            + "foreach (var a in AppDomain.CurrentDomain.GetAssemblies()) Console.WriteLine(a);");
        await Exits(0, "run", "a.csx");

        var (loaded, _) = await Exits(0, "run", "a.csx");

        Assert.Contains("RcPlatform.Core", loaded);
        Assert.DoesNotMatch("CodeAnalysis|Autofac|OxyPlot|Spectre|Sep,|SpreadCheetah", loaded);
    }
}
