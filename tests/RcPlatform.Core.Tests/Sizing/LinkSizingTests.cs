using static RcPlatform.Tests.Sizing.SizingCases;

namespace RcPlatform.Tests.Sizing;

public class LinkSizingTests
{
    private static readonly BeamSizing Rules = new(Steel, 35.mm)
    {
        LinkSteel = Steel,
        Diameters = [12.mm, 25.mm],
        MaxLayers = 1,
        LinkSizes = [8.mm, 12.mm],
        LinkSpacings = [100.mm, 150.mm, 250.mm],
    };

    private static readonly IDesignCheck Shear = new Rule("shear", (section, load) => load.Vy / 1.kN / LinkArea(section) * 4);

    private static readonly IDesignCheck Beam = new CombinedCheck(Strength, Shear);

    [Theory]
    [InlineData(100, 50, 0)]
    [InlineData(300, 290, 0)]
    [InlineData(60, 1000, 0)] // Needs further legs, and so more bars than the moment does.
    [InlineData(300, 290, 25)] // The strongest links fail, since they have too little cover.
    public void Bars_and_links_are_the_best_of_all_built_by_hand(double moment, double shear, double linkCover)
    {
        var check = new CombinedCheck(Beam, new Rule("link cover", (section, _) => linkCover.mm / section.Links.Cover));
        var load = new Forces(Mx: moment.kNm, Vy: shear.kN);
        (int Count, Length Size, Length Axis)[] rows =
        [
            .. Enumerable.Range(2, 5).Select(count => (count, 12.mm, 41.mm)),
            .. Enumerable.Range(2, 4).Select(count => (count, 25.mm, 47.5.mm)),
        ];
        var all =
            from bottom in rows
            from top in rows
            let bars = Plain.WithBars(Steel, Bars.Bottom(bottom.Count, bottom.Size, bottom.Axis, bottom.Axis))
                .WithBars(Steel, Bars.Top(top.Count, top.Size, top.Axis, top.Axis))
            from legs in Enumerable.Range(2, Math.Min(bottom.Count, top.Count) - 1)
            from size in Rules.LinkSizes
            from spacing in Rules.LinkSpacings
            select bars.WithLinks(Steel, Links.Closed(size, spacing, legs));
        var best = all.Where(section => check.Screen(section, load).Passed).Min(Weights);

        var result = Rules.Lightest(Plain, check, [load], Token);

        Assert.Equal(best, Weights(result.Section));
        Assert.True(check.Run(result.Section, load).Passed);
    }

    [Fact]
    public void The_result_names_and_weighs_its_links()
    {
        var result = (Rules with { MaxLegs = 2 }).Lightest(Plain, Beam, [new Forces(Mx: 100.kNm, Vy: 150.kN)], Token);
        Assert.Equal("4 Ø12 at the bottom, 2 Ø12 at the top", result.Choice.BarsInWords);
        Assert.Equal("Ø8 links at 150 mm", result.Choice.LinksInWords);
        Assert.Contains("(679 mm²), Ø8 links at 150 mm, utilisation", result.ToString());

        // The centre line runs 31 mm inside the faces.
        Assert.Equal(16 * Math.PI * 2 * (238 + 538) / 150, result.Choice.LinkArea / 1.mm2, 1e-6);
    }

    [Fact]
    public void More_spacings_cost_no_runs_for_the_bars_that_fail()
    {
        int Runs(int spacings)
        {
            var check = new Rule("area", (section, _) => 3000 / AreaOf(section));
            Length[] choices = [.. Enumerable.Range(0, spacings).Select(i => (100 + i).mm)];
            (Rules with { LinkSpacings = choices }).Lightest(Plain, check, [new Forces()], Token);
            return check.Runs;
        }

        Assert.InRange(Runs(200), 1, Runs(5) + 10);
    }

    [Fact]
    public void A_column_gets_the_cross_ties_that_its_check_asks_for()
    {
        var held = new Rule("every bar is held", (section, _) => (double)section.Bars.Count / section.Links.HeldBars.Count);
        var rules = new ColumnSizing(Steel, 35.mm) { LinkSteel = Steel, Diameters = [20.mm], MaxSpacing = 200.mm };
        var result = rules.Lightest(Plain, held, [new Forces()], Token);
        Assert.Equal(
            "10 Ø20 (3 along the width, 4 along the height), Ø6 links at 400 mm, 3 legs along y, 4 legs along x",
            result.Choice.ToString());
        Assert.False((rules with { MaxLegs = 3 }).Lightest(Plain, held, [new Forces()], Token).Found);
    }

