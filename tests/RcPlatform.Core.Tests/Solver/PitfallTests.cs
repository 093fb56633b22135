using static RcPlatform.Tests.Solver.ForceAssertions;
using static RcPlatform.Tests.Solver.Samples;

namespace RcPlatform.Tests.Solver;

/// <summary>Kinds of fault that users of other section programs have reported.</summary>
public class PitfallTests
{
    private static readonly Forces Load = new(1000.kN, 250.kNm, 100.kNm);

    private static Section L => Section.Of(Shape.LSection(500.mm, 600.mm, 200.mm, 150.mm), Concrete)
        .WithBars(Rebar, Bars.Perimeter(16.mm, 45.mm, 200.mm));

    [Fact]
    public void An_axial_force_beyond_the_resistance_gives_no_number()
    {
        var state = S1().Solve(new(12000.kN));
        Assert.Equal(Outcome.BeyondResistance, state.Outcome);
        Assert.Throws<BeyondResistanceException>(() => state.Plane);
        Assert.Null(S1().Resistance(12000.kN, 0.deg));
        Assert.Contains("beyond the resistance", Assert.Throws<BeyondResistanceException>(() => S1().Capacity(12000.kN)).Message);
        Assert.Throws<BeyondResistanceException>(() => S1().MomentCurvature(12000.kN));
        Assert.Throws<BeyondResistanceException>(() => S1().InteractionContour(12000.kN));
        Assert.Equal(12e6 / (20 * 400 * 600 + 435 * 8 * Math.PI * 25 * 25 / 4), S1().Utilisation(new(12000.kN)), 1e-9);
    }

    [Fact]
    public void A_plane_gives_its_forces_back_with_prestrain_too()
    {
        var section = S2().WithTendons(Laws.ElasticPlastic(1500.MPa, 195.GPa, 0.03), Bars.At(40.mm, 150.mm, 700.mm2), 1100.MPa);
        AssertSame(Load, section.Resultant(section.Solve(Load).Plane), 1e-9);
        Assert.Equal(0, section.Resultant(section.Solve(default).Plane).N / 1.kN, 1e-6);
    }

    [Fact]
    public void Where_and_which_way_round_a_section_is_drawn_changes_nothing()
    {
        var expected = S2().Capacity(1140.kN, 25.deg);
        AssertSame(expected, S2(-5000, 12000).Capacity(1140.kN, 25.deg), 1e-9);
        AssertSame(expected, S2(clockwise: true).Capacity(1140.kN, 25.deg), 1e-9);
    }

    [Fact]
    public void An_L_section_under_Mx_alone_tilts_its_axis()
    {
        var state = L.Resistance(0.kN, 0.deg)!.State;
        Assert.Equal(0, L.Resultant(state.Plane).My / 1.kNm, 1e-6);
        Assert.InRange(Math.Abs(state.NeutralAxis!.Direction / 1.deg), 5, 85);
    }

    [Fact]
    public void The_weak_axis_resistance_comes_in_My() => AssertSame(new(My: 269.963763.kNm), S1().Capacity(0.kN, 90.deg), 1e-6);

    [Fact]
    public void The_order_of_calls_changes_not_one_bit()
    {
        var used = S1();
        used.Capacity(1000.kN, 0.deg);
        Assert.Equal(S1().Capacity(1000.kN, 30.deg), used.Capacity(1000.kN, 30.deg));
    }

