using RcPlatform.Testing;

namespace RcPlatform.Methods.Tests;

public class ConformanceTests
{
    private static readonly IMaterial Concrete = Ec2.Concrete("C30/37"), Steel = Ec4.Steel("S355"), Rebar = Ec2.Rebar("B500B");

    private static readonly IEnumerable<Specimen> Columns = Specimens.Loading(
    [
        ("encased", random => Section.Of(Shape.Rectangle(random.Next(340, 420).mm, random.Next(340, 380).mm), Concrete)
            .WithSteel(Steel, Ec4.Profile("HE 240 B")).WithBars(Rebar, Bars.Corners(20.mm, 35.mm))),
        ("partly encased", _ => Section.Of(Shape.Rectangle(300.mm, 300.mm), Concrete).WithSteel(Steel, Ec4.Profile("HE 300 B"))),
        ("round tube", random => Section.Of(Shape.Circle(300.mm), Concrete).WithSteel(Steel, Tube(random.Next(6, 12).mm))),
        ("rectangular tube", _ => Section.Of(Shape.Rectangle(200.mm, 280.mm), Concrete)
            .WithSteel(Steel, Shape.Box(220.mm, 300.mm, 10.mm))),
        ("rolled tube", _ => Section.Of(Shape.Rectangle(180.mm, 180.mm, 15.mm), Concrete)
            .WithSteel(Steel, Shape.Box(200.mm, 200.mm, 10.mm, 25.mm, 15.mm))),
        ("round tube with bars", random => Section.Of(Shape.Circle(300.mm), Concrete).WithSteel(Steel, Tube(8.mm))
            .WithBars(Rebar, Bars.Circle(2 * random.Next(1, 5), 16.mm, 45.mm))),
    ]);

    [Fact]
    public void Column() => new Conformance(() => new Ec4Column { Length = 4.m }, Columns) { Cases = 40 }
        .Trying("AboutY.PointLoads", new[] { (20.kN, 2.m) })
        .Trying("AboutZ.PointLoads", new[] { (20.kN, 2.m) })
        .Verify();

    private static Shape Tube(Length wall) => Shape.Ring(300.mm + 2 * wall, wall);
}
