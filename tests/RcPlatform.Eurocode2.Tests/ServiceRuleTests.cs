namespace RcPlatform.Methods.Tests;

// Expected values: 7.2 and 7.3.2 by hand, with the closed form of a cracked rectangle, in N and mm.
public class ServiceRuleTests
{
    private static readonly Ec2Rebar Steel = Ec2.Rebar("B500B");
    private static readonly Ec2Concrete Concrete =
        Ec2.Concrete("C30/37") with { Fctm = 2.9.MPa, Ecm = 32.GPa, CreepCoefficient = 1.4 };
    private static readonly Section Beam = Rectangle(300, 500).WithBars(Steel, Bars.Bottom(3, 20.mm, 50.mm));

    [Fact]
    public void The_concrete_is_judged_as_the_load_arrives_and_the_bars_after_creep()
    {
        var (x, longX) = (Depth(6.25), Depth(15));

        var result = new Ec2Stresses().Run(Beam, new Forces(Mx: 130.kNm));

        Assert.Equal(2 * 130e6 / (300 * x * (450 - x / 3)) / 18, result["η_c"].Value, 1e-6);
        Assert.Equal(130e6 / (300 * Math.PI * (450 - longX / 3)) / 400, result["η_s"].Value, 1e-6);
        Assert.Equal(Math.Exp(1.5 * (result["σ_c"].Value / 30 - 0.45)), result["k_nl"].Value, 1e-9);
        Assert.Contains("nonlinear", Assert.Single(result.Warnings));
        Assert.Empty(new Ec2Stresses { LongTermShare = 0.6 }.Run(Beam, new Forces(Mx: 130.kNm)).Warnings);
    }

    [Fact]
    public void A_stress_past_yield_fails_even_where_fyk_is_allowed()
    {
        var tie = Rectangle(250, 250).WithBars(Steel, Bars.Corners(20.mm, 40.mm));

        Assert.Equal(700e3 / (400 * Math.PI) / 500, new Ec2Stresses { K3 = 1 }.Run(tie, new Forces(-700.kN)).Utilisation, 1e-6);
    }

    [Fact]
    public void Tendons_are_held_to_three_quarters_of_their_strength()
    {
        var tie =
            Rectangle(250, 250).WithTendons(new Ec2Rebar("Y1860", 1600.MPa, 1.1, 0.035), Bars.Corners(15.mm, 50.mm), 1000.MPa);
        var forces = new Forces(-(1500.MPa * (225 * Math.PI).mm2));

        Assert.Equal(1500 / (0.75 * 1860), new Ec2Stresses { TendonStrength = 1860.MPa }.Run(tie, forces).Utilisation, 1e-6);
        Assert.Equal(1500 / (0.75 * 1600), new Ec2Stresses().Run(tie, forces).Utilisation, 1e-6);
    }

    [Fact]
    public void Dbn_takes_its_prism_strength_and_needs_no_creep_coefficient()
    {
        var column = Section.Of(Shape.Rectangle(300.mm, 300.mm), Dbn.Concrete("C25/30"))
            .WithBars(Dbn.Rebar("A500C"), Bars.Corners(20.mm, 50.mm));

        var result = new DbnStresses().Run(column, new Forces(900.kN));

        Assert.Equal(900e3 / (90_000 + 400 * Math.PI * 200 / 32.5) / (0.6 * 22), result.Utilisation, 1e-6);
        Assert.Equal(0.4 * 2.6 * 45_000 / 500, new DbnCrackSteel().Run(column, new Forces(Mx: 9.kNm))["A_s,min"].Value, 1e-6);
    }

    [Theory]
    [InlineData(300, 0.4 * (1 - 2 / (1.5 * 2.9)), 250 * 2.9 / 4.9)]
    [InlineData(-150, 0.4 * (1 + 1.5 / 2.9), 250 * 2.9 / 1.9)]
    public void An_axial_force_changes_the_factor_and_the_stretched_depth(double N, double kc, double depth) =>
        Assert.Equal(
            kc * 0.86 * 2.9 * 300 * depth / 240,
            new Ec2CrackSteel { BarStress = 240.MPa }.Run(Beam, new Forces(N.kN, 80.kNm))["A_s,min"].Value, 1e-6);

