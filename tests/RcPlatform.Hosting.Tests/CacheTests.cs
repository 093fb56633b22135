namespace RcPlatform.Hosting.Tests;

public sealed class CacheTests : HostTest
{
    private string Folder => Path.Join(Sandbox.Cache, "compiled-scripts");

    [Fact]
    public async Task A_second_host_runs_the_script_uncompiled_with_the_same_lines()
    {
        const string Script = "\nShape.Circle(0.mm);";

        var first = await Run(Script, NewHost());
        var second = await Run(Script, NewHost());

        Assert.Equal((false, true), (first.WasCached, second.WasCached));
        Assert.Equal(2, ErrorOf(second).Line);
    }

    [Fact]
    public async Task A_changed_script_or_loaded_file_runs_as_it_is_now()
    {
        var host = NewHost();
        Sandbox.Write("a.csx", "#load \"b.csx\"");
        string inner = Sandbox.Write("b.csx", "var n = 1;");
        Assert.Equal(1, await ValueOf("#load \"a.csx\"\nreturn +n;", host));

        KeepingItsTime(inner, () => Sandbox.Write("b.csx", "var n = 2;"));
        Assert.Equal(2, await ValueOf("#load \"a.csx\"\nreturn +n;", host));
        Assert.Equal(-2, await ValueOf("#load \"a.csx\"\nreturn -n;", host));
    }

    [Fact]
    public async Task A_changed_plugin_runs_as_it_is_now()
    {
        const string Script = "return new AcmeSquash().Limit;";
        string plugin = Sandbox.AddPlugin("Acme", "Simple");
        Assert.Equal(10.MPa, await ValueOf(Script, NewHost()));

        KeepingItsTime(plugin, () => Sandbox.AddPlugin("Acme", "Simple", "CHANGED"));
        var result = await Run(Script, NewHost());

        Assert.Equal((20.MPa, false), (result.ReturnValue, result.WasCached));
    }

    [Fact]
    public async Task A_changed_library_runs_as_it_is_now()
    {
        const string Script = "#r \"Acme.dll\"\nreturn new Acme.AcmeSquash().Limit;";
        var host = NewHost();
        string library = Sandbox.AddLibrary("Acme.dll", "Simple", "", typeof(Section).Assembly.Location);
        Assert.Equal(10.MPa, await ValueOf(Script, host));

        KeepingItsTime(library, () => Sandbox.AddLibrary("Acme.dll", "Simple", "CHANGED", typeof(Section).Assembly.Location));

        Assert.Equal(20.MPa, await ValueOf(Script, host));
    }

    [Fact]
    public async Task The_same_text_in_another_folder_loads_that_folders_files()
    {
        var host = NewHost();
        foreach (int n in new[] { 1, 2 })
        {
            Sandbox.Write($"{n}/lib.csx", $"var n = {n};");
            var result = await host.RunFileAsync(Sandbox.Write($"{n}/main.csx", "#load \"lib.csx\"\nreturn n;"), null, Token);
            Assert.Equal(n, result.ReturnValue);
        }
    }

    [Theory]
    [InlineData("emptied")]
    [InlineData("cut short")]
    [InlineData("one bit")]
    [InlineData("another script's")]
    public async Task A_damaged_entry_is_compiled_again_and_replaced(string damage)
    {
        var host = NewHost();
        await Run("return 1;", host);
        string other = Assert.Single(Directory.GetFiles(Folder));
        await Run("return 2;", host);
        string entry = Assert.Single(Directory.GetFiles(Folder), file => file != other);
        byte[] bytes = File.ReadAllBytes(entry);
        bytes[bytes.Length / 2] ^= 1;
        File.WriteAllBytes(entry, damage switch
        {
            "emptied" => [],
            "cut short" => bytes[..(bytes.Length / 2)],
            "one bit" => bytes,
            _ => File.ReadAllBytes(other),
        });

        var repaired = await Run("return 2;", host);

        Assert.Equal((2, false), (repaired.ReturnValue, repaired.WasCached));
        Assert.True((await Run("return 2;", host)).WasCached);
    }

    [Fact]
    public async Task The_cache_stays_within_its_limit_and_a_killed_writers_draft_goes_too()
    {
        var options = Options();
        options.CacheLimit = 20_000;
        var host = new ScriptHost(options);
        await Run("return 0;", host);
        string draft = Sandbox.Write(Path.Join(Folder, "0123.compiled"), new byte[3000]);

        for (int n = 1; n <= 12; n++)
        {
            Assert.Equal(n, await ValueOf($"return {n};", host));
        }

        Assert.InRange(new DirectoryInfo(Folder).GetFiles().Sum(file => file.Length), 1, options.CacheLimit);
        Assert.False(File.Exists(draft));
        Assert.True((await Run("return 12;", host)).WasCached);
    }

    [Fact]
    public async Task Hosts_may_fill_one_cache_at_once()
    {
        string script = Sandbox.Write("main.csx", "return 7;");

        var results = await Task.WhenAll(Enumerable.Range(0, 6).Select(_ => NewHost()).ToList()
            .Select(host => host.RunFileAsync(script, null, Token)));

        Assert.All(results, result => Assert.Equal(7, result.ReturnValue));
        Assert.True((await NewHost().RunFileAsync(script, null, Token)).WasCached);
    }

    [Fact]
    public async Task A_cache_that_cannot_be_written_changes_nothing_but_the_speed()
    {
        // Under a file no folder can be made, even by an administrator.
        var host = new ScriptHost(new HostOptions { CacheFolder = Path.Join(Sandbox.Write("home", ""), "cache") });

        var result = await Run("return 7;", host);

        Assert.Equal(7, Passed(result).ReturnValue);
        Assert.Empty(result.Diagnostics);
    }

    [Fact]
    public async Task The_cache_is_private_and_is_not_trusted_once_others_could_write_to_it()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("The user's profile keeps the cache private on Windows.");
            return;
        }

        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
        var host = NewHost();
        await Run("return 7;", host);
        Assert.Equal(Private, File.GetUnixFileMode(Folder));

        File.SetUnixFileMode(Folder, Private | UnixFileMode.OtherWrite);

        Assert.False((await Run("return 7;", host)).WasCached);
        Assert.Equal(Private, File.GetUnixFileMode(Folder));
    }

    private static void KeepingItsTime(string file, Action change)
    {
        var time = File.GetLastWriteTimeUtc(file);
        change();
        File.SetLastWriteTimeUtc(file, time);
    }
}
