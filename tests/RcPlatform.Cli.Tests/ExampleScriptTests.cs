using System.Text.Json;

namespace RcPlatform.Cli.Tests;

public sealed class ExampleScriptTests : CliTest
{
    public static TheoryData<string> Scripts => [.. Repository.Scripts];

    [Theory]
    [MemberData(nameof(Scripts))]
    public async Task An_example_passes_from_any_folder_and_writes_its_reports(string script)
    {
        var (output, error) = await Exits(0, "run", Repository.PathOf(script), "--report", "out.html", "--json", "out.json");

        Assert.NotEmpty(output);
        Assert.Matches(@"^(Loads from [\w-]+\.\w+[:,] .*\n([\w-]+\.xlsx: .*\n)*)?Wrote out\.html\nWrote out\.json\n$", error);
        Assert.Contains(Path.GetFileName(script), File.ReadAllText(Sandbox.PathOf("out.html")));
        using var json = JsonDocument.Parse(File.ReadAllText(Sandbox.PathOf("out.json")));
        Assert.DoesNotContain(Calculation.DimensionWarning, json.RootElement.GetRawText());
        Assert.Equal(JsonValueKind.Object, json.RootElement.ValueKind);
    }

    [Fact]
    public async Task The_floor_beam_gives_its_reference_values_and_the_same_from_the_cache()
    {
        string script = Repository.PathOf("scripts/floor-beam.csx");

        var (first, _) = await Exits(0, "run", script);
        var (second, _) = await Exits(0, "run", script);

        Assert.Contains("utilisation 0.99, PASS", first);
        Assert.Contains("510.74 kNm", first);
        Assert.Equal(first, second);
    }
}
