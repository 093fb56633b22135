namespace RcPlatform.Tests.Deflection;

// A plugin's rule that takes one stiffness for the whole member, as ACI 318 does.
public class CurvatureModelTests
{
    private static readonly Beam Span = Beam.SimplySupported(6.m).WithLoad(20.kNperM);
    private static readonly DeflectionCheck Check = new() { Beam = Span };

    [Fact]
    public void The_concretes_own_rule_gives_the_deflection()
    {
        var section = SectionOf(new OneStiffness(50_000.kNm2));
        double expected = 5 * 20 * Math.Pow(6000, 4) / (384 * 5e13);

        var result = Check.Run(section, Span.PeakForces);

        Assert.Equal(expected, result["f"].Value, 1e-7);
        Assert.Equal(90, result["M_a"].Value, 1e-9);
        Assert.Empty(result.Warnings);
        Assert.Equal(expected, Span.Deflection(section, LoadDuration.ShortTerm).Max / 1.mm, 1e-7);
    }

    [Fact]
    public void Options_that_the_rule_has_no_use_for_are_reported()
    {
        var check = Check with { TensionStiffening = false, CrackedBy = Span, LongTermShare = 0.5 };

        var warnings = check.Run(SectionOf(new OneStiffness(50_000.kNm2)), Span.PeakForces).Warnings;

        Assert.Equal(["TensionStiffening", "CrackedBy", "LongTermShare"], warnings.Select(warning => warning.Split(' ')[0]));
    }

    [Theory]
    [InlineData(-50_000)]
    [InlineData(double.PositiveInfinity)]
    public void A_stiffness_that_is_nonsense_is_not_covered(double stiffness) =>
        Assert.Equal(Verdict.NotCovered, Check.Run(SectionOf(new OneStiffness(stiffness.kNm2)), Span.PeakForces).Verdict);

    private static Section SectionOf(ICurvatureModel model) => Section.Of(Shape.Rectangle(300.mm, 500.mm), new Concrete(model));

    private sealed class Concrete(ICurvatureModel model) : IMaterial, ICurvatureSource
    {
        private readonly IMaterialLaw _law = Laws.Linear(30.GPa);

        public string Name => "test concrete";

        public ICurvatureModel CurvatureModel => model;

        public IMaterialLaw Law(Purpose purpose) => _law;
    }

    private sealed class OneStiffness(Stiffness stiffness) : ICurvatureModel
    {
        public string Name => "test code";

        public Func<Length, StrainPlane> Along(Calculation sheet, BentMember member)
        {
            sheet.Found("M_a", member.ForcesAt(member.Beam.Span / 2).Mx);
            return position => new StrainPlane(Kx: member.ForcesAt(position).Mx / stiffness);
        }
    }
}
