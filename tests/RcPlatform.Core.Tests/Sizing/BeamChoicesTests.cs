using static RcPlatform.Tests.Refusal;
using static RcPlatform.Tests.Sizing.SizingCases;

namespace RcPlatform.Tests.Sizing;

public class BeamChoicesTests
{
    private static readonly BeamSizing Bottom25 = new(Steel, 35.mm) { Diameters = [25.mm], Faces = BeamFaces.Bottom };

    public static TheoryData<string> Outlines => [.. Shapes.Keys];

    private static Dictionary<string, Shape> Shapes => new()
    {
        ["rectangle off the origin"] = Shape.Rectangle(300.mm, 600.mm).Moved(-5000.mm, 12000.mm),
        ["shallow"] = Shape.Rectangle(300.mm, 170.mm),
        ["T"] = Shape.TSection(700.mm, 600.mm, 150.mm, 250.mm),
        ["I"] = Shape.ISection(800.mm, 400.mm, 120.mm, 150.mm, 40.mm),
        ["L"] = Shape.LSection(500.mm, 600.mm, 250.mm, 200.mm),
        ["box"] = Shape.Box(600.mm, 800.mm, 180.mm, 110.mm),
        ["circle"] = Shape.Circle(500.mm),
        ["trapezium"] = Shape.Polygon([(-100.mm, 0.mm), (100.mm, 0.mm), (250.mm, 500.mm), (-250.mm, 500.mm)]),
        ["triangle"] = Shape.Polygon([(0.mm, 0.mm), (250.mm, 600.mm), (-250.mm, 600.mm)]),
    };

    [Fact]
    public void Rows_fill_from_the_face_and_no_total_is_skipped()
    {
        // 230 mm between the covers takes five Ø25 with four gaps of 25 mm.
        string[] expected = ["2", "3", "4", "5", "4 + 2", "5 + 2", "5 + 3", "5 + 4", "5 + 5"];
        Assert.Equal(
            expected.Select(rows => $"{rows} Ø25 at the bottom"), Bottom25.Choices(Plain).Select(bars => bars.ToString()));
    }

    [Fact]
    public void Bars_lie_at_the_cover_and_a_clear_gap_above_one_another()
    {
        var bars = Bottom25.Choices(Plain).Single(choice => choice.ToString().StartsWith("5 + 2", StringComparison.Ordinal));
        Assert.Equal([-102.5, -51.25, 0, 51.25, 102.5, -102.5, 102.5], bars.Section.Bars.Select(bar => bar.X / 1.mm));
        Assert.Equal([-252.5, -202.5], bars.Section.Bars.Select(bar => bar.Y / 1.mm).Distinct());
        Assert.Equal(7 * 490.874, bars.Area / 1.mm2, 0.01);
    }

    [Theory]
    [MemberData(nameof(Outlines))]
    public void Every_choice_keeps_the_rules_and_they_come_lightest_first(string outline)
    {
        var rules = new BeamSizing(Steel, 25.mm) { Diameters = [16.mm, 32.mm], ClearSpacing = 30.mm };
        var section = Section.Of(Shapes[outline], Concrete);
        var choices = rules.Choices(section).ToList();
        Assert.NotEmpty(choices);
        Assert.Equal(choices.Select(choice => choice.Area).Order(), choices.Select(choice => choice.Area));
        Assert.Distinct(choices.Select(choice => choice.ToString()));
        foreach (var choice in choices)
        {
            AssertDetailing(choice.Section, rules);
            Assert.Equal(choice.Area / 1.mm2, AreaOf(choice.Section), 1e-6);
            Assert.InRange(choice.Area / section.Gross.Area, 0, 0.04);
        }
    }

    [Fact]
    public void Bars_keep_their_gap_across_a_notch_that_only_grazes_their_level()
    {
        // The notch's tip is 46 mm above the row, which bars the middle 24 mm of it.
        var notched = Shape.Polygon([(-200.mm, 0.mm), (200.mm, 0.mm), (200.mm, 400.mm), (0.mm, 93.5.mm), (-200.mm, 400.mm)]);
        var choices = Bottom25.Choices(Section.Of(notched, Concrete)).ToList();
        Assert.Equal([-152.5, -25, 25, 152.5], choices[0].Section.Bars.Select(bar => Math.Round(bar.X / 1.mm, 6)));
        Assert.All(choices, choice => AssertDetailing(choice.Section, Bottom25));
    }

