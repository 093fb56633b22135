using RcPlatform.Testing;

namespace RcPlatform.Methods.Tests;

public class ServiceConformanceTests
{
    private static readonly IEnumerable<Specimen> Members =
        Testing.Specimens.Of(Sp63.Concrete("B30"), Sp63.Rebar("A500"), Sp63.Rebar("A800"));

    [Theory]
    [InlineData(CrackingMethod.Bilinear)]
    [InlineData(CrackingMethod.Trilinear)]
    public void Cracking_by_a_deformation_model(CrackingMethod method) => new Conformance(() => new Sp63Cracking(method), Members)
        .ExceptOption(nameof(Sp63Cracking.PlasticFactor), "Only the elastic-plastic modulus has one; the others refuse it.")
        .Verify();

    [Fact]
    public void Cracking_by_the_modulus() => new Conformance(() => new Sp63Cracking(CrackingMethod.ElasticPlastic), Members)
        .Trying(nameof(Sp63Cracking.PlasticFactor), 1.1)
        .Verify();

    [Fact]
    public void Crack_width() => new Conformance(() => new Sp63CrackWidth(), Members)
        .Trying(nameof(Sp63CrackWidth.Cracking), new Sp63Cracking(CrackingMethod.Bilinear))
        .Verify();

    [Fact]
    public void Least_steel_for_cracking() => new Conformance(() => new Sp63CrackSteel(), Members).Verify();

    [Fact]
    public void Deflection() => new Conformance(() => new DeflectionCheck { Beam = Beam.SimplySupported(5.m) }, Members)
        .Trying(nameof(DeflectionCheck.Beam), Beam.Cantilever(2.m))
        .Trying(nameof(DeflectionCheck.CrackedBy), Beam.SimplySupported(5.m).WithLoad(100.kNperM))
        .Trying(nameof(DeflectionCheck.Model), new Rigid())
        .Verify();

    private sealed class Rigid : ICurvatureModel
    {
        public string Name => "a rigid member";

        public Func<Length, StrainPlane> Along(Calculation sheet, BentMember member) => _ => default;
    }
}
