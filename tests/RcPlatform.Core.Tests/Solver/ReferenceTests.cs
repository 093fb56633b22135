using static RcPlatform.Tests.Solver.ForceAssertions;
using static RcPlatform.Tests.Solver.Samples;

namespace RcPlatform.Tests.Solver;

/// <summary>Values from other programs. The textbooks' examples are in scripts/verification.</summary>
public class ReferenceTests
{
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
