using static RcPlatform.Methods.Tests.Members;

namespace RcPlatform.Methods.Tests;

// The expected values are worked from the formulas.
public class ShearTests
{
    private static CheckResult Run(Section section, Forces forces, Ec2Shear check = null) =>
        (check ?? new()).Run(section, forces);

    [Theory]
    [InlineData(180, 8)]
    [InlineData(-180, 8)]
    [InlineData(180, -8)]
    public void Shear_with_torsion_whatever_their_signs(double V, double T)
    {
        var result = Run(Members.Beam, new Forces(Mx: 210.kNm, Vy: V.kN, T: T.kNm));
        Assert.Equal((100, 2.5), (result["t_ef"].Value, result["cot θ"].Value));
        Assert.Equal(0.609, result.Utilisation, 0.0005);
    }

    [Theory]
    [InlineData(0, 100, 90.065)]
    [InlineData(0, -20, 64.533)]
    [InlineData(0, 0, 64.533)]
    [InlineData(0, 1e-6, 64.533)]
    [InlineData(500, 100, 158.815)]
    [InlineData(-200, 100, 62.565)]
    [InlineData(1800, 100, 189.065)]
    public void Without_links_the_moment_picks_the_bars_and_N_acts(double N, double M, double VRdc) =>
        Assert.Equal(50 / VRdc, Run(BareBeam, new Forces(N.kN, M.kNm, Vy: 50.kN)).Utilisation, 1e-4);

    [Fact]
    public void Two_directions_add_by_their_squares() => Assert.Equal(
        double.Hypot(50 / 90.065, 40 / 79.688), Run(BareBeam, new Forces(Mx: 100.kNm, Vx: 40.kN, Vy: 50.kN)).Utilisation, 1e-4);

    [Fact]
    public void Great_tension_leaves_the_concrete_nothing()
    {
        var result = Run(BareBeam, new Forces(-900.kN, 50.kNm, Vy: 10.kN));
        Assert.Equal((Verdict.Fail, double.PositiveInfinity), (result.Verdict, result.Utilisation));
    }

    [Fact]
    public void Heavy_links_steepen_the_struts_to_the_closed_form()
    {
        double links = 2 * Math.PI * 36 / 100 * 500 / 1.15, cotTheta = Math.Sqrt(0.528 * 20 * 300 / links - 1);
        var section = BareBeam.WithBars(Steel, Bars.Bottom(4, 20.mm, 100.mm)).Linked(12, 100);
        var result = Run(section, new Forces(Mx: 10.kNm, Vy: 600.kN));
        Assert.Equal(cotTheta, result["cot θ"].Value, 1e-9);
        Assert.Equal(600e3 / (links * 0.9 * 525 * cotTheta), result.Utilisation, 1e-9);
    }

    [Fact]
    public void Rounding_does_not_decide_what_governs_where_links_and_struts_balance()
    {
        var section = BareBeam.WithBars(Steel, Bars.Bottom(4, 20.mm, 100.mm)).Linked(12, 100);
        Assert.All(
            Enumerable.Range(500, 40),
            shear => Assert.Equal("crushing of the struts", Run(section, new Forces(Mx: 10.kNm, Vy: shear.kN)).Governs));
    }

    [Fact]
    public void Inclined_links_follow_6_13()
    {
        var section = BareBeam.WithLinks(Steel, Links.Closed(8.mm, 200.mm, inclination: 45.deg));
        double VRds = 2 * Math.PI * 16 / 200 * 495 * 500 / 1.15 * 3.5 * Math.Sqrt(0.5);
        Assert.Equal(200e3 / VRds, Run(section, new Forces(Mx: 10.kNm, Vy: 200.kN)).Utilisation, 1e-9);
        Assert.False(Run(section, new Forces(Mx: 10.kNm, Vy: 200.kN, T: 5.kNm)).Passed);
    }

    [Fact]
    public void Links_that_a_crack_can_miss_fail_with_their_ratio() =>
        Assert.Equal(500 / 412.5, Run(BareBeam.Linked(16, 500), new Forces(Mx: 10.kNm, Vy: 150.kN)).Utilisation, 1e-9);

