using RcPlatform.Testing;
using static RcPlatform.Methods.Tests.Members;

namespace RcPlatform.Methods.Tests;

public class MemberConformanceTests
{
    private static readonly IEnumerable<Specimen> Cases =
        Specimens.Of(C30, Steel, Dbn.Tendon("Y1860", 1600.MPa, 1.15, 195.GPa, 0.02), links: Steel);

    [Fact]
    public void Shear() => new Conformance(() => new Ec2Shear(), Cases).Verify();

    [Fact]
    public void Beam() => new Conformance(() => new Ec2Beam(), Cases)
        .Trying("Shear.Nu", 0.1).Trying("Detailing.MaxSteelRatio", 0.01).Verify();

    [Fact]
    public void Column() => new Conformance(() => new Ec2Column { Length = 4.m, Method = Ec2SecondOrder.Stiffness }, Cases)
        .Trying("Shear.Nu", 0.1).Verify();
}
