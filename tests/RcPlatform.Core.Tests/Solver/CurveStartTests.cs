using static RcPlatform.Tests.Solver.Samples;

namespace RcPlatform.Tests.Solver;

/// <summary>A section that carries its axial force only together with a moment still has a moment-curvature curve.</summary>
public class CurveStartTests
{
    private const double Steel = 4 * Math.PI * 25 * 25 / 4;

    private static Section BarsBelow => Beam(300, 500, Concrete, Rebar, (Steel, 450));

    [Fact]
    public void Tension_on_bars_at_one_face_starts_with_no_curvature_and_peaks_at_the_hand_value()
    {
        var curve = BarsBelow.MomentCurvature(-100.kN);

        // The bars alone carry N, 200 mm below the centroid.
        Assert.Equal(20, curve.Points[0].Forces.Mx / 1.kNm, 1e-6);
        Assert.Equal(0, curve.Points[0].Plane.Kx / 1.perM, 1e-9);

        // The parabola-rectangle block fills 17/21 of its depth, and acts at 99/238 of it.
        double pull = Steel * 435, push = pull - 100e3, depth = push / (17.0 / 21 * 20 * 300);
        Assert.Equal((pull * 200 + push * (250 - 99.0 / 238 * depth)) / 1e6, curve.Peak.Forces.Mx / 1.kNm, 1e-6);
        Assert.Equal(-435 / 200e3, curve.Yield.Bars[0].Strain, 1e-9);
    }

    [Theory]
    [InlineData(-850)]
    [InlineData(-100)]
    [InlineData(3400)]
    [InlineData(3750)]
    public void The_curve_exists_wherever_a_capacity_does(double n)
    {
        var pivoted = Beam(300, 500, Concrete.WithLimitRule(new RandomLaws.Pivot(0.002, 0.0035)), Rebar, (Steel, 450));
        var direction = n < 0 ? 0.deg : 180.deg;
        foreach (var section in new[] { BarsBelow, pivoted })
        {
            Assert.True(section.Utilisation(new(n.kN)) > 1);
            var curve = section.MomentCurvature(n.kN, direction);
            Assert.Equal(section.Capacity(n.kN, direction).Mx / 1.kNm, curve.Peak.Forces.Mx / 1.kNm, 1e-5);
            Assert.All(curve.Points, state => Assert.InRange(section.Utilisation(state.Forces), 0, 1 + 1e-7));
            Assert.All(section.InteractionContour(n.kN, 8), point => Assert.Equal(1, section.Utilisation(point), 1e-6));
        }
    }

    [Fact]
    public void A_direction_in_which_no_moment_is_carried_is_refused() =>
        Assert.Throws<BeyondResistanceException>(() => BarsBelow.MomentCurvature(-100.kN, 180.deg));
}
