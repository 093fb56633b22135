namespace RcPlatform.Hosting.Tests;

public sealed class PluginLoadingTests : HostTest
{
    private const string Squash = Sandbox.Post + "return new AcmeSquash().Run(post, new Forces(N: 50.kN)).Utilisation;";

    [Fact]
    public void Every_plugin_of_the_repository_is_bundled_and_the_host_references_none()
    {
        var projects = Repository.Files("plugins", "*.csproj").Select(Path.GetFileNameWithoutExtension).ToList();

        Assert.Empty(Plain.PluginProblems);
        Assert.Equal(projects, Plain.Plugins.Select(plugin => plugin.Name));
        Assert.Empty(
            typeof(ScriptHost).Assembly.GetReferencedAssemblies().Select(reference => reference.Name).Intersect(projects));
    }

    [Fact]
    public void No_two_bundled_types_share_a_name()
    {
        var types = AssemblyMap.ScriptLibraries.Concat(Plain.Plugins.Select(plugin => plugin.Assembly))
            .SelectMany(assembly => assembly.GetExportedTypes()).Where(type => !type.IsNested);

        Assert.Empty(types.CountBy(type => type.Name).Where(name => name.Value > 1).Select(name => name.Key));
    }

    [Fact]
    public async Task A_plugin_is_usable_with_no_using_and_a_stray_core_does_not_hide_it()
    {
        Sandbox.AddPlugin("Acme", "Simple");
        Sandbox.Write("plugins/Acme/RcPlatform.Core.dll", File.ReadAllBytes(typeof(Section).Assembly.Location));

        var host = NewHost();

        Assert.Empty(host.PluginProblems);
        Assert.Equal("AcmeSquash", Assert.Single(host.Plugins[^1].Checks).Name);
        Assert.Equal(0.5, await ValueOf(Squash, host));
    }

    [Fact]
    public async Task Two_plugins_keep_their_own_versions_of_one_dependency_and_one_may_show_it()
    {
        Sandbox.AddPlugin("Old", "UsesLibrary", "SHOWS", Sandbox.AddLibrary("plugins/Old/Library.dll", "Library"));
        Sandbox.AddPlugin("New", "UsesLibrary", "EDITION2", Sandbox.AddLibrary("plugins/New/Library.dll", "Library", "EDITION2"));
        const string Script = "return (OldTables.Cover, NewTables.Cover, OldTables.Source.First);";

        Assert.Equal((10.mm, 20.mm, 1), await ValueOf(Script, NewHost()));
        Assert.Equal((10.mm, 20.mm, 1), await ValueOf(Script, NewHost()));
    }

    [Fact]
    public async Task A_dependency_that_two_plugins_show_is_a_compile_error_only_where_it_is_used()
    {
        Sandbox.AddPlugin("Old", "UsesLibrary", "SHOWS", Sandbox.AddLibrary("plugins/Old/Library.dll", "Library"));
        Sandbox.AddPlugin(
            "New", "UsesLibrary", "SHOWS EDITION2", Sandbox.AddLibrary("plugins/New/Library.dll", "Library", "EDITION2"));
        var host = NewHost();

        Assert.Equal(30.mm, await ValueOf("return OldTables.Cover + NewTables.Cover;", host));
        Assert.Contains("two plugins", ErrorOf(await Run("return OldTables.Source.First;", host)).Message);
    }

    [Theory]
    [InlineData("damaged", "Bad.dll is damaged")]
    [InlineData("cut short", "Bad.dll is damaged")]
    [InlineData("empty file", "Bad.dll is damaged")]
    [InlineData("empty folder", "holds no Bad.dll")]
    [InlineData("newer core", "RcPlatform.Core 99.0.0, which is newer")]
    [InlineData("other core", "does not fit this version")]
    [InlineData("no plugin", "is not a plugin")]
    [InlineData("dependency missing", "needs Library.dll")]
    [InlineData("dependency damaged", "Library.dll is damaged")]
    [InlineData("damaged deps.json", "deps.json")]
    [InlineData("same plugin", "The name Acme is already taken")]
    [InlineData("same types", "Acme.Exposure has the same name")]
    [InlineData("hiding namespace", "would hide RcPlatform.Shape")]
    public async Task A_bad_plugin_is_named_with_its_cause_and_the_others_work(string fault, string cause)
    {
        AddBadPlugin(fault, File.ReadAllBytes(Sandbox.AddPlugin("Acme", "Simple")));

        var host = NewHost();

        string problem = Assert.Single(host.PluginProblems).Message;
        Assert.StartsWith("The plugin Bad ", problem);
        Assert.Contains(cause, problem);
        Assert.Equal(Plain.Plugins.Count + 1, host.Plugins.Count);
        Assert.Equal(0.5, await ValueOf(Squash, host));
    }

