using static RcPlatform.Methods.Tests.PaperBeam;

namespace RcPlatform.Methods.Tests;

public class ProcedureTests
{
    private static readonly BeamSizing Rules = new(Dbn.Rebar("A500C"), cover: 35.mm);
    private static readonly DbnProcedure Procedure = new(Rules);

    [Fact]
    public void The_papers_beam_gets_its_six_bars_of_25_mm()
    {
        var design = new DbnProcedure(Rules with { Diameters = [25.mm, 28.mm, 32.mm] }).ChooseBars(WithTopBars, 506.kNm);
        Assert.Equal("4 + 2 Ø25 at the bottom", design.Chosen.Bars.ToString());
        Assert.Equal("chosen", design.Working().Rows[^1][^1]);
    }

    [Fact]
    public void Every_moment_ends_within_5_percent_or_with_the_lightest_bars_that_pass()
    {
        for (var moment = 10.kNm; moment < 540.kNm; moment += 23.kNm)
        {
            var design = Procedure.ChooseBars(WithTopBars, moment);
            var load = new Forces(Mx: moment);
            double utilisation = design.Section.Utilisation(load);
            Assert.InRange(utilisation, 0, 1);
            Assert.InRange(design.Trials.Count, 1, 8);
            if (utilisation < 1 / 1.05)
            {
                var lighter = (Rules with { Faces = BeamFaces.Bottom }).Choices(WithTopBars)
                    .Where(choice => choice.Area < design.Chosen.Bars.Area && choice.Area > 0.mm2);
                Assert.All(lighter, choice => Assert.True(choice.Section.Utilisation(load) > 1));
                Assert.EndsWith("no lighter bars pass", design.ToString());
            }
        }
    }

    [Fact]
    public void Existing_tension_bars_count_towards_the_estimate()
    {
        var design = Procedure.ChooseBars(Plain.WithBars(Rules.Steel, Bars.Bottom(3, 20.mm, 45.mm)), 330.kNm);
        Assert.True(design.Trials[0].Bars.Area < 0.6 * design.Estimate.Area);
        Assert.InRange(design.Chosen.Resistance / 330.kNm, 1, 1.05);
    }

    [Fact]
    public void Hogging_puts_the_bars_at_the_top() =>
        Assert.All(Procedure.ChooseBars(Plain, -300.kNm).Section.Bars, bar => Assert.True(bar.Y > 0.mm));

    [Fact]
    public void A_moment_that_no_bars_carry_says_so()
    {
        var design = Procedure.ChooseBars(Plain, 700.kNm);
        Assert.False(design.Found);
        Assert.StartsWith("None of the", Assert.Throws<InputException>(() => design.Section).Message);
    }

    [Fact]
    public void What_the_procedure_does_not_cover_is_refused()
    {
        var tee = Section.Of(Shape.TSection(600.mm, 900.mm, 120.mm, 300.mm), Dbn.Concrete("C25/30"));
        Assert.Contains("rectangle", Assert.Throws<NotCoveredException>(() => Procedure.ChooseBars(tee, 100.kNm)).Message);
        Assert.Throws<InputException>(() => new DbnProcedure(new BeamSizing(Laws.Linear(200.GPa), 35.mm)));
    }

    [Fact]
    public void Step_3_takes_the_first_class_that_will_do()
    {
        var procedure = new DbnProcedure(Rules) { HigherClasses = [Dbn.Concrete("C30/35"), Dbn.Concrete("C40/50")] };
        var design = procedure.ChooseBars(Plain, 700.kNm);

        Assert.Equal("C40/50", design.Section.Parts[0].Material.Name);
        Assert.Contains("in C40/50", design.ToString());
        Assert.True(new DbnStrength().Run(design.Section, new Forces(Mx: 700.kNm)).Passed);
        Assert.Same(Plain.Parts[0].Material, procedure.ChooseBars(Plain, 300.kNm).Section.Parts[0].Material);
    }

    [Theory]
    [InlineData(700)]
    [InlineData(-700)]
    public void Step_3_adds_compression_bars_and_estimates_by_equation_14(double moment)
    {
        var design = new DbnProcedure(Rules) { CompressionBars = Rules }.ChooseBars(Plain, moment.kNm);
        var limit = design.Section.Resistance(new Forces(Mx: moment.kNm))!.State;

        Assert.InRange(limit.Forces.M / 700.kNm, 1, 1.05);
        Assert.InRange(limit.NeutralAxis!.Depth / 1.mm, 0, 0.65 * 550);
        Assert.Contains(limit.Bars, bar => bar.Stress > 400.MPa);
        Assert.Equal("(14)", design.Estimate.Result["A_s"].Clause);
    }

    [Fact]
    public void Tendons_are_chosen_with_their_prestress()
    {
        var rules = new BeamSizing(Dbn.Tendon("strand", 1500.MPa, 1.2, 190.GPa, 0.018), cover: 40.mm) { Diameters = [12.mm] };
        var design = new DbnProcedure(rules) { Prestress = 950.MPa }.ChooseBars(Plain, 300.kNm);

        Assert.All(design.Section.Bars, bar => Assert.Equal(-0.005, bar.InitialStrain, 1e-9));
        Assert.InRange(new DbnStrength().Run(design.Section, new Forces(Mx: 300.kNm)).Utilisation, 0.8, 1);
        Assert.Equal("(15)", design.Estimate.Result["Δε"].Clause);
    }
}
