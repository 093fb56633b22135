using RcPlatform.Testing;

namespace RcPlatform.Methods.Tests;

public class ConformanceTests
{
    [Fact]
    public void Anchorage() => new Conformance(
            () => new BondAnchorage(new Ec2Bond { Conditions = Ec2BondConditions.Good }) { Provided = 800.mm },
            Specimens.Of(Ec2.Concrete("C30/37"), Ec2.Rebar("B500B"), Dbn.Tendon("Y1860", 1600.MPa, 1.15, 195.GPa, 0.02)))
        .Trying(nameof(BondAnchorage.Law), new Ec2Bond { Conditions = Ec2BondConditions.Poor })
        .Verify();
}
