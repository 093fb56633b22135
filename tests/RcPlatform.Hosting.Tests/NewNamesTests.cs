namespace RcPlatform.Hosting.Tests;

/// <summary>A name that RcPlatform gains never hides one that a user already had.</summary>
public sealed class NewNamesTests : HostTest
{
    private const string UsesTheirs = Sandbox.Post + """
        string[] all =
        [
            Links.Whose, UnitSystem.Office.ToString().ToLower(), new Quantity("office").Item, Sqrt.Whose,
            new CombinedCheck().Name,
            200.kip, 2.5.psi, 1.m.inch, 3.ft(), new Forces().Vy, post.WithoutReinforcement(), post.WithLinks(8.mm, 150.mm),
        ];
        return string.Join(" ", all.Distinct());
        """;

    [Theory]
    [InlineData("", "")]
    [InlineData("", "using RcPlatform; using Office;")]
    [InlineData("IN_CORE", "")]
    [InlineData("IN_METHODS", "")]
    [InlineData("GLOBAL", "")]
    public async Task An_older_plugin_loads_in_silence_and_keeps_its_names(string symbols, string usings)
    {
        Sandbox.AddPlugin("Office", "OlderNames", symbols);
        Sandbox.Write("lib.csx", $"{usings}\nvar loaded = Links.Whose + 1.kip;");
        var host = NewHost();

        Assert.Empty(host.PluginProblems);
        Assert.Equal("office", await ValueOf(usings + UsesTheirs, host));
        Assert.Equal("officeoffice", await ValueOf("#load \"lib.csx\"\nreturn loaded;", host));
        Assert.Equal("office", host.CreateCheck("CombinedCheck").Name);
    }

    [Theory]
    [InlineData("", "using Office;")]
    [InlineData("", "using RcPlatform; using Office;")]
    [InlineData("IN_CORE", "")]
    [InlineData("GLOBAL", "")]
    public async Task A_library_keeps_its_names(string symbols, string usings)
    {
        Sandbox.AddLibrary("Office.dll", "OlderNames", symbols, typeof(Section).Assembly.Location);

        Assert.Equal("office", await ValueOf($"#r \"Office.dll\"\n{usings}\n{UsesTheirs}"));
    }

    [Fact]
    public async Task A_script_and_its_loaded_file_keep_their_names()
    {
        Sandbox.Write("lib.csx", """
            static class Links { public const string Whose = "own"; }
            static string kip(this int value) => "own";
            static string WithoutReinforcement(this Section section) => "own";
            string Sqrt(double value) => "own";
            """);

        Assert.Equal("ownownownownown", await ValueOf($"""
            #load "lib.csx"
            {Sandbox.Post}
            var Max = "own";
            return Links.Whose + 1.kip() + post.WithoutReinforcement() + Sqrt(2) + Max;
            """));
    }

    [Fact]
    public async Task The_new_names_are_still_there_in_full_and_where_the_users_do_not_reach()
    {
        Sandbox.AddPlugin("Office", "OlderNames");
        const string Script = """
            var steel = Laws.ElasticPlastic(435.MPa, 200.GPa, 0.025);
            var beam = Section.Of(Shape.Rectangle(12.inch, 600.mm), Laws.Linear(30.GPa))
                .WithBars(steel, Bars.Corners(20.mm, 50.mm)).WithLinks(steel, RcPlatform.Links.Closed(8.mm, spacing: 150.mm));
            Console.Write($"{Links.Whose} {beam.Links.Layout.Spacing} {beam.Bounds.Width}"); Shape.Circle(0.mm);
            """;

        var result = await Run(Script, NewHost());

        Assert.Equal(("office 150 mm 304.8 mm", 4), (result.Output, ErrorOf(result).Line));
    }

    [Fact]
    public async Task A_library_that_the_script_does_not_import_hides_nothing()
    {
        Sandbox.AddLibrary("Office.dll", "OlderNames", "", typeof(Section).Assembly.Location);

        Assert.Equal(1.kip, await ValueOf("#r \"Office.dll\"\n_ = Office.Links.Whose; return new Forces(Vy: 1.kip).Vy;"));
    }

    [Theory]
    [InlineData("Office")]
    [InlineData("RcPlatform.Later")]
    public async Task A_later_bundled_plugin_displaces_no_service_check_or_plugin_of_a_user(string name)
    {
        Sandbox.AddLibrary("bundled/RcPlatform.Later/RcPlatform.Later.dll", "Creep", "LATER", typeof(Section).Assembly.Location);
        Sandbox.AddPlugin(name, "Creep");
        var options = Options();
        options.BundledFolder = Sandbox.PathOf("bundled");

        var host = new ScriptHost(options);

        Assert.Empty(host.PluginProblems);
        Assert.Equal("Office.CodeCreep", host.Resolve<ICreep>().GetType().FullName);
        Assert.Equal("Office", host.CreateCheck("CreepCheck").Name);
        Assert.Equal("Office", await ValueOf("return new CreepCheck().Name;", host));
    }
}
