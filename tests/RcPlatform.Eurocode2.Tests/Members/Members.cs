namespace RcPlatform.Methods.Tests;

/// <summary>The beam and the column that most member tests start from.</summary>
internal static class Members
{
    public static Ec2Concrete C30 { get; } = Ec2.Concrete("C30/37");

    public static Ec2Rebar Steel { get; } = Ec2.Rebar("B500B");

    public static Section BareBeam { get; } = Section.Of(Shape.Rectangle(300.mm, 600.mm), C30)
        .WithBars(Steel, Bars.Bottom(4, 20.mm, axisDistance: 50.mm))
        .WithBars(Steel, Bars.Top(2, 12.mm, axisDistance: 46.mm));

    public static Section Beam { get; } = BareBeam.Linked(8, 150);

    public static Section Column { get; } = Section.Of(Shape.Rectangle(400.mm, 400.mm), C30)
        .WithBars(Steel, Bars.Perimeter(3, 3, 20.mm, axisDistance: 50.mm)).Linked(8, 200);

    public static Section Linked(this Section section, double diameter, double spacing, int legs = 2) =>
        section.WithLinks(Steel, Links.Closed(diameter.mm, spacing.mm, legsAlongY: legs));
}
