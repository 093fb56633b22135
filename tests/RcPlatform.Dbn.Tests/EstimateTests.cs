using static RcPlatform.Methods.Tests.PaperBeam;

namespace RcPlatform.Methods.Tests;

public class EstimateTests
{
    private static readonly DbnEstimator Paper = new(Tension, 47.5.mm) { CountsCompressionBars = false };
    private static readonly DbnEstimator Counting = new(Tension, 47.5.mm);
    private static readonly DbnRebar Strand = Dbn.Tendon("strand", 1500.MPa, 1.2, 200.GPa, 0.02);

    [Theory]
    [InlineData(100)]
    [InlineData(300)]
    [InlineData(506)]
    [InlineData(600)]
    public void An_estimate_passes_only_if_it_really_carries_the_moment(int kNm)
    {
        var moment = kNm.kNm;
        var exact = Paper.Exact(Plain, moment).Area;
        DbnEstimate[] estimates =
            [Paper.CurvedDiagram(Plain, moment), Paper.RectangularBlock(Plain, moment), Paper.AnyDiagram(Plain, moment)];
        foreach (var estimate in estimates.Where(estimate => estimate.Found))
        {
            Assert.Equal(estimate.Area >= exact, estimate.Result.Passed);
            Assert.Equal(estimate.Area >= exact, estimate.Resistance >= moment);
            Assert.Equal(estimate.Result["M_Rd"].Value, estimate.Resistance / 1.kNm, 1e-4);
        }
    }

    [Fact]
    public void Warnings_go_wherever_the_estimate_is_shown()
    {
        var estimate = Paper.CurvedDiagram(Plain, 300.kNm);
        Assert.Contains("too small", estimate.Warnings[^1]);
        Assert.Equal(estimate.Warnings, estimate.Working().Warnings);
        Assert.All(estimate.Warnings, warning => Assert.Contains($"warning: {warning}", estimate.ToString()));
        Assert.All(estimate.Warnings, warning => Assert.Contains($"warning: {warning}", estimate.Working().ToString()));
        Assert.Contains("no area", Assert.Single(Paper.CurvedDiagram(Plain, 100.kNm).Working().Warnings));
        Assert.Empty(Paper.Exact(Plain, 300.kNm).Warnings);
    }

    [Fact]
    public void Nominal_top_bars_stay_out_of_the_formula_but_count_in_the_resistance()
    {
        var (plain, nominal) = (Paper.AnyDiagram(Plain, 506.kNm), Paper.AnyDiagram(WithTopBars, 506.kNm));
        Assert.Equal(plain.Area, nominal.Area);
        Assert.True(nominal.Resistance > plain.Resistance + 10.kNm);
    }

    [Fact]
    public void Compression_bars_enter_equations_6_and_14_and_the_block()
    {
        const double X = 552.5 * 3.28 / (3.28 + 2.083), Bars = 226 * 435, Relief = Bars * (X - 35) / (416.6 * (552.5 - X));
        Assert.Equal(2842.0 - Relief, Counting.CurvedDiagram(WithTopBars, 506.kNm).Area / 1.mm2, 0.1);
        Assert.Equal(2830.0 - Relief / 2, Counting.AnyDiagram(WithTopBars, 506.kNm).Area / 1.mm2, 0.1);

        // Adding the bars' own couple to 300 kNm adds just their force to the tension.
        var moment = 300.kNm + (Bars * (552.5 - 35)).Nmm;
        Assert.Equal(1461.2 + Bars / 416.6, Counting.RectangularBlock(WithTopBars, moment).Area / 1.mm2, 0.1);
        Assert.Equal(Paper.RectangularBlock(Plain, 20.kNm).Area, Counting.RectangularBlock(WithTopBars, 20.kNm).Area);
    }

    [Fact]
    public void Compression_bars_that_do_not_yield_count_with_the_stress_that_they_have()
    {
        var deep = Counting.AnyDiagram(Plain.WithLayer(Compression, 226, depth: 200), 506.kNm);
        Assert.Equal(200 * 3.28 * (1 - 200 / 337.908), deep.Result["f_yd1"].Value, 0.01);
        var glass = Plain.WithLayer(Dbn.CompositeBar("glass", 750.MPa, 1.5, 50.GPa), 226, depth: 35);
        Assert.Equal(2830.0, Counting.AnyDiagram(glass, 506.kNm).Area / 1.mm2, 0.1);
    }

    [Fact]
    public void Tendons_enter_by_the_strain_that_they_gain()
    {
        // Δε = (1250 − 900)/200 = 1.75 ‰, so x = 500·3.28/5.03.
        var estimate = new DbnEstimator(Strand, 100.mm) { Prestress = 900.MPa }.AnyDiagram(Plain, 400.kNm);
        Assert.Equal(400e6 / (2 * 1250 * (500 - 500 * 3.28 / 5.03)), estimate.Area / 1.mm2, 1e-6);
        Assert.Equal(-0.0045, estimate.Section.Bars[0].InitialStrain, 1e-12);
        Assert.DoesNotContain(estimate.Warnings, warning => warning.Contains("crack width"));
    }

