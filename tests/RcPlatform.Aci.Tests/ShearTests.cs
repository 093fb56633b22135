using static RcPlatform.Methods.Tests.Members;

namespace RcPlatform.Methods.Tests;

/// <summary>The expected values come from the code's formulas, worked in a separate program.</summary>
public class ShearTests
{
    private static readonly AciShear Shear = new();

    [Theory]
    [InlineData(10, 0, 45.761)]
    [InlineData(10, -100, 34.5631)]
    [InlineData(10, -300, 21.285)] // the concrete resists nothing
    [InlineData(10, 1000, 82.4751)] // both caps on Vc
    [InlineData(24, 0, 26.5425)] // less than Av,min
    [InlineData(1.5, 0, 122.38)] // the web crushes
    public void A_beam(double spacing, double axial, double strength) =>
        Near(strength, Resisted(Girder.Tied("#3", spacing), new Forces(axial.kip, 50.kipFt, Vy: -10.kip)));

    [Fact]
    public void The_steel_ratio_counts_on_request() => Near(
        29.5738,
        new AciShear { UseSteelRatio = true }.Run(Girder.Tied("#3", 10), new(Mx: 50.kipFt, Vy: 10.kip))
            .Get<Force>("V_c") / 1.kip);

    [Fact]
    public void With_no_moment_the_weaker_side_counts() =>
        Near(10.4492, Resisted(Girder, new Forces(Vy: 5.kip)));

    [Fact]
    public void A_hogging_T() => Near(20.5313, Resisted(HoggingTee, new Forces(Mx: -90.kipFt, Vy: 5.kip)));

    [Fact]
    public void A_wall_counts_only_its_deep_bars() =>
        Near(30.851, Resisted(Wall, new Forces(Mx: 900.kipFt, Vy: 5.kip)));

    [Fact]
    public void A_circle_takes_the_resultant_on_two_legs() => Near(
        0.679892, Shear.Run(Pile.Wound(4), new Forces(Vx: 30.kip, Vy: 40.kip)).Utilisation);

    [Fact]
    public void Links_count_with_60_ksi_at_most() => Near(
        45.761,
        Resisted(Girder.WithLinks(Aci.Rebar("Grade 80"), Links.Closed(Aci.Bar("#3"), 10.inch)), new Forces(Vy: 10.kip)));

    [Fact]
    public void Only_a_beam_counts_on_more_than_10_ksi()
    {
        var (section, forces) = (Rectangle(12, 24, ksi: 14.4).Round(2, 2, "#9").Tied("#4", 10), new Forces(Vy: 10.kip));
        Near(2 * 100 * 0.258, Shear.Run(section, forces).Get<Force>("V_c") / 1.kip);
        Near(2 * 120 * 0.258, new AciBeam().Run(section, forces).Get<Force>("V_c") / 1.kip);
    }

    [Theory]
    [InlineData(0.9, 0.45, 0.9)]
    [InlineData(0.8, 0.8, 1.6 / 1.5)]
    public void Both_axes_add_up_once_each_is_above_a_half(double alongY, double alongX, double utilisation)
    {
        var strength = 45.1853.kip;
        var section = Rectangle(16, 16, ksi: 5).Round(2, 2, "#9").Tied("#3", 6);
        Near(utilisation, Shear.Run(section, new Forces(Vx: alongX * strength, Vy: alongY * strength)).Utilisation);
    }

    [Fact]
    public void Links_that_are_needed_stand_at_half_the_depth() =>
        Shear.Run(Girder.Tied("#4", 14), new Forces(Mx: 50.kipFt, Vy: 40.kip)).Breaks("η_s", 14 / 10.75);

    [Fact]
    public void The_metric_edition_has_its_own_constants()
    {
        var forces = new Forces(Mx: 50.kNm, Vy: 50.kN);
        Near(233.903, 50 / Shear.Run(Metric.TiedInMetric(200), forces).Utilisation);
        Near(64.5229, 50 / Shear.Run(Metric, forces).Utilisation);

        var twisted = Shear.Run(Metric.TiedInMetric(100), forces with { N = 300.kN, T = 20.kNm });
        Near(8.50863, twisted.Get<Moment>("φT_th") / 1.kNm);
        Near(0.475393, twisted["η_T"].Value);
    }

    [Fact]
    public void Torsion_below_the_threshold_is_ignored_and_above_it_needs_links()
    {
        var threshold = 54.6442.kipIn;
        Assert.Equal(0, Shear.Run(Girder, new Forces(T: 0.999 * threshold)).Utilisation);
        Assert.Equal(double.PositiveInfinity, Shear.Run(Girder, new Forces(T: -1.001 * threshold)).Utilisation);

        // Tension that cracks the section leaves no threshold.
        Assert.Equal(Verdict.Fail, Shear.Run(Girder, new Forces(N: -80.kip, T: 0.1 * threshold)).Verdict);
    }

    [Fact]
    public void Compatibility_torsion_is_cut_only_on_request()
    {
        // The link's centre line is 8.5 × 20.5. The flange raises Acp²/pcp from 1152 to 396²/108 = 1452.
        var (section, forces) = (Spandrel.Tied("#4", 6), new Forces(T: 600.kipIn));
        const double Strength = 444.337;
        Near(600 / Strength, Shear.Run(section, forces)["η_T"].Value);
        var cut = (Shear with { IsCompatibilityTorsion = true }).Run(section, forces);
        Near(337.414 / Strength, cut["η_T"].Value);
    }

    [Theory]
    [InlineData(5, 98.8212, 0.807124)] // thinner than Aoh/ph
    [InlineData(8, 195.909, 0.559429)]
    public void A_box_adds_its_two_stresses(double wall, double threshold, double crushing)
    {
        var box = Section.Of(Shape.Box(30.inch, 30.inch, wall.inch), Aci.Concrete(4.ksi)).Round(2, 2, "#8").Tied("#4", 4);
        var result = Shear.Run(box, new Forces(Vy: 50.kip, T: 1200.kipIn));
        Near(threshold, result.Get<Moment>("φT_th") / 1.kipIn);
        Near(crushing, result["η_max"].Value);
    }

    private static double Resisted(Section section, Forces forces) =>
        forces.Vy.Abs() / 1.kip / Shear.Run(section, forces).Utilisation;
}
