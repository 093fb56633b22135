using static RcPlatform.Tests.Solver.ForceAssertions;
using static RcPlatform.Tests.Solver.Samples;

namespace RcPlatform.Tests.Solver;

/// <summary>The corners of the resistance, against closed forms.</summary>
public class BoundaryTests
{
    private const double BarArea = 8 * Math.PI * 25 * 25 / 4;

    private static Section Plain => Section.Of(Shape.Rectangle(400.mm, 600.mm), Concrete);

    [Fact]
    public void A_section_that_needs_a_load_has_no_resistance_along_a_smaller_one()
    {
        var beam = Section.Of(Shape.Rectangle(300.mm, 600.mm), Laws.ParabolaRectangle(20.MPa, 0.002, 0.0035))
            .WithTendons(Laws.ElasticPlastic(1500.MPa, 195.GPa, 0.03), Bars.At(0.mm, -250.mm, 2000.mm2), 1200.MPa);
        Assert.Equal(Outcome.BeyondResistance, beam.Solve(default).Outcome);
        Assert.NotNull(beam.ResistanceAlong(new Forces(Mx: 600.kNm)));
        Assert.Null(beam.ResistanceAlong(new Forces(Mx: 1.kNm)));
    }

    [Fact]
    public void Zero_forces_use_nothing_and_strain_nothing()
    {
        Assert.Equal(0, S1().Utilisation(default));
        Assert.Equal(default, S1().Solve(default).Plane);
    }

    [Theory]
    [InlineData(1e-200)]
    [InlineData(1e-9)]
    [InlineData(1e200)]
    public void The_utilisation_is_proportional_at_any_size(double factor) =>
        Assert.Equal(0.52709973, S1().Utilisation(factor * new Forces(1000.kN, 250.kNm, 100.kNm)) / factor, 1e-8);

    [Fact]
    public void Bars_with_no_strain_limit_yield_through_in_tension()
    {
        var limit = S1(rebar: Laws.ElasticPlastic(435.MPa, 200.GPa)).Resistance(new Forces(-1.kN))!;
        Assert.Equal(LimitKind.Yield, limit.Kind);
        Assert.Equal(-435 * BarArea, limit.State.Forces.N / 1.N, 1e-3);
        Assert.Equal(-435 / 200e3, limit.State.Plane.E0, 1e-9);
    }

    [Fact]
    public void A_steel_rectangle_reaches_its_plastic_moment() => Assert.Equal(
        355 * 20 * 200 * 200 / 4.0, Section.Of(Shape.Rectangle(20.mm, 200.mm), Laws.ElasticPlastic(355.MPa, 210.GPa))
            .Capacity().Mx / 1.Nmm, 0.1);

    [Fact]
    public void Plain_concrete_resists_no_tension_and_no_force_outside_its_outline()
    {
        Assert.Equal(double.PositiveInfinity, Plain.Utilisation(new(-1.kN)));
        Assert.Equal(double.PositiveInfinity, Plain.Utilisation(new(100.kN, 30.1.kNm)));
        Assert.Equal(Outcome.BeyondResistance, Plain.Solve(new(Mx: 1.kNm)).Outcome);
        Assert.Equal(default, Plain.Capacity());
    }

    [Theory]
    [InlineData(100)]
    [InlineData(299.9)]
    public void Plain_concrete_carries_an_eccentric_force_on_its_stress_block(double eccentricity)
    {
        // The parabola-rectangle block fills 17/21 of its depth, and its centre lies 99/238 of that depth from the edge.
        double resistance = 17 / 21.0 * 20 * 400 * (300 - eccentricity) * 238 / 99;
        Assert.Equal(1, Plain.Utilisation(new(resistance.N, resistance.N * eccentricity.mm)), 1e-7);
    }

    [Fact]
    public void A_tie_with_one_eccentric_bar_has_a_capacity_although_it_cannot_carry_N_alone()
    {
        // The bar yields at 435 kN; the concrete's 5 kN act 99/238 of the compressed depth below the top.
        var tie = Beam(300, 600, Concrete, Laws.ElasticPlastic(435.MPa, 200.GPa), (1000, 550));
        double depth = 5e3 / (17 / 21.0 * 20 * 300);
        Assert.Equal(435 * 0.25 + 5 * (0.3 - depth * 99 / 238 / 1e3), tie.Capacity(-430.kN).Mx / 1.kNm, 1e-6);
        Assert.Contains("at 180", Assert.Throws<BeyondResistanceException>(() => tie.Capacity(-430.kN, 180.deg)).Message);
    }

    [Fact]
    public void The_squash_load_goes_with_no_moment() =>
        Assert.Equal(0, S1().Capacity((20 * 240_000 + 435 * BarArea).N).Mx / 1.kNm, 1e-4);

