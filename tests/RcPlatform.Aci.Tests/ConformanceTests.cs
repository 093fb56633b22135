using RcPlatform.Testing;

namespace RcPlatform.Methods.Tests;

public class ConformanceTests
{
    private static readonly IEnumerable<Specimen> InchPound =
        Specimens.Of(Aci.Concrete(5.ksi), Members.Grade60, links: Members.Grade60);

    private static readonly IEnumerable<Specimen> Metric = Specimens.Of(
        Aci.Concrete(30.MPa, AciEdition.Metric), Members.Grade420, tendons: Members.Grade420, links: Members.Grade420, seed: 2);

    public static TheoryData<AciEdition> Editions => [AciEdition.InchPound, AciEdition.Metric];

    [Theory]
    [MemberData(nameof(Editions))]
    public void Strength(AciEdition edition) => new Conformance(() => new AciStrength(), Cases(edition)).Verify();

    [Theory]
    [MemberData(nameof(Editions))]
    public void Shear(AciEdition edition) => new Conformance(() => new AciShear(), Cases(edition)).Verify();

    [Theory]
    [MemberData(nameof(Editions))]
    public void Beams(AciEdition edition) => new Conformance(() => new AciBeam(), Cases(edition))
        .Except(Rule.MoreLoad, "The limit on a beam's steel ends at Pu = 0.1f'c·Ag.", when: each => each.Forces.N > 0.kip)
        .Verify();

    [Theory]
    [MemberData(nameof(Editions))]
    public void Columns(AciEdition edition) => new Conformance(() => new AciColumn { Length = 4.m }, Cases(edition)).Verify();

    [Fact]
    public void Bars_on_the_edge_of_a_web_count_however_it_is_turned()
    {
        var tee = Section.Of(Shape.TSection(640.mm, 1.m, 150.mm, 300.mm), Aci.Concrete(4.ksi))
            .WithBars(Members.Grade60, Bars.Bottom(3, 20.mm, 50.mm)).WithBars(Members.Grade60, Bars.Top(4, 20.mm, 50.mm))
            .WithLinks(Members.Grade60, Links.Closed(10.mm, 180.mm));
        new Conformance(() => new AciBeam(), [new Specimen("T-beam", tee, new Forces(My: 89.kNm, Vx: 68.kN, T: 7.8.kNm))])
            .Except(Rule.Options, "One case cannot reach them all.")
            .Verify();
    }

    [Fact]
    public void Development() =>
        new Conformance(() => new AciDevelopment { Provided = 1.m, Bond = new() { IsTopBar = true } }, InchPound)
            .Trying("Bond.Confinement", (0.4.in2, 6.inch, 2))
            .Verify();

    [Fact]
    public void Deflection() => new Conformance(() => new DeflectionCheck { Beam = Beam.SimplySupported(5.m) }, InchPound)
        .Trying(nameof(DeflectionCheck.Beam), Beam.Cantilever(2.m))
        .Trying(nameof(DeflectionCheck.CrackedBy), Beam.SimplySupported(5.m).WithLoad(100.kNperM))
        .Trying(nameof(DeflectionCheck.Model), new AciCurvature { TimeFactor = 1 })
        .Verify();

    private static IEnumerable<Specimen> Cases(AciEdition edition) => edition == AciEdition.Metric ? Metric : InchPound;
}