    [Fact]
    public async Task A_name_that_two_plugins_claim_is_never_guessed()
    {
        Sandbox.AddPlugin("Acme", "Simple");
        Sandbox.AddPlugin("Rival", "Simple", "RIVAL");
        var host = NewHost();

        Assert.Contains(
            host.PluginProblems, problem => problem.Message.Contains("Rival.AcmeSquash has the same name as Acme.AcmeSquash"));
        Assert.Contains("ambiguous", ErrorOf(await Run(Squash, host)).Message);
        Assert.Contains("ambiguous", Assert.Throws<InputException>(() => host.CreateCheck("AcmeSquash")).Message);
        Assert.Equal(0.25, await ValueOf(Squash.Replace("AcmeSquash", "Rival.AcmeSquash"), host));
    }

    [Fact]
    public async Task A_plugin_cannot_take_a_name_of_the_core_from_scripts()
    {
        Sandbox.AddPlugin("Careless", "TakesAName");
        var host = NewHost();

        Assert.Contains("Careless.Section", Assert.Single(host.PluginProblems).Message);
        Assert.Equal(0.mm, await ValueOf(Sandbox.Post + "return Careless.Section.Depth;", host));
    }

    [Fact]
    public async Task A_plugin_that_throws_is_named()
    {
        Sandbox.AddPlugin("Faulty", "Throwing");
        var host = NewHost();

        var resolved = ErrorOf(await Run("Resolve<NeedsLicence>();", host));
        var run = ErrorOf(await Run(Sandbox.Post + "Resolve<HasABug>().Run(post, default);", host));

        Assert.Matches("NeedsLicence of Faulty cannot be built.*No licence file", resolved.Message);
        Assert.Matches("The plugin Faulty .* threw InvalidOperationException: Off by one. .in Faulty.cs:21", run.Message);
    }

    [Fact]
    public void A_plugin_with_no_folder_of_its_own_or_an_absent_folder_says_what_is_wrong()
    {
        string folder = Path.GetDirectoryName(Sandbox.Write("plugins/Acme.dll", "A library"));

        var host = new ScriptHost(new HostOptions { PluginFolders = { folder } });
        var error = Assert.Throws<InputException>(() => new ScriptHost(new HostOptions { PluginFolders = { folder + "x" } }));

        Assert.Contains("PLUGINS/NAME/NAME.dll", Assert.Single(host.PluginProblems).Message);
        Assert.Contains("does not exist", error.Message);
    }

    private void AddBadPlugin(string fault, byte[] sound)
    {
        const string Bad = "plugins/Bad/Bad.dll";
        string OnCore(string symbols) =>
            Sandbox.AddLibrary(
                Bad, "NewerCore", "PLUGIN", Sandbox.AddLibrary("plugins/Bad/RcPlatform.Core.dll", "NewerCore", symbols));
        string NeedingLibrary() => Sandbox.AddPlugin("Bad", "UsesLibrary", "", Sandbox.AddLibrary("Library.dll", "Library"));

        _ = fault switch
        {
            "damaged" => Sandbox.Write(Bad, "This is no library."),
            "cut short" => Sandbox.Write(Bad, sound[..(sound.Length / 2)]),
            "empty file" => Sandbox.Write(Bad, ""),
            "empty folder" => Sandbox.Write("plugins/Bad/readme.txt", ""),
            "newer core" => OnCore(""),
            "other core" => OnCore("SAME_VERSION"),
            "no plugin" => Sandbox.AddLibrary(Bad, "Library"),
            "dependency missing" => NeedingLibrary(),
            "dependency damaged" => NeedingLibrary() + Sandbox.Write("plugins/Bad/Library.dll", "This is no library."),
            "damaged deps.json" => Sandbox.AddPlugin("Bad", "Throwing") + Sandbox.Write("plugins/Bad/Bad.deps.json", "{ \"a"),
            "same plugin" => Sandbox.Write(Bad, sound),
            "same types" => Sandbox.AddPlugin("Bad", "Simple"),
            "hiding namespace" => Sandbox.AddPlugin("Bad", "TakesAName", "NAMESPACE"),
            _ => throw new ArgumentOutOfRangeException(nameof(fault)),
        };
    }
}
