using static RcPlatform.Methods.Tests.Columns;

namespace RcPlatform.Methods.Tests;

// The reference sections, with their steel drawn by hand.
public class DrawnProfileTests
{
    private static readonly Shape Core = Shape.Rectangle(180.mm, 180.mm), Square = Shape.Rectangle(200.mm, 200.mm);

    [Fact]
    public void A_rectangle_with_a_hole_is_a_tube_wherever_it_is_drawn()
    {
        var section = Filled(Core.Moved(-5.m, 12.m), Square.WithHole(Core).Moved(-5.m, 12.m));
        Assert.Equal(206.94, new Ec4Section(section).AboutY.Mpl / 1.kNm, 0.01);
    }

    [Fact]
    public void A_circle_with_a_hole_is_a_ring()
    {
        var (core, check) = (Shape.Circle(376.mm), new Ec4Column { Length = 5.m });
        Assert.Equal(
            check.Run(Filled(core, Shape.Ring(400.mm, 12.mm)), Load).Utilisation,
            check.Run(Filled(core, Shape.Circle(400.mm).WithHole(core)), Load).Utilisation, 1e-9);
    }

    [Fact]
    public void A_polygon_can_be_an_I_section()
    {
        var section = Section.Of(A.Parts[0].Shape, Ec2.Concrete("C30/37"))
            .WithSteel(Ec4.Steel("S355"), Shape.Polygon(A.Parts[1].Shape.Outline.Reverse()))
            .WithFourBars(20, 155, 155);
        Assert.Equal(0.8433, new Ec4Column { Length = 5.m, PermanentShare = 0.6 }.Run(section, Load).Utilisation, 1e-4);
    }

    [Fact]
    public void Other_outlines_are_not_taken_for_these()
    {
        var (offCentre, round) = (Core.Moved(4.mm), Shape.Circle(180.mm));
        Assert.Throws<NotCoveredException>(() => new Ec4Section(Filled(offCentre, Square.WithHole(offCentre))));
        Assert.Throws<NotCoveredException>(() => new Ec4Section(Filled(round, Square.WithHole(round))));
        Assert.Throws<NotCoveredException>(() => new Ec4Section(Filled(Square, Shape.TSection(100.mm, 100.mm, 10.mm, 10.mm))));
    }
}
