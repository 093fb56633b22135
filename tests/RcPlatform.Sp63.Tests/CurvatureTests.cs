using static RcPlatform.Methods.Tests.Specimens;

namespace RcPlatform.Methods.Tests;

// Expected values: the closed forms of a singly reinforced rectangle, in N and mm.
public class CurvatureTests
{
    private const double As = 300 * Math.PI, L = 6000;

    private static readonly DeflectionCheck Simple = new() { Beam = Beam.SimplySupported(L.mm) };

    // Computed independently. The slab cracks between the first two moments.
    [Theory]
    [InlineData(12, 1.8737e-6)]
    [InlineData(16, 3.3505e-6)]
    [InlineData(40, 13.9116e-6)]
    public void A_slab_has_the_codes_own_curvature(double moment, double curvature)
    {
        var slab = Section.Of(Shape.Rectangle(1.m, 200.mm), Sp63.Concrete("B25")).WithBars(A500, Bars.Bottom(7, 12.mm, 31.mm));

        Assert.Equal(curvature, Simple.Run(slab, new Forces(Mx: moment.kNm))["κ"].BaseValue, 1e-10);
    }

    [Fact]
    public void A_cracked_section_adds_three_curvatures_each_with_its_own_psi()
    {
        double expected = Cracked(100e6, 0.0015) - Cracked(70e6, 0.0015) + Cracked(70e6, 0.0028);

        var result = (Simple with { LongTermShare = 0.7 }).Run(Girder, new Forces(Mx: 100.kNm));

        Assert.Equal(5.0 / 48 * L * L * expected, result["f"].Value, 1e-5);
    }

    [Fact]
    public void An_uncracked_section_adds_a_short_and_a_long_term_curvature()
    {
        double expected = 6e6 / Uncracked(0.85 * 32_500).EI + 14e6 / Uncracked(32_500 / 3.3).EI;

        var result = (Simple with { LongTermShare = 0.7 }).Run(Girder, new Forces(Mx: 20.kNm));

        Assert.Equal(5.0 / 48 * L * L * expected, result["f"].Value, 1e-6);
    }

    [Fact]
    public void A_cantilever_under_an_end_load_takes_a_third_and_a_deep_one_warns_of_shear()
    {
        var section = Plain.WithBars(A500, Bars.Top(3, 20.mm, 50.mm));
        var beam = Beam.Cantilever(2.m).WithPointLoad(50.kN, at: 2.m);

        var result = new DeflectionCheck { Beam = beam, Duration = LoadDuration.ShortTerm }.Run(section, beam.PeakForces);

        Assert.Equal(2000 * 2000 * Cracked(100e6, 0.0015) / 3, result["f"].Value, 1e-5);
        Assert.Contains("shear", Assert.Single(result.Warnings));
    }

    [Fact]
    public void Cracks_from_an_earlier_load_count_and_never_stiffen_the_section()
    {
        var forces = new Forces(Mx: 30.kNm);
        var whole = Simple.Run(Girder, forces);

        var after = (Simple with { CrackedBy = Simple.Beam.WithLoad(20.kNperM) }).Run(Girder, forces);

        Assert.Contains("CrackedBy", Assert.Single(whole.Warnings));
        Assert.Equal(Math.Max(whole["f"].Value, 5.0 / 48 * L * L * Cracked(30e6, 0.0028)), after["f"].Value, 1e-5);
    }

    [Fact]
    public void Prestress_gives_a_camber_that_is_the_same_all_along()
    {
        var beam = Plain.WithTendons(A500, Bars.Bottom(3, 20.mm, 50.mm), 150.MPa);
        var (EI, toSoffit) = Uncracked(0.85 * 32_500);
        double expected = (5.0 / 48 * 45e6 - 150 * As * (toSoffit - 50) / 8) * L * L / EI;

        var shape = Simple.Beam.WithLoad(10.kNperM).Deflection(beam, LoadDuration.ShortTerm);

        Assert.Equal(expected, shape.At(3.m).Down / 1.mm, 1e-6);
    }

    [Fact]
    public void A_load_beyond_the_resistance_fails() =>
        Assert.Contains("beyond the resistance", Simple.Run(Girder, new Forces(Mx: 300.kNm)).Governs);

    // Prestress alone cracks the top, but only within 2 % of the span of each support. Without cracks the beam sags 9.81 mm.
    [Fact]
    public void Cracks_that_the_load_closes_add_no_camber_along_the_span()
    {
        var beam = Section.Of(Shape.Rectangle(300.mm, 700.mm), Sp63.Concrete("B40"))
            .WithBars(A500, Bars.Bottom(3, 16.mm, 45.mm)).WithBars(A500, Bars.Top(2, 12.mm, 40.mm))
            .WithTendons(Sp63.Rebar("Bp1500"), Bars.Bottom(4, 15.mm, 100.mm, sideDistance: 60.mm), 1000.MPa);

        var result = new DeflectionCheck { Beam = Beam.SimplySupported(12.m) }.Run(beam, new Forces(Mx: 280.kNm));

        Assert.Equal(9.81, result["f"].Value, 0.05);
    }

    private static (double EI, double ToSoffit) Uncracked(double modulus)
    {
        double added = 200_000 / modulus * As, drop = added * 200 / (150_000 + added);
        return (modulus * (300 * Math.Pow(500, 3) / 12 + 150_000 * drop * drop + added * Math.Pow(200 - drop, 2)), 250 - drop);
    }

    private static double Cracked(double M, double strain)
    {
        double Mcrc = 1.3 * 1.75 * Uncracked(32_500).EI / 32_500 / Uncracked(32_500).ToSoffit;
        double Es = 200_000 / Math.Max(1 - 0.8 * Mcrc / M, 0.2), n = Es / (22 / strain) * As / (300 * 450);
        double x = 450 * (Math.Sqrt(n * n + 2 * n) - n);
        return M / (Es * As * (450 - x) * (450 - x / 3));
    }
}
