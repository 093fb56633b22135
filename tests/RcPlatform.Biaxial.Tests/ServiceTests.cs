namespace RcPlatform.Methods.Tests;

// Expected values are the closed forms of a cracked, singly reinforced, elastic rectangle.
public class ServiceTests
{
    private const double TwoBars = 200 * Math.PI, Es = 200_000, Ec = 32_500;

    private static readonly Section Four = Section.Of(Shape.Rectangle(300.mm, 500.mm), Dbn.Concrete("C25/30"))
        .WithBars(Dbn.Rebar("A500C"), Bars.Corners(20.mm, 50.mm));

    private static readonly Forces Skew = new(Mx: 40.kNm, My: 20.kNm);
    private static readonly BiaxialCrackWidth Cracks = new(new Ec2CrackModel()) { Duration = LoadDuration.ShortTerm };

    [Fact]
    public void The_corner_bars_stress_is_the_sum_from_both_planes()
    {
        var result = Cracks.Run(Four, Skew);

        Assert.Equal(Cracked(300, 450, 40e6).Stress + Cracked(500, 250, 20e6).Stress, result["σ_sum"].Value, 1e-4);
        Assert.Equal(
            new Ec2CrackWidth { Duration = LoadDuration.ShortTerm }.Run(Four, Skew)["w_k"].Value, result["w_gen"].Value, 1e-12);
        Assert.Equal(Math.Max(result["w_m"].Value, result["w_gen"].Value) / 0.3, result.Utilisation, 1e-12);
        Assert.Equal(result.Utilisation, Cracks.Screen(Four, -Skew).Utilisation, 1e-6);
    }

    [Fact]
    public void Cracks_are_controlled_by_a_greatest_stress()
    {
        var result = new BiaxialBarStress { Limit = 240.MPa, Duration = LoadDuration.ShortTerm }.Run(Four, Skew);

        Assert.Equal((Cracked(300, 450, 40e6).Stress + Cracked(500, 250, 20e6).Stress) / 240, result.Utilisation, 1e-6);
        Assert.Equal(Verdict.Fail, result.Verdict);
    }

    [Fact]
    public void The_table_of_service_stresses_is_that_of_the_cracked_rectangle()
    {
        var stresses = new ServiceStresses(Dbn.Concrete("C25/30"), Dbn.Rebar("A500C"), LoadDuration.ShortTerm);

        var tension = stresses.At(TwoBars / (300 * 450), (40e6 / (300 * 450 * 450 / 6.0)).MPa);

        Assert.Equal(Cracked(300, 450, 40e6).Stress, tension!.Value / 1.MPa, 1e-4);
        Assert.Null(stresses.At(0.0025, 20.MPa));
        Assert.Equal(12, stresses.ToTable().Rows.Count);
    }

    [Fact]
    public void An_uncracked_section_has_no_width_and_an_overloaded_one_fails()
    {
        Assert.Equal(0, Cracks.Run(Four, 0.1 * Skew).Utilisation);
        Assert.Equal(double.PositiveInfinity, Cracks.Run(Four, 2 * Skew).Utilisation);
        Assert.Equal(Verdict.NotCovered, Cracks.Run(Four, Skew with { N = 10.kN }).Verdict);
    }

    [Fact]
    public void The_deflection_joins_those_of_the_two_planes()
    {
        double factor = 5.0 / 48 * 5000 * 5000;
        double fh = factor * Cracked(300, 450, 40e6).Curvature, fb = factor * Cracked(500, 250, 20e6).Curvature;

        var result = new BiaxialDeflection { Beam = Beam.SimplySupported(5.m), Duration = LoadDuration.ShortTerm }
            .Run(Four, Skew);

        Assert.Equal(fh, result["f_h"].Value, 1e-4);
        Assert.Equal(fb, result["f_b"].Value, 1e-4);
        Assert.Equal(double.Hypot(fh, fb) / 20, result.Utilisation, 1e-5);
        Assert.InRange(result["f"].Value, 1, result["f_m"].Value);
    }

    [Fact]
    public void The_two_planes_may_have_different_loads()
    {
        var beam = Beam.Cantilever(2.m).WithLoad(20.kNperM).WithPointLoad(10.kN, at: 2.m, direction: 90.deg);

        var result = new BiaxialDeflection { Beam = beam, Duration = LoadDuration.ShortTerm, Limit = 10.mm }
            .Run(Four, beam.PeakForces);

        Assert.Equal(Cracked(300, 450, 40e6).Curvature * 2000 * 2000 / 4, result["f_h"].Value, 1e-4);
        Assert.Equal(Cracked(500, 250, 20e6).Curvature * 2000 * 2000 / 3, result["f_b"].Value, 1e-4);
        Assert.Equal(result["f_m"].Value / 10, result.Utilisation, 1e-12);
    }

    private static (double Stress, double Curvature) Cracked(double width, double depth, double moment)
    {
        double n = Es / Ec * TwoBars / (width * depth), x = depth * (Math.Sqrt(n * n + 2 * n) - n);
        double stress = moment / (TwoBars * (depth - x / 3));
        return (stress, stress / Es / (depth - x));
    }
}
