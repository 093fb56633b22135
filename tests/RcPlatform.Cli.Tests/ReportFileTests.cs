namespace RcPlatform.Cli.Tests;

public sealed class ReportFileTests : CliTest
{
    [Theory]
    [InlineData("throw new Exception();", "")]
    [InlineData("var x = ;", "")]
    [InlineData("Environment.Exit(0);", "")]
    [InlineData("while (true) { }", "--timeout 0.5")]
    [InlineData("", "--plugins absent")]
    [InlineData("", "--timeout soon")]
    public async Task An_error_keeps_earlier_files_and_says_that_they_are_not_this_runs(string ending, string options)
    {
        Sandbox.Write("a.csx", PostUnder("50.kN") + ending);
        string[] files = [Sandbox.Write("a.html", "earlier"), Sandbox.Write("a.json", "earlier")];

        var (_, error) = await Exits(2, $"run a.csx --report a.html --json a.json {options}".Trim().Split(' '));

        Assert.All(files, file => Assert.Equal("earlier", File.ReadAllText(file)));
        Assert.Matches("'a.html' was not written.*earlier.*NOT the result of this run.\n'a.json' was not written", error);
    }

    [Fact]
    public async Task When_only_one_file_can_be_written_the_other_is_named()
    {
        Sandbox.Write("a.csx", PostUnder("50.kN") + """Directory.CreateDirectory("a.json");""");

        var (output, error) = await Exits(2, "run", "a.csx", "--report", "a.html", "--json", "a.json");

        Assert.Matches("^Wrote a.html\nerror: Cannot write 'a.json'.*\n'a.json' was not written.\n$", error);
        Assert.DoesNotContain("PASS:", output);
        Assert.Equal(["a.csx", "a.html"], Directory.GetFiles(Sandbox.Folder).Select(Path.GetFileName).Order());
    }

    [Theory]
    [InlineData("--report a.csx", "it would replace a script")]
    [InlineData("--json forces.csv -- forces.csv", "it is an input of this run")]
    [InlineData("--report absent/a.html", "its folder does not exist")]
    [InlineData("--report .", "it is a folder")]
    [InlineData("--report out --json ./out", "both name")]
    public async Task A_file_that_must_not_or_cannot_be_written_is_refused_before_the_run(string options, string cause)
    {
        string[] inputs = [Sandbox.Write("a.csx", "Console.Write(1);"), Sandbox.Write("forces.csv", "Console.Write(1);")];

        var (output, error) = await Exits(2, $"run a.csx {options}".Split(' '));

        Assert.Contains(cause, error);
        Assert.Empty(output);
        Assert.All(inputs, file => Assert.Equal("Console.Write(1);", File.ReadAllText(file)));
    }
}
