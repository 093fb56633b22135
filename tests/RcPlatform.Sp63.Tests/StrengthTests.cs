using static RcPlatform.Methods.Tests.Specimens;

namespace RcPlatform.Methods.Tests;

public class StrengthTests
{
    private const double BarArea = 400 * Math.PI;

    private static readonly Section Wall = Section.Of(Shape.Rectangle(1000.mm, 150.mm), Sp63.Concrete("B15"));

    [Fact]
    public void Counting_on_more_than_the_short_term_Rsc_is_warned_of() => Assert.Contains(
        new Sp63Strength().Run(Column, new Forces(1700.kN, 200.kNm)).Warnings, warning => warning.Contains("400 MPa"));

    // Closed form: at the uniform strain εb0 of 8.1.30 the bars have 400 MPa, or Rsc at the long-term 3.4 ‰.
    [Theory]
    [InlineData(1, false, 17 * 150_000 + 400 * BarArea)]
    [InlineData(0.9, true, 0.9 * 17 * 150_000 + 435 * BarArea)]
    public void Uniform_compression_stops_at_the_peak_strain(double gamma, bool longTerm, double newtons) => Assert.Equal(
        1e6 / newtons,
        new Sp63Strength { GammaB1 = gamma, LongTermDiagram = longTerm }.Run(Column, new Forces(1000.kN)).Utilisation,
        1e-8);

    [Fact]
    public void A_wholly_compressed_section_follows_8_1_30()
    {
        // Edge strains in the ratio 1 to 4 allow 3.5 − 1.5/4 = 3.125 ‰.
        const double Top = 0.003125, Bottom = Top / 4;
        var forces = Column.Resultant(new StrainPlane((Top + Bottom) / 2, (Top - Bottom) / 500.mm));
        var result = new Sp63Strength().Run(Column, forces);
        Assert.Equal(1, result.Utilisation, 1e-8);
        Assert.Contains("8.1.30", result.Governs);
    }

    [Fact]
    public void Short_term_Rsc_holds_the_bars_in_compression()
    {
        var section = Plain.WithBars(Sp63.Rebar("B500"), Bars.Corners(20.mm, 50.mm));
        var result = new Sp63Strength { UseShortTermRsc = true }.Run(section, new Forces(1000.kN));
        Assert.Equal(1e6 / (17 * 150_000 + 380 * BarArea), result.Utilisation, 1e-8);
        Assert.DoesNotContain(result.Warnings, warning => warning.Contains("Rsc"));
    }

    [Fact]
    public void The_trilinear_diagram_gives_its_closed_form()
    {
        // The diagram's area and first moment up to εb2, in terms of Rb and εb2; the bars yield.
        const double e1 = 0.6 * 17 / 32_500 / 0.0035, e0 = 0.002 / 0.0035;
        const double Fullness = 0.3 * e1 + 0.8 * (e0 - e1) + 1 - e0;
        const double FirstMoment = 0.2 * e1 * e1 + (e0 - e1) * (0.6 * (2 * e1 + e0) + e1 + 2 * e0) / 6 + (1 - e0 * e0) / 2;
        double tension = 435 * 300 * Math.PI, x = tension / (Fullness * 17 * 300);
        var resistance = (tension * (450 - x * (1 - FirstMoment / Fullness))).Nmm;
        Assert.Equal(
            1, new Sp63Strength { Diagram = Sp63Diagram.Trilinear }.Run(Girder, new Forces(Mx: resistance)).Utilisation, 1e-8);
    }

    [Fact]
    public void No_check_covers_another_codes_concrete()
    {
        var section = Section.Of(Shape.Rectangle(300.mm, 500.mm), Laws.Bilinear(17.MPa, 0.0015, 0.0035).Named("C25/30"));
        IDesignCheck[] checks = [new Sp63Strength(), new Sp63Cracking(), new Sp63CrackWidth()];
        Assert.All(checks.Select(check => check.Run(section, new Forces(100.kN))), result =>
        {
            Assert.Equal(Verdict.NotCovered, result.Verdict);
            Assert.Contains("C25/30", result.Governs);
        });
    }

    // The values of the plain wall and of the long-term column were computed independently.
    [Fact]
    public void Plain_concrete_takes_its_own_factor()
    {
        var forces = new Forces(920.kN, 920.kN * 17.97.mm);
        Assert.Equal(851, new Sp63Strength().Run(Wall, forces)["N_Rd"].Value, 1.0);
        Assert.Equal(946, new Sp63Strength { GammaB2 = 1 }.Run(Wall, forces)["N_Rd"].Value, 1.0);
    }

