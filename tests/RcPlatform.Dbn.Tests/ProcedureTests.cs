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
}
