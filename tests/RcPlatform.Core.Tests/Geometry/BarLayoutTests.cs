using static RcPlatform.Tests.Refusal;

namespace RcPlatform.Tests.Geometry;

public class BarLayoutTests
{
    private static readonly MaterialLaw Material = Laws.Linear(30.GPa);
    private static readonly Shape Rectangle = Shape.Rectangle(300.mm, 600.mm);
    private static readonly Shape Tee = Shape.TSection(700.mm, 800.mm, 150.mm, 300.mm);
    private static readonly Shape Angle = Shape.LSection(600.mm, 600.mm, 200.mm, 200.mm);
    private static readonly Shape Box = Shape.Box(800.mm, 600.mm, 200.mm, 100.mm);
    private static readonly Shape Circle = Shape.Circle(500.mm);
    private static readonly Shape Triangle = Shape.Polygon([(0.mm, 0.mm), (0.mm, 600.mm), (800.mm, 0.mm)]);

    [Fact]
    public void A_single_bar_has_the_area_of_its_diameter_or_the_one_given()
    {
        var bars = Place(Rectangle, Bars.At(10.mm, -20.mm, 20.mm)).WithBars(Material, Bars.At(0.mm, 0.mm, 490.mm2)).Bars;
        Assert.Equal((10.mm, -20.mm, (100 * Math.PI).mm2, 20.mm), (bars[0].X, bars[0].Y, bars[0].Area, bars[0].Diameter));
        Assert.Equal((490.mm2, null), (bars[1].Area, bars[1].Diameter));
    }

    [Fact]
    public void A_row_runs_between_two_points()
    {
        AssertBars(Triangle, Bars.Row(3, 20.mm, (50.mm, 400.mm), (450.mm, 100.mm)), (50, 400), (250, 250), (450, 100));
        AssertBars(Triangle, Bars.Row(1, 20.mm, (50.mm, 400.mm), (450.mm, 100.mm)), (250, 250));
    }

    [Fact]
    public void Bottom_and_top_rows_spread_over_the_width_at_their_level()
    {
        AssertBars(Rectangle, Bars.Bottom(3, 20.mm, 50.mm), (-100, -250), (0, -250), (100, -250));
        AssertBars(Rectangle, Bars.Bottom(1, 20.mm, 200.mm), (0, -100));
        AssertBars(Rectangle.Moved(1.m, 2.m), Bars.Top(2, 20.mm, 50.mm, sideDistance: 40.mm), (890, 2250), (1110, 2250));
        AssertBars(Tee, Bars.Bottom(2, 20.mm, 50.mm), (-100, -300), (100, -300));
        AssertBars(Tee, Bars.Top(2, 20.mm, 50.mm), (-350, 300), (350, 300));
        AssertBars(Angle, Bars.Top(2, 20.mm, 50.mm), (-250, 250), (-150, 250));
        AssertBars(Box, Bars.Bottom(3, 20.mm, 50.mm), (-350, -250), (0, -250), (350, -250));
        AssertBars(Triangle, Bars.Bottom(2, 20.mm, 60.mm), (60, 60), (660, 60));
        AssertBars(Circle, Bars.Bottom(1, 20.mm, 50.mm), (0, -200));
    }

    [Fact]
    public void A_row_through_two_webs_is_shared_between_them()
    {
        AssertBars(Box, Bars.Bottom(4, 20.mm, 150.mm, 50.mm), (-350, -150), (-250, -150), (250, -150), (350, -150));
        Refused("2 webs", () => Place(Box, Bars.Bottom(3, 20.mm, 150.mm)));
    }

    [Fact]
    public void An_inner_row_moves_towards_the_sides_if_its_bars_need_the_room() =>
        AssertBars(Rectangle, Bars.Bottom(4, 25.mm, 100.mm), (-75, -200), (-25, -200), (25, -200), (75, -200));

    [Fact]
    public void Corner_bars_go_in_the_outward_corners()
    {
        var corners = Bars.Corners(20.mm, 50.mm);
        AssertBars(Rectangle, corners, (-100, -250), (100, -250), (100, 250), (-100, 250));
        AssertBars(Box, corners, (-350, -250), (350, -250), (350, 250), (-350, 250));
        AssertBars(Tee, corners, (-100, -300), (100, -300), (350, 250), (350, 300), (-350, 300), (-350, 250));
        AssertBars(Angle, corners, (-250, -250), (250, -250), (250, -150), (-150, 250), (-250, 250));
        AssertBars(Triangle, corners, (50, 50), (650, 50), (50, 500)); // similar about the incentre (200, 200)
        Refused("Bars.Circle", () => Place(Circle.Rotated(10.deg), corners));
    }

