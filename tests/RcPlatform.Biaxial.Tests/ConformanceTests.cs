using RcPlatform.Testing;

namespace RcPlatform.Methods.Tests;

public class ConformanceTests
{
    private static readonly IEnumerable<Specimen> Members =
        Specimens.Of(Dbn.Concrete("C25/30") with { CreepCoefficient = 2 }, Dbn.Rebar("A500C"));

    [Fact]
    public void Strength() => new Conformance(() => new DesignResistanceBiaxial(), Members)
        .Verify();

    [Fact]
    public void Deflection() => new Conformance(() => new BiaxialDeflection { Beam = Beam.SimplySupported(5.m) }, Members)
        .Trying(nameof(BiaxialDeflection.Beam), Beam.Cantilever(2.m))
        .Verify();
}
