using static RcPlatform.Methods.Tests.Specimens;

namespace RcPlatform.Methods.Tests;

public class StrengthTests
{
    private const double BarArea = 400 * Math.PI;

    [Fact]
    public void Krakovskys_column_resists_the_recomputed_moment()
    {
        var column = Section.Of(Shape.Rectangle(400.mm, 500.mm), B30).WithBars(A500, Bars.Corners(28.mm, 40.mm));
        Assert.Equal(414.25, column.Capacity(1700.kN).Mx / 1.kNm, 0.01);

        var result = new Sp63Strength().Run(column, new Forces(1700.kN, 414.25.kNm));
        Assert.Equal(1, result.Utilisation, 3e-5);
        Assert.Contains(result.Warnings, warning => warning.Contains("400 MPa"));
    }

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
}
