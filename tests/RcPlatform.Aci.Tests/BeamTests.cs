using static RcPlatform.Methods.Tests.Members;

namespace RcPlatform.Methods.Tests;

/// <summary>Each case breaks one rule, by a ratio that was worked by hand.</summary>
public class BeamTests
{
    private static readonly AciBeam Check = new();
    private static readonly Forces Sagging = new(Mx: 50.kipFt);

    [Fact]
    public void Met_rules_leave_the_utilisation_to_strength_and_shear()
    {
        var result = Check.Run(Girder.Tied("#3", 10), Sagging with { Vy = 40.kip });
        Near(0.874106, result.Utilisation);
        Assert.Equal(["Strength", "Shear and torsion", "Detailing"], result.LimitStates.Select(state => state.Name));
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void Too_much_steel() => Check.Run(Rectangle(12, 20).Bottom(3, "#11"), Sagging)
        .Breaks("η_εt", 1.45494);

    [Fact]
    public void A_small_compression_beside_a_smaller_moment_is_no_over_reinforcement() =>
        Assert.True(Check.Run(Girder, new Forces(20.kip, 2.kipFt)).Passed);

    [Fact]
    public void The_least_steel_is_waived_at_four_thirds_of_the_need()
    {
        // As,min = 200·12·21.5/60000 = 0.86. Three quarters of 2 #5 have φMn = 44.273 kip·ft.
        var light = Rectangle(12, 24).Bottom(2, "#5");
        Assert.True(Check.Run(light, new Forces(Mx: 44.kipFt)).Passed);
        Check.Run(light, Sagging).Breaks("η_As,min", 50 / 44.2733);
    }

    [Fact]
    public void A_flange_in_tension_doubles_the_least_steel_of_a_determinate_beam()
    {
        double Least(AciBeam check, double moment) =>
            check.Run(HoggingTee, new Forces(Mx: moment.kipFt)).Get<Area>("A_s,min") / 1.in2;
        Near(2.04, Least(Check, -100));
        Near(1.02, Least(Check with { Indeterminate = true }, -100));
        Near(1.02, Least(Check, 100));
    }

    [Theory]
    [InlineData(24, 12.2, true)] // φ√f'c·bw·d = 12.238
    [InlineData(24, 12.3, false)]
    [InlineData(10, 8.3, true)] // shallow: φVc = 8.36
    [InlineData(10, 8.4, false)]
    public void Where_shear_needs_links(double depth, double shear, bool passes) =>
        Assert.Equal(passes, Check.Run(Rectangle(12, depth).Bottom(3, "#6"), new Forces(Mx: 9.kipFt, Vy: shear.kip)).Passed);

    [Fact]
    public void Too_few_links() => Check.Run(Rectangle(30, 24).Round(4, 2, "#8").Tied("#3", 10), Sagging with { Vy = 40.kip })
        .Breaks("η_Av", 50 * 30 * 10 / 60_000.0 / 0.22);

    [Fact]
    public void Legs_too_far_apart() =>
        Check.Run(Rectangle(30, 24).Round(4, 2, "#8").Tied("#4", 10), Sagging with { Vy = 40.kip }).Breaks("η_legs", 26.5 / 21.5);

    [Fact]
    public void Heavy_shear_halves_the_spacing() =>
        Check.Run(Girder.Tied("#4", 6), Sagging with { Vy = 80.kip }).Breaks("η_s", 6 / 5.375);

    [Fact]
    public void Bars_too_far_apart_for_crack_control() =>
        Check.Run(Rectangle(20, 24).Bottom(2, "#8"), Sagging).Breaks("η_crack", 15 / (15 - 2.5 * 2));

    [Fact]
    public void A_deep_web_needs_side_bars()
    {
        Check.Run(Rectangle(12, 42).Round(2, 2, "#8"), Sagging).Breaks("η_skin", (21 - 2.5) / 10);
        Assert.True(Check.Run(Rectangle(12, 42).Round(2, 5, "#8"), Sagging).Passed);
        Assert.True(Check.Run(Rectangle(12, 36).Round(2, 2, "#8"), Sagging).Passed);
    }

    [Fact]
    public void A_wide_flange_is_no_deep_web() =>
        Assert.DoesNotContain("side bars", Check.Run(HoggingTee, new Forces(My: 40.kipFt)).Governs);

    [Fact]
    public void Bars_too_close()
    {
        Check.Run(Rectangle(12, 30).Bottom(5, "#7"), Sagging).Breaks("η_gap", 1 / 0.875);
        (Check with { AggregateSize = 2.inch }).Run(Girder, Sagging).Breaks("η_gap", 8.0 / 3 / 2.372);
    }

    [Fact]
    public void Torsion_takes_bars_from_bending()
    {
        // Al = Tu·ph/(φ·1.7Aoh·fy), on a centre line of 8.5 × 20.5. All four bars yield in tension, so the moment pays for it.
        var (section, forces) = (Rectangle(12, 24).Round(2, 2, "#8").Tied("#4", 6), new Forces(Mx: 90.kipFt, T: 300.kipIn));
        const double Al = 1.30531;
        var result = Check.Run(section, forces);
        Near(Al, result.Get<Area>("A_l") / 1.in2);
        Near(new AciStrength().Run(section, forces with { N = -0.9 * Al * 60.kip }).Utilisation, result.Utilisation);
        Assert.Contains(result.Warnings, warning => warning.Contains("side bars"));
    }

    [Fact]
    public void The_rules_of_torsion_fail_a_beam_and_warn_in_a_shear_check()
    {
        var (section, forces) = (Rectangle(12, 24).Round(2, 2, "#8").Tied("#4", 9), new Forces(T: 70.kipIn));
        var result = Check.Run(section, forces);
        result.Breaks("η_s,T", 9 / 7.25);
        Near(1.21332, result.Get<Area>("A_l,min") / 1.in2);

        var alone = new AciShear().Run(section, forces);
        Assert.True(alone.Passed);
        Assert.Contains(alone.Warnings, warning => warning.Contains("9.6.4"));
    }

    [Fact]
    public void The_metric_rules()
    {
        var result = Check.Run(Metric.TiedInMetric(200), new Forces(Mx: 100.kNm, Vy: 100.kN));
        Near(1.4 * 300 * 540 / 420, result.Get<Area>("A_s,min") / 1.mm2);
        Near(0.35 * 300 * 200 / 420, result.Get<Area>("A_v,min") / 1.mm2);
        Near(180 / (380 - 2.5 * 47.3), result["η_crack"].Value);
    }
}
