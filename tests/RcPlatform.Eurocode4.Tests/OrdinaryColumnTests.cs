using static RcPlatform.Methods.Tests.Columns;

namespace RcPlatform.Methods.Tests;

// The utilisations were computed independently.
public class OrdinaryColumnTests
{
    private static readonly Ec2Concrete C30 = Ec2.Concrete("C30/37");
    private static readonly Ec4Steel S355 = Ec4.Steel("S355");

    [Fact]
    public void The_concretes_own_creep_coefficient_is_used()
    {
        var (forces, crept) = (new Forces(2350.kN, 60.kNm), ColumnA(C30 with { CreepCoefficient = 4 }));
        var overruled = new Ec4Column { Length = 7.m, Creep = new() { Coefficient = 1, Humidity = 80 } }.Run(crept, forces);

        Assert.Equal(0.920, new Ec4Column { Length = 7.m }.Run(A, forces).Utilisation, 1e-3);
        Assert.Equal(1.106, new Ec4Column { Length = 7.m }.Run(crept, forces).Utilisation, 1e-3);
        Assert.Equal(2, overruled.Warnings.Count(warning => warning.Contains("not used")));
    }

    [Fact]
    public void Two_factors_of_085_are_warned_of() => Assert.Contains(
        "0.85 multiplies",
        Assert.Single(new Ec4Column { Length = 5.m }.Run(ColumnA(C30 with { AlphaCc = 0.85 }), Load).Warnings));

    [Fact]
    public void A_design_strength_above_the_characteristic_one_is_warned_of() => Assert.Contains(
        "above its characteristic",
        Assert.Single(new Ec4Column { Length = 5.m }.Run(ColumnA(C30 with { Fcd = 35.MPa }), Load).Warnings));

    [Theory]
    [InlineData(0, 0.96)]
    [InlineData(0.01, 0.96)]
    [InlineData(0.5, 1.52)]
    public void With_no_moment_the_buckling_curve_decides(double Mx, double utilisation)
    {
        var section = Section.Of(Shape.Rectangle(300.mm, 300.mm), C30).WithSteel(S355, Ec4.Profile("HEB300"));
        var result = new Ec4Column { Length = 4.m, PermanentShare = 0.7 }.Run(section, new Forces(4500.kN, Mx.kNm));
        Assert.Equal(utilisation, result.Utilisation, 0.01);
    }

    [Fact]
    public void Concrete_and_bars_beyond_the_limit_are_left_out()
    {
        var section = Section.Of(Shape.Rectangle(500.mm, 500.mm), C30).WithSteel(S355, Ec4.Profile("HEB240"))
            .WithBars(B500, Bars.Corners(20.mm, 50.mm));
        var result = new Ec4Column { Length = 4.m }.Run(section, Load);

        // 1.8b × 1.6h, with the listed 10 600 mm² of steel.
        Assert.Equal((10_600 * 355 + (432 * 384 - 10_600) * 17) / 1e3, result["N_pl,Rd"].Value, 1.0);
        Assert.True(result.Passed);
        Assert.Contains("4 bars lie outside", Assert.Single(result.Warnings));
    }

    [Theory]
    [InlineData(0, 1e-6)]
    [InlineData(8, 5e-3)]
    public void A_round_tube_takes_the_resultant(int bars, double tolerance)
    {
        var tube = Filled(Shape.Circle(304.mm), Shape.Ring(324.mm, 10.mm));
        tube = bars > 0 ? tube.WithBars(B500, Bars.Circle(bars, 16.mm, 45.mm, first: 10.deg)) : tube;
        double Used(Angle at) =>
            new Ec4Column { Length = 4.m }.Run(tube, new Forces(1500.kN, 170.kNm * at.Cos, 170.kNm * at.Sin)).Utilisation;

        Assert.InRange(Used(0.deg), 0.5, 1);
        Assert.All([20.deg, 45.deg, 200.deg], at => Assert.Equal(Used(0.deg), Used(at), tolerance));
    }

    [Fact]
    public void A_tube_counts_without_its_rounded_corners()
    {
        var tube = Shape.Box(200.mm, 200.mm, 10.mm, outerRadius: 25.mm, innerRadius: 15.mm);
        var section = new Ec4Section(Filled(Shape.Rectangle(180.mm, 180.mm, cornerRadius: 15.mm), tube));

        Assert.Equal((7600 - 400 * (4 - Math.PI)) * 355 + (32_400 - 225 * (4 - Math.PI)) * 40 / 1.5, section.Npl / 1.N, 1e-3);
        Assert.Throws<InputException>(() => Shape.Box(200.mm, 200.mm, 10.mm, outerRadius: 60.mm, innerRadius: 0.mm));
        Assert.Throws<InputException>(() => Shape.Box(200.mm, 200.mm, 10.mm, outerRadius: 15.mm, innerRadius: -5.mm));
    }

    private static Section ColumnA(Ec2Concrete concrete) =>
        Section.Of(A.Parts[0].Shape, concrete).WithSteel(S355, A.Parts[1].Shape).WithFourBars(20, 155, 155);
}
