namespace RcPlatform.Methods.Tests;

// No published example was found, so the values are worked from the formulas with DBN's own data.
public class MemberTests
{
    private static readonly DbnRebar A500C = Dbn.Rebar("A500C");

    private static readonly Section Bare = Section.Of(Shape.Rectangle(300.mm, 600.mm), Dbn.Concrete("C25/30"))
        .WithBars(A500C, Bars.Bottom(4, 20.mm, 50.mm)).WithBars(A500C, Bars.Top(2, 12.mm, 46.mm));

    private static readonly Section Column = Section.Of(Shape.Rectangle(400.mm, 400.mm), Dbn.Concrete("C25/30"))
        .WithBars(A500C, Bars.Perimeter(3, 2, 20.mm, 50.mm)).WithLinks(A500C, Links.Closed(8.mm, 200.mm));

    [Fact]
    public void The_concrete_has_its_prism_strength_and_a_factor_of_1_3() =>
        Assert.Equal(93.714, new DbnShear().Run(Bare, new Forces(Mx: 50.kNm, Vy: 50.kN))["V_Rd,c"].Value, 0.001);

    [Theory]
    [InlineData("A240C", 170)]
    [InlineData("A400C", 285)]
    [InlineData("A500C", 300)]
    [InlineData("B500", 300)]
    public void Links_have_their_tabulated_strength(string steel, double fywd)
    {
        var result = new DbnBeam().Run(Bare.WithLinks(Dbn.Rebar(steel), Links.Closed(8.mm, 150.mm)), new(Mx: 50.kNm, Vy: 130.kN));
        Assert.Equal(130e3 / (32 * Math.PI / 150 * 495 * fywd * 2.5), result.Utilisation, 1e-9);
        Assert.All(result.Steps, step => Assert.Matches("^(DSTU|DBN|$)", step.Clause));
    }

    [Theory]
    [InlineData(0.1, 1.1)]
    [InlineData(0.8, 0.5)]
    public void Any_compression_acts_on_the_struts(double share, double alpha) =>
        Assert.Equal(alpha, new DbnShear().Run(Column, new Forces(share * 2720.kN, Vy: 50.kN))["α_cw"].Value, 1e-9);

    [Fact]
    public void The_least_eccentricity_follows_the_length_too()
    {
        var braced = new ColumnPlane { Length = 1.m };
        var result = new DbnColumn { Length = 9.m, AboutX = braced, AboutY = braced }.Run(Column, new Forces(1000.kN));
        Assert.Equal(15, result["M_x,II"].Value, 1e-9);
    }

    [Fact]
    public void Nominal_stiffness_takes_the_tabulated_modulus()
    {
        double stiffness = Math.Sqrt(22 / 20.0) * (1500 / 2720.0 * 6000 / (400 / Math.Sqrt(12)) / 170) / 2.2 * 25e3 * 256e8 / 12
            + 200e3 * 600 * Math.PI * 150 * 150;
        double first = 80 + 1500 * 2 / Math.Sqrt(6) * 6 / 400, buckling = Math.PI * Math.PI * stiffness / 36e9;
        var check = new DbnColumn { Length = 6.m, EffectiveCreep = 1.2, Method = DbnSecondOrder.Stiffness };
        double found = check.Run(Column, new Forces(1500.kN, 80.kNm))["M_x,II"].Value;
        Assert.Equal(first * (1 + Math.PI * Math.PI / 8 / (buckling / 1500 - 1)), found, 1e-6);
    }

    [Fact]
    public void A_slender_column_needs_its_creep() =>
        Assert.Contains("EffectiveCreep", new DbnColumn { Length = 6.m }.Run(Column, new Forces(1500.kN, 80.kNm)).Governs);
}
