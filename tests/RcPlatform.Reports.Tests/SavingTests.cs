namespace RcPlatform.Reports.Tests;

// One test deletes every draft of the process, so no other may be saving meanwhile.
[CollectionDefinition(nameof(SavingTests), DisableParallelization = true)]
public sealed class SavingAlone;

[Collection(nameof(SavingTests))]
public sealed class SavingTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("Проєкт 1 ").FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public void Saving_replaces_an_earlier_file_and_leaves_no_other()
    {
        string path = Earlier();
        var report = new Report { Title = "Звіт" };
        report.SaveHtml(path);
        Assert.Equal(report.ToHtml(), File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFileSystemEntries(_folder));
    }

    [Fact]
    public void A_figure_that_cannot_be_drawn_leaves_the_earlier_file()
    {
        string path = Earlier();
        var chart = new Chart("Too far", "x", "y").WithLine("line", [(double.MinValue, 0), (double.MaxValue, 0)]);
        Assert.Throws<InputException>(() => chart.SaveSvg(path));
        Assert.Equal("earlier", File.ReadAllText(path));
    }

    [Theory]
    [InlineData("missing/report.json", "its folder does not exist")]
    [InlineData("taken", "it is a folder")]
    public void A_path_that_cannot_be_written_is_named_with_the_cause(string name, string cause)
    {
        string path = Path.Join(_folder, name), taken = Directory.CreateDirectory(Path.Join(_folder, "taken")).FullName;
        Assert.Equal(
            $"Cannot write '{path}': {cause}.", Assert.Throws<InputException>(() => new Report().SaveJson(path)).Message);
        Assert.Equal([taken], Directory.GetFileSystemEntries(_folder));
    }

    [Fact]
    public void A_link_stays_a_link()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs a privilege on Windows.");
        string target = Earlier(), link = File.CreateSymbolicLink(Path.Join(_folder, "latest.json"), target).FullName;
        new Report().SaveJson(link);
        Assert.Equal(new Report().ToJson(), File.ReadAllText(target));
    }

    [Fact]
    public void A_file_that_another_program_holds_is_refused_before_any_work()
    {
        string path = Earlier();
        using var held = File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None);
        var error = Assert.Throws<InputException>(() => AtomicFile.Write(path, _ => Assert.Fail("The work was begun.")));
        Assert.Contains("another program has it open", error.Message);
        Assert.Equal([path], Directory.GetFileSystemEntries(_folder));
    }

    [Fact]
    public void A_brief_hold_is_waited_out()
    {
        string path = Earlier();
        using var held = File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None);
        int tries = 0;
        FileLock.Patiently(() =>
        {
            if (++tries == 3)
            {
                held.Dispose();
            }

            File.WriteAllText(path, "later");
        });
        Assert.Equal((3, "later"), (tries, File.ReadAllText(path)));
    }

    [Fact]
    public void Trying_a_file_changes_nothing()
    {
        string path = Earlier();
        AtomicFile.RequireWritable(path);
        AtomicFile.RequireWritable(Path.Join(_folder, "new.html"));
        Assert.Equal([path], Directory.GetFileSystemEntries(_folder));
        Assert.Equal("earlier", File.ReadAllText(path));
    }

    [Fact]
    public void A_process_that_is_about_to_end_leaves_no_draft()
    {
        string path = Earlier();
        Assert.Throws<InputException>(() => AtomicFile.Write(path, stream =>
        {
            stream.WriteByte(1);
            AtomicFile.DeleteDrafts();
        }));
        Assert.Equal([path], Directory.GetFileSystemEntries(_folder));
        Assert.Equal("earlier", File.ReadAllText(path));
    }

    [Theory]
    [InlineData(0b110_000_000)]
    [InlineData(0b110_110_110)]
    public void A_file_keeps_its_rights(int mode)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no file modes.");
        var file = new FileInfo(Earlier());
        if (!OperatingSystem.IsWindows())
        {
            file.UnixFileMode = (UnixFileMode)mode;
            new Report().SaveJson(file.FullName);
            Assert.Equal((UnixFileMode)mode, File.GetUnixFileMode(file.FullName));
        }
    }

    private string Earlier()
    {
        string path = Path.Join(_folder, "a%20b.html");
        File.WriteAllText(path, "earlier");
        return path;
    }
}
