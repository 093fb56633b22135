namespace RcPlatform.Tests;

public class LinkTests
{
    private static readonly IMaterial Concrete = Laws.Bilinear(20.MPa, 0.002, 0.0035);
    private static readonly IMaterial Steel = Laws.ElasticPlastic(435.MPa, 200.GPa);
    private static readonly LinkLayout Light = Links.Closed(8.mm, spacing: 150.mm);

    private static Section Beam => Section.Of(Shape.Rectangle(300.mm, 600.mm), Concrete)
        .WithBars(Steel, Bars.Bottom(4, 20.mm, axisDistance: 50.mm))
        .WithBars(Steel, Bars.Top(2, 12.mm, axisDistance: 46.mm));

    [Fact]
    public void A_closed_link_lies_at_the_least_cover_and_holds_its_corner_bars()
    {
        var links = Beam.WithLinks(Steel, Light).Links;
        Assert.Equal(32, links.Cover / 1.mm, 1e-9);
        Assert.Equal(228 * 528, Assert.Single(links.CentreLines).Area / 1.mm2, 1e-6);
        Assert.Equal([-104, -100, 100, 104], links.HeldBars.Select(bar => Math.Round(bar.X / 1.mm)).Order());
        Assert.Equal(2 * (228 + 528) * Math.PI * 16 / 150, links.SteelPerLength / 1.mm2, 1e-9);
        Assert.Equal("Ø8 links at 150 mm", links.ToString());
    }

    [Fact]
    public void Bars_that_come_after_the_links_move_them()
    {
        var section = Beam.WithLinks(Steel, Light).WithBars(Steel, Bars.At(115.mm, 0.mm, 10.mm));
        Assert.Equal(22, section.Links.Cover / 1.mm, 1e-9);
        Assert.Equal(22, section.For(Purpose.ShortTerm).DeductingBars().Links.Cover / 1.mm, 1e-9);
        Assert.Null(section.WithoutReinforcement().Links);
    }

    [Theory]
    [InlineData("T", 0)]
    [InlineData("T", 90)]
    [InlineData("T", 211)]
    [InlineData("I", 0)]
    [InlineData("I", 270)]
    [InlineData("L", 0)]
    [InlineData("L", 90)]
    [InlineData("L", 33)]
    public void The_link_of_a_flanged_beam_follows_the_web_however_it_is_turned(string form, double degrees)
    {
        var shape = form switch
        {
            "T" => Shape.TSection(600.mm, 900.mm, 150.mm, 300.mm),
            "I" => Shape.ISection(600.mm, 900.mm, 300.mm, 150.mm, r: 40.mm),
            _ => Shape.LSection(900.mm, 600.mm, 300.mm, 150.mm).Moved(x: 300.mm),
        };
        var turn = degrees.deg;
        var section = Section.Of(shape.Rotated(turn), Concrete);
        foreach (var (x, y) in new[] { (-100.mm, -250.mm), (100.mm, -250.mm), (-100.mm, 250.mm), (100.mm, 250.mm) })
        {
            section = section.WithBars(Steel, Bars.At(turn.Cos * x - turn.Sin * y, turn.Sin * x + turn.Cos * y, 20.mm));
        }

        var links = section.WithLinks(Steel, Light).Links;
        Assert.Equal(228 * 528, Assert.Single(links.CentreLines).Area / 1.mm2, 1e-3);
        Assert.Equal(4, links.HeldBars.Count);
    }

    [Fact]
    public void A_T_drawn_as_two_parts_has_the_same_link()
    {
        var section = Section.Of(Shape.Rectangle(300.mm, 450.mm).Moved(y: -75.mm), Concrete)
            .WithPart(Concrete, Shape.Rectangle(900.mm, 150.mm).Moved(y: 225.mm))
            .WithBars(Steel, Bars.Bottom(3, 20.mm, 50.mm))
            .WithBars(Steel, Bars.Top(4, 12.mm, 46.mm));
        Assert.Equal(228 * 528, Assert.Single(section.WithLinks(Steel, Light).Links.CentreLines).Area / 1.mm2, 1e-3);
    }

