namespace RcPlatform.Methods.Tests;

public class SizingTests
{
    private static readonly BiaxialSizing Sizing =
        new(Shape.Rectangle(300.mm, 500.mm), Dbn.Concrete("C25/30"), Dbn.Rebar("A500C"), 50.mm);

    // Four Ø20 have Mh = 115.23 and Mb = 63.67 kNm, so these moments need two Ø20 in each plane.
    [Fact]
    public void The_areas_invert_the_reference_resistances()
    {
        var forces = Math.Pow(0.5, 0.25) * new Forces(Mx: 115.22.kNm, My: 63.66.kNm);
        var sizing = new BiaxialSizing(Shape.Rectangle(300.mm, 500.mm), Dbn.Concrete("C25/30"), Dbn.Rebar("A500C"), 50.mm)
        {
            Diameters = [20.mm],
        };

        var result = sizing.Size(forces);

        Assert.Equal(200 * Math.PI, result["A_req,h"].Value, 0.2);
        Assert.Equal(200 * Math.PI, result["A_req,b"].Value, 0.2);
        Assert.Equal(4, result["a_req"].Value);
    }

    [Theory]
    [InlineData(80, 40)]
    [InlineData(-120, 30)]
    [InlineData(60, -70)]
    [InlineData(150, 0)]
    [InlineData(0, -60)]
    [InlineData(0, 0)]
    public void The_bars_found_pass_the_method_and_the_general_model(double Mx, double My)
    {
        var forces = new Forces(Mx: Mx.kNm, My: My.kNm);

        var result = Sizing.Size(forces);

        Assert.True(result.Passed, result.ToString());
        Assert.InRange(result.Section.Utilisation(forces), forces == default ? 0 : 0.7, 1);
        Assert.Equal(result.Utilisation, new DesignResistanceBiaxial().Run(result.Section, forces).Utilisation, 1e-9);
    }

    [Fact]
    public void Heavy_bars_lower_the_exponent()
    {
        var result = Sizing.Size(new Forces(Mx: 160.kNm, My: 80.kNm));

        Assert.True(result.Passed, result.ToString());
        Assert.InRange(result["a"].Value, 1, 3);
    }

    [Fact]
    public void A_section_that_is_too_small_fails_with_advice()
    {
        var result = Sizing.Size(new Forces(Mx: 400.kNm, My: 200.kNm));

        Assert.Equal(Verdict.Fail, result.Verdict);
        Assert.Contains("enlarge", result.Governs);
    }

    [Fact]
    public void An_axial_force_is_not_covered() =>
        Assert.Throws<NotCoveredException>(() => Sizing.Size(new Forces(100.kN, 50.kNm)));

    // An independent search found 6 + 2 Ø18 for the first load, and 1608 mm² for the second.
    [Theory]
    [InlineData(250, 10, 2036)]
    [InlineData(200, 20, 1609)]
    public void A_small_second_moment_costs_little_steel(double Mx, double My, double area)
    {
        var result = Sizing.Size(new Forces(Mx: Mx.kNm, My: My.kNm));

        Assert.True(result.Passed, result.ToString());
        Assert.InRange(result.Section.Bars.Sum(bar => bar.Area) / 1.mm2, 0.8 * area, area);
    }
}
