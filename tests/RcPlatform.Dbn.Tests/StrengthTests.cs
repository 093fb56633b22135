using static RcPlatform.Methods.Tests.PaperBeam;

namespace RcPlatform.Methods.Tests;

public class StrengthTests
{
    private static readonly DbnStrength Check = new();

    [Fact]
    public void The_peak_comes_before_the_strain_limit_and_is_the_resistance() =>
        Assert.Contains("peak", Check.Run(Reinforced(552.5), new Forces(Mx: 506.kNm)).Governs);

    [Fact]
    public void The_beam_with_real_bars_passes_at_506_kNm_and_fails_at_511()
    {
        var steel = Dbn.Rebar("A500C");
        var beam = Plain.WithBars(steel, Bars.Bottom(3, 25.mm, 47.5.mm)).WithBars(steel, Bars.Bottom(3, 25.mm, 98.5.mm))
            .WithBars(steel, Bars.Top(2, 12.mm, 35.mm));
        var result = Check.Run(beam, new Forces(Mx: 506.kNm));
        Assert.Equal(510.74, result["M_Rd"].Value, 0.01);
        Assert.Equal(Verdict.Pass, result.Verdict);
        Assert.Equal([416.67, 434.78],
            result.Steps.Where(step => step.Symbol == "f_yd").Select(step => Math.Round(step.Value, 2)));
        Assert.Equal(result.Utilisation, Check.Screen(beam, result.Forces).Utilisation);
        Assert.Equal(Verdict.Fail, Check.Screen(beam, new Forces(Mx: 511.kNm)).Verdict);
    }

    [Fact]
    public void A_light_beam_ends_at_the_bars_strain_limit()
    {
        var result = Check.Run(Plain.WithLayer(Tension, 200, 550), new Forces(Mx: 40.kNm));
        Assert.Equal(-20, result["ε_s"].Value, 1e-6);
        Assert.Contains("A500C", result.Governs);
    }

    [Fact]
    public void A_heavy_beam_of_a_high_class_ends_at_the_concretes_strain_limit()
    {
        var beam = Section.Of(Shape.Rectangle(300.mm, 600.mm), Dbn.Concrete("C50/60")).WithLayer(Tension, 7000, 550);
        var result = Check.Run(beam, new Forces(Mx: 400.kNm));
        Assert.Equal(2.29, result["ε_c"].Value, 1e-6);
        Assert.Contains("C50/60", result.Governs);
    }

    [Fact]
    public void Plain_concrete_is_crushed_at_its_design_strength_not_at_the_strain_limit() =>
        Assert.Equal(17 * 180, Check.Run(Plain, new Forces(1000.kN))["N_Rd"].Value, 0.1);

    [Fact]
    public void A_tie_ends_when_its_composite_bar_breaks_while_the_tendon_has_yielded()
    {
        // At 10 ‰ the glass has 500 MPa, and the tendon, prestrained by 5 ‰, its 1250 MPa.
        var tie = Plain.WithLayer(Dbn.CompositeBar("glass", 750.MPa, 1.5, 50.GPa), 400, depth: 300)
            .WithTendons(Dbn.Tendon("strand", 1500.MPa, 1.2, 200.GPa, 0.02), Bars.At(0.mm, 0.mm, 100.mm2), 1000.MPa);
        var result = Check.Run(tie, new Forces(-100.kN));
        Assert.Equal(-325, result["N_Rd"].Value, 1e-3);
        Assert.Contains("glass", result.Governs);
    }

    [Fact]
    public void A_section_with_service_laws_is_still_checked_with_design_strengths() =>
        Assert.Equal(510.77, Check.Run(Reinforced(552.5).For(Purpose.ShortTerm), new Forces(Mx: 1.kNm))["M_Rd"].Value, 0.01);

    [Fact]
    public void No_forces_pass_and_bending_of_plain_concrete_fails()
    {
        Assert.Equal(0, Check.Run(Plain, default).Utilisation);
        Assert.Equal(Verdict.Fail, Check.Run(Plain, new Forces(Mx: 1.kNm)).Verdict);
    }

    [Fact]
    public void Another_concrete_is_named_in_a_warning()
    {
        var other = Section.Of(Shape.Circle(400.mm), Laws.Bilinear(20.MPa, 0.00175, 0.0035).Named("mine"));
        Assert.StartsWith("mine is not a DBN concrete", Assert.Single(Check.Screen(other, default).Warnings));
        Assert.Empty(Check.Screen(Plain, default).Warnings);
    }

    [Fact]
    public void Compression_is_warned_that_slenderness_is_left_out() =>
        Assert.Single(Check.Screen(Plain, new Forces(1.kN)).Warnings, text => text.Contains("Slenderness"));

    // Closed form: the bars yield, and the diagram is a triangle up to εc3 = 17/25000 and then a rectangle.
    [Fact]
    public void The_bilinear_diagram_gives_its_closed_form()
    {
        const double Corner = 17.0 / 25_000 / 0.003, Fullness = 1 - Corner / 2, FirstMoment = 0.5 - Corner * Corner / 6;
        double tension = 1000 * 500 / 1.2, x = tension / (Fullness * 17 * 300);
        var beam = Section.Of(Shape.Rectangle(300.mm, 600.mm), Dbn.Concrete("C25/30").WithBilinearDiagram(0.003))
            .WithBars(Dbn.Rebar("A500C"), Bars.At(0.mm, -250.mm, 1000.mm2));

        var result = new DbnStrength().Run(beam, new Forces(Mx: 100.kNm));

        Assert.Equal(tension * (550 - x * (1 - FirstMoment / Fullness)) / 1e6, result["M_Rd"].Value, 1e-4);
        Assert.Throws<InputException>(() => Dbn.Concrete("C25/30").WithBilinearDiagram(ultimateStrain: 3));
    }

    // Closed form: at 3 ‰ the concrete and the bars have both yielded.
    [Fact]
    public void Noise_in_the_moment_does_not_change_a_wall_with_one_central_mesh()
    {
        var wall = Section.Of(Shape.Rectangle(1.m, 150.mm), Dbn.Concrete("C25/30").WithBilinearDiagram(0.003))
            .WithBars(Dbn.Rebar("A500C"), Bars.At(0.mm, 0.mm, 1200.mm2));

        Assert.Equal(2e6 / (17 * 150_000 + 1200 * 500 / 1.2), Check.Run(wall, new(2000.kN, 1e-6.kNm)).Utilisation, 1e-8);
    }

    [Fact]
    public void The_minimum_eccentricity_is_applied_or_warned_of()
    {
        var column = Section.Of(Shape.Rectangle(450.mm, 450.mm), Dbn.Concrete("C25/30"))
            .WithBars(Dbn.Rebar("A500C"), Bars.Corners(20.mm, 50.mm));

        Assert.Contains(new DbnStrength().Screen(column, new(2000.kN)).Warnings, text => text.Contains("MinimumEccentricity"));
        Assert.Equal(
            column.Utilisation(new Forces(2000.kN, 30.kNm)),
            new DbnStrength { MinimumEccentricity = true }.Run(column, new Forces(2000.kN)).Utilisation, 1e-7);
    }
}
