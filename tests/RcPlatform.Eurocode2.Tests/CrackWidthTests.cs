namespace RcPlatform.Methods.Tests;

public class CrackWidthTests
{
    private static readonly Ec2Rebar Steel = Ec2.Rebar("B500B");
    private static readonly Ec2Concrete Concrete =
        Ec2.Concrete("C30/37") with { Fctm = 2.9.MPa, Ecm = 32.GPa, CreepCoefficient = 1.4 };
    private static readonly Section Plain = Section.Of(Shape.Rectangle(300.mm, 500.mm), Concrete);
    private static readonly Section Beam = Plain.WithBars(Steel, Bars.Bottom(3, 20.mm, 50.mm));
    private static readonly Forces Sagging = new(Mx: 90.kNm);

    [Fact]
    public void A_face_without_bars_has_no_width_until_it_cracks()
    {
        // Mcr is above fctm·b·h²/6 = 36 kNm.
        var beam = Section.Of(Shape.Rectangle(300.mm, 500.mm), Ec2.Concrete("C30/37"))
            .WithBars(Ec2.Rebar("B500B"), Bars.Bottom(3, 20.mm, 50.mm));
        var whole = new Ec2CrackWidth().Run(beam, new Forces(Mx: -15.kNm));
        Assert.Equal(0, whole.Utilisation);
        Assert.Contains("AlreadyCracked", Assert.Single(whole.Warnings));
        Assert.False(new Ec2CrackWidth { AlreadyCracked = true }.Run(beam, new Forces(Mx: -15.kNm)).Passed);
        Assert.False(new Ec2CrackWidth().Run(beam, new Forces(Mx: -50.kNm)).Passed);
        Assert.False(new Ec2CrackWidth().Run(beam, new Forces(9.MN)).Passed);
    }

    [Theory]
    [InlineData(LoadDuration.ShortTerm, 6.25, 0.6)]
    [InlineData(LoadDuration.LongTerm, 15, 0.4)]
    public void A_beam_agrees_with_the_hand_calculation(LoadDuration duration, double modularRatio, double kt)
    {
        double area = 300 * Math.PI, n = modularRatio * area / (300 * 450), x = 450 * (Math.Sqrt(n * n + 2 * n) - n);
        double stress = 90e6 / (area * (450 - x / 3)), rho = area / (300 * Math.Min(125, (500 - x) / 3));
        double width = (3.4 * 40 + 0.17 * 20 / rho) * (stress - kt * 2.9 / rho * (1 + 6.25 * rho)) / 200_000;

        var result = new Ec2CrackWidth { Duration = duration }.Run(Beam, Sagging);

        Assert.Equal(width, result["w_k"].Value, 1e-7);
        Assert.Equal(width / 0.3, result.Utilisation, 1e-6);
    }

    [Fact]
    public void Hogging_sideways_and_moved_sections_crack_alike()
    {
        var hogging = Section.Of(Shape.Rectangle(300.mm, 500.mm).Moved(-5.m, 12.m), Concrete)
            .WithBars(Steel, Bars.Top(3, 20.mm, 50.mm));
        var sideways = Section.Of(Shape.Rectangle(500.mm, 300.mm), Concrete)
            .WithBars(Steel, Bars.Row(3, 20.mm, (-200.mm, -100.mm), (-200.mm, 100.mm)));

        Assert.Equal(Width(Beam, Sagging), Width(hogging, -Sagging), 1e-7);
        Assert.Equal(Width(Beam, Sagging), Width(sideways, new Forces(My: Sagging.Mx)), 1e-7);
        Assert.Equal(Width(Beam, Sagging), Width(Beam, Sagging with { My = 1.Nmm }), 1e-6);
    }

    [Fact]
    public void A_tie_agrees_with_the_hand_calculation()
    {
        var tie = Section.Of(Shape.Rectangle(250.mm, 250.mm), Concrete).WithBars(Steel, Bars.Corners(20.mm, 40.mm));
        double stress = 300e3 / (400 * Math.PI), rho = 200 * Math.PI / (250 * 100);
        double width = (3.4 * 30 + 0.8 * 0.425 * 20 / rho) * (stress - 0.4 * 2.9 / rho * (1 + 6.25 * rho)) / 200_000;

        Assert.Equal(width, Width(tie, new Forces(-300.kN)), 1e-7);
    }

    // The layers carry 200 and 100 kN, so the edges' strains are in the ratio (150 + 50·125/85) to (150 − 50·125/85).
    [Fact]
    public void An_eccentric_tie_takes_k2_from_its_edge_strains()
    {
        var tie = Section.Of(Shape.Rectangle(250.mm, 250.mm), Concrete).WithBars(Steel, Bars.Corners(20.mm, 40.mm));

        var result = new Ec2CrackWidth().Run(tie, new Forces(-300.kN, Mx: 100.kN * 85.mm));

        Assert.Equal(150 / (150 + 50 * 125 / 85.0), result["k_2"].Value, 1e-7);
    }

