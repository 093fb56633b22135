using RcPlatform.Testing;

namespace RcPlatform.Methods.Tests;

public class ConformanceTests
{
    private static readonly IEnumerable<Specimen> Members =
        Specimens.Of(Dbn.Concrete("C25/30"), Dbn.Rebar("A500C"), Dbn.Tendon("K1400", 1400.MPa, 1.2, 190.GPa, 0.02));

    [Fact]
    public void Strength() => new Conformance(() => new DbnStrength(), Members).Verify();

    [Fact]
    public void Strength_with_the_least_eccentricity() =>
        new Conformance(() => new DbnStrength { MinimumEccentricity = true }, Members) { Cases = 50 }.Verify();

    [Fact]
    public void The_bilinear_diagram() => new Conformance(
            () => new DbnStrength(),
            Specimens.Of(Dbn.Concrete("C16/20").WithBilinearDiagram(0.003), Dbn.Rebar("B500"), seed: 10))
        .Verify();

    [Fact]
    public void Glass_bars() => new Conformance(
            () => new DbnStrength(),
            Specimens.Of(Dbn.Concrete("C40/50"), Dbn.CompositeBar("glass", 800.MPa, 1.5, 50.GPa), seed: 11))
        .Verify();
}
