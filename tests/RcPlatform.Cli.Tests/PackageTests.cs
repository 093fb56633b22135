namespace RcPlatform.Cli.Tests;

public sealed class PackageTests : CliTest
{
    private const string UsesLoads = "#r \"nuget: Office.Loads, 1.2.3\"\nConsole.WriteLine(Office.Loads.Design(4));\n";

    private readonly PackageFeed _feed;

    public PackageTests()
    {
        _feed = new PackageFeed(Sandbox).WithLoads();
        Variables["NUGET_PACKAGES"] = _feed.Unpacked;
    }

    [Fact]
    public async Task A_package_is_restored_once_and_again_only_when_its_files_have_gone()
    {
        Sandbox.Write("a.csx", UsesLoads);
        Assert.Equal("6\n", (await Exits(0, "run", "a.csx")).Out);

        HideTheSdk();
        Assert.Equal("6\n", (await Exits(0, "run", "a.csx")).Out);
        Sandbox.Write("a.csx", UsesLoads + "Console.WriteLine(Office.Factors.Live);");
        Assert.Equal("6\n1.5\n", (await Exits(0, "run", "a.csx")).Out);

        Directory.Delete(_feed.Unpacked, recursive: true);
        Assert.Matches("a.csx:1.*needs the .NET 10 SDK.*Install it", (await Exits(2, "run", "a.csx")).Error);
    }

    [Fact]
    public async Task The_packages_of_all_files_are_restored_together_with_their_native_libraries()
    {
        _feed.WithChecksums().Add(
            "Office.Factors", "2.0.0", "namespace Office { public static class Factors { public static double Live => 2; } }");
        Sandbox.Write("50% & $(more); é/loads.csx", UsesLoads);
        Sandbox.Write("50% & $(more); é/a.csx", """
            #r "nuget:office.factors,2.0.0"
            #r "nuget: Office.Checksums, [1.0.0]"
            #load "loads.csx"
            Console.WriteLine($"{Checksums.Crc32(0, "123456789"u8.ToArray(), 9):X}");
            """);

        // CBF43926 is the published check value of CRC-32.
        Assert.Equal("8\nCBF43926\n", (await Exits(0, "run", "50% & $(more); é/a.csx")).Out);
        Assert.Equal("8\nCBF43926\n", (await Exits(0, "run", "50% & $(more); é/a.csx")).Out);
    }

    [Theory]
    [InlineData("Office.Factors", "needs an exact version")]
    [InlineData("Office.Factors, 1.*", "needs an exact version")]
    [InlineData("Office.Factors, [1.0.0,2.0.0)", "needs an exact version")]
    [InlineData("Office.Loads, 1.2.4", "two versions, 1.2.3 and 1.2.4")]
    [InlineData("<Office>, 1.0.0", "is not the name of a package")]
    [InlineData("Office.Lodes, 1.2.3", "Office.Lodes.*Check the name's spelling")]
    [InlineData("Office.Checksums, 0.9.0", "Office.Checksums.*Name a version that exists")]
    public async Task A_package_that_cannot_be_had_is_one_error_at_its_line(string package, string message)
    {
        _feed.WithChecksums();
        Sandbox.Write("a.csx", UsesLoads.Replace("\nConsole", $"\n#r \"nuget: {package}\"\nConsole", StringComparison.Ordinal));

        var (_, error) = await Exits(2, "run", "a.csx");

        Assert.Matches($"^a.csx:2.*{message}[^\n]*\n$", error);
    }

    [Fact]
    public async Task A_source_that_cannot_be_reached_is_named()
    {
        _feed.UseSource(Sandbox.PathOf("unplugged"));
        Sandbox.Write("a.csx", UsesLoads);

        Assert.Matches("unplugged.*Check the network", (await Exits(2, "run", "a.csx")).Error);
    }

    private void HideTheSdk() => Variables["DOTNET_HOST_PATH"] = Sandbox.PathOf("no-dotnet");
}
