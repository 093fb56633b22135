using static RcPlatform.Tests.Solver.ForceAssertions;
using static RcPlatform.Tests.Solver.Samples;

namespace RcPlatform.Tests.Solver;

/// <summary>Values from other programs and from textbooks. In brackets is the book's own, rounded figure.</summary>
public class ReferenceTests
{
    private static readonly MaterialLaw Steel500 = Laws.ElasticPlastic(500.MPa, 200.GPa);
    private static readonly Forces Load = new(1000.kN, 250.kNm, 100.kNm);

    [Fact]
    public void Resultant_of_S1() => AssertSame(
        new(2529.837651.kN, 519.324288.kNm, 117.676958.kNm), S1().Resultant(new(0.0005, 0.006.perM, 0.004.perM)), 2e-9);

    [Fact]
    public void Plane_of_S1()
    {
        var plane = S1().Solve(Load).Plane;
        Assert.Equal(4.7074018e-5, plane.E0, 1e-12);
        Assert.Equal(2.5052322e-3, plane.Kx / 1.perM, 1e-10);
        Assert.Equal(2.5040944e-3, plane.Ky / 1.perM, 1e-10);
    }

    [Fact]
    public void Utilisation_of_S1() => Assert.Equal(0.52709973, S1().Utilisation(Load), 1e-8);

    [Fact]
    public void Capacity_of_S1() =>
        AssertSame(new(1000.kN, 390.519159.kNm, 225.466341.kNm), S1().Capacity(1000.kN, 30.deg), 3e-9);

    [Fact]
    public void Centroid_of_S2() => Assert.Equal(422.368421, S2().Gross.CentroidY / 1.mm, 1e-6);

    [Fact]
    public void Warner_Foster_Kilpatrick_example_3_1()
    {
        var section = Beam(300, 450, Laws.Linear(30100.MPa, tension: false), Steel500, (1350, 390)).DeductingBars();
        var state = section.Solve(new(Mx: 100.kNm));
        Assert.Equal(125.72, state.NeutralAxis!.Depth / 1.mm, 0.01); // (125)
        Assert.Equal(15.23, state.Parts[0].MaxStress / 1.MPa, 0.01); // (15.3)
        Assert.Equal(-212.8, state.Bars[0].Stress / 1.MPa, 0.1); // (213)
    }

    [Fact]
    public void Warner_Foster_Kilpatrick_example_3_9()
    {
        var section = Beam(300, 450, Laws.RectangularBlock(27.2.MPa, 0.83, 0.003), Steel500, (1800, 390), (900, 60));
        var state = section.Resistance(0.kN, 0.deg)!.State;
        Assert.Equal(100.67, state.NeutralAxis!.Depth / 1.mm, 0.01); // (100.7)
        Assert.Equal(309.42, state.Forces.Mx / 1.kNm, 0.01); // (309)
    }

    [Theory]
    [InlineData(6108, 672.6)] // (672)
    [InlineData(2939, 825.8)] // (826)
    public void Warner_Foster_Kilpatrick_example_5_2(double n, double moment)
    {
        var section = Beam(400, 600, Laws.RectangularBlock(34.MPa, 0.77, 0.003), Steel500, (1200, 74), (1200, 526));
        Assert.Equal(moment, section.Capacity(n.kN).Mx / 1.kNm, 0.1);
    }

    [Fact]
    public void Gilbert_Mickleborough_Ranzi_example_5_7()
    {
        var state = Beam(200, 750, Laws.Linear(30.GPa, tension: false), Steel500, (500, 50), (1000, 700))
            .WithTendons(Laws.Linear(200.GPa), Bars.At(0.mm, -200.mm, 750.mm2), 1200.MPa).DeductingBars().Solve(new(Mx: 400.kNm));
        Assert.Equal(506.99, state.NeutralAxis!.Depth / 1.mm, 0.01); // (508.1)
        Assert.Equal(18.0, state.Parts[0].MaxStress / 1.MPa, 0.1);
        Assert.Equal(108.1, state.Bars[0].Stress / 1.MPa, 0.1);
        Assert.Equal(-45.6, state.Bars[1].Stress / 1.MPa, 0.1);
        Assert.Equal(-1216, state.Bars[2].Stress / 1.MPa, 0.5);
    }

    [Theory]
    [InlineData(0, 395.8, 10.0)]
    [InlineData(500, 450.4, 129.9)]
    [InlineData(1000, 413.0, 247.9)]
    public void IDEA_StatiCa_RCS_24_1(double n, double sagging, double hogging)
    {
        var section = Section.Of(Shape.Rectangle(300.mm, 600.mm), Laws.Bilinear(20.MPa, 0.00175, 0.0035))
            .WithBars(Laws.ElasticPlastic(500.MPa / 1.15, 200.GPa), Bars.Bottom(4, 25.mm, 62.5.mm));
        Assert.Equal(sagging, section.Capacity(n.kN).Mx / 1.kNm, 0.1);
        Assert.Equal(-hogging, section.Capacity(n.kN, 180.deg).Mx / 1.kNm, 0.1);
    }

    [Fact]
    public void A_softening_law_peaks_before_its_strain_limit()
    {
        // The beam of the DBN paper, recomputed at exact equilibrium: 510.77 kNm at the peak and 499.96 kNm at the limit.
        var beam = Beam(300, 600, Softening, Laws.ElasticPlastic(416.6.MPa, 200.GPa, 0.02), (1473, 552.5), (1473, 501.5))
            .WithBars(Rebar, Bars.At(0.mm, 265.mm, 226.mm2));
        var curve = beam.MomentCurvature();
        Assert.Equal(LimitKind.Peak, beam.Resistance(0.kN, 0.deg)!.Kind);
        Assert.Equal(510.77, beam.Capacity().Mx / 1.kNm, 0.01);
        Assert.Equal(510.77, curve.Peak.Forces.Mx / 1.kNm, 0.01);
        Assert.Equal(499.96, curve.Points[^1].Forces.Mx / 1.kNm, 0.01);
    }
}