    [Fact]
    public void Distances_run_from_the_faces_of_all_the_concrete_together()
    {
        var section = Section.Of(Rectangle, Material).WithPart(Material, Shape.Rectangle(300.mm, 100.mm).Moved(y: 350.mm))
            .WithBars(Material, Bars.Corners(20.mm, 50.mm));
        Assert.Equal([-250, -250, 350, 350], section.Bars.Select(bar => bar.Y / 1.mm).Order());
        Assert.All(section.Bars, bar => Assert.Equal(40.mm, section.CoverOf(bar)));
    }

    [Fact]
    public void Perimeter_counts_include_the_corners()
    {
        AssertBars(Rectangle, Bars.Perimeter(2, 3, 20.mm, 50.mm),
            (-100, -250), (100, -250), (-100, 0), (100, 0), (-100, 250), (100, 250));
        Assert.Equal(14, Place(Box, Bars.Perimeter(5, 4, 20.mm, 50.mm)).Bars.Count);
        Refused("outside", () => Place(Tee, Bars.Perimeter(2, 2, 20.mm, 50.mm)));
    }

    [Fact]
    public void A_perimeter_by_spacing_follows_any_outline()
    {
        var layout = Bars.Perimeter(20.mm, 50.mm, maxSpacing: 250.mm);
        (Shape Shape, int Count)[] cases = [(Rectangle, 6), (Box, 10), (Angle, 10), (Tee, 14), (Triangle, 8), (Circle, 6)];
        Assert.All(cases, each =>
        {
            var bars = Place(each.Shape, layout).Bars;
            Assert.Equal(each.Count, bars.Count);
            Assert.All(bars, bar => Assert.InRange(each.Shape.DepthOf(bar.X, bar.Y) / 1.mm, 49.99, 50 * Math.Sqrt(2) + 1e-9));
            Assert.All(bars.Zip([.. bars.Skip(1), bars[0]]), pair => Assert.InRange(
                double.Hypot((pair.First.X - pair.Second.X) / 1.mm, (pair.First.Y - pair.Second.Y) / 1.mm), 20, 250 + 1e-9));
        });
    }

    [Fact]
    public void A_circle_of_bars_starts_at_the_top_or_clockwise_from_it()
    {
        AssertBars(Circle.Moved(1.m), Bars.Circle(4, 20.mm, 50.mm), (1000, 200), (1200, 0), (1000, -200), (800, 0));
        AssertBars(Shape.Ring(500.mm, 100.mm), Bars.Circle(1, 20.mm, 50.mm, first: 30.deg), (100, 100 * Math.Sqrt(3)));
        AssertBars(Rectangle, Bars.Circle(2, 20.mm, 50.mm), (0, 100), (0, -100));
    }

    [Fact]
    public void An_axis_distance_that_leaves_no_room_is_refused()
    {
        var thinFlange = Shape.TSection(700.mm, 800.mm, 80.mm, 300.mm);
        Refused("no room", () => Place(Rectangle, Bars.Corners(20.mm, 150.mm)));
        Refused("no room", () => Place(Rectangle, Bars.Perimeter(2, 2, 20.mm, 200.mm)));
        Refused("no room", () => Place(Rectangle, Bars.Bottom(2, 20.mm, 50.mm, sideDistance: 160.mm)));
        Refused("no room", () => Place(Circle, Bars.Circle(6, 20.mm, 250.mm)));
        Refused("no room", () => Place(thinFlange, Bars.Corners(12.mm, 50.mm)));
        Refused("no room", () => Place(thinFlange, Bars.Perimeter(12.mm, 50.mm, maxSpacing: 200.mm)));
        Refused("outside", () => Place(Rectangle, Bars.Top(2, 20.mm, 700.mm)));
    }

    private static Section Place(Shape shape, BarLayout bars) => Section.Of(shape, Material).WithBars(Material, bars);

    private static void AssertBars(Shape shape, BarLayout bars, params (double X, double Y)[] expected)
    {
        static (double, double) Rounded(double x, double y) => (Math.Round(x, 6), Math.Round(y, 6));
        Assert.Equal(
            expected.Select(point => Rounded(point.X, point.Y)).Order(),
            Place(shape, bars).Bars.Select(bar => Rounded(bar.X / 1.mm, bar.Y / 1.mm)).Order());
    }
}