    [Fact]
    public void A_round_column_gets_hoops()
    {
        var rules = new ColumnSizing(Steel, 35.mm) { LinkSteel = Steel };
        var pile = Section.Of(Shape.Circle(500.mm), Concrete);
        Assert.Equal("Ø6 hoops at 400 mm", rules.Lightest(pile, Strength, [new Forces(100.kN)], Token).Choice.LinksInWords);
    }

    [Theory]
    [InlineData(200)]
    [InlineData(-200)]
    public void A_flanged_beam_has_a_bar_in_each_corner_of_its_link(double moment)
    {
        Shape[] shapes = [Shape.TSection(600.mm, 1200.mm, 150.mm, 300.mm), Shape.ISection(700.mm, 600.mm, 250.mm, 120.mm)];
        foreach (var shape in shapes)
        {
            var result = Rules.Lightest(Section.Of(shape, Concrete), Beam, [new Forces(Mx: moment.kNm, Vy: 50.kN)], Token);
            Assert.Equal(4, result.Section.Links.HeldBars.Count);
            AssertDetailing(result.Section, Rules);
        }
    }

    [Fact]
    public void Link_choices_are_listed_lightest_first()
    {
        var bars = (Rules with { Faces = BeamFaces.Bottom }).Choices(Plain)
            .First(choice => choice.BarsInWords == "4 Ø12 at the bottom");
        double[] steel = [.. Rules.LinkChoices(bars).Select(choice => Math.Round(choice.LinkArea / 1.mm2, 6))];
        Assert.Equal(2 * 3 * 3, steel.Length);
        Assert.Equal(steel.Order(), steel);
    }

    [Fact]
    public void A_steel_supplies_its_own_sizes_and_words()
    {
        var stock = new Stock();
        var rules = new ColumnSizing(stock, 50.mm) { LinkSteel = stock };
        var result = rules.Lightest(Section.Of(Shape.Rectangle(400.mm, 400.mm), Concrete), Strength, [new Forces(1.kN)], Token);
        Assert.Equal("4 No. 9 (2 along the width, 2 along the height), No. 3 ties at 320 mm", result.Choice.ToString());
        Assert.Equal(4 * 645, result.Choice.Area / 1.mm2, 1e-9);
        Assert.Equal(4 * 645, AreaOf(result.Section), 1e-9);
        Assert.Equal(30.mm, rules.ClearSpacing);
    }

    [Fact]
    public void Links_that_a_section_has_are_kept_and_not_chosen_again()
    {
        var beam = Plain.WithBars(Steel, Bars.Top(2, 12.mm, 41.mm, 41.mm)).WithLinks(Steel, Links.Closed(10.mm, 200.mm));
        Forces[] loads = [new(Mx: 100.kNm)];
        Assert.Equal(200.mm, (Rules with { LinkSteel = null }).Lightest(beam, Beam, loads, Token).Section.Links.Layout.Spacing);
        var refusal = Assert.Throws<InputException>(() => Rules.Lightest(beam, Beam, loads, Token));
        Assert.Contains("already has Ø10", refusal.Message);
    }

    [Fact]
    public void Where_no_links_will_do_the_result_says_why()
    {
        var result = Rules.Lightest(Plain, Beam, [new Forces(Mx: 100.kNm, Vy: 5000.kN)], Token);
        Assert.False(result.Found);
        Assert.Contains("Ø12 links at 100 mm, 6 legs along y, the nearest", result.ToString());

        var thin = new BeamSizing(Steel, 10.mm) { LinkSteel = Steel };
        var refusal = Assert.Throws<InputException>(() => thin.Lightest(Plain, Beam, [new Forces()], Token));
        Assert.Contains("no room", refusal.Message);
    }

    /// <summary>The legs' area per metre, in mm².</summary>
    private static double LinkArea(Section section) =>
        section.Links.Layout.LegsAlongY * (section.Links.Layout.Size.Area / 1.mm2) * (1.m / section.Links.Layout.Spacing);

    private static (double Bars, double Links) Weights(Section section) =>
        (Math.Round(AreaOf(section), 6), Math.Round(section.Links.SteelPerLength / 1.mm2, 6));

    private sealed class Stock : IBarStock
    {
        public string Name => "stock";

        public IReadOnlyList<BarSize> BarSizes => [new("No. 9", 28.7.mm, 645.mm2), new("No. 11", 35.8.mm, 1006.mm2)];

        public IReadOnlyList<BarSize> LinkSizes => [new("No. 3", 9.5.mm, 71.mm2)];

        public IReadOnlyList<Length> LinkSpacings => [160.mm, 320.mm];

        public Length ClearSpacing => 30.mm;

        public string LinksAreCalled(bool inColumn) => inColumn ? "ties" : "stirrups";

        public IMaterialLaw Law(Purpose purpose) => Steel;
    }
}
