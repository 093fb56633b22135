using static RcPlatform.Tests.Refusal;

namespace RcPlatform.Tests.Geometry;

public class BadGeometryTests
{
    private static readonly MaterialLaw Material = Laws.ElasticPlastic(400.MPa, 200.GPa, 0.02);
    private static readonly Shape Square = Shape.Rectangle(400.mm, 400.mm), Small = Shape.Rectangle(100.mm, 100.mm);
    private static readonly Section Column = Section.Of(Square, Material);

    [Theory]
    [InlineData(0)]
    [InlineData(-20)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_size_that_is_not_a_positive_number_is_refused_by_name(double value)
    {
        Length bad = value.mm, large = 500.mm, small = 50.mm;
        Refused("'width'", () => Shape.Rectangle(bad, large));
        Refused("'height'", () => Shape.Rectangle(large, bad));
        Refused("'flangeThickness'", () => Shape.TSection(large, large, bad, small));
        Refused("'tw'", () => Shape.ISection(large, large, bad, small));
        Refused("'webWidth'", () => Shape.LSection(large, large, bad, small));
        Refused("'flangeThickness'", () => Shape.Box(large, large, small, bad));
        Refused("'diameter'", () => Shape.Circle(bad));
        Refused("'thickness'", () => Shape.Ring(large, bad));
        Refused("'diameter'", () => Bars.At(small, small, bad));
        Refused("'area'", () => Bars.At(small, small, value.mm2));
        Refused("'axisDistance'", () => Bars.Bottom(2, small, bad));
        Refused("'sideDistance'", () => Bars.Top(2, small, small, bad));
        Refused("'axisDistance'", () => Bars.Corners(small, bad));
        Refused("'maxSpacing'", () => Bars.Perimeter(small, small, bad));
        Refused("'prestress'", () => Column.WithTendons(Material, Bars.At(small, small, small), value.MPa));
    }

    [Fact]
    public void A_position_that_is_not_a_number_is_refused()
    {
        var nan = double.NaN.mm;
        Refused("'y'", () => Shape.Polygon([(0.m, 0.m), (1.m, nan), (0.m, 1.m)]));
        Refused("'x'", () => Square.Moved(nan));
        Refused("'x'", () => Square.DepthOf(nan, 0.mm));
        Refused("'angle'", () => Square.Rotated(double.NaN.deg));
        Refused("'x'", () => Bars.At(nan, 0.mm, 20.mm));
        Refused("'initialStrain'", () => Section.Of(Square, Material, double.NaN));
    }

    [Fact]
    public void Dimensions_that_contradict_one_another_are_refused()
    {
        Refused("'webWidth'", () => Shape.TSection(700.mm, 300.mm, 150.mm, 800.mm));
        Refused("'h'", () => Shape.ISection(100.mm, 200.mm, 10.mm, 30.mm, r: 20.mm));
        Refused("'flangeThickness'", () => Shape.LSection(400.mm, 400.mm, 100.mm, 400.mm));
        Refused("'width'", () => Shape.Box(400.mm, 600.mm, 200.mm));
        Refused("'diameter'", () => Shape.Ring(400.mm, 200.mm));
        Refused("'count'", () => Bars.Bottom(0, 20.mm, 50.mm));
        Refused("'alongWidth'", () => Bars.Perimeter(1, 3, 20.mm, 50.mm));
    }

    [Fact]
    public void A_bad_outline_is_refused_with_the_place()
    {
        Refused("crosses or touches itself at (500 mm, 500 mm)", () =>
            Shape.Polygon([(0.m, 0.m), (1.m, 1.m), (1.m, 0.m), (0.m, 1.m)]));
        Refused("three different vertices", () => Shape.Polygon([(0.m, 0.m), (1.m, 1.m), (1.m, 1.m), (0.m, 0.m)]));
        Refused("one line", () => Shape.Polygon([(0.m, 0.m), (1.m, 1.m), (2.m, 2.m)]));
    }

    [Fact]
    public void A_hole_must_lie_inside_and_apart_from_the_others()
    {
        Refused("outside the outline", () => Square.WithHole(Small.Moved(1.m)));
        Refused("outside the outline", () => Small.WithHole(Square));
        Refused("crosses the outline", () => Square.WithHole(Small.Moved(200.mm)));
        Refused("another hole", () => Square.WithHole(Small).WithHole(Small.Moved(50.mm, 50.mm)));
        Refused("another hole", () => Square.WithHole(Small).WithHole(Shape.Circle(20.mm)));
        Refused("holes of its own", () => Square.WithHole(Shape.Ring(100.mm, 10.mm)));
    }

    [Fact]
    public void A_bar_must_lie_in_the_concrete_and_clear_of_other_steel()
    {
        Refused("Ø20 bar at (250 mm, 0 mm) lies outside", () => Column.WithBars(Material, Bars.At(250.mm, 0.mm, 20.mm)));
        Refused("only 5 mm from a face", () => Column.WithBars(Material, Bars.At(195.mm, 0.mm, 20.mm)));
        Refused("in a hole", () => Section.Of(Square.WithHole(Small), Material).WithBars(Material, Bars.At(0.mm, 0.mm, 90.mm2)));
        Refused("overlaps the Ø32", () => Column.WithBars(Material, Bars.Bottom(12, 32.mm, 50.mm)));
        Refused("overlaps the Ø20", () =>
            Column.WithBars(Material, Bars.Corners(20.mm, 50.mm)).WithBars(Material, Bars.Top(3, 16.mm, 50.mm)));
        Refused("overlaps the steel", () => Column.WithSteel(Material, Small).WithBars(Material, Bars.At(55.mm, 0.mm, 20.mm)));
        Refused("overlaps the steel", () => Column.WithBars(Material, Bars.At(0.mm, 0.mm, 90.mm2)).WithSteel(Material, Small));
        Refused("strain limits", () => Column.WithBars(Material, Bars.At(0.mm, 0.mm, 20.mm), initialStrain: -0.03));
    }

    [Fact]
    public void Bundled_bars_may_touch() =>
        Assert.Equal(3, Column.WithBars(Material, Bars.Row(3, 20.mm, (150.mm, 190.mm), (190.mm, 190.mm))).Bars.Count);

    [Fact]
    public void Parts_may_touch_but_not_overlap()
    {
        Refused("overlaps", () => Column.WithPart(Material, Small.Moved(240.mm)));
        Refused("overlaps", () => Column.WithPart(Material, Small));
        Refused("overlaps", () => Column.WithSteel(Material, Small).WithSteel(Material, Small.Moved(90.mm)));
        Refused("sticks out", () => Column.WithSteel(Material, Small.Moved(200.mm)));
        Refused("does not touch", () => Column.WithSteel(Material, Small.Moved(300.mm)));
        Refused("the whole", () => Column.WithSteel(Material, Square));
        Assert.Equal(170_000.mm2, Column.WithPart(Material, Small.Moved(250.mm)).Gross.Area);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(37)]
    public void Steel_displaces_concrete_inside_and_leaves_no_slivers_against_it(double degrees)
    {
        Shape Turned(Shape shape) => shape.Rotated(degrees.deg).Moved(12.3.m, -4.56.m);
        var section = Section.Of(Turned(Square), Material)
            .WithSteel(Material, Turned(Shape.Box(420.mm, 420.mm, 10.mm))).WithSteel(Material, Turned(Small));
        Assert.Equal(150_000, Assert.Single(section.Parts[0].Net).Area / 1.mm2, 1e-6);
        Assert.Equal(420 * 420, section.Gross.Area / 1.mm2, 1e-6);
    }

    [Fact]
    public void Edges_are_limited_to_twenty_thousand()
    {
        static IEnumerable<(Length, Length)> Round(int count) =>
            Enumerable.Range(0, count).Select(i => (1.m * (360.deg * i / count).Cos, 1.m * (360.deg * i / count).Sin));

        var largest = Shape.Polygon(Round(20_000));
        Refused("at most 20000 edges", () => Shape.Polygon(Round(20_001)));
        Refused("at most 20000 edges", () => Shape.Polygon(Round(int.MaxValue)));
        Refused("at most 20000 edges", () => largest.WithHole(Small));
        Refused("at most 20000 edges", () => Section.Of(largest, Material).WithSteel(Material, Small));
    }

    [Fact]
    public void Bars_are_limited_to_ten_thousand()
    {
        var most = Column.WithBars(Material, Bars.Bottom(10_000, 0.01.mm, 50.mm, 50.mm));
        Refused("at most 10000 bars", () => most.WithBars(Material, Bars.At(0.mm, 0.mm, 20.mm)));
        Refused("at most 10000 bars", () => Bars.Circle(int.MaxValue, 20.mm, 50.mm));
        Refused("at most 10000 bars", () => Column.WithBars(Material, Bars.Perimeter(20.mm, 50.mm, maxSpacing: 0.001.mm)));
    }
}