    [Theory]
    [InlineData(null, true)]
    [InlineData(20, true)]
    [InlineData(25, false)]
    public void Thin_tendons_that_gain_more_than_2_1_permille_get_a_warning(int? diameter, bool warns)
    {
        var estimator = new DbnEstimator(Strand, 100.mm) { Prestress = 700.MPa, Diameter = diameter?.mm };
        Assert.Equal(warns, estimator.AnyDiagram(Plain, 400.kNm).Warnings.Any(warning => warning.Contains("crack width")));
    }

    [Fact]
    public void The_exact_area_of_tendons_resists_the_moment() => Assert.Equal(
        300, new DbnEstimator(Strand, 100.mm) { Prestress = 900.MPa }.Exact(Plain, 300.kNm).Resistance / 1.kNm, 1e-5);

    [Fact]
    public void Each_estimate_warns_where_it_leaves_its_range()
    {
        Assert.Empty(Paper.CurvedDiagram(Plain, 545.kNm).Warnings);
        Assert.Contains("higher concrete class", OnlyWarning(Paper.CurvedDiagram(Plain, 600.kNm)));
        Assert.Contains("below the balanced", OnlyWarning(Paper.CurvedDiagram(Plain, 300.kNm)));
        Assert.Contains("beyond the balanced", OnlyWarning(Paper.RectangularBlock(Plain, 600.kNm)));
        Assert.Empty(Paper.AnyDiagram(Plain, 506.kNm).Warnings);
        Assert.Contains("0.74·d", OnlyWarning(new DbnEstimator(Dbn.Rebar("A240C"), 50.mm).AnyDiagram(
            Section.Of(Shape.Rectangle(300.mm, 600.mm), Dbn.Concrete("C30/35")), 506.kNm)));
    }

    [Fact]
    public void Hogging_of_a_beam_drawn_elsewhere_mirrors_sagging()
    {
        var moved = Section.Of(Shape.Polygon([(1.m, 2.m), (1.3.m, 2.m), (1.3.m, 2.6.m), (1.m, 2.6.m)]), Dbn.Concrete("C25/30"))
            .WithBars(Compression, Bars.At(1.15.m, 2.035.m, 226.mm2));
        var (hogging, sagging) = (Counting.CurvedDiagram(moved, -506.kNm), Counting.CurvedDiagram(WithTopBars, 506.kNm));
        Assert.Equal(1, hogging.Area / sagging.Area, 1e-9);
        Assert.Equal(1, hogging.Resistance / sagging.Resistance, 1e-6);
    }

    [Fact]
    public void The_expected_diameter_sets_the_strength() => Assert.Equal(
        434.78, new DbnEstimator(Dbn.Rebar("A500C"), 50.mm) { Diameter = 20.mm }
            .AnyDiagram(Plain, 1.kNm).Result["f_yd"].Value, 0.01);

    [Fact]
    public void What_gives_no_area_says_why_and_gives_no_number()
    {
        static void None(string reason, DbnEstimate estimate)
        {
            Assert.Contains(reason, estimate.ToString());
            Assert.Contains(reason, estimate.Working().ToString());
            Assert.Equal(Verdict.NotCovered, estimate.Result.Verdict);
            Assert.Throws<NotCoveredException>(() => estimate.Area);
            Assert.Throws<NotCoveredException>(() => estimate.Resistance);
        }

        None("below the balanced state", Paper.CurvedDiagram(Plain, 100.kNm));
        None("No compressed zone", Paper.RectangularBlock(Plain, 770.kNm)); // x > d
        None("No compressed zone", Paper.RectangularBlock(Plain, 900.kNm)); // D < 0
        None("No area", Paper.Exact(Plain, 900.kNm));
        None("without the layer", Paper.Exact(Reinforced(552.5), 100.kNm));
        None("zero", Paper.AnyDiagram(Plain, default));
        None("rectangle", Paper.AnyDiagram(Section.Of(Shape.Circle(600.mm), Dbn.Concrete("C25/30")), 100.kNm));
        None("in tension too", Counting.AnyDiagram(Reinforced(552.5), 506.kNm));
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Assert.Throws<InputException>(() => new DbnEstimator(Tension, 0.mm));
        Assert.Throws<InputException>(() => new DbnEstimator(Tension, 600.mm).AnyDiagram(Plain, 1.kNm));
        Assert.Throws<InputException>(() => new DbnEstimator(Strand, 50.mm) { Prestress = 1300.MPa }.AnyDiagram(Plain, 1.kNm));
        Assert.Throws<InputException>(() => Paper.AnyDiagram(Plain, double.NaN.kNm));
    }

    [Fact]
    public void The_working_shows_the_formula_with_its_numbers() => Assert.Contains(
        "A_s = M / (2 · f_yd · (d - x)) = 506 kNm / (2 · 416.6 MPa · (552.5 mm - 337.91 mm)) = 2830 mm²",
        Paper.AnyDiagram(Plain, 506.kNm).Working().ToString());

    /// <summary>The one warning about the method's assumptions. That about too small an area has its own test.</summary>
    private static string OnlyWarning(DbnEstimate estimate) =>
        Assert.Single(estimate.Warnings, warning => !warning.StartsWith("This area is too small", StringComparison.Ordinal));
}
