namespace RcPlatform.Methods.Tests;

public class BondLawTests
{
    private static readonly Stress Fyd = 435.MPa, Fctm = 2.6.MPa;

    [Fact]
    public void The_default_level_is_three_deviations() => Assert.Equal(2.9, new AverageBond(0.07).Eta1, 1e-12);

    [Theory]
    [InlineData(0)]
    [InlineData(50)]
    [InlineData(434)]
    public void The_anchored_stress_inverts_the_length(double stress)
    {
        foreach (var bond in new[] { new AverageBond(0.07), AverageBond.FromEta1(0.3) })
        {
            var length = bond.AnchorageLength(40.mm, stress.MPa, Fyd, Fctm);
            Assert.Equal(stress, bond.AnchoredStress(40.mm, length, Fyd, Fctm) / 1.MPa, 1e-8);
        }
    }

    [Fact]
    public void No_length_anchors_more_than_fyd() =>
        Assert.Equal(Fyd, new AverageBond(0.07).AnchoredStress(16.mm, 5.m, Fyd, Fctm));

    [Fact]
    public void A_thick_bar_has_less_bond() =>
        Assert.Equal(2.6 * 2 * 0.92, AverageBond.FromEta1(2).BondStress(40.mm, Fyd, Fyd, Fctm) / 1.MPa, 1e-12);

    [Fact]
    public void The_rib_index_is_height_over_spacing() => Assert.Equal(0.07, AverageBond.RibIndex(0.7.mm, 10.mm), 1e-15);

    [Fact]
    public void Outside_its_range_the_law_says_so()
    {
        Assert.Contains("FromEta1", Assert.Throws<NotCoveredException>(() => new AverageBond(0.04)).Message);
        Assert.Throws<NotCoveredException>(() => new AverageBond(0.13));
        Assert.Throws<NotCoveredException>(() => new AverageBond(0.07).AnchorageLength(16.mm, 500.MPa, Fyd, Fctm));
        Assert.Throws<InputException>(() => new AverageBond(0.07).AnchorageLength(-16.mm, 200.MPa, Fyd, Fctm));
    }

    [Fact]
    public void The_two_branches_pass_through_their_points_and_the_second_keeps_the_whole_length()
    {
        var law = new TwoBranchBond(1.MPa, PullOutPoint.Over(200.mm, 16.mm, 250.MPa), PullOutPoint.Over(200.mm, 16.mm, 435.MPa));
        var bar = new AnchoredBar(16.mm, -300.MPa, 30.mm, Ec2.Concrete("C25/30"), Ec2.Rebar("B500B"));

        Assert.Equal(1, law.BondStress(default) / 1.MPa, 1e-12);
        Assert.Equal(3, law.BondStress(125.MPa) / 1.MPa, 1e-12);
        Assert.Equal(8.7, law.BondStress(435.MPa) / 1.MPa, 1e-12);
        Assert.Equal(200, law.AnchorageLength(Calculation.Unrecorded(), bar).Value, 1e-9);
        Assert.Throws<NotCoveredException>(() => law.BondStress(436.MPa));
        Assert.Throws<InputException>(() => new TwoBranchBond(1.MPa, new(300.MPa, 6.MPa), new(200.MPa, 4.MPa)));
    }

    [Fact]
    public void The_two_branch_chart_runs_through_the_three_points()
    {
        var chart = new TwoBranchBond(1.MPa, new(200.MPa, 4.MPa), new(400.MPa, 8.MPa)).ToChart();

        Assert.Equal([(0, 1), (200, 4)], chart.Series[0].Points);
        Assert.Equal([(200, 4), (400, 8)], chart.Series[1].Points);
    }
}
