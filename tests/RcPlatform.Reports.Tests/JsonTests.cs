using System.Text.Json.Nodes;

namespace RcPlatform.Reports.Tests;

public sealed class JsonTests
{
    [Fact]
    public void Version_1_is_as_documented() => Assert.Equal(Stored("report-v1.json").ToJsonString(), Example().ToJsonString());

    // Other programs store this format. A change that fails this test needs a new formatVersion: never edit the file.
    [Fact]
    public void What_the_first_release_wrote_is_all_still_there() => AssertHolds(Stored("released-v1.json"), Example());

    [Fact]
    public void Numbers_are_not_rounded()
    {
        var report = Sample.ReportOf(Sample.Result(sheet => sheet.Criterion("η", 1 + 1e-8, "bending")));
        Assert.Equal(1 + 1e-8, (double)JsonNode.Parse(report.ToJson())["checks"][0]["utilisation"]);
    }

    private static void AssertHolds(JsonNode old, JsonNode now)
    {
        if (old is JsonObject members)
        {
            Assert.All(members, member => Assert.True(now.AsObject().ContainsKey(member.Key), $"{old.GetPath()}.{member.Key}"));
            Assert.All(members, member => AssertHolds(member.Value, now[member.Key]));
        }
        else if (old is JsonArray items)
        {
            Assert.Equal(items.Count, now.AsArray().Count);
            Assert.All(items.Zip(now.AsArray()), pair => AssertHolds(pair.First, pair.Second));
        }
        else
        {
            Assert.Equal(old?.ToJsonString(), now?.ToJsonString());
        }
    }

    private static JsonNode Stored(string name)
    {
        var stored = JsonNode.Parse(File.ReadAllText(Path.Join(AppContext.BaseDirectory, name)));
        stored["product"]["version"] = Provenance.ProductVersion;
        return stored;
    }

    private static JsonNode Example()
    {
        var section = Section.Of(Shape.Box(400.mm, 600.mm, 100.mm), Sample.Concrete)
            .WithBars(Sample.Rebar, Bars.At(0.mm, -250.mm, 500.mm2), initialStrain: -0.001);
        var report = new Report
        {
            Project = "School",
            JobNumber = "27-014",
            Revision = "B",
            Provenance = new("балка.csx", "ab12")
            {
                Arguments = ["a.csv"],
                LoadedFiles = [("lib.csx", "cd34")],
                Plugins = [("Acme", "1.2.3")],
            },
        };
        report.Warn("Units assumed.");
        report.Fail("C7 has no section.");
        report.Value("Span", 6.m, Unit.m);
        report.Add(new Table("Loads", ["Case", "N", "Factor"], [["dead", 5.kN, 1.35], [null, null, double.PositiveInfinity]]));
        report.Add("Passes", Sample.Result(Work, section));
        report.Add("Fails", Sample.Result(sheet => sheet.Fail("no equilibrium"), section));
        report.Add("Not covered", Sample.Result(sheet => sheet.NotCovered("Circles only."), section));
        return JsonNode.Parse(report.ToJson());
    }

    private static void Work(Calculation sheet)
    {
        sheet.Heading("Bending");
        var moment = sheet.Given("M_Ed", 100.kNm, "design moment");
        var resistance = sheet.Let("M_Rd", 2 * sheet.Found("M_1", 200.kNm), Unit.kNm, clause: "6.1");
        sheet.Criterion("η", moment / resistance, "bending");
        sheet.Warn("Slender.");
        sheet.Show(() => new Table("Bars", ["n"], [[1]]));
    }
}
