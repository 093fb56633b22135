using RcPlatform.Testing;

namespace RcPlatform.Methods.Tests;

public class MemberConformanceTests
{
    private static readonly IEnumerable<Specimen> Cases = Specimens.Of(
        Dbn.Concrete("C25/30"), Dbn.Rebar("A500C"), Dbn.Tendon("K1500", 1500.MPa, 1.2, 180.GPa, 0.016),
        links: Dbn.Rebar("A240C"));

    [Fact]
    public void Shear() => new Conformance(() => new DbnShear(), Cases).Verify();

    [Fact]
    public void Beam() => new Conformance(() => new DbnBeam(), Cases).Verify();

    [Fact]
    public void Column() => new Conformance(() => new DbnColumn { Length = 4.m, EffectiveCreep = 1.5 }, Cases).Verify();
}
