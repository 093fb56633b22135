namespace RcPlatform.Cli.Tests;

public sealed class NewTests : CliTest
{
    [Fact]
    public async Task The_starter_script_runs_and_is_never_overwritten()
    {
        await Exits(0, "new", "script");
        Assert.Contains("PASS: 1 of 1", (await Exits(0, "run", "design.csx")).Out);
        string script = Sandbox.Write("design.csx", "mine");

        Assert.Contains("already exists", (await Exits(2, "new", "script", "design")).Error);
        Assert.Equal("mine", File.ReadAllText(script));
    }

    /// <summary>Building the project itself needs the packages, which <c>.ci/packages</c> tests.</summary>
    [Fact]
    public async Task The_starter_plugins_check_gets_a_report_and_sizing_for_nothing()
    {
        await Exits(0, "new", "plugin", "Acme.Checks", "--output", "source");
        Assert.Equal(4, Directory.GetFiles(Sandbox.PathOf("source"), "Acme*", SearchOption.AllDirectories).Length);
        string source = File.ReadAllText(Sandbox.PathOf("source/AcmeChecksStressLimit.cs"));
        Sandbox.Write(
            "plugins/Acme.Checks/Acme.Checks.dll", Compiler.Build("Acme.Checks", source, [typeof(Section).Assembly.Location]));
        Sandbox.Write("a.csx", """
            var plain = Section.Of(Shape.Rectangle(300.mm, 500.mm), Ec2.Concrete("C30/37"));
            var forces = new Forces(Mx: 150.kNm);
            var choice = new BeamSizing(Ec2.Rebar("B500B"), cover: 30.mm).Lightest(plain, new AcmeChecksStressLimit(), forces);
            Check("Sized", new AcmeChecksStressLimit(), choice.Section, forces);
            """);

        await Exits(0, "run", "a.csx", "--plugins", "plugins", "--report", "a.html");

        Assert.Matches(@"(?s)Concrete stress in service.*<math.*7\.2\(2\).*<svg", File.ReadAllText(Sandbox.PathOf("a.html")));
    }

    [Theory]
    [InlineData("my plugin")]
    [InlineData("../Up")]
    [InlineData("class")]
    [InlineData("Acme.")]
    [InlineData("Dbn")]
    [InlineData("RcPlatform.Dbn")]
    public async Task A_name_that_cannot_work_is_refused_and_nothing_is_written(string name)
    {
        Assert.Contains("cannot name a plugin", (await Exits(2, "new", "plugin", name, "--output", "source")).Error);
        Assert.False(Directory.Exists(Sandbox.PathOf("source")));
    }
}
