using static RcPlatform.Tests.Sizing.SizingCases;

namespace RcPlatform.Tests.Sizing;

public class SimplestTests
{
    private static readonly Section Square = Section.Of(Shape.Rectangle(400.mm, 400.mm), Concrete);
    private static readonly Forces[] NoLoad = [default];

    [Theory]
    [InlineData(0, "20 Ø12 (6 along the width, 6 along the height)")] // 2,262 mm², the least
    [InlineData(0.1, "4 Ø28 (2 along the width, 2 along the height)")] // 2,463 mm²
    [InlineData(0.07, "12 Ø16 (4 along the width, 4 along the height)")] // 2,413 mm²
    public void A_column_gets_few_bars_and_equal_faces_within_the_allowance(double allowance, string expected)
    {
        var rules = new ColumnSizing(Steel, 35.mm) { Allowance = allowance };
        Assert.Equal(expected, rules.Simplest(Square, AtLeast(2200), NoLoad, Token).Choice.ToString());
        Assert.Equal(2262, AreaOf(rules.Lightest(Square, AtLeast(2200), NoLoad, Token).Section), 0.5);
    }

    [Fact]
    public void A_beam_gets_one_row_of_thick_bars_for_two_of_thin()
    {
        var rules = new BeamSizing(Steel, 35.mm) { Faces = BeamFaces.Bottom };
        Assert.Equal("6 + 2 Ø12 at the bottom", rules.Lightest(Plain, AtLeast(900), NoLoad, Token).Choice.ToString());
        Assert.Equal("2 Ø25 at the bottom", rules.Simplest(Plain, AtLeast(900), NoLoad, Token).Choice.ToString());
    }

    [Fact]
    public void Links_are_thicker_and_fewer_within_the_allowance()
    {
        // Ø6 at 100 give 0.283 mm²/mm a leg, and Ø10 at 275 give 0.286.
        var shear = new Rule("shear", (section, _) =>
            0.28.mm2 / section.Links.Layout.Size.Area * (section.Links.Layout.Spacing / 1.mm));
        var rules = new BeamSizing(Steel, 35.mm) { LinkSteel = Steel, LinkSizes = [6.mm, 10.mm] };
        Assert.Equal("Ø6 links at 100 mm", rules.Lightest(Plain, shear, NoLoad, Token).Choice.LinksInWords);
        Assert.Equal("Ø10 links at 275 mm", rules.Simplest(Plain, shear, NoLoad, Token).Choice.LinksInWords);
    }

    private static Rule AtLeast(double area) => new("area", (section, _) => area / AreaOf(section));
}
