using static RcPlatform.Methods.Tests.Members;

namespace RcPlatform.Methods.Tests;

/// <summary>The column is 16 × 16, with r = 4.6188. The expected moments come from 6.6.4, worked in a separate program.</summary>
public class ColumnTests
{
    private static readonly AciColumn Stocky = new() { Length = 8.ft };
    private static readonly Section Tied = Column.Tied("#3", 16, legsAlongY: 4);
    private static readonly Forces Load = new(300.kip, 60.kipFt);

    [Theory]
    [InlineData(8.4, 1, 60, 60)] // short up to 22
    [InlineData(8.5, 1, 60, 63.767)]
    [InlineData(15.3, -1, 60, 60)] // short up to 40
    [InlineData(15.3, -1, 5, 5)] // with no least moment
    [InlineData(16, -1, 60, 60)] // slender, but Cm is small
    [InlineData(16, 0.8, -60, -69.8129)]
    [InlineData(16, -0.5, 10, 34.1476)] // the least moment, with Cm = 1
    [InlineData(14, -1, 0, 32.1527)] // no moment is no double curvature
    public void The_design_moment(double feet, double ratio, double moment, double design)
    {
        var check = new AciColumn { Length = feet.ft, SustainedShare = 0.6, AboutX = new() { EndMomentRatio = ratio } };
        Near(design, check.Run(Tied, Load with { Mx = moment.kipFt }).Get<Moment>("M_x,II") / 1.kipFt);
    }

    [Fact]
    public void The_least_moment_acts_about_one_axis_at_a_time()
    {
        var result = new AciColumn { Length = 14.ft, SustainedShare = 0.6 }.Run(Tied, Load with { Mx = 150.kipFt, My = 5.kipFt });
        var worse = new Forces(300.kip, 178.626.kipFt, 34.6364.kipFt);
        Near(worse.My / 1.kipFt, result.Get<Moment>("M_y,II") / 1.kipFt);
        Near(new AciStrength().Run(Tied, worse).Utilisation, result.Utilisation);
    }

    [Fact]
    public void A_metric_column()
    {
        var result = new AciColumn { Length = 4.m }.Run(Metric.TiedInMetric(200), new Forces(600.kN));
        Near(19.2751, result.Get<Moment>("M_y,II") / 1.kNm);
    }

    [Fact]
    public void Too_slender()
    {
        var slender = new AciColumn { Length = 20.ft, SustainedShare = 0.6, AboutY = new() { Length = 8.ft } };
        slender.Run(Tied, Load with { N = 400.kip }).Breaks("η_δ,x", 1.26663);
        var buckled = (slender with { Length = 45.ft }).Run(Tied, Load);
        Assert.Equal((Verdict.Fail, double.PositiveInfinity), (buckled.Verdict, buckled.Utilisation));
    }

    [Fact]
    public void With_flanges_the_end_can_be_worse_than_the_middle()
    {
        // The design strength at c = 14 in, from the program of the strength's tests. A greater moment has a greater φ.
        var section = Section.Of(Shape.ISection(28.inch, 96.inch, 12.inch, 5.inch), Aci.Concrete(4.ksi))
            .WithBars(Grade60, Bars.Row(3, Aci.Bar("#8"), (-3.5.inch, -11.5.inch), (3.5.inch, -11.5.inch)))
            .WithBars(Grade60, Bars.Row(3, Aci.Bar("#8"), (-3.5.inch, 11.5.inch), (3.5.inch, 11.5.inch)));
        var result = new AciColumn { Length = 22.ft }.Run(section, 0.5 * new Forces(1301.32.kip, 1337.91.kipFt));
        Near(0.5, result["η_end"].Value);
        Assert.True(result["η"].Value < 0.49);
    }

    [Fact]
    public void Sway_is_not_covered() =>
        Assert.Equal(Verdict.NotCovered, (Stocky with { AboutY = new() { Length = 9.ft } }).Run(Tied, Load).Verdict);

    [Fact]
    public void Tension_adds_nothing() =>
        Near(60, (Stocky with { Length = 30.ft }).Run(Tied, Load with { N = -50.kip }).Get<Moment>("M_x,II") / 1.kipFt);

    [Fact]
    public void A_well_detailed_column_has_the_utilisation_of_its_section() => Assert.All(
        [Tied, Pile.Wound(1.5), Pile.Tied("#3", 16)],
        section => Near(new AciStrength().Run(section, Load).Utilisation, Stocky.Run(section, Load).Utilisation));

    [Fact]
    public void Each_rule_of_detailing()
    {
        CheckResult Of(Section section) => Stocky.Run(section, Load);
        Of(Rectangle(20, 20).Round(2, 2, "#8").Tied("#3", 12)).Breaks("η_ρ,min", 4 / 3.16);
        Of(Rectangle(13, 13).Round(2, 2, "#18").Tied("#4", 12)).Breaks("η_ρ,max", 16 / (0.08 * 169));
        Of(Rectangle(14, 14).Round(2, 2, "#7").Tied("#3", 16)).Breaks("η_tie,s", 16.0 / 14);
        Of(Rectangle(16, 16).Round(2, 2, "#11").Tied("#3", 12)).Breaks("η_tie", 0.5 / 0.375);
        Of(Column.Tied("#3", 16)).Breaks("η_alt", 2);
        Of(Rectangle(20, 20).Round(3, 3, "#8").Tied("#3", 12)).Breaks("η_held", 6.5 / 6);
        Of(Rectangle(16, 16).Round(5, 2, "#10").Tied("#3", 12, legsAlongY: 5)).Breaks("η_gap", 1.905 / 1.48);
        Of(Pile.Wound(3)).Breaks("η_ρs", 1.78376);
        Assert.Equal(double.PositiveInfinity, Of(Column).Utilisation);
    }

    [Fact]
    public void Shear_above_half_the_concrete_strength_needs_close_ties()
    {
        // φVc/2 = 0.375·(2√5000 + 300000/1536)·16·13.5 = 27.275 kip.
        Assert.True(Stocky.Run(Tied, Load with { Vy = 27.2.kip }).Passed);
        Stocky.Run(Tied, Load with { Vy = 27.4.kip }).Breaks("η_s", 16 / 6.75);
    }
}
