using static RcPlatform.Methods.CrackingMethod;
using static RcPlatform.Methods.Tests.Specimens;

namespace RcPlatform.Methods.Tests;

// Expected values: the kern formula worked by hand, and sums over thin strips.
public class CrackingTests
{
    // The girder: 300 × 500 with three Ø20 at 200 mm below the middle.
    private const double Steel = 300 * Math.PI * 200_000 / 32_500, Ared = 150_000 + Steel, Drop = Steel * 200 / Ared;
    private const double Ired = 300 * 500.0 * 500 * 500 / 12 + Steel * 200 * 200 - Ared * Drop * Drop;

    public static TheoryData<CrackingMethod> Methods => [.. Enum.GetValues<CrackingMethod>()];

    [Theory]
    [InlineData(0, 1)]
    [InlineData(200, 1)]
    [InlineData(-200, 1)]
    [InlineData(200, -1)]
    public void The_modulus_follows_N_and_shifts_to_the_outlines_centroid(double kN, int sign)
    {
        double W = Ired / (250 - sign * Drop);
        double expected = (1.75 * 1.3 * W + kN * 1e3 * (W / Ared - sign * Drop)) / 1e6;
        Assert.Equal(expected, Mcrc(ElasticPlastic, Girder, new Forces(kN.kN, sign * 1.kNm)), 1e-6);
    }

    [Fact]
    public void Prestress_adds_its_kern_moment()
    {
        var beam = Plain.WithTendons(A500, Bars.Bottom(3, 20.mm, 50.mm), 150.MPa);
        double W = Ired / (250 - Drop), P = 150 * 300 * Math.PI;
        Assert.Equal(
            (1.75 * 1.3 * W + P * (200 - Drop + W / Ared)) / 1e6, Mcrc(ElasticPlastic, beam, new Forces(Mx: 1.kNm)), 1e-6);
    }

    [Theory]
    [InlineData(Bilinear, 300, 1, 0)]
    [InlineData(Bilinear, -150, -1, 0)]
    [InlineData(Trilinear, 0, 1, 150)]
    [InlineData(Trilinear, 1500, -1, 0)]
    public void The_deformation_models_agree_with_strips(CrackingMethod method, double kN, int sign, double prestress)
    {
        const int Strips = 4000;
        var law = B30.UncrackedLaw(method == Bilinear ? Sp63Diagram.Bilinear : Sp63Diagram.Trilinear);
        (double N, double M) Sum(double top)
        {
            double Strain(double y) => -0.00015 + (top + 0.00015) * (y + 250) / 500;
            var pieces = Enumerable.Range(0, Strips).Select(i => -250 + 500 * (i + 0.5) / Strips)
                .Select(y => (Y: y, F: law.StressAt(Strain(y)).Megapascals * 150_000 / Strips))
                .Append((Y: -200 * sign, F: (200_000 * Strain(-200 * sign) - prestress) * 300 * Math.PI)).ToArray();
            return (pieces.Sum(piece => piece.F), pieces.Sum(piece => piece.F * piece.Y));
        }

        double expected = Sum(Numerics.Root(top => Sum(top).N - kN * 1e3, -0.00015, 0.0035)).M / 1e6;
        var beam = Plain.WithBars(A500, Bars.Bottom(3, 20.mm, 50.mm), -prestress / 200_000);
        Assert.Equal(1, Mcrc(method, beam, new Forces(kN.kN, sign * 10.kNm)) / expected, 1e-5);
    }

    [Theory]
    [InlineData(0, 1, 0, 1.3)]
    [InlineData(0, -1, 0, 1)]
    [InlineData(0, 0, 1, 1)]
    [InlineData(180, -1, 0, 1.3)]
    [InlineData(90, 0, -1, 1.3)]
    public void A_T_takes_the_factor_only_with_its_flange_compressed(double turn, double Mx, double My, double factor)
    {
        var tee = Section.Of(Shape.TSection(500.mm, 600.mm, 100.mm, 200.mm).Rotated(turn.deg), B30);
        Assert.Equal(factor, new Sp63Cracking(ElasticPlastic).Run(tee, new Forces(Mx: Mx.kNm, My: My.kNm))["γ"].Value);
    }

