namespace RcPlatform.Tests.Deflection;

// Expected values are the closed forms of elastic beams, in N and mm.
public class ElasticBeamTests
{
    private const double L = 6000, EI = 30_000 * 300.0 * 500 * 500 * 500 / 12, Q = 20, P = 50_000;

    private static readonly Section Elastic = Section.Of(Shape.Rectangle(300.mm, 500.mm), Laws.Linear(30.GPa));
    private static readonly Beam Simple = Beam.SimplySupported(L.mm), Cantilever = Beam.Cantilever(L.mm);

    [Fact]
    public void A_simple_span_under_a_uniform_load()
    {
        var beam = Simple.WithLoad(Q.kNperM);
        var shape = Deflect(beam);

        Assert.Equal(Q * L * L / 8, beam.PeakForces.Mx / 1.Nmm, 1e-3);
        Assert.Equal(5 * Q * Math.Pow(L, 4) / (384 * EI), shape.Max / 1.mm, 1e-7);
        Assert.Equal(Q * 1000 * (L * L * L - 2 * L * 1e6 + 1e9) / (24 * EI), shape.At(1.m).Down / 1.mm, 1e-7);
        Assert.Equal(0, shape.At(L.mm).Down / 1.mm, 1e-12);
    }

    [Fact]
    public void A_simple_span_under_a_point_load_off_centre()
    {
        const double B = 1300;

        var shape = Deflect(Simple.WithPointLoad(P.N, at: (L - B).mm));

        Assert.Equal(P * B * Math.Pow(L * L - B * B, 1.5) / (9 * Math.Sqrt(3) * L * EI), shape.Max / 1.mm, 1e-7);
        Assert.Equal(Math.Sqrt((L * L - B * B) / 3), shape.PositionOfMax / 1.mm, 0.01);
    }

    [Fact]
    public void A_simple_span_loaded_over_a_part()
    {
        const double A = 2500;

        Assert.Equal(
            Math.Pow(Q * A * (1 - A / (2 * L)), 2) / (2 * Q), Simple.WithLoad(Q.kNperM, to: A.mm).PeakForces.Mx / 1.Nmm, 1e-3);
        Assert.Equal(
            5 * Q * Math.Pow(L, 4) / (768 * EI), Deflect(Simple.WithLoad(Q.kNperM, from: 3.m)).At(3.m).Down / 1.mm, 1e-7);
    }

    [Fact]
    public void A_cantilever_hogs_and_its_loads_add_up()
    {
        const double A = 2000;
        var beam = Cantilever.WithLoad(Q.kNperM).WithPointLoad(P.N, at: A.mm);

        var shape = Deflect(beam);

        Assert.Equal(-(Q * L * L / 2 + P * A), beam.PeakForces.Mx / 1.Nmm, 1e-3);
        Assert.Equal(Q * Math.Pow(L, 4) / (8 * EI) + P * A * A * (3 * L - A) / (6 * EI), shape.At(L.mm).Down / 1.mm, 1e-6);
        Assert.Equal(L.mm, shape.PositionOfMax);
    }

    [Fact]
    public void An_unsymmetric_section_deflects_sideways_too()
    {
        var angle = Section.Of(Shape.LSection(400.mm, 500.mm, 150.mm, 150.mm), Laws.Linear(30.GPa));
        var (down, left) = Simple.WithLoad(Q.kNperM).Deflection(angle, LoadDuration.ShortTerm).At(3.m);

        Assert.Equal(-(angle.Gross.Ixy / angle.Gross.Iy), left / down, 1e-7);
    }

    [Fact]
    public void A_load_on_the_right_face_pushes_to_the_left()
    {
        var (down, left) = Deflect(Simple.WithPointLoad(P.N, at: 3.m, direction: 90.deg)).At(3.m);

        Assert.Equal(P * L * L * L / (48 * EI * 0.36), left / 1.mm, 1e-7);
        Assert.Equal(0, down / 1.mm, 1e-9);
    }

    [Fact]
    public void Prestress_alone_gives_a_camber()
    {
        var strand = Section.Of(Shape.Rectangle(300.mm, 500.mm), Laws.Linear(30.GPa))
            .WithTendons(Laws.Linear(200.GPa), Bars.At(0.mm, -150.mm, 500.mm2), 1000.MPa);
        double force = 500e3 / (1 + 200_000 * 500 * (1 / (30_000 * 150_000.0) + 150 * 150 / EI));

        Assert.Equal(
            -force * 150 * L * L / (8 * EI), Simple.Deflection(strand, LoadDuration.ShortTerm).At(3.m).Down / 1.mm, 1e-6);
    }

    [Fact]
    public void Loads_are_scaled_and_turned_to_given_moments()
    {
        var target = new Forces(Mx: 30.kNm, My: -40.kNm);

        foreach (var beam in new[] { Simple, Cantilever, Simple.WithPointLoad(P.N, at: 1.m) })
        {
            Assert.Equal(0, (beam.LoadedTo(target).PeakForces - target).M / 1.kNm, 1e-9);
        }
    }

    [Fact]
    public void Bad_loads_are_named()
    {
        Assert.Contains(
            "not on the simple span of 6 m", Assert.Throws<InputException>(() => Simple.WithPointLoad(1.kN, at: 7.m)).Message);
        Assert.Throws<InputException>(() => Simple.WithLoad(1.kNperM, from: 4.m, to: 2.m));
        Assert.Throws<InputException>(() => Simple.WithPointLoad(double.NaN.kN, at: 1.m));
        Assert.Throws<InputException>(() => Beam.Cantilever(0.m));
        Assert.Throws<InputException>(() => Simple.Deflection(Elastic, (LoadDuration)2));
    }

    private static DeflectedShape Deflect(Beam beam) => beam.Deflection(Elastic, LoadDuration.ShortTerm);
}
