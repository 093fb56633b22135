using static RcPlatform.Methods.Tests.Members;

namespace RcPlatform.Methods.Tests;

public class BeamTests
{
    private static readonly Forces Light = new(Mx: 20.kNm, Vy: 20.kN);

    [Fact]
    public void Torsion_adds_tension_to_the_bending_at_the_best_angle()
    {
        var result = new Ec2Beam().Run(Members.Beam, new Forces(Mx: 210.kNm, Vy: 180.kN, T: 8.kNm));
        Assert.Equal(0.840, result.Utilisation, 0.0005);
        Assert.Equal(1.81, result["cot θ"].Value, 0.005);
        Assert.Equal(["Strength", "Shear and torsion", "Detailing"], result.LimitStates.Select(state => state.Name));
        Assert.Equal(0.755, result.LimitStates[0].Utilisation.Value, 0.0005);
        Assert.Null(result.LimitStates[2].Utilisation);
        Assert.Contains(result.LeftOut, what => what.Contains("CurtailedBars"));
    }

    [Fact]
    public void Curtailed_bars_without_links_shift_the_moment_by_d()
    {
        var result = new Ec2Beam { IsSlab = true, CurtailedBars = true }.Run(BareBeam, new Forces(Mx: 200.kNm, Vy: 40.kN));
        Assert.Equal(0.755 * (200 + 40 * 0.55) / 210, result.Utilisation, 0.001);
    }

    public static TheoryData<string, double> BrokenRules => new()
    {
        { "least tension steel", 0.26 * 0.3 * Math.Pow(30, 2.0 / 3) / 500 * 300 * 554 / (Math.PI * 72) },
        { "least area of links", 0.08 * Math.Sqrt(30) / 500 / (2 * Math.PI * 9 / (300 * 300)) },
        { "spacing of the links", 450 / 412.5 },
        { "distance between legs", 730 / (0.75 * 350) },
        { "clear gap", 25 / 15.0 },
        { "compression bars", 200 / 180.0 },
        { "under torsion", 250 / 225.0 },
        { "corner", 2 },
    };

    [Theory]
    [MemberData(nameof(BrokenRules))]
    public void A_broken_rule_fails_with_its_ratio(string rule, double ratio)
    {
        Section Rectangle(double b, double h) => Section.Of(Shape.Rectangle(b.mm, h.mm), C30);
        var overReinforced = BareBeam.WithBars(Steel, Bars.Bottom(4, 32.mm, 115.mm, 56.mm)).Linked(8, 200);
        var (section, forces) = rule switch
        {
            "least tension steel" => (Members.Beam, -Light),
            "least area of links" => (BareBeam.Linked(6, 300), Light),
            "spacing of the links" => (BareBeam.Linked(12, 450), Light),
            "distance between legs" =>
                (Rectangle(800, 400).WithBars(Steel, Bars.Perimeter(5, 2, 20.mm, 50.mm)).Linked(10, 150), Light),
            "clear gap" => (Rectangle(300, 600).WithBars(Steel, Bars.Bottom(6, 25.mm, 50.mm, 50.mm)).Linked(8, 150), Light),
            "compression bars" => (overReinforced, 0.999 * overReinforced.Capacity()),
            "under torsion" => (BareBeam.Linked(10, 250), new Forces(Mx: 20.kNm, Vy: 120.kN, T: 8.kNm)),
            _ => (Rectangle(300, 600).WithBars(Steel, Bars.Bottom(4, 20.mm, 50.mm)).Linked(8, 150),
                new(Mx: 20.kNm, Vy: 120.kN, T: 2.kNm)),
        };
        var result = new Ec2Beam().Run(section, forces);
        Assert.Contains(rule, result.Governs);
        Assert.Equal(ratio, result.Utilisation, 1e-6);
    }

    [Fact]
    public void Compression_bars_that_the_strength_does_not_need_may_have_wider_links() =>
        Assert.True(new Ec2Beam().Run(BareBeam.Linked(8, 300), Light).Passed);

    [Fact]
    public void A_little_shear_and_moment_sideways_do_not_call_for_a_second_set_of_links() =>
        Assert.True(new Ec2Beam().Run(Members.Beam, new Forces(Mx: 150.kNm, My: 2.kNm, Vx: 3.kN)).Passed);

