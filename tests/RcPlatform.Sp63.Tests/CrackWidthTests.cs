using static RcPlatform.Methods.Tests.Specimens;

namespace RcPlatform.Methods.Tests;

// Expected values: 8.2.15 to 8.2.18 by hand, with the closed form for a cracked rectangle.
public class CrackWidthTests
{
    private static readonly Section Slab = Section.Of(Shape.Rectangle(1000.mm, 200.mm), B30)
        .WithBars(A500, Bars.Bottom(10, 16.mm, 30.mm));

    [Fact]
    public void A_slab_has_the_hand_calculated_widths()
    {
        var result = new Sp63CrackWidth { LongTermShare = 0.8 }.Run(Slab, new Forces(Mx: 70.kNm));
        double longTerm = 1.4 * SlabWidth(56e6), shortTerm = longTerm + SlabWidth(70e6) - SlabWidth(56e6);
        Assert.Equal(longTerm, result["a_crc,long"].Value, 1e-7);
        Assert.Equal(shortTerm, result["a_crc,short"].Value, 1e-7);
        Assert.Equal(Math.Max(longTerm / 0.3, shortTerm / 0.4), result.Utilisation, 1e-6);
    }

    [Fact]
    public void The_model_serves_other_plugins_through_the_core()
    {
        ICrackWidth model = new Sp63CrackWidth();
        var cracked = Slab.Elastic(cracked: true).Solve(new Forces(Mx: 70.kNm));
        var width = model.CrackWidth(Calculation.Unrecorded(), cracked, SlabStress(70e6).MPa, LoadDuration.LongTerm);
        Assert.Equal(1.4 * SlabWidth(70e6), width.Value, 1e-7);
    }

    [Fact]
    public void A_tie_of_plain_bars_takes_its_own_factors()
    {
        var tie = Section.Of(Shape.Rectangle(200.mm, 200.mm), B30).WithBars(Sp63.Rebar("A240"), Bars.Corners(20.mm, 40.mm));
        double As = 400 * Math.PI, Ncrc = 1.75 * (40_000 + As * 200 / 32.5), spacing = 0.5 * 20 * 40_000 / As;
        double expected = 1.4 * 0.8 * 1.2 * (1 - 0.8 * Ncrc / 2e5) * 2e5 / As / 200_000 * spacing;
        Assert.Equal(expected, new Sp63CrackWidth().Run(tie, new Forces(-200.kN))["a_crc,long"].Value, 1e-7);
    }

    [Fact]
    public void Hogging_mirrors_sagging_and_the_spacing_stops_at_400_mm()
    {
        var sagging = new Sp63CrackWidth().Run(Girder, new Forces(Mx: 100.kNm));
        var hogging = new Sp63CrackWidth().Run(Plain.WithBars(A500, Bars.Top(3, 20.mm, 50.mm)), new Forces(Mx: -100.kNm));
        Assert.Equal(sagging.Utilisation, hogging.Utilisation, 1e-8);
        Assert.Equal(400, sagging["l_s"].Value);
    }

    [Fact]
    public void An_uncracked_section_has_no_width() =>
        Assert.Equal(0, new Sp63CrackWidth().Run(Girder, new Forces(Mx: 20.kNm)).Utilisation);

    [Fact]
    public void What_has_no_width_says_why()
    {
        static CheckResult Run(Section section, double kNm) => new Sp63CrackWidth().Run(section, new Forces(Mx: kNm.kNm));
        Assert.Contains("yielding", Run(Girder, 210).Governs);
        Assert.Contains("diameters", Run(PaperBeam(226), 5).Governs);
        Assert.All([Run(Plain, 50), Run(Girder, -35)], result => Assert.False(result.Passed));
        Assert.Contains("skew", Assert.Single(new Sp63CrackWidth().Run(Column, new Forces(Mx: 40.kNm, My: 20.kNm)).Warnings));
    }

    private static double SlabStress(double M)
    {
        const double As = 640 * Math.PI, Ratio = 200_000 / (22 / 0.0015) * As / (1000 * 170);
        return M / (As * 170 * (1 - (Math.Sqrt(Ratio * Ratio + 2 * Ratio) - Ratio) / 3));
    }

    private static double SlabWidth(double M)
    {
        const double As = 640 * Math.PI, Steel = As * 200 / 32.5, Drop = Steel * 70 / (200_000 + Steel);
        const double Ired = 1000 * 200.0 * 200 * 200 / 12 + Steel * 70 * 70 - (200_000 + Steel) * Drop * Drop;
        const double Mcrc = 1.75 * 1.3 * Ired / (100 - Drop), Spacing = 0.5 * 16 * 1000 * (100 - Drop) / As;
        return 0.5 * (1 - 0.8 * Mcrc / M) * SlabStress(M) / 200_000 * Spacing;
    }
}
