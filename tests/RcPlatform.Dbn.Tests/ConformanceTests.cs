using RcPlatform.Testing;

namespace RcPlatform.Methods.Tests;

public class ConformanceTests
{
    [Fact]
    public void Strength() => new Conformance(
            () => new DbnStrength(),
            Specimens.Of(Dbn.Concrete("C25/30"), Dbn.Rebar("A500C"), Dbn.Tendon("K1400", 1400.MPa, 1.2, 190.GPa, 0.02)))
        .Verify();
}