    [Fact]
    public void Tendons_close_the_cracks_but_do_not_count_as_bars()
    {
        var prestressed = Beam.WithTendons(Laws.ElasticPlastic(1400.MPa, 195.GPa), Bars.At(0.mm, -160.mm, 150.mm2), 1000.MPa);

        var result = new Ec2CrackWidth().Run(prestressed, Sagging);

        Assert.InRange(result["w_k"].Value, 0.01, 0.7 * Width(Beam, Sagging));
        Assert.Equal(300 * Math.PI, result["A_s"].Value, 1e-6);
        Assert.Contains("tendons", Assert.Single(result.Warnings));
    }

    [Fact]
    public void Bars_far_apart_take_the_upper_bound_of_the_spacing()
    {
        var slab = Section.Of(Shape.Rectangle(1.m, 200.mm), Concrete).WithBars(Steel, Bars.Bottom(3, 16.mm, 33.mm, 167.mm));

        var result = new Ec2CrackWidth(new Ec2CrackModel { LiteralWideSpacing = true }).Run(slab, new Forces(Mx: 25.kNm));

        Assert.Equal(1.3 * (200 - result["x"].Value), result["s_r,max"].Value, 1e-9);
    }

    [Fact]
    public void A_second_layer_counts_but_side_bars_near_the_axis_do_not()
    {
        var section = Beam.WithBars(Steel, Bars.Bottom(2, 12.mm, 90.mm)).WithBars(Steel, Bars.Bottom(2, 12.mm, 250.mm));

        var result = new Ec2CrackWidth().Run(section, Sagging);

        Assert.Equal(372 * Math.PI, result["A_s"].Value, 1e-6);
        Assert.Equal((3 * 400.0 + 2 * 144) / (3 * 20 + 2 * 12), result["Ø"].Value, 1e-9);
    }

    [Fact]
    public void Under_a_diagonal_moment_the_effective_area_is_a_triangle_and_the_cover_is_that_of_the_face()
    {
        var square = Section.Of(Shape.Rectangle(400.mm, 400.mm), Concrete).WithBars(Steel, Bars.Corners(25.mm, 50.mm));

        var result = new Ec2CrackWidth().Run(square, new Forces(Mx: 40.kNm, My: 40.kNm));

        Assert.Equal(Math.Pow(result["h_c,ef"].Value, 2), result["A_c,eff"].Value, 0.01);
        Assert.Equal(37.5, result["c"].Value, 1e-6);
    }

    [Fact]
    public void National_factors_and_other_concretes_are_taken()
    {
        var dbn = Section.Of(Shape.Rectangle(300.mm, 500.mm), Dbn.Concrete("C25/30"))
            .WithBars(Dbn.Rebar("A500C"), Bars.Bottom(3, 20.mm, 50.mm));

        var result = new Ec2CrackWidth(new Ec2CrackModel { K3 = 0 }) { Duration = LoadDuration.ShortTerm }.Run(dbn, Sagging);

        Assert.Equal(2.6, result["f_ct,eff"].Value, 1e-12);
        Assert.Equal(0.17 * 20 / result["ρ_p,eff"].BaseValue, result["s_r,max"].Value, 1e-9);
    }

    [Fact]
    public void Below_the_cracking_moment_there_is_a_width_only_if_the_section_is_already_cracked()
    {
        var forces = new Forces(Mx: 0.99 * Beam.CrackingMoment());
        var uncracked = new Ec2CrackWidth().Run(Beam, forces);

        Assert.Equal(0, uncracked.Utilisation);
        Assert.Contains(uncracked.Warnings, warning => warning.Contains("AlreadyCracked"));
        Assert.True(new Ec2CrackWidth { AlreadyCracked = true }.Run(Beam, forces).Utilisation > 0.1);
        Assert.Equal(0, new Ec2CrackWidth { AlreadyCracked = true }.Run(Beam, default).Utilisation);
    }

    [Theory]
    [InlineData(190, "yields")]
    [InlineData(400, "beyond the resistance")]
    public void An_overload_fails_without_a_width(double moment, string reason)
    {
        var result = new Ec2CrackWidth().Run(Beam, new Forces(Mx: moment.kNm));

        Assert.Equal(Verdict.Fail, result.Verdict);
        Assert.Contains(reason, result.Governs);
    }

    [Fact]
    public void What_the_formulas_cannot_take_is_not_covered()
    {
        Section[] sections =
        [
            Plain,
            Plain.WithBars(Steel, Bars.At(0.mm, -200.mm, 1000.mm2)),
            Plain.WithBars(Laws.ElasticPlastic(500.MPa, 200.GPa), Bars.Bottom(3, 20.mm, 50.mm)),
            Section.Of(Shape.Rectangle(300.mm, 500.mm), Laws.Linear(30.GPa, tension: false))
                .WithBars(Steel, Bars.Bottom(3, 20.mm, 50.mm)),
        ];

        Assert.All(sections, section => Assert.Equal(Verdict.NotCovered, new Ec2CrackWidth().Run(section, Sagging).Verdict));
        Assert.Throws<InputException>(() => new Ec2CrackWidth { Duration = (LoadDuration)2 });
    }

    private static double Width(Section section, Forces forces) => new Ec2CrackWidth().Run(section, forces)["w_k"].Value;
}
