using RcPlatform.Testing;

namespace RcPlatform.Methods.Tests;

public class MemberConformanceTests
{
    private const string CastAsDrawn = "10.3.5 asks for gaps of 25, 30 or 50 mm by where the bars lie when the beam is cast";

    // Its gaps of 40 mm are enough only for a column that is cast lying.
    private static readonly Specimen Crowded = new(
        "crowded column",
        Section.Of(Shape.Rectangle(400.mm, 400.mm), Sp63.Concrete("B30"))
            .WithBars(Sp63.Rebar("A500"), Bars.Perimeter(6, 2, 20.mm, 50.mm))
            .WithLinks(Sp63.Rebar("A400"), Links.Closed(8.mm, 200.mm, legsAlongY: 4)),
        new Forces(500.kN));

    private static readonly IEnumerable<Specimen> Cases =
        Testing.Specimens.Of(Sp63.Concrete("B30"), Sp63.Rebar("A500"), Sp63.Rebar("K1500"), links: Sp63.Rebar("A400"));

    [Fact]
    public void Shear() => new Conformance(() => new Sp63Shear(), Cases).Trying("PointLoad", (50.kN, 300.mm)).Verify();

    [Fact]
    public void Beam() => new Conformance(() => new Sp63Beam(), Cases).Trying("PointLoad", (50.kN, 300.mm))
        .Except(Rule.OnItsSide, CastAsDrawn, when: HasNarrowGaps).Except(Rule.Askew, CastAsDrawn, when: HasNarrowGaps).Verify();

    [Fact]
    public void Column() => new Conformance(() => new Sp63Column { Length = 4.m }, Cases.Prepend(Crowded)).Verify();

    private static bool HasNarrowGaps(Specimen specimen) =>
        MemberGeometry.Of(specimen.Section).Arrangement.Gaps.Any(gap => gap.Clear < 50.mm);
}