    [Fact]
    public void A_pile_takes_the_resultant_on_half_its_bars()
    {
        var pile = Section.Of(Shape.Circle(600.mm), C30).WithBars(Steel, Bars.Circle(12, 20.mm, 60.mm)).Linked(10, 150);
        var result = Run(pile, new Forces(Vx: 180.kN, Vy: 240.kN));
        Assert.Equal(452.789, result["d"].Value, 0.01);
        Assert.Equal(133.172, result["V_Rd,c"].Value, 0.02);
        Assert.Equal(300 / 364.308, result.Utilisation, 1e-4);
    }

    [Fact]
    public void A_T_in_hogging_has_its_web_for_shear_and_torsion()
    {
        var section = Section.Of(Shape.TSection(600.mm, 900.mm, 150.mm, 300.mm), C30)
            .WithBars(Steel, Bars.Top(4, 20.mm, 50.mm, sideDistance: 350.mm))
            .WithBars(Steel, Bars.Bottom(2, 12.mm, 46.mm)).Linked(8, 150);
        Assert.Equal(0.609, Run(section, new Forces(Mx: -210.kNm, Vy: 180.kN, T: 8.kNm)).Utilisation, 0.0005);
    }

    [Fact]
    public void A_box_has_both_webs_and_no_torsion_without_links()
    {
        var box = Section.Of(Shape.Box(800.mm, 800.mm, 150.mm), C30).WithBars(Steel, Bars.Perimeter(4, 4, 20.mm, 50.mm));
        var result = Run(box.Linked(10, 150), new Forces(Vy: 200.kN, T: 60.kNm), new() { CotTheta = 2.5 });
        Assert.Equal((300, 150), (result["b_w"].Value, result["t_ef"].Value));
        Assert.Equal(2 * 650 * 650 * Math.PI * 25 / 150 * 500 / 1.15 * 2.5 / 1e6, result["T_Rd,s"].Value, 1e-6);
        Assert.Equal(Verdict.Fail, Run(box, new Forces(T: 1.kNm)).Verdict);
    }

    [Fact]
    public void A_prestressed_span_counts_its_tendons_and_may_be_uncracked()
    {
        var strand = Steel with { Fyk = 1600.MPa };
        var section = Section.Of(Shape.Rectangle(300.mm, 600.mm), C30).WithTendons(
            strand, Bars.At(0.mm, -80.mm, 540.mm2), 1000.MPa);
        var forces = new Forces(Mx: 40.kNm, Vy: 100.kN);
        Assert.Equal(3, Run(section, forces)["σ_cp"].Value, 1e-9);
        Assert.Contains(Run(section, forces).Warnings, warning => warning.Contains("uncracked"));

        double fctd = 0.7 * 0.3 * Math.Pow(30, 2.0 / 3) / 1.5;
        var uncracked = Run(section, forces, new() { TransmissionShare = 0.5 });
        Assert.Equal(120 * Math.Sqrt(fctd * fctd + 0.5 * 3 * fctd), uncracked["V_Rd,c"].Value, 1e-6);
    }

    [Fact]
    public void What_the_rules_do_not_cover_says_why()
    {
        var hogging = Run(
            BareBeam.WithoutReinforcement().WithBars(Steel, Bars.Bottom(3, 20.mm, 50.mm)), new(Mx: -9.kNm, Vy: 9.kN));
        var composite = Run(BareBeam.WithSteel(Steel, Shape.Rectangle(20.mm, 200.mm)), new(Vy: 9.kN));
        var foreign = Run(
            Section.Of(Shape.Circle(1.m), Dbn.Concrete("C25/30")).WithBars(Steel, Bars.Circle(8, 20.mm, 60.mm)), default);
        Assert.All([hogging, composite, foreign], result => Assert.Equal(Verdict.NotCovered, result.Verdict));
        Assert.Contains("tension side", hogging.Governs);
        Assert.Contains("steel shape", composite.Governs);
    }
}