    [Fact]
    public void The_cover_to_a_sloping_side_is_measured_square_to_it()
    {
        var section = Bottom25.Choices(Section.Of(Shapes["trapezium"], Concrete)).First().Section;
        Assert.Equal(100 + 0.3 * 47.5 - 47.5 * Math.Sqrt(1 + 0.3 * 0.3), section.Bars[1].X / 1.mm, 1e-9);
    }

    [Fact]
    public void A_wide_flange_gets_enough_bars_for_the_greatest_spacing()
    {
        var tee = Section.Of(Shape.TSection(700.mm, 1200.mm, 150.mm, 300.mm), Concrete);
        Assert.Equal("4 Ø25 at the top", (Bottom25 with { Faces = BeamFaces.Top }).Choices(tee).First().ToString());
    }

    [Fact]
    public void Each_web_of_a_channel_gets_an_equal_share()
    {
        var channel = Shape.Polygon([
            (0.mm, 0.mm), (200.mm, 0.mm), (200.mm, 400.mm), (800.mm, 400.mm), (800.mm, 0.mm), (1000.mm, 0.mm),
            (1000.mm, 500.mm), (0.mm, 500.mm)]);
        var first = Bottom25.Choices(Section.Of(channel, Concrete)).First();
        Assert.Equal([47.5, 152.5, 847.5, 952.5], first.Section.Bars.Select(bar => bar.X / 1.mm));
    }

    [Fact]
    public void A_narrow_rib_takes_single_bars_when_that_is_allowed()
    {
        var rib = Section.Of(Shape.Rectangle(100.mm, 400.mm), Concrete);
        Assert.Empty(Bottom25.Choices(rib));
        Assert.Equal(
            ["1 Ø25 at the bottom", "1 + 1 Ø25 at the bottom"],
            (Bottom25 with { MinBarsPerRow = 1 }).Choices(rib).Select(choice => choice.ToString()));
    }

    [Theory]
    [InlineData(2, -252.5)] // between the two
    [InlineData(4, -202.5)] // above the four
    public void Existing_bars_are_kept_and_new_ones_go_between_or_above_them(int existing, double level)
    {
        var beam = Plain.WithBars(Steel, Bars.Bottom(existing, 25.mm, 47.5.mm));
        var choices = Bottom25.Choices(beam).ToList();
        Assert.Equal("no added bars", choices[0].ToString());
        Assert.Equal(level, choices[1].Section.Bars[^1].Y / 1.mm, 1e-9);
        Assert.All(choices, choice => Assert.Equal(beam.Bars, choice.Section.Bars.Take(existing)));
        Assert.All(choices, choice => AssertDetailing(choice.Section, Bottom25, existing));
    }

    [Fact]
    public void Bars_keep_clear_of_embedded_steel()
    {
        var profile = Shape.ISection(460.mm, 150.mm, 10.mm, 15.mm);
        var beam = Section.Of(Shape.Rectangle(500.mm, 600.mm), Concrete).WithSteel(Steel, profile);
        var bars = Bottom25.Choices(beam).SelectMany(choice => choice.Section.Bars).ToList();
        Assert.NotEmpty(bars);
        Assert.All(bars, bar => Assert.True(-profile.DepthOf(bar.X, bar.Y) >= (12.5 + 25 - 1e-5).mm));
    }

    [Fact]
    public void The_ratios_count_existing_bars()
    {
        var beam = Plain.WithBars(Steel, Bars.Top(2, 25.mm, 47.5.mm));
        var rules = Bottom25 with { MinRatio = 0.012, MaxRatio = 0.017 }; // 4.4 to 6.2 bars
        Assert.Equal([5, 6], rules.Choices(beam).Select(choice => choice.Section.Bars.Count));
    }

    [Fact]
    public void Bad_rules_are_refused_by_name()
    {
        Refused("cover", () => new BeamSizing(Steel, 0.mm));
        Refused("steel", () => new BeamSizing(null, 30.mm));
        Refused("diameters", () => Bottom25 with { Diameters = [] });
        Refused("diameter", () => Bottom25 with { Diameters = [double.NaN.mm] });
        Refused("diameter", () => Bottom25 with { Diameters = [25.m] });
        Refused("MaxLayers", () => Bottom25 with { MaxLayers = 0 });
        Refused("ClearSpacing", () => Bottom25 with { ClearSpacing = -5.mm });
        Refused("MaxRatio", () => Bottom25 with { MaxRatio = 4 });
        Refused("MinRatio", () => (Bottom25 with { MinRatio = 0.05 }).Choices(Plain));
        Refused("20 m", () => Bottom25.Choices(Section.Of(Shape.Rectangle(300.m, 600.m), Concrete)));
    }
}
