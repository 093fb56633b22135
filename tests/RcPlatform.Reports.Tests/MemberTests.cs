using System.Text.Json.Nodes;

namespace RcPlatform.Reports.Tests;

public sealed class MemberTests
{
    private static readonly Section Beam = Section.Of(Shape.Rectangle(300.mm, 600.mm), Sample.Concrete)
        .WithBars(Sample.Rebar, Bars.Bottom(3, 20.mm, 50.mm)).WithBars(Sample.Rebar, Bars.Top(3, 20.mm, 50.mm))
        .WithLinks(Sample.Steel, Links.Closed(8.mm, 150.mm, legsAlongY: 3));

    [Fact]
    public void Of_a_long_group_of_options_only_the_changed_ones_are_printed()
    {
        var check = new Methods.Ec2Beam { Detailing = new() { MaxSteelRatio = 0.03 } };

        string printed = SettingList.Of(Settings.Of(check), UnitSystem.SI).ToString().Replace("&#160;", " ");

        Assert.StartsWith("not a slab;", printed);
        Assert.EndsWith("(default values); detailing (max steel ratio = 0.03; otherwise default values)", printed);
    }

    [Fact]
    public void Links_and_shear_are_among_the_inputs_and_in_the_json()
    {
        var report = Sample.ReportOf(Sample.Strength(Beam, new Forces(Mx: 100.kNm, Vy: 80.kN, T: 5.kNm)));

        var page = Sample.Page(report);
        string inputs = page.WithClass("inputs").Single().Value.Replace('\u00A0', ' ');
        Assert.All(
            ["Vy = 80 kN; T = 5 kNm", "Ø8 links at 150 mm, 3 legs along y, S355", "links 32 mm", "S355 (M3)"],
            fact => Assert.Contains(fact, inputs));

        // The closed link, its further leg, and the key's sample.
        Assert.Equal(3, page.Descendants("path").Count(path => (string)path.Attribute("stroke") == Pen.Link));

        var json = JsonNode.Parse(report.ToJson());
        var links = json["sections"][0]["links"];
        Assert.Equal(80, (double)json["checks"][0]["forces"]["Vy"]["value"]);
        Assert.Equal(("closed", 150, 3), ((string)links["kind"], (double)links["spacing"]["value"], (int)links["legsAlongY"]));
        Assert.Equal(150 - 32 - 4, links["centreLines"][0].AsArray().Max(point => (double)point[0]), 1e-9);
    }

    [Fact]
    public void A_result_of_several_limit_states_opens_with_them_and_says_what_it_leaves_out()
    {
        var report = Sample.ReportOf(Sample.Result(sheet =>
        {
            sheet.Begin("Strength");
            sheet.Criterion("η", 0.5, "bending");
            sheet.Begin("Shear");
            sheet.Criterion("η", 1.2, "the links");
            sheet.Begin("Detailing");
            sheet.Rule("s", 0.9, "spacing");
            sheet.LeavesOut("deflection");
            sheet.LeavesOut("fire");
        }));

        var page = Sample.Page(report);
        var opening = page.WithId("check-1").Elements().Skip(1).Take(2).ToList();
        Assert.Equal(
            ["Strength 0.50 PASS", "Shear 1.20 FAIL", "Detailing – PASS"],
            opening[0].Descendants("tr").Skip(1).Select(
                row => string.Join(' ', row.Elements().Take(3).Select(cell => cell.Value))));
        Assert.Equal("Left out: deflection; fire.", opening[1].Value);
        Assert.Contains("Check 1: deflection; fire.", page.WithId("summary").Value);

        var check = JsonNode.Parse(report.ToJson())["checks"][0];
        Assert.Equal([0.5, 1.2, null], check["limitStates"].AsArray().Select(state => (double?)state["utilisation"]));
        Assert.Equal("fire", (string)check["leftOut"][1]);
    }
}