    [Fact]
    public void Further_legs_hook_round_the_bars_nearest_to_even_steps()
    {
        var links = Section.Of(Shape.Rectangle(700.mm, 400.mm), Concrete).WithBars(Steel, Bars.Perimeter(7, 3, 20.mm, 50.mm))
            .WithLinks(Steel, Links.Closed(8.mm, 200.mm, legsAlongY: 4, legsAlongX: 3)).Links;
        Assert.Equal(
            [(-100, -164), (100, -164)], links.FurtherLegs.Take(2).Select(leg => (leg.From.X / 1.mm, leg.From.Y / 1.mm)));
        Assert.Equal(10, links.HeldBars.Count);
    }

    [Fact]
    public void Hoops_and_spirals_hold_every_bar_of_the_ring()
    {
        Section Round(Shape shape) => Section.Of(shape, Concrete).WithBars(Steel, Bars.Circle(8, 20.mm, 50.mm));
        var hoops = Round(Shape.Circle(500.mm)).WithLinks(Steel, Light).Links;
        var spiral = Round(Shape.Rectangle(500.mm, 500.mm)).WithLinks(Steel, Links.Spiral(8.mm, pitch: 60.mm)).Links;
        foreach (var links in new[] { hoops, spiral })
        {
            Assert.Equal(32, links.Cover / 1.mm, 1e-6);
            Assert.Equal(Math.PI * 214 * 214, links.CentreLines[0].Area / 1.mm2, 1e-3);
            Assert.Equal(8, links.HeldBars.Count);
        }

        Assert.Equal(("Ø8 hoops at 150 mm", "Ø8 spiral at 60 mm"), (hoops.ToString(), spiral.ToString()));
    }

    [Fact]
    public void A_named_size_keeps_its_nominal_area()
    {
        var size = new BarSize("No. 29", 28.7.mm, 645.mm2);
        var bar = Section.Of(Shape.Rectangle(300.mm, 600.mm), Concrete).WithBars(Steel, Bars.Bottom(2, size, 60.mm)).Bars[0];
        Assert.Equal((645.mm2, 28.7.mm, "No. 29"), (bar.Area, bar.Diameter.Value, bar.Size.Name));
    }

    [Fact]
    public void What_cannot_be_built_is_refused_with_the_cause()
    {
        static void Refused(string cause, Func<object> build) =>
            Assert.Contains(cause, Assert.Throws<InputException>(build).Message);

        Refused("stick out", () => Beam.WithLinks(Steel, Links.Closed(40.mm, 150.mm)));
        Refused("stick out", () => Beam.WithLinks(Steel, Light).WithBars(Steel, Bars.At(140.mm, 0.mm, 10.mm)));
        Refused("after WithBars", () => Beam.WithoutReinforcement().WithLinks(Steel, Light));
        Refused("already has", () => Beam.WithLinks(Steel, Light).WithLinks(Steel, Light));
        Refused("made of steel", () => Beam.WithLinks(new Solver.C30(), Light));
        Refused("no room for 40 legs", () => Beam.WithLinks(Steel, Links.Closed(8.mm, 150.mm, legsAlongY: 40)));
        Refused("spiral round all the bars", () => Beam.WithLinks(Steel, Links.Spiral(8.mm, 60.mm)));
        Refused("'spacing' must be greater than zero", () => Links.Closed(8.mm, -150.mm));
        Refused("overlap", () => Links.Closed(150.mm, 8.mm));
        Refused("from 45 to 90", () => Links.Closed(8.mm, 150.mm, inclination: 30.deg));
        Refused("cross a hole", () => Section.Of(Shape.Box(800.mm, 800.mm, 200.mm, flangeThickness: 60.mm), Concrete)
            .WithBars(Steel, Bars.Corners(20.mm, 100.mm)).WithLinks(Steel, Light));
        Refused("above the proof stress", () => Beam.WithTendons(Steel, Bars.At(0.mm, -150.mm, 800.mm2), 500.MPa));
    }
}
