namespace RcPlatform.Reports.Tests;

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

    private string Earlier()
    {
        string path = Path.Join(_folder, "a%20b.html");
        File.WriteAllText(path, "earlier");
        return path;
    }
}