    [Fact]
    public void A_restrained_wall_takes_its_thickness_and_all_of_its_bars()
    {
        var wall = Rectangle(1000, 400).WithBars(Steel, Bars.Bottom(8, 16.mm, 50.mm)).WithBars(Steel, Bars.Top(8, 16.mm, 50.mm));

        var result = new Ec2CrackSteel { TensileStrength = 1.5.MPa }.Run(wall, new Forces(-1.kN));

        Assert.Equal(0.93 * 1.5 * 400_000 / 500 / (16 * 64 * Math.PI), result.Utilisation, 1e-9);
    }

    [Fact]
    public void A_stretched_flange_needs_bars_of_its_own()
    {
        // The centroid lies 225 mm below the top, so the flange's mean stress is two thirds of fctm.
        var overWeb = Section.Of(Shape.TSection(600.mm, 900.mm, 150.mm, 300.mm), Concrete)
            .WithBars(Steel, Bars.Row(3, 25.mm, (-100.mm, 250.mm), (100.mm, 250.mm)));
        var spread = overWeb.WithBars(Steel, Bars.Row(2, 12.mm, (-350.mm, 250.mm), (350.mm, 250.mm)));
        var hogging = new Forces(Mx: -100.kNm);

        Assert.Contains("flange", new Ec2CrackSteel().Run(overWeb, hogging).Governs);
        Assert.False(new Ec2CrackSteel().Run(overWeb, hogging).Passed);
        Assert.Equal(
            0.6 * 0.65 * 2.9 * 90_000 / 500 / (72 * Math.PI), new Ec2CrackSteel().Run(spread, hogging).Utilisation, 1e-4);
    }

    // The elastic section has 12.50 MPa at its soffit under 60 kNm, and no more than 6.46 MPa under 300 kNm.
    [Fact]
    public void Prestressed_concrete_is_judged_under_the_sustained_share_too()
    {
        var beam = Section.Of(Shape.Rectangle(300.mm, 700.mm), Ec2.Concrete("C45/55"))
            .WithTendons(new Ec2Rebar("Y1860", 1600.MPa, 1.1, 0.035), Bars.Bottom(6, 15.mm, 100.mm, 60.mm), 1000.MPa)
            .WithBars(Steel, Bars.Top(2, 12.mm, 40.mm));

        Assert.Equal(12.50, new Ec2Stresses { LongTermShare = 0.2 }.Run(beam, new Forces(Mx: 300.kNm))["σ_c"].Value, 0.005);
    }

    [Fact]
    public void The_rules_for_steel_do_not_cover_FRP_bars()
    {
        var glass = Dbn.CompositeBar("glass", strength: 800.MPa, gammaS: 1.5, modulus: 50.GPa);
        var beam = Rectangle(300, 500).WithBars(glass, Bars.Bottom(3, 20.mm, 50.mm));
        IDesignCheck[] checks = [new Ec2Stresses(), new DbnStresses(), new Ec2CrackSteel(), new DbnCrackSteel()];

        Assert.All(checks, check => Assert.Equal(Verdict.NotCovered, check.Run(beam, new Forces(Mx: 45.kNm)).Verdict));
    }

    [Fact]
    public void An_option_that_cannot_act_is_reported()
    {
        string WarningOf(Ec2Stresses check) => Assert.Single(check.Run(Beam, new Forces(Mx: 60.kNm)).Warnings);

        Assert.StartsWith("TendonStrength is not used", WarningOf(new() { TendonStrength = 1860.MPa }));
        Assert.StartsWith("K1 is not used", WarningOf(new() { K1 = 0.5, LimitsConcrete = false }));
    }

    // The centroid lies 4200/13 mm above the soffit, where the width is 4300/13 mm.
    [Fact]
    public void A_tapered_beam_bends_about_its_level_axis()
    {
        var outline = Shape.Polygon([(-125.mm, -300.mm), (125.mm, -300.mm), (200.mm, 300.mm), (-200.mm, 300.mm)]);
        var beam = Section.Of(outline, Concrete).WithBars(Steel, Bars.Row(3, 20.mm, (-80.mm, -250.mm), (80.mm, -250.mm)));
        double stretched = 4200 / 13.0 * (250 + 4300 / 13.0) / 2;

        var result = new Ec2CrackSteel().Run(beam, new Forces(Mx: 140.kNm));

        Assert.Equal(0.4 * 0.79 * 2.9 * stretched / 500, result["A_s,min"].Value, 0.01);
    }

    private static Section Rectangle(double width, double height) => Section.Of(Shape.Rectangle(width.mm, height.mm), Concrete);

    private static double Depth(double modularRatio)
    {
        double n = modularRatio * 300 * Math.PI / (300 * 450);
        return 450 * (Math.Sqrt(n * n + 2 * n) - n);
    }
}
