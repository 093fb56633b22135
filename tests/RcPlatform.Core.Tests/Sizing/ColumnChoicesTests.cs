using static RcPlatform.Tests.Sizing.SizingCases;

namespace RcPlatform.Tests.Sizing;

public class ColumnChoicesTests
{
    private static readonly ColumnSizing Rules = new(Steel, 40.mm) { Diameters = [20.mm], ClearSpacing = 50.mm };

    public static TheoryData<string> Outlines => [.. Shapes.Keys];

    private static Dictionary<string, Shape> Shapes => new()
    {
        ["rectangle off the origin"] = Shape.Rectangle(400.mm, 600.mm).Moved(3.m, -7.m),
        ["turned square"] = Shape.Rectangle(400.mm, 400.mm).Rotated(30.deg),
        ["box"] = Shape.Box(800.mm, 800.mm, 150.mm),
        ["circle"] = Shape.Circle(500.mm),
        ["ring"] = Shape.Ring(800.mm, 120.mm),
        ["L"] = Shape.LSection(600.mm, 600.mm, 250.mm, 250.mm),
        ["T"] = Shape.TSection(600.mm, 700.mm, 250.mm, 250.mm),
    };

    [Theory]
    [MemberData(nameof(Outlines))]
    public void Every_cage_keeps_the_rules_and_they_come_lightest_first(string outline)
    {
        var rules = Rules with { Diameters = [12.mm, 20.mm, 32.mm] };
        var choices = rules.Choices(Section.Of(Shapes[outline], Concrete)).ToList();
        Assert.True(choices.Count > 8);
        Assert.Equal(choices.Select(choice => choice.Area).Order(), choices.Select(choice => choice.Area));
        Assert.All(choices, choice => AssertDetailing(choice.Section, rules));
        Assert.All(choices, choice => Assert.Equal(choice.Area / 1.mm2, AreaOf(choice.Section), 1e-6));
    }

    [Fact]
    public void A_rectangle_gets_every_count_along_each_side_that_the_spacings_allow()
    {
        // Centres span 200 × 500 mm, at 70 to 400 mm: 2 or 3 along the width, 3 to 8 along the height.
        var choices = Rules.Choices(Plain).ToList();
        Assert.Equal(2 * 6, choices.Count);
        Assert.Equal("6 Ø20 (2 along the width, 3 along the height)", choices[0].ToString());
        Assert.Equal("18 Ø20 (3 along the width, 8 along the height)", choices[^1].ToString());
    }

    [Fact]
    public void A_circle_gets_six_bars_or_more()
    {
        // On a circle of 400 mm, 17 bars are 73.5 mm apart and 18 are 69.5.
        var choices = Rules.Choices(Section.Of(Shape.Circle(500.mm), Concrete));
        Assert.Equal(Enumerable.Range(6, 12), choices.Select(choice => choice.Section.Bars.Count));
    }

    [Fact]
    public void Cages_that_crowd_a_steel_shape_are_left_out()
    {
        var column = Section.Of(Shape.Rectangle(400.mm, 400.mm), Concrete)
            .WithSteel(Steel, Shape.ISection(260.mm, 160.mm, 10.mm, 15.mm));
        Assert.NotEmpty(Rules.Choices(column));
        Assert.All(Rules.Choices(column), choice => Assert.Contains("(2 along the width", choice.ToString()));
    }

    [Fact]
    public void Bars_fit_the_core_of_a_steel_tube()
    {
        var column = Section.Of(Shape.Circle(480.mm), Concrete).WithSteel(Steel, Shape.Ring(500.mm, 10.mm));
        Assert.Contains(Rules.Choices(column), choice => choice.ToString() == "6 Ø20 on a circle");
    }

    [Fact]
    public void A_wall_too_thin_for_the_cover_gets_nothing()
    {
        Assert.Empty(Rules.Choices(Section.Of(Shape.Ring(800.mm, 80.mm), Concrete)));
        Assert.Empty(Rules.Choices(Section.Of(Shape.Rectangle(90.mm, 400.mm), Concrete)));
    }
}