    [Fact]
    public void A_beam_needs_links_and_a_slab_does_not()
    {
        var strip = Section.Of(Shape.Rectangle(1.m, 200.mm), C30).WithBars(Steel, Bars.Bottom(5, 12.mm, 31.mm, 100.mm));
        Assert.Contains("no links", new Ec2Beam().Run(strip, Light).Governs);
        Assert.True(new Ec2Beam { IsSlab = true }.Run(strip, Light).Passed);

        var sparse = strip.WithoutReinforcement().WithBars(Steel, Bars.Bottom(3, 16.mm, 33.mm, 200.mm));
        Assert.Equal(300 / 250.0, new Ec2Beam { IsSlab = true }.Run(sparse, Light).Utilisation, 1e-9);
        Assert.True(new Ec2Beam { IsSlab = true, AwayFromPeak = true }.Run(sparse, Light).Passed);
    }

    [Fact]
    public void The_least_steel_of_a_T_follows_its_tension_zone()
    {
        var section = Section.Of(Shape.TSection(600.mm, 900.mm, 150.mm, 300.mm), C30)
            .WithBars(Steel, Bars.Bottom(3, 20.mm, 50.mm)).WithBars(Steel, Bars.Top(6, 16.mm, 50.mm)).Linked(8, 200);
        double perWidth = 0.26 * 0.3 * Math.Pow(30, 2.0 / 3) / 500 * 550, meanWidth = (900 * 150 + 300 * 75) / 225.0;
        Assert.Equal(300 * perWidth, new Ec2Beam().Run(section, Light)["A_s,min"].Value, 1e-6);
        Assert.Equal(meanWidth * perWidth, new Ec2Beam().Run(section, -Light)["A_s,min"].Value, 1e-6);
    }

    [Fact]
    public void The_upper_bars_of_a_tie_are_no_compression_bars()
    {
        var tie = BareBeam.WithoutReinforcement().WithBars(Steel, Bars.Corners(16.mm, 50.mm)).Linked(8, 250);
        Assert.True(new Ec2Beam().Run(tie, new Forces(-250.kN, 3.kNm)).Passed);
    }

    [Theory]
    [InlineData(200, 0)]
    [InlineData(380, 380 / (15.0 * 25))]
    public void Thin_side_bars_do_not_set_the_spacing_at_thick_compression_bars(double spacing, double ratio)
    {
        var section = Section.Of(Shape.Rectangle(400.mm, 600.mm), C30)
            .WithBars(Steel, Bars.Bottom(5, 32.mm, 56.mm)).WithBars(Steel, Bars.Bottom(5, 32.mm, 125.mm, 56.mm))
            .WithBars(Steel, Bars.Top(4, 25.mm, 55.mm))
            .WithBars(Steel, Bars.Row(2, 10.mm, (-155.mm, 120.mm), (155.mm, 120.mm))).Linked(10, spacing);
        Assert.Equal(ratio, new Ec2Beam().Run(section, 0.95 * section.Capacity()).LimitStates[2].Utilisation ?? 0, 1e-9);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(22.5)]
    public void Half_the_bars_of_a_pile_count_for_its_least_steel_however_they_are_turned(double first)
    {
        var pile = Section.Of(Shape.Circle(900.mm), C30).WithBars(Steel, Bars.Circle(8, 16.mm, 60.mm, first.deg)).Linked(10, 150);
        double least = 0.26 * 0.3 * Math.Pow(30, 2.0 / 3) / 500 * (Math.PI * 900 / 4) * (450 + 2 * 390 / Math.PI);
        Assert.Equal(least / (4 * Math.PI * 64), new Ec2Beam().Run(pile, Light)["η_As,min"].Value, 1e-4);
    }

    [Fact]
    public void With_shear_both_ways_torsion_pulls_on_the_plane_with_less_steel()
    {
        double bottom = 400 * Math.PI * 500 / 1.15, side = 236 * Math.PI * 500 / 1.15, NT = 10e6 * 2 * 1400 / (2 * 1e5);
        var result = new Ec2Shear { CotTheta = 2 }.Run(Members.Beam, new Forces(Mx: 50.kNm, Vx: 20.kN, Vy: 100.kN, T: 10.kNm));
        Assert.Equal(double.Hypot(100e3 / bottom, 20e3 / side) + NT / 2 / side, result["η_sl"].Value, 1e-9);
    }

    [Fact]
    public void A_tendon_may_be_given_by_its_law_alone()
    {
        var section = Members.Beam
            .WithTendons(Laws.ElasticPlastic(1400.MPa, 195.GPa, 0.02), Bars.At(0.mm, -180.mm, 600.mm2), 1000.MPa);
        var result = new Ec2Beam().Run(section, new Forces(Mx: 150.kNm, Vy: 150.kN));
        Assert.Equal(600e3 / (300 * 600), result["σ_cp"].Value, 1e-9);
        Assert.Equal(400 * Math.PI * 0.5 / 1.15 + 600 * 1.4, result["F_s"].Value, 1e-6);
    }
}
