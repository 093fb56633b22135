namespace RcPlatform.Methods.Tests;

// The reference values were computed independently, for 300 × 500 with the bars 50 mm from the faces.
public class StrengthTests
{
    private static readonly IMaterial Steel = Dbn.Rebar("A500C");
    private static readonly Section Plain = Section.Of(Shape.Rectangle(300.mm, 500.mm), Dbn.Concrete("C25/30"));
    private static readonly Section Four = Plain.WithBars(Steel, Bars.Corners(20.mm, 50.mm));
    private static readonly Forces Skew = new(Mx: 100.kNm * 30.deg.Cos, My: 100.kNm * 30.deg.Sin);
    private static readonly DesignResistanceBiaxial Check = new();

    [Theory]
    [InlineData(0.0025)]
    [InlineData(0.01)]
    [InlineData(0.03)]
    public void Design_resistances_are_tabulated_and_invert(double ratio)
    {
        var table = new DesignResistances(Dbn.Concrete("C25/30"), Laws.ElasticPlastic(435.MPa, 200.GPa, 0.02));

        Assert.Equal(table.At(ratio) / 1.MPa, (double)table.ToTable([ratio]).Rows[0][1]!, 0.0051);
        Assert.Equal(ratio, table.RatioFor(table.At(ratio))!.Value, 1e-8);
        Assert.Null(table.RatioFor(60.MPa));
    }

    [Theory]
    [InlineData(4)]
    [InlineData(3)]
    public void The_smaller_of_the_two_resistances_decides(int count)
    {
        (int X, int Y)[] corners = [(-100, -200), (100, -200), (-100, 200), (100, 200)];
        var section = corners.Take(count)
            .Aggregate(Plain, (sum, at) => sum.WithBars(Steel, Bars.At(at.X.mm, at.Y.mm, 20.mm)));

        var (result, resistance) = (Check.Run(section, Skew), Check.Resistance(section, 30.deg));

        var (method, general) = (result["M_u"].Value, result["M_Rd"].Value);
        Assert.Equal(count == 4, method < general);
        Assert.Equal(Math.Min(method, general), 100 / result.Utilisation, 0.01);
        Assert.Equal(method, resistance.ByMethod / 1.kNm, 0.01);
        Assert.Equal(Math.Min(method, general), resistance.Governing / 1.kNm, 0.01);
        Assert.Equal(result.Utilisation, Check.Screen(section, Skew).Utilisation);
        Assert.NotEmpty(result.Figures);
    }

    [Theory]
    [InlineData(1.25, 4)]
    [InlineData(1.26, 3)]
    [InlineData(1.5, 3)]
    [InlineData(2, 2)]
    [InlineData(2.01, 1)]
    public void The_exponent_follows_all_bars_over_the_working_area(double percent, double exponent)
    {
        var area = percent / 400 * 300.mm * 450.mm;
        var section = Four.Bars.Aggregate(Plain, (sum, bar) => sum.WithBars(Steel, Bars.At(bar.X, bar.Y, area)));

        Assert.Equal(exponent, Check.Run(section, Skew)["a"].Value);
    }

    [Fact]
    public void A_given_exponent_of_one_adds_the_two_utilisations() =>
        Assert.Equal(86.603 / 115.23 + 50 / 63.67, (Check with { Exponent = 1 }).Run(Four, Skew).Utilisation, 2e-4);

    [Fact]
    public void Signs_and_the_place_of_the_drawing_do_not_matter()
    {
        var drawn = Section.Of(Shape.Polygon([(1.m, 0.m), (1.m, 0.5.m), (1.3.m, 0.5.m), (1.3.m, 0.m)]), Dbn.Concrete("C25/30"))
            .WithBars(Steel, Bars.Corners(20.mm, 50.mm));

        Assert.All([30, 150, 210, -30], angle => Assert.Equal(109.35, Check.Resistance(drawn, angle.deg).ByMethod / 1.kNm, 0.01));
    }

    [Fact]
    public void Plane_bending_and_no_bending_need_no_exponent()
    {
        Assert.Equal(115.23, Check.Resistance(Four, 0.deg).ByMethod / 1.kNm, 0.01);
        Assert.Equal(63.67, Check.Resistance(Four, 90.deg).ByMethod / 1.kNm, 0.01);
        Assert.Equal(0, Check.Run(Four, default).Utilisation);
    }

    [Fact]
    public void Each_bar_keeps_the_strength_of_its_diameter()
    {
        var mixed = Plain.WithBars(Steel, Bars.Bottom(2, 20.mm, 50.mm)).WithBars(Steel, Bars.At(0.mm, -200.mm, 25.mm));

        var resistance = Check.Resistance(mixed, 0.deg);

        Assert.Equal(1, resistance.ByMethod / resistance.ByGeneralModel, 1e-7);
    }

    [Fact]
    public void The_zone_is_a_trapezoid_in_plane_bending_and_a_triangle_on_the_diagonal()
    {
        Assert.Equal(BiaxialZone.Trapezoid, Check.Resistance(Four, 0.deg).Zone);
        Assert.Equal(BiaxialZone.Triangle, Check.Resistance(Four, 30.deg).Zone);
    }

    [Fact]
    public void Light_reinforcement_is_warned_of() =>
        Assert.Contains("0.5 %", Assert.Single(Check.Run(Plain.WithBars(Steel, Bars.Corners(12.mm, 50.mm)), Skew).Warnings));

    [Fact]
    public void What_the_method_does_not_cover_is_named()
    {
        (Section Section, Forces Forces, string Reason)[] cases =
        [
            (Section.Of(Shape.Circle(400.mm), Dbn.Concrete("C25/30")), Skew, "circle"),
            (Four, Skew with { N = 1.kN }, "axial force"),
            (Plain.WithBars(Steel, Bars.Bottom(2, 20.mm, 50.mm)), -Skew, "top half"),
            (Plain.WithTendons(Steel, Bars.Corners(20.mm, 50.mm), 200.MPa), Skew, "prestress"),
            (Four.WithLaws(_ => Laws.ElasticPlastic(8.MPa, 20.GPa, 0.003)), Skew, "WithLaws"),
        ];

        foreach (var (section, forces, reason) in cases)
        {
            var result = Check.Run(section, forces);
            Assert.Equal(Verdict.NotCovered, result.Verdict);
            Assert.Contains(reason, result.Governs);
        }

        Assert.NotEqual(Verdict.NotCovered, Check.Run(Four, Four.Capacity(direction: 30.deg)).Verdict);
    }
}