    // σ = M/W − N/A over Rbt = 0.75 MPa.
    [Theory]
    [InlineData(75, 75 * 0.069, 1.173)]
    [InlineData(75, -75 * 0.0675, 1.133)]
    [InlineData(0, 2, 0.711)]
    [InlineData(-1e-6, 2, 0.711)]
    public void Plain_concrete_far_off_centre_is_elastic_up_to_Rbt(double N, double Mx, double utilisation) =>
        Assert.Equal(utilisation, new Sp63Strength().Run(Wall, new Forces(N.kN, Mx.kNm)).Utilisation, 1e-3);

    [Fact]
    public void A_moment_along_a_plain_wall_does_not_hide_its_eccentricity_across() => Assert.Equal(
        (1.38 + 0.3 - 0.5) / 0.75, new Sp63Strength().Run(Wall, new Forces(75.kN, 5.175.kNm, 7.5.kNm)).Utilisation, 1e-6);

    [Fact]
    public void A_token_bar_does_not_hide_plain_concrete() => Assert.Contains(
        new Sp63Strength().Run(Wall.WithBars(A500, Bars.At(0.mm, 0.mm, 6.mm)), new Forces(900.kN)).Warnings,
        warning => warning.Contains("counts as plain"));

    [Fact]
    public void Lowering_Rs_alone_warns_that_Rsc_stays() => Assert.Contains(
        new Sp63Strength().Run(Plain.WithBars(A500 with { Rs = 300.MPa }, Bars.Corners(20.mm, 50.mm)), new(900.kN)).Warnings,
        warning => warning.Contains("above its Rs."));

    [Fact]
    public void Plain_concrete_is_no_tie() => Assert.False(new Sp63Strength().Run(Wall, new Forces(-5.kN)).Passed);

    [Fact]
    public void The_long_term_diagram_brings_its_factor_unless_one_is_given()
    {
        var column = Section.Of(Shape.Rectangle(400.mm, 400.mm), Sp63.Concrete("B25")).WithBars(A500, Bars.Corners(28.mm, 50.mm));
        var forces = new Forces(2950.kN, 40.kNm);
        var given = new Sp63Strength { LongTermDiagram = true, GammaB1 = 1 }.Run(column, forces);

        Assert.Equal(1.023, new Sp63Strength { LongTermDiagram = true }.Run(column, forces).Utilisation, 1e-3);
        Assert.Equal(0.953, given.Utilisation, 1e-3);
        Assert.Contains(given.Warnings, warning => warning.Contains("Rsc"));
    }

    [Fact]
    public void Casting_upright_lowers_Rb() => Assert.Equal(
        1e6 / (0.85 * 17 * 150_000 + 400 * BarArea),
        new Sp63Strength { GammaB3 = 0.85 }.Run(Column, new Forces(1000.kN)).Utilisation, 1e-8);

    [Fact]
    public void The_minimum_eccentricity_is_applied_or_warned_of()
    {
        var axial = new Forces(2000.kN);
        Assert.Contains(new Sp63Strength().Screen(Column, axial).Warnings, warning => warning.Contains("MinimumEccentricity"));
        Assert.Equal(
            Math.Max(Column.Utilisation(axial with { My = 20.kNm }), Column.Utilisation(axial with { Mx = 100.kNm / 3 })),
            new Sp63Strength { MinimumEccentricity = true }.Run(Column, axial).Utilisation, 1e-9);
    }

    [Fact]
    public void A_law_that_the_user_gave_is_used()
    {
        var weak = Column.WithLaws(material =>
            material is IConcrete ? Laws.Bilinear(8.MPa, 0.001, 0.002) : material.Law(Purpose.Ultimate));
        var result = new Sp63Strength { GammaB1 = 0.9 }.Run(weak, new Forces(1000.kN));

        Assert.Equal(1e6 / (8 * 150_000 + 400 * BarArea), result.Utilisation, 1e-8);
        Assert.Contains(result.Warnings, warning => warning.Contains("WithLaws"));
    }

    [Fact]
    public void A_steel_shape_is_outside_the_code() => Assert.Contains(
        new Sp63Strength().Run(Column.WithSteel(A500, Shape.Rectangle(20.mm, 200.mm)), new Forces(Mx: 10.kNm)).Warnings,
        warning => warning.Contains("steel shapes"));
}
