using static RcPlatform.Methods.Tests.Members;

namespace RcPlatform.Methods.Tests;

/// <summary>The expected lengths come from 25.4.2.4, worked by hand.</summary>
public class DevelopmentTests
{
    // A bottom #8 with C = 2: ld = 0.075·60000/(√4000·2) = 35.576.
    private const double Usual = 35.576;

    private static readonly AnchoredBar Bar =
        new(1.inch, -30.ksi, 1.5.inch, Aci.Concrete(4.ksi), Grade60) { Level = (2.inch, 22.inch), ClearSpacing = 6.inch };

    [Fact]
    public void Each_factor()
    {
        var top = Bar with { Level = (22.inch, 2.inch) };
        Near(Usual, Inches(Bar));
        Near(1.3 * Usual, Inches(top));
        Near(1.3 * Usual, Inches(Bar with { Level = null }));
        Near(1.5 * Usual, Inches(Bar, new() { IsEpoxyCoated = true }));
        Near(1.7 * Usual, Inches(top, new() { IsEpoxyCoated = true }));
        Near(1.2 * Usual * 2 / 2.5, Inches(Bar with { Cover = 3.inch }, new() { IsEpoxyCoated = true }));
        Near(Usual / 0.75, Inches(Bar with { Concrete = Aci.Concrete(4.ksi) with { UnitWeight = 134.pcf } }));
        Near(1.15 * Usual * 80 / 60, Inches(Bar with { Steel = Aci.Rebar("Grade 80") }));
        Near(1.3 * Usual * 100 / 60, Inches(Bar with { Steel = Aci.Rebar("Grade 100") }));
        Near(0.8 * 0.75 * Usual * 2 / 2.5, Inches(Bar with { Diameter = 0.75.inch }));
        Near(22.5, Inches(Bar with { Concrete = Aci.Concrete(14.ksi) }));
        Near(12, Inches(Bar with { Diameter = 0.375.inch }));
    }

    [Fact]
    public void A_compressed_bar_in_a_strong_concrete_needs_more_than_a_stretched_one()
    {
        var bar = Bar with { Diameter = 0.75.inch, Concrete = Aci.Concrete(10.ksi) };
        Near(12, Inches(bar));
        Near(13.5, Inches(bar with { Stress = 30.ksi }));
    }

    [Fact]
    public void Close_bars_of_a_high_grade_need_links()
    {
        var close = Bar with { Steel = Aci.Rebar("Grade 80"), ClearSpacing = 3.inch };
        Assert.Throws<NotCoveredException>(() => Inches(close));
        Near(1.15 * Usual * 80 / 60 * 2 / 2.5, Inches(close, new() { Confinement = (0.4.in2, 8.inch, 4) }));
    }

    [Fact]
    public void The_check_of_a_metric_section_takes_its_top_bars()
    {
        var result = new AciDevelopment { Provided = 1.m }.Run(Metric, new Forces(Mx: -100.kNm));
        Near(0.974441, result.Utilisation);
    }

    private static double Inches(AnchoredBar bar, AciBond bond = null) =>
        (bond ?? new()).AnchorageLength(Calculation.Unrecorded(), bar).As<Length>() / 1.inch;
}
