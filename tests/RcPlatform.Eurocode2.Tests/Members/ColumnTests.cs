using static RcPlatform.Methods.Tests.Members;

namespace RcPlatform.Methods.Tests;

// The expected values were computed apart from the product.
public class ColumnTests
{
    private static readonly Forces Load = new(1500.kN, 80.kNm);
    private static readonly Ec2Column Slender = new() { Length = 6.m, EffectiveCreep = 1.2 };

    private static readonly Section TwoRows = Section.Of(Shape.Rectangle(400.mm, 400.mm), C30)
        .WithBars(Steel, Bars.Perimeter(3, 2, 20.mm, 50.mm)).Linked(8, 200);

    private static readonly Section Pile =
        Section.Of(Shape.Circle(500.mm), C30).WithBars(Steel, Bars.Circle(8, 20.mm, 50.mm)).Linked(8, 200);

    [Theory]
    [InlineData(Ec2SecondOrder.Curvature, "e_2,x", 54.12, 179.55)]
    [InlineData(Ec2SecondOrder.Stiffness, "N_B,x", 3602, 184.97)]
    [InlineData(Ec2SecondOrder.General, "e_2,x", 21.78, 131.04)]
    public void Each_method_under_a_uniform_moment(Ec2SecondOrder method, string symbol, double value, double moment)
    {
        var result = (Slender with { Method = method }).Run(TwoRows, Load);
        Assert.Equal(51.96, result["λ_x"].Value, 0.005);
        Assert.Equal(20.28, result["λ_lim,x"].Value, 0.005);
        Assert.Equal(98.37, result["M_0,x"].Value, 0.005);
        Assert.Equal(value, result[symbol].Value, value > 1000 ? 0.5 : 0.01);
        Assert.Equal(moment, result["M_x,II"].Value, 0.01);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void The_imperfection_acts_in_one_plane_at_a_time(int sign)
    {
        var check = Slender with { AboutX = new() { EndMomentRatio = 0.5 }, AboutY = new() { Length = 3.m } };
        var result = check.Run(Column, Load with { Mx = sign * Load.Mx });
        double[] expected = [sign * 169.18, 25.51, sign * 150.81, 34.70];
        Assert.Equal(
            expected, new[] { "M_x,II", "M_y,other", "M_x,other", "M_y,II" }.Select(symbol => Math.Round(result[symbol].Value, 2)));
        Assert.Equal(0.723, result.Utilisation, 0.0005);
    }

    [Fact]
    public void The_ratio_of_end_moments_holds_the_imperfection()
    {
        var result = (Slender with { Length = 4.1.m, AboutX = new() { EndMomentRatio = 0.5 } }).Run(Column, Load);
        Assert.Equal(35.51, result["λ_x"].Value, 0.005);
        Assert.Equal(34.24, result["λ_lim,x"].Value, 0.005);
        Assert.Equal(124.23, result["M_x,II"].Value, 0.005);
    }

    // Column B2 of the JRC's report EUR 26566 takes the factors for what is not known, which a check never needs.
    [Fact]
    public void The_limit_on_slenderness_with_the_default_factors() =>
        Assert.Equal(11.5, SecondOrder.SlendernessLimit(20, A: 0.7, B: 1.1, rm: 1, n: 4384e3 / (500 * 500 * 20)).Value, 0.05);

    [Theory]
    [InlineData(1500, 0, 30)]
    [InlineData(1500, -80, -83.75)]
    [InlineData(-300, 40, 40)]
    public void A_short_column_has_its_imperfection_or_least_moment_and_a_tie_neither(double N, double M, double design) =>
        Assert.Equal(design, (Slender with { Length = 1.m }).Run(Column, new Forces(N.kN, M.kNm))["M_x,II"].Value, 1e-9);

    [Theory]
    [InlineData(Ec2SecondOrder.Stiffness)]
    [InlineData(Ec2SecondOrder.General)]
    public void Buckling_fails_with_no_value(Ec2SecondOrder method)
    {
        var result = (Slender with { Length = 14.m, Method = method }).Run(Column, Load);
        Assert.Equal((Verdict.Fail, double.PositiveInfinity), (result.Verdict, result.Utilisation));
        Assert.StartsWith("buckling", result.Governs);
    }

    [Fact]
    public void An_unsymmetric_section_is_checked_at_its_other_end_too()
    {
        var check = Slender with { Length = 1.m, AboutX = new() { EndMomentRatio = -0.8 } };
        var result = check.Run(Members.Beam, new Forces(200.kN, 150.kNm));
        Assert.Equal(150.5, result["M_x,II"].Value, 1e-9);
        Assert.Equal(Members.Beam.Utilisation(new Forces(200.kN, -120.5.kNm)), result.Utilisation, 0.01);
        Assert.Contains("symmetric", Slender.Run(Members.Beam, Load).Governs);
    }

    [Fact]
    public void A_round_column_takes_the_resultant()
    {
        Section Round(double first) =>
            Section.Of(Shape.Circle(500.mm), C30).WithBars(Steel, Bars.Circle(8, 20.mm, 50.mm, first.deg)).Linked(8, 200);
        var askew = new Forces(1500.kN, 100.kNm * 30.deg.Cos, 100.kNm * 30.deg.Sin);
        Assert.Equal(Slender.Run(Round(0), new(1500.kN, 100.kNm)).Utilisation, Slender.Run(Round(30), askew).Utilisation, 1e-4);
    }

    [Theory]
    [InlineData(500, 3, 8, 200, 2, "distance of a bar", 200 / 150.0)]
    [InlineData(400, 3, 5, 200, 2, "size of link", 6 / 5.0)]
    [InlineData(300, 3, 8, 350, 2, "spacing of a column's links", 350 / 300.0)]
    [InlineData(900, 2, 8, 200, 2, "least steel", 0.002 * 810000 / (400 * Math.PI))]
    [InlineData(500, 3, 8, 200, 3, "strain limit", 0)]
    public void Detailing_of_columns(double side, int bars, double link, double spacing, int legs, string governs, double ratio)
    {
        var section = Section.Of(Shape.Rectangle(side.mm, side.mm), C30).WithBars(Steel, Bars.Perimeter(bars, bars, 20.mm, 50.mm))
            .WithLinks(Steel, Links.Closed(link.mm, spacing.mm, legs, legs));
        var result = (Slender with { Length = 2.m }).Run(section, new Forces(500.kN, 50.kNm));
        Assert.Contains(governs, result.Governs);
        Assert.Equal(ratio, result.LimitStates[2].Utilisation ?? 0, 1e-9);
    }

    [Fact]
    public void A_wall_needs_no_links_but_close_bars()
    {
        Section Wall(int bars) =>
            Section.Of(Shape.Rectangle(2.m, 200.mm), C30).WithBars(Steel, Bars.Perimeter(bars, 2, 12.mm, 40.mm));
        var check = Slender with { Length = 3.m };
        Assert.True(check.Run(Wall(9), new Forces(1500.kN, My: 300.kNm, Vx: 100.kN)).Passed);
        Assert.Equal(480 / 400.0, check.Run(Wall(5), new Forces(1000.kN)).Utilisation, 1e-9);
    }

    [Theory]
    [InlineData(0, 0, 0.5 * (1 + 0.1 / 0.55))]
    [InlineData(double.PositiveInfinity, double.PositiveInfinity, 1)]
    public void The_effective_length_of_a_braced_column(double k1, double k2, double share) =>
        Assert.Equal(share, Ec2Column.BracedLength(4.m, k1, k2) / 4.m, 1e-12);

    [Fact]
    public void A_single_link_may_carry_a_columns_shear_with_a_warning_of_its_wide_legs()
    {
        var result = (Slender with { Length = 3.m }).Run(Column, new Forces(300.kN, 100.kNm, Vy: 160.kN));
        Assert.Equal(160e3 / (32 * Math.PI / 200 * 315 * 500 / 1.15 * 2.5), result.Utilisation, 1e-9);
        Assert.Contains(result.Warnings, warning => warning.Contains("cross-ties"));
    }

    [Theory]
    [InlineData(0.5, 400)]
    [InlineData(-0.5, 72)]
    public void In_double_curvature_the_shear_meets_the_side_with_less_steel(double ratio, double areaOverPi)
    {
        var check = Slender with { Length = 1.m, AboutX = new() { EndMomentRatio = ratio } };
        var result = check.Run(BareBeam, new Forces(200.kN, 40.kNm, Vy: 50.kN));
        Assert.Equal(areaOverPi * Math.PI, result["A_sl"].Value, 1e-9);
    }

    [Fact]
    public void A_round_column_that_is_short_in_double_curvature_is_so_in_either_sense()
    {
        var check = Slender with { Length = 5.m, AboutX = new() { EndMomentRatio = -1 } };
        var result = check.Run(Pile, new Forces(2000.kN, 30.kNm));
        double imperfection = 2000 * 5 * 2 / Math.Sqrt(5) / 400;
        Assert.Equal(30 + imperfection, result["M_x,II"].Value, 1e-9);
        Assert.Equal(30, Math.Abs(result["M_x,Ed"].Value), 1e-9);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Equal_moments_on_a_round_column_give_equal_design_moments(int sign)
    {
        var result = Slender.Run(Pile, new Forces(1500.kN, 40.kNm, sign * 40.kNm));
        Assert.Equal(result["M_x,II"].Value, sign * result["M_y,II"].Value, 1e-6);
    }

    // By fibres, with the short plane under its equivalent moment.
    [Fact]
    public void The_general_method_softens_a_slender_plane_by_the_short_ones_moment()
    {
        var check = Slender with { Method = Ec2SecondOrder.General, AboutX = new() { Length = 3.m, EndMomentRatio = -0.5 } };
        var result = check.Run(Column, new Forces(1500.kN, 120.kNm, 30.kNm));
        Assert.Equal(129.19, result["M_x,II"].Value, 0.01);
        Assert.Equal(63.47, result["M_y,II"].Value, 0.02);
    }

    [Fact]
    public void A_length_in_the_wrong_unit_warns() =>
        Assert.Contains((Slender with { Length = 6.mm }).Run(Column, Load).Warnings, warning => warning.Contains("the unit"));
}
