namespace RcPlatform.Tests;

public class LimitStateTests
{
    private static readonly Section Block = Section.Of(Shape.Rectangle(300.mm, 600.mm), Laws.Bilinear(20.MPa, 0.002, 0.0035));

    [Theory]
    [InlineData(0.9, 0.4, Verdict.Pass)]
    [InlineData(1.0, 0.4, Verdict.Pass)]
    [InlineData(1.25, 1.25, Verdict.Fail)]
    [InlineData(double.PositiveInfinity, double.PositiveInfinity, Verdict.Fail)]
    [InlineData(double.NaN, double.PositiveInfinity, Verdict.NotCovered)]
    public void A_rule_counts_only_when_it_is_broken(double ratio, double utilisation, Verdict verdict)
    {
        var check = new Stated(sheet =>
        {
            sheet.Begin("Strength");
            sheet.Criterion("η", 0.4, "the bars");
            sheet.Begin("Detailing");
            sheet.Rule("η_s", ratio, "link spacing");
            sheet.LeavesOut("deflection");
        });
        var result = check.Run(Block, default);
        Assert.Equal((utilisation, verdict), (result.Utilisation, result.Verdict));
        Assert.Equal(utilisation, check.Screen(Block, default).Utilisation);
        Assert.Equal([Verdict.Pass, verdict], result.LimitStates.Select(state => state.Verdict));
        Assert.Equal(verdict == Verdict.Pass ? null : utilisation, result.LimitStates[1].Utilisation);
        Assert.Equal(["deflection"], result.LeftOut);
    }

    [Fact]
    public void Combined_checks_share_a_sheet_and_judge_all_their_forces()
    {
        var check = new CombinedCheck(
            new Stated(sheet => sheet.Criterion("η", 0.4, "bending")),
            new Stated(sheet => sheet.Criterion("η_V", 1.2, "shear"), ForceKinds.Vy));
        var result = check.Run(Block, new Forces(Mx: 10.kNm, Vy: 10.kN));
        Assert.Equal("utilisation 1.20, FAIL, governed by shear", result.ToString());
        Assert.Equal([0.4, 1.2], result.LimitStates.Select(state => state.Utilisation));
        Assert.Equal(0.4, result["η"].Value);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void A_combined_check_is_not_covered_where_one_of_its_checks_judges_nothing()
    {
        var passes = new Stated(sheet => sheet.Criterion("η", 0.4, "bending"));
        foreach (var other in new[] { new Stated(_ => { }), new Stated(_ => throw new NotCoveredException("No.")) })
        {
            var result = new CombinedCheck(other, passes).Run(Block, default);
            Assert.Equal(Verdict.NotCovered, result.Verdict);
            Assert.Equal([Verdict.NotCovered, Verdict.Pass], result.LimitStates.Select(state => state.Verdict));
        }
    }

    private sealed record Stated(Action<Calculation> Work, ForceKinds Judges = ForceKinds.AxialAndBending) : IDesignCheck
    {
        public string Name => "Stated";

        public void Calculate(Section section, Forces forces, Calculation sheet) => Work(sheet);
    }
}
