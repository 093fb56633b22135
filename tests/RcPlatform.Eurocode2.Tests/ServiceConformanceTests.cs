using RcPlatform.Testing;

namespace RcPlatform.Methods.Tests;

// Eurocode 2 and DBN share their formulas for members in service, so they are held to the rules side by side.
public class ServiceConformanceTests
{
    private const string Compression = "More compression or prestress leaves less concrete in tension, which needs less steel.";

    private static readonly DbnRebar Strand = Dbn.Tendon("Y1860", 1600.MPa, 1.15, 195.GPa, 0.02);
    private static readonly IEnumerable<Specimen> OfEc2 = Specimens.Of(Ec2.Concrete("C30/37"), Ec2.Rebar("B500B"), Strand);
    private static readonly IEnumerable<Specimen> OfDbn = Specimens.Of(
        Dbn.Concrete("C25/30") with { CreepCoefficient = 2, ShrinkageStrain = 0.0004 }, Dbn.Rebar("A500C"), Strand, seed: 2);

    [Fact]
    public void Ec2_crack_width() => new Conformance(() => new Ec2CrackWidth(), OfEc2).Verify();

    [Fact]
    public void Dbn_crack_width() => new Conformance(() => new DbnCrackWidth(), OfDbn).Verify();

    [Fact]
    public void Ec2_stresses() => Stresses(() => new Ec2Stresses(), OfEc2).Verify();

    [Fact]
    public void Dbn_stresses() => Stresses(() => new DbnStresses(), OfDbn).Verify();

    [Fact]
    public void Ec2_least_steel() => LeastSteel(() => new Ec2CrackSteel(), OfEc2).Verify();

    [Fact]
    public void Dbn_least_steel() => LeastSteel(() => new DbnCrackSteel(), OfDbn).Verify();

    [Fact]
    public void Ec2_deflection() => Deflection(OfEc2, other: new DbnCurvature()).Verify();

    [Fact]
    public void Dbn_deflection() => Deflection(OfDbn, other: new Ec2Curvature()).Verify();

    private static Conformance Stresses(Func<IDesignCheck> create, IEnumerable<Specimen> members) =>
        new Conformance(create, members).Trying(nameof(Ec2Stresses.TendonStrength), 1000.MPa);

    private static Conformance LeastSteel(Func<IDesignCheck> create, IEnumerable<Specimen> members) =>
        new Conformance(create, members)
            .Except(Rule.MoreLoad, Compression, when: member => member.Forces.N > 0.kN)
            .Trying(nameof(Ec2CrackSteel.BarStress), 200.MPa)
            .Trying(nameof(Ec2CrackSteel.TensileStrength), 1.5.MPa);

    private static Conformance Deflection(IEnumerable<Specimen> members, ICurvatureModel other) =>
        new Conformance(() => new DeflectionCheck { Beam = Beam.SimplySupported(5.m) }, members) { Cases = 40 }
            .Trying(nameof(DeflectionCheck.Beam), Beam.Cantilever(2.m))
            .Trying(nameof(DeflectionCheck.CrackedBy), Beam.SimplySupported(5.m).WithLoad(100.kNperM))
            .Trying(nameof(DeflectionCheck.Model), other);
}
