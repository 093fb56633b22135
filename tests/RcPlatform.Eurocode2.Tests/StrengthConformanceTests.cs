using RcPlatform.Testing;

namespace RcPlatform.Methods.Tests;

public class StrengthConformanceTests
{
    private static readonly Ec2Concrete C30 = Ec2.Concrete("C30/37");

    [Fact]
    public void The_block() => new Conformance(
            () => new Ec2Strength(), Specimens.Of(C30 with { Diagram = Ec2Diagram.Block }, Ec2.Rebar("B500B")))
        .Verify();

    [Fact]
    public void Laps_in_stated_bond_conditions() => new Conformance(
            () => new Ec2Lap { Provided = 1.m, Bond = new() { Conditions = Ec2BondConditions.Good } },
            Specimens.Of(C30, Ec2.Rebar("B500B")))
        .Verify();
}
