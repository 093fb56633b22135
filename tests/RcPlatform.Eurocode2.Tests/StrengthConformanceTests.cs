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
    public void Plain_concrete()
    {
        var plain = Specimens.Loading(
        [
            ("wall", random => Section.Of(Shape.Rectangle(1.m, random.Next(150, 400).mm), C30)),
            ("pier", random => Section.Of(Shape.Circle(random.Next(400, 900).mm), C30)),
            ("buttress", random => Section.Of(Shape.TSection(random.Next(500, 900).mm, 1.m, 200.mm, 300.mm), C30)),
        ]);

        new Conformance(() => new Ec2Strength(), plain) { Cases = 30 }.Verify();
    }

    [Fact]
    public void Two_checks_combined()
    {
        var members = Specimens.Of(C30, Ec2.Rebar("B500B"), seed: 3);

        new Conformance(() => new CombinedCheck(new Ec2Strength(), new DbnStrength()), members) { Cases = 20 }
            .ExceptOption(nameof(CombinedCheck.Name), "It is a title.")
            .Verify();
    }

    [Fact]
    public void Laps_in_stated_bond_conditions() => new Conformance(
            () => new Ec2Lap { Provided = 1.m, Bond = new() { Conditions = Ec2BondConditions.Good } },
            Specimens.Of(C30, Ec2.Rebar("B500B")))
        .Verify();
}
