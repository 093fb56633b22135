using RcPlatform.Testing;

namespace RcPlatform.Methods.Tests;

public class ConformanceTests
{
    private const string TopBars = "Bond is poor near the top of the concrete as it is cast (figure 8.2).";

    private static readonly IEnumerable<Specimen> Members = Specimens.Of(
        Ec2.Concrete("C30/37"), Ec2.Rebar("B500B"), Dbn.Tendon("Y1860", 1600.MPa, 1.15, 195.GPa, 0.02));

    [Fact]
    public void Strength() => new Conformance(() => new Ec2Strength(), Members).Verify();

    [Fact]
    public void Strength_with_the_least_eccentricity() =>
        new Conformance(() => new Ec2Strength { MinimumEccentricity = true }, Members) { Cases = 50 }.Verify();

    [Fact]
    public void Anchorage() => new Conformance(() => new Ec2Anchorage { Provided = 800.mm }, Members)
        .Except(Rule.UpsideDown, TopBars).Except(Rule.OnItsSide, TopBars).Except(Rule.Askew, TopBars)
        .Verify();

    [Fact]
    public void Anchorage_in_stated_bond_conditions() => new Conformance(
            () => new Ec2Anchorage(new Ec2Bond { Conditions = Ec2BondConditions.Good }) { Provided = 800.mm }, Members)
        .Verify();
}