    [Fact]
    public void The_order_of_parts_changes_nothing()
    {
        var (web, slab) = (Shape.Rectangle(300.mm, 500.mm), Shape.Rectangle(900.mm, 100.mm).Moved(y: 300.mm));
        var bars = Bars.At(20.mm, -200.mm, 1500.mm2);
        AssertSame(
            Section.Of(web, Concrete).WithPart(Softening, slab).WithBars(Rebar, bars).Capacity(500.kN, 10.deg),
            Section.Of(slab, Softening).WithPart(Concrete, web).WithBars(Rebar, bars).Capacity(500.kN, 10.deg), 1e-8);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0, 3)]
    [InlineData(3000, 3)]
    [InlineData(5000, 40)]
    public void A_curve_ends_on_a_strain_limit_however_coarse(double n, int steps)
    {
        Assert.Equal(0.0035, S1().MomentCurvature(n.kN, 20.deg, steps).Points[^1].Parts[0].MaxStrain, 1e-10);
        Assert.Equal(0.00328, S1(Softening).MomentCurvature(n.kN, 20.deg, steps).Points[^1].Parts[0].MaxStrain, 1e-10);
    }

    [Fact]
    public void The_N_M_curve_is_closed_and_has_no_hole()
    {
        var curve = S2().InteractionCurve();
        double squash = 20 * 285_000 + 435 * Math.PI * (28 * 28 + 12 * 12);
        Assert.Equal(curve[0], curve[^1]);
        Assert.All(curve, forces => Assert.Equal(1, S2().Utilisation(forces), 1e-7));
        Assert.All(curve.Zip(curve.Skip(1)), pair => Assert.InRange(Math.Abs((pair.First.N - pair.Second.N) / squash.N), 0, 0.1));
        Assert.Equal(1, curve.Max(forces => forces.N) / squash.N, 0.005);
    }

    [Theory]
    [InlineData(0.01, 0.0)]
    [InlineData(0.01, 0.007)]
    public void The_neutral_axis_passes_smoothly_through_a_vertex_or_an_edge(double kx, double ky)
    {
        foreach (double side in new[] { -1, 1 })
        {
            Forces At(double shift) =>
                S1().Resultant(new((side * (300 * kx + 200 * ky) + shift * kx) / 1e4, (kx / 10).perM, (ky / 10).perM));
            AssertSame(At(0), At(1e-9), 1e-10);
            AssertSame(At(0), At(-1e-9), 1e-10);
        }
    }

    [Fact]
    public void A_parabola_of_any_exponent_has_its_closed_form()
    {
        // C70/85, compressed over x = 300 mm: the parabola fills n/(n + 1) of its rectangle.
        var (n, f, peak, ultimate) = (1.44, 46.0, 0.0024, 0.0027);
        var section = Section.Of(Shape.Rectangle(400.mm, 600.mm), Laws.ParabolaRectangle(f.MPa, peak, ultimate, n));
        double curved = 300 * peak / ultimate;
        var exact = new Forces(
            (f * 400 * (300 - curved / (n + 1))).N, (f * 400 * (300 * 300 / 2.0 - curved * curved / ((n + 1) * (n + 2)))).Nmm);
        AssertSame(exact, section.Resultant(new(0, (ultimate / 300).perMm)), 1e-9);
    }

    [Theory]
    [InlineData(200)]
    [InlineData(-200)]
    public void The_cracking_moment_moves_with_N(double n)
    {
        var plain = Section.Of(Shape.Rectangle(400.mm, 600.mm), new C30());
        Assert.Equal((2.9 + n * 1e3 / 240_000) * 400 * 600 * 600 / 6, plain.CrackingMoment(n.kN) / 1.Nmm, 1.0);
    }

    [Theory]
    [InlineData(5800, 150.5, 166.6)]
    [InlineData(6200, 62.6, 77.0)]
    public void A_wholly_compressed_section_turns_about_pivot_C(double n, double withRule, double without)
    {
        var pivoted = S1(Concrete.WithLimitRule(new RandomLaws.Pivot(0.002, 0.0035))).Resistance(n.kN, 0.deg)!;
        Assert.Equal(LimitKind.Rule, pivoted.Kind);
        Assert.Equal(withRule, pivoted.State.Forces.Mx / 1.kNm, 0.1);
        Assert.Equal(without, S1().Capacity(n.kN).Mx / 1.kNm, 0.1);
    }
}
