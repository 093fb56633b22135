using static RcPlatform.Methods.Tests.Columns;

namespace RcPlatform.Methods.Tests;

public class ColumnTests
{
    private static readonly Ec4Column Reference = new() { Length = 5.m, PermanentShare = 0.6 };

    [Fact]
    public void Signs_screening_and_the_sections_own_deduction_change_nothing()
    {
        CheckResult[] results =
        [
            Reference.Run(A, Load), Reference.Screen(A, Load), Reference.Run(A.DeductingBars(), Load),
            Reference.Run(A, new Forces(Load.N, -Load.Mx, -Load.My)),
        ];
        Assert.All(results, result => Assert.Equal(0.8433, result.Utilisation, 1e-4));
        Assert.Equal(0, Reference.Run(A, default).Utilisation);
    }

    [Fact]
    public void Each_plane_has_its_own_length_and_end_moments()
    {
        var result = new Ec4Column
        {
            Length = 5.m,
            Creep = new() { Coefficient = 2.2531 * 0.6 },
            AboutY = new() { EndMomentRatio = -1 },
            AboutZ = new() { Length = 2.5.m },
        }.Run(A, Load);
        Assert.Equal(4 * 11150, result["N_cr,z"].Value, 4.0);
        Assert.Equal(0.44, result["β_y"].Value);
        Assert.Equal(120 + 2500 * 0.025 / (1 - 2500 / 14238.0), result["M_Ed,bow,y"].Value, 0.01);
    }

    // Case D about y-y, where the neutral axis stays in the web and the parabola (2) is exact.
    [Theory]
    [InlineData(Ec4AxialBenefit.None, 0)]
    [InlineData(Ec4AxialBenefit.Full, 0.5)]
    [InlineData(Ec4AxialBenefit.Reduced, 0.4)]
    public void A_small_force_helps_only_when_asked(Ec4AxialBenefit benefit, double n) => Assert.Equal(
        1 + 4 * (719.12 / 707.43 - 1) * n * (1 - n),
        new Ec4Column { Length = 4.m, AxialBenefit = benefit }.Run(D, new Forces(1054.9.kN / 2, 100.kNm))["μ_d,y"].Value, 2e-5);

    [Fact]
    public void The_kind_of_column_sets_the_drying_perimeter_the_curve_and_the_bow()
    {
        (double, double, double) Of(Section section) =>
            Reference.Run(section, new Forces(500.kN)) is var result
                ? (Math.Round(result["h_0"].Value, 6), result["α_z"].Value, Math.Round(5000 / result["e_0,z"].Value))
                : default;

        Assert.Equal((190, 0.49, 150), Of(A));
        Assert.Equal((240, 0.49, 150), Of(D));
        Assert.Equal((90, 0.21, 300), Of(Tube));
        Assert.Equal((90, 0.34, 200), Of(Tube.WithFourBars(20, 50, 50)));
        Assert.Equal((140, 0.21, 300), Of(Filled(Shape.Circle(280.mm), Shape.Ring(300.mm, 10.mm))));
    }

    [Fact]
    public void High_strength_and_thick_steel_take_their_own_values()
    {
        var result = Reference.Run(Encased(450, 450, (300, 300, 20, 45), "S420", "C50/60").WithFourBars(20, 190, 190), Load);
        Assert.Equal((390, 0.8), (result["f_y"].Value, result["α_M"].Value));
    }

    [Theory]
    [InlineData(2, 6500, "Npl")]
    [InlineData(11, 2000, "Ncr,II")]
    public void Too_great_a_force_fails_with_no_moment_value(double metres, double kN, string cause)
    {
        var result = new Ec4Column { Length = metres.m }.Run(A, new Forces(kN.kN));
        Assert.Equal((Verdict.Fail, double.PositiveInfinity), (result.Verdict, result.Utilisation));
        Assert.Contains(cause, result.Governs);
    }

    [Fact]
    public void What_plane_sections_fail_does_not_pass()
    {
        // At the concrete's 2 ‰ in uniform compression, S460 has only 420 MPa.
        var stub = Filled(Shape.Rectangle(180.mm, 180.mm), Shape.Box(200.mm, 200.mm, 10.mm), "S460");
        var result = new Ec4Column { Length = 0.3.m }.Run(stub, new Forces(4200.kN));
        Assert.Equal(4200 / (7.6 * 460 + 864), result["η_N,y"].Value, 1e-9);
        Assert.Equal(Verdict.Fail, result.Verdict);
        Assert.Contains("plane sections", result.Governs);
    }

    [Fact]
    public void Bad_options_are_named()
    {
        Assert.Contains("Length", Assert.Throws<InputException>(() => new Ec4Column { Length = 0.m }).Message);
        Assert.Contains(
            "PermanentShare", Assert.Throws<InputException>(() => new Ec4Column { Length = 5.m, PermanentShare = 60 }).Message);
        var tooHigh = new Ec4Column { Length = 5.m, AboutY = new() { PointLoads = [(1.kN, 6.m)] } };
        Assert.Contains("above the top", Assert.Throws<InputException>(() => tooHigh.Run(A, Load)).Message);
    }
}