    [Fact]
    public void A_law_with_no_limit_has_stresses_but_no_resistance()
    {
        var elastic = Section.Of(Shape.Rectangle(400.mm, 600.mm), Laws.Linear(30.GPa));
        Assert.Equal(100e6 / (400 * 600 * 600 / 6), elastic.Solve(new(Mx: 100.kNm)).Parts[0].MaxStress / 1.MPa, 1e-9);
        Assert.Throws<NotCoveredException>(() => elastic.Utilisation(new(Mx: 100.kNm)));
        Assert.Throws<NotCoveredException>(() => elastic.InteractionSurface());
    }

    [Fact]
    public void A_beam_that_its_prestress_would_crack_needs_some_moment()
    {
        // Elastic to ±3 MPa: P = 600 kN at 150 mm gives 4 ∓ 7.2 MPa, so the moment must lie between 2.5 and 177.5 kNm.
        var concrete = Laws.PiecewiseLinear([(-1e-4, -3.MPa), (0, 0.MPa), (1e-3, 30.MPa)]);
        var beam = Section.Of(Shape.Rectangle(300.mm, 500.mm), concrete)
            .WithBars(Laws.ElasticPlastic(1200.MPa, 200.GPa), Bars.At(0.mm, -150.mm, 500.mm2), initialStrain: -0.02);
        Assert.Equal(177.5, beam.Capacity().Mx / 1.kNm, 1e-6);
        Assert.Equal(100 / 177.5, beam.Utilisation(new(Mx: 100.kNm)), 1e-8);
        Assert.Equal(double.PositiveInfinity, beam.Utilisation(new(Mx: 2.kNm)));
        Assert.Equal(Outcome.BeyondResistance, beam.Solve(default).Outcome);
        Assert.Null(beam.Resistance(0.kN, 180.deg));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_symmetric_column_has_no_fold(bool pivot)
    {
        var law = pivot ? Concrete.WithLimitRule(new RandomLaws.Pivot(0.002, 0.0035)) : Concrete;
        var recipe = new Recipe("S1", [new(S1().Parts[0].Shape, law)],
            [.. S1().Bars.Select(bar => new Recipe.Point(bar.X / 1.mm, bar.Y / 1.mm, BarArea / 8, Rebar))], false);
        var (section, random) = (recipe.Build(), new Random(1));
        var yardstick = new Yardstick(recipe, section);
        for (int i = 0; i < 2000; i++)
        {
            double u = random.Between(0.1, 2);
            Assert.Equal(u, section.Utilisation(u * section.Resultant(random.LimitPlane(yardstick))), 1e-7);
        }
    }

    [Fact]
    public void Contours_and_surfaces_lie_on_the_boundary()
    {
        foreach (var section in new[] { S1(), S1(Softening) })
        {
            var points = section.InteractionSurface(8, 9)
                .SelectMany(line => line).Concat(section.InteractionContour(1500.kN, 12));
            Assert.All(points, forces => Assert.Equal(1, section.Utilisation(forces), 1e-7));
        }

        // So near its squash load, S2 carries N only with a hogging moment.
        Assert.All(S2().InteractionContour(6900.kN, 12), forces => Assert.InRange(forces.Mx / 1.kNm, -400, -1));
    }

    [Fact]
    public void A_curve_marks_cracking_yield_and_peak()
    {
        var section = S1(new C30());
        var curve = section.MomentCurvature(500.kN);
        Assert.Equal(section.CrackingMoment(500.kN) / 1.kNm, curve.Cracking!.Forces.Mx / 1.kNm, 1e-5);
        Assert.Equal(-435 / 200e3, curve.Yield!.Bars.Min(bar => bar.Strain), 1e-10);
        AssertSame(section.Capacity(500.kN), curve.Peak.Forces, 1e-8);
        Assert.All(curve.Points, state => AssertSame(state.Forces, section.Resultant(state.Plane), 1e-8));
    }

    [Fact]
    public void A_users_law_needs_no_breakpoints_and_may_be_worked_in_single_precision()
    {
        var rough = Laws.Custom(
            strain => ((double)(float)(Concrete.StressAt(strain) / 1.MPa)).MPa, double.NegativeInfinity, 0.0035);
        Assert.Equal(0.52709973, S1(rough).Utilisation(new(1000.kN, 250.kNm, 100.kNm)), 5e-7);
    }

    [Fact]
    public void A_plane_that_would_overflow_is_refused() =>
        Assert.Throws<InputException>(() => S1().Resultant(new(1e200, 1e200.perM)));

    [Fact]
    public void One_section_serves_many_threads()
    {
        Forces[] loads = [.. Enumerable.Range(1, 400).Select(i => new Forces((10 * i).kN, (400 - i).kNm, (i % 90).kNm))];
        var shared = S1(Softening);
        Assert.Equal(loads.Select(S1(Softening).Utilisation), loads.AsParallel().AsOrdered().Select(shared.Utilisation));
    }

    [Fact]
    public void A_resultant_allocates_nothing()
    {
        var (section, plane) = (S1(), new StrainPlane(0.0005, 0.006.perM, 0.004.perM));
        section.Resultant(plane);
        long before = GC.GetAllocatedBytesForCurrentThread();
        section.Resultant(plane);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }
}