    [Fact]
    public void An_L_takes_the_codes_modulus_but_never_passes_what_the_tilted_axis_cracks()
    {
        // A leg of 150 × 600 and a foot of 250 × 150.
        const double Yt = (90_000 * 300 + 37_500 * 75) / 127_500.0;
        const double W = ((150 * 600.0 * 600 * 600 + 250 * 150.0 * 150 * 150) / 3 - 127_500 * Yt * Yt) / Yt;
        var section = Section.Of(Shape.LSection(400.mm, 600.mm, 150.mm, 150.mm), B30);
        var forces = new Forces(Mx: 1.kNm);
        Assert.Equal(1.75 * W / 1e6, Mcrc(ElasticPlastic, section, forces), 1e-6);

        var result = new Sp63Cracking(ElasticPlastic) { PlasticFactor = 2 }.Run(section, forces);
        Assert.Equal(2 * 1.75 * W / 1e6, result["M_crc"].Value, 1e-6);
        Assert.Equal(new Sp63Cracking(Trilinear).Run(section, forces).Utilisation, result.Utilisation, 1e-9);
        Assert.Contains("tilts", Assert.Single(result.Warnings));
    }

    [Fact]
    public void The_modulus_about_y_mirrors_that_about_x()
    {
        var turned = Section.Of(Shape.Rectangle(500.mm, 300.mm), B30)
            .WithBars(A500, Bars.Row(3, 20.mm, (-200.mm, -100.mm), (-200.mm, 100.mm)));
        Assert.All([1, -1], sign => Assert.Equal(
            Mcrc(ElasticPlastic, Girder, new Forces(200.kN, Mx: sign.kNm)),
            Mcrc(ElasticPlastic, turned, new Forces(200.kN, My: sign.kNm)), 1e-6));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Where_the_section_is_drawn_does_not_matter(CrackingMethod method)
    {
        var moved = Section.Of(Shape.Rectangle(300.mm, 500.mm).Moved(-5.m, 12.m), B30)
            .WithBars(A500, Bars.Bottom(3, 20.mm, 50.mm));
        var forces = new Forces(200.kN, 30.kNm);
        Assert.Equal(Mcrc(method, Girder, forces), Mcrc(method, moved, forces), 1e-6);
    }

    [Fact]
    public void Only_the_deformation_models_take_skew_moments()
    {
        var circle = Section.Of(Shape.Circle(500.mm), B30);
        var skew = new Forces(Mx: 12.kNm, My: 9.kNm);
        Assert.Equal(1, Mcrc(Bilinear, circle, skew) / Mcrc(Bilinear, circle, new Forces(Mx: 15.kNm)), 1e-4);
        Assert.Equal(1.75 * Math.PI * 125 / 32, Mcrc(ElasticPlastic, circle, skew), 0.01);
        Assert.Equal(Verdict.NotCovered, new Sp63Cracking(ElasticPlastic).Run(Column, skew).Verdict);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Tension_can_crack_a_section_by_itself(CrackingMethod method)
    {
        double barStress = method == ElasticPlastic ? 1.75 * 200 / 32.5 : 30;
        var tie = new Sp63Cracking(method).Run(Column, new Forces(-400.kN));
        Assert.Equal(4e5 / (1.75 * 150_000 + barStress * 400 * Math.PI), tie.Utilisation, 1e-6);

        var bent = new Sp63Cracking(method).Run(Column, new Forces(-400.kN, 1.kNm));
        Assert.All(
            [tie, bent], result => Assert.Equal((Verdict.Fail, true), (result.Verdict, result.Governs.Contains("by itself"))));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Prestress_that_cracks_the_top_needs_enough_moment(CrackingMethod method)
    {
        var beam = Plain.WithTendons(A500, Bars.Bottom(4, 25.mm, 50.mm), 400.MPa);
        var check = new Sp63Cracking(method);
        Assert.All([0, 1, -1], kNm => Assert.Contains("by itself", check.Run(beam, new Forces(Mx: kNm.kNm)).Governs));
        Assert.True(check.Run(beam, new Forces(Mx: 150.kNm)).Passed);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_section_that_crushes_first_never_passes_on_its_cracking_moment(CrackingMethod method)
    {
        var check = new Sp63Cracking(method);
        Assert.Contains("before any crack", check.Run(Column, new Forces(3500.kN, 200.kNm)).Governs);
        Assert.Contains("crushes", check.Run(Column, new Forces(5000.kN, 10.kNm)).Governs);
        Assert.Equal(0, check.Run(Column, default).Utilisation);
    }
}
