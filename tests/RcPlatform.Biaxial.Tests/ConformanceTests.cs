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
        .Trying(nameof(BiaxialDeflection.CrackedBy), Beam.SimplySupported(5.m).WithLoad(100.kNperM))
        .Verify();

    [Fact]
    public void Crack_width() => new Conformance(() => new BiaxialCrackWidth(new DbnCrackModel()), Members).Verify();

    [Fact]
    public void Bar_stress() => new Conformance(() => new BiaxialBarStress { Limit = 240.MPa }, Members).Verify();
}
