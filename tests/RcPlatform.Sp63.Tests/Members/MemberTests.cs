namespace RcPlatform.Methods.Tests;

public class MemberTests
{
    private static readonly Sp63Rebar A500 = Sp63.Rebar("A500");

    private static Section Rectangle(double b, double h, BarLayout bars, double spacing, double link = 8, int legs = 2) =>
        Section.Of(Shape.Rectangle(b.mm, h.mm), Sp63.Concrete("B25")).WithBars(A500, bars)
            .WithLinks(A500, Links.Closed(link.mm, spacing.mm, legs, legs));

    [Theory]
    [InlineData(false, -60, -80)]
    [InlineData(true, -60, -60)]
    [InlineData(true, 5, 20)]
    public void The_accidental_eccentricity_is_added_or_is_a_floor(bool indeterminate, double M, double design)
    {
        var check = new Sp63Column { Length = 1.5.m, Indeterminate = indeterminate, AboutX = new() { EndMomentRatio = 0 } };
        var result = check.Run(Rectangle(400, 400, Bars.Corners(20.mm, 50.mm), 250), new Forces(1500.kN, M.kNm));
        Assert.Equal(design, result["M_x,II"].Value, 1e-9);
        Assert.Contains(result.Warnings, warning => warning.StartsWith("EndMomentRatio is not used", StringComparison.Ordinal));
        Assert.Contains(result.Warnings, warning => warning.Contains("γb1"));
    }

    [Fact]
    public void A_column_at_its_critical_force_fails_with_no_value()
    {
        var result = new Sp63Column { Length = 12.m }.Run(
            Rectangle(400, 400, Bars.Corners(20.mm, 50.mm), 250), new Forces(1500.kN));
        Assert.Equal((Verdict.Fail, double.PositiveInfinity), (result.Verdict, result.Utilisation));
    }

    [Theory]
    [InlineData(400, 3, 20, 350, 2, 350 / 300.0)]
    [InlineData(400, 4, 32, 320, 2, 320 / 300.0)]
    [InlineData(600, 2, 25, 250, 2, 500 / 400.0)]
    [InlineData(600, 5, 20, 250, 2, 3)]
    [InlineData(600, 5, 20, 250, 3, 0)]
    [InlineData(400, 6, 20, 200, 4, 50 / 40.0)]
    public void Detailing_of_columns(double side, int bars, double diameter, double spacing, int legs, double ratio)
    {
        var section = Rectangle(side, side, Bars.Perimeter(bars, bars, diameter.mm, 50.mm), spacing, legs: legs);
        var result = new Sp63Column { Length = 3.m }.Run(section, new Forces(500.kN));
        Assert.Equal(ratio, result.LimitStates[2].Utilisation ?? 0, 1e-9);
    }

    [Theory]
    [InlineData(3, 20, 50, 400, 50, 0)]
    [InlineData(3, 20, 50, 450, 50, 450 / 412.5)]
    [InlineData(3, 20, 50, 300, 110, 300 / 275.0)]
    [InlineData(2, 8, 50, 200, 20, 165 / (32 * Math.PI))]
    [InlineData(2, 32, 45, 200, 20, 32 / 29.0)]
    [InlineData(5, 22, 50, 200, 20, 30 / 28.0)]
    public void Detailing_of_beams(int bars, double diameter, double axis, double spacing, double shear, double ratio)
    {
        var section = Rectangle(300, 600, Bars.Perimeter(bars, 2, diameter.mm, axis.mm), spacing, link: 10);
        var result = new Sp63Beam().Run(section, new Forces(Mx: 15.kNm, Vy: shear.kN));
        Assert.Equal(ratio, result.LimitStates[2].Utilisation ?? 0, 1e-9);
    }

    [Fact]
    public void A_thin_slab_needs_no_links()
    {
        var strip =
            Section.Of(Shape.Rectangle(1.m, 200.mm), Sp63.Concrete("B25")).WithBars(A500, Bars.Bottom(5, 12.mm, 31.mm, 100.mm));
        var forces = new Forces(Mx: 20.kNm, Vy: 30.kN);
        Assert.True(new Sp63Beam { IsSlab = true }.Run(strip, forces).Passed);
        Assert.True(new Sp63Beam { IsSlab = true }.Run(strip, 0.02 * forces).Passed);
        Assert.True(new Sp63Beam { IsSlab = true }.Run(strip, new Forces(Mx: 10.kNm, My: 30.kNm, Vy: 60.kN)).Passed);
        Assert.Contains("no links", new Sp63Beam().Run(strip, forces).Governs);
    }

    [Fact]
    public void The_upper_bars_of_a_tie_are_no_compression_bars() => Assert.True(
        new Sp63Beam().Run(Rectangle(300, 600, Bars.Corners(16.mm, 50.mm), 250), new Forces(-250.kN, 3.kNm)).Passed);

    [Fact]
    public void A_column_in_axial_tension_needs_twice_the_least_steel_on_its_whole_area()
    {
        var result = new Sp63Column { Length = 3.m }.Run(Rectangle(400, 400, Bars.Corners(10.mm, 50.mm), 150), new(-50.kN));
        Assert.Equal(0.002 * 160000 / (100 * Math.PI), result.Utilisation, 1e-9);
    }

    [Fact]
    public void The_accidental_eccentricity_may_outweigh_a_small_moment_towards_the_weaker_side()
    {
        var section = Section.Of(Shape.Rectangle(600.mm, 300.mm), Sp63.Concrete("B25"))
            .WithBars(A500, Bars.Top(4, 28.mm, 50.mm)).WithBars(A500, Bars.Bottom(4, 12.mm, 50.mm));
        var result = new Sp63Column { Length = 1.m }.Run(section, new Forces(2000.kN, 5.kNm));
        Assert.Equal(5 + 2000 * 0.01, result["M_x,II"].Value, 1e-9);
        Assert.Equal(5 - 2000 * 0.01, result["M_x,Ed"].Value, 1e-9);
    }
}
