using static RcPlatform.Methods.Tests.Members;

namespace RcPlatform.Methods.Tests;

public class StrengthTests
{
    private static readonly AciStrength Strength = new();

    /// <summary>
    /// The nominal forces and φ of a chosen neutral axis, from a separate program that clips the outline and sums the bars.
    /// </summary>
    [Theory]
    [InlineData("T", 80.2995, -6755.17, 0, 0.9)] // hogging
    [InlineData("T", 310.302, -9251.27, 0, 0.758836)]
    [InlineData("T", 1077.68, 10510.9, 0, 0.807132)]
    [InlineData("T", 474.762, -7498.58, 3489.07, 0.805977)]
    [InlineData("L", 680.744, 8298.14, 4757.49, 0.9)]
    [InlineData("L", 386.362, -6255.68, -2487.5, 0.805069)]
    [InlineData("L", -267.66, 1702.84, 1250.74, 0.9)] // tension
    [InlineData("circle", 259.897, 3929.8, 1412.08, 0.816196)]
    [InlineData("circle", 935.485, 4007.63, 0, 0.75)]
    [InlineData("wall", 1234.26, 68565.1, 0, 0.887644)]
    [InlineData("wall", 9.36203, 15045.2, 2636.88, 0.9)]
    [InlineData("square", 213.811, 2936.7, 1526.26, 0.697632)]
    [InlineData("square", -470.479, -65.0332, -72.1154, 0.9)] // tension
    public void Half_the_design_strength_has_a_utilisation_of_a_half(string member, double Pn, double Mnx, double Mny, double phi)
    {
        var section =
            member switch { "T" => HoggingTee, "L" => Spandrel, "circle" => Pile.Wound(1.5), "wall" => Wall, _ => Column };
        var result = Strength.Run(section, 0.5 * phi * new Forces(Pn.kip, Mnx.kipIn, Mny.kipIn));
        Near(phi, result["φ"].Value);
        Near(0.5, result.Utilisation);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(260)]
    [InlineData(900)]
    public void The_strain_is_that_of_a_crushed_edge_at_any_load(double moment)
    {
        // a = 180/(0.85·4·12) = 4.4118, c = 5.1903, and φMn = 0.9·180·(21.5 − a/2)/12.
        var result = Strength.Run(Rectangle(12, 24).Bottom(3, "#9"), new Forces(Mx: moment.kipFt));
        Near(moment / 260.47, result.Utilisation);
        Near(5.1903, result.Get<Length>("c") / 1.inch);
        Near(0.003 * (21.5 / 5.1903 - 1), result["ε_t"].Value);
    }

    [Fact]
    public void A_metric_beam_in_the_transition_zone()
    {
        // a = 4200·420/(0.85·35·300) = 197.65, c = a/0.8, εt = 0.0035571 and φ = 0.65 + 0.25·(εt − 0.0021)/0.003.
        var beam = Section.Of(Shape.Rectangle(300.mm, 600.mm), Aci.Concrete(35.MPa, AciEdition.Metric))
            .WithBars(Grade420, Bars.At(0.mm, -240.mm, 4200.mm2));
        var result = Strength.Run(beam, new Forces(Mx: 500.kNm));
        Near(0.771429, result["φ"].Value);
        Near(778.235, result.Get<Moment>("M_nx") / 1.kNm);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-4)]
    public void Pure_tension_has_the_greatest_phi(double moment) =>
        Near(200 / (0.9 * 8 * 60), Strength.Run(Column, new Forces(-200.kip, moment.kipFt)).Utilisation);

    [Fact]
    public void Only_a_spiral_that_keeps_its_rules_raises_the_cap()
    {
        // Po = 0.85·5·(314.16 − 8) + 60·8. The core is 16.878 across, so the pitch may be 1.68 at most.
        const double Po = 1781.2;
        double Cap(Section section) => 1000 / Strength.Run(section, new Forces(1000.kip)).Utilisation;
        Near(0.75 * 0.85 * Po, Cap(Pile.Wound(1.65)));
        Assert.All([Pile, Pile.Tied("#3", 1.5), Pile.Wound(1.72), Pile.Wound(1.3)], tied => Near(0.65 * 0.8 * Po, Cap(tied)));
        Assert.Contains(Strength.Run(Pile.Wound(1.72), new Forces(1000.kip)).Warnings, warning => warning.Contains("25.7.3"));
    }

    [Fact]
    public void The_cap_counts_on_80_ksi_at_most() =>
        Near(0.52 * (0.85 * 9 * (960 - 6.82) + 80 * 6.82), 3000 / Strength.Run(Wall, new Forces(3000.kip)).Utilisation);

    [Fact]
    public void The_chart_has_both_curves_and_the_cap()
    {
        var chart = Strength.Run(Column, new Forces(200.kip, 150.kipFt)).Figures.OfType<Chart>().Last();
        double Highest(string name) => chart.Series.Single(series => series.Name == name).Points.Max(point => point.Y).kN / 1.kip;
        Near(1534, Highest("nominal"));
        Near(797.68, Highest("design"));
        Near(797.68, Highest("cap"));
    }

    [Fact]
    public void What_the_plugin_does_not_cover_gets_no_number()
    {
        var bare = Laws.ElasticPlastic(60.ksi, 29_000.ksi);
        Section[] sections =
        [
            Rectangle(12, 24),
            Girder.WithTendons(Grade60, Bars.At(0.inch, -5.inch, 0.5.in2), 30.ksi),
            Girder.WithSteel(bare, Shape.Rectangle(2.inch, 6.inch)),
            Rectangle(12, 24).WithBars(bare, Bars.Corners(1.inch, 2.5.inch)),
            Section.Of(Shape.Rectangle(12.inch, 24.inch), Laws.Bilinear(4.ksi, 0.002, 0.003)).Round(2, 2, "#8"),
            Girder.WithLaws(material => material is AciRebar ? bare : material.Law(Purpose.Ultimate)),
        ];
        IDesignCheck[] checks = [Strength, new AciShear(), new AciBeam(), new AciColumn { Length = 10.ft }];
        var results = from check in checks from section in sections select check.Run(section, new Forces(50.kip, 50.kipFt));
        Assert.All(results, result => Assert.Equal(Verdict.NotCovered, result.Verdict));
    }

    [Fact]
    public void A_check_that_counts_on_factored_materials_refuses_these() => Assert.Contains(
        "nominal",
        Assert.Throws<NotCoveredException>(() => Calculation.Unrecorded().CheckResistance(Girder, new Forces(50.kip))).Message);

    [Fact]
    public void Mixed_editions_warn()
    {
        var mixed = Rectangle(12, 24).WithBars(Grade420, Bars.Corners(25.mm, 60.mm));
        Assert.Contains("both editions", Assert.Single(Strength.Run(mixed, new Forces(Mx: 50.kipFt)).Warnings));
    }
}
