using RcPlatform.Testing;

namespace RcPlatform.Methods.Tests;

public class StrengthConformanceTests
{
    private static readonly IEnumerable<Specimen> Members =
        Testing.Specimens.Of(Specimens.B30, Specimens.A500, Sp63.Rebar("A800"));

    private static readonly IEnumerable<Specimen> Plain = Testing.Specimens.Loading(
    [
        ("wall", random => Section.Of(Shape.Rectangle(1.m, random.Next(150, 400).mm), Specimens.B30)),
        ("pier", random => Section.Of(Shape.Circle(random.Next(400, 900).mm), Specimens.B30)),
        ("buttress", random => Section.Of(Shape.TSection(random.Next(500, 900).mm, 1.m, 200.mm, 300.mm), Specimens.B30)),
    ]);

    [Fact]
    public void Strength() => new Conformance(() => new Sp63Strength(), Members).Verify();

    [Fact]
    public void Strength_with_the_least_eccentricity() =>
        new Conformance(() => new Sp63Strength { MinimumEccentricity = true }, Members) { Cases = 50 }.Verify();

    [Fact]
    public void Plain_concrete() => new Conformance(() => new Sp63Strength(), Plain) { Cases = 30 }
        .ExceptOption(nameof(Sp63Strength.UseShortTermRsc), "There are no bars.")
        .Verify();

    [Fact]
    public void Anchorage() => new Conformance(() => new Sp63Anchorage { Provided = 800.mm }, Members).Verify();

    [Fact]
    public void Laps() => new Conformance(() => new Sp63Lap { Provided = 1.m }, Members).Verify();
}
