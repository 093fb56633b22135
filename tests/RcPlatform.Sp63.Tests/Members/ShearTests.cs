namespace RcPlatform.Methods.Tests;

public class ShearTests
{
    private const double Rbt = 1.05, B = 300, H0 = 550;

    private static readonly Sp63Rebar A500 = Sp63.Rebar("A500");

    private static readonly Section Bare = Section.Of(Shape.Rectangle(300.mm, 600.mm), Sp63.Concrete("B25"))
        .WithBars(A500, Bars.Perimeter(3, 2, 20.mm, 50.mm));

    private static Section WithLinks(Section section, double qsw, double diameter = 8) =>
        section.WithLinks(A500, Links.Closed(diameter.mm, (300 * Math.PI / 2 * diameter * diameter / qsw).mm));

    // Example V.Г.1.1 of Krakovsky's manual to SP 63.13330.2012 fixes c, where the check seeks the worst.
    [Fact]
    public void The_moment_on_a_given_inclined_section() =>
        Assert.Equal(60.4e6, InclinedSection.MomentResistance(360, 169.3e3, 85.85, 360).Value, 0.05e6);

    [Fact]
    public void The_search_agrees_with_trying_every_projection()
    {
        var random = new Random(63);
        for (int i = 0; i < 40; i++)
        {
            double qsw = 80 + 200 * random.NextDouble(), q = 150 * random.NextDouble(), Q = 100e3 + 150e3 * random.NextDouble();
            double distance = 100 + 1700 * random.NextDouble(), load = i % 2 * 80e3;
            double Ratio(double c, double c0) => (Q - q * c - (c > distance ? load : 0))
                / (Math.Min(1.5 * H0 / c, 2.5) * Rbt * B * H0 + 0.75 * qsw * c0);
            double worst = Enumerable.Range(0, 24001).Select(step => H0 * (0.6 + step / 1e4))
                .Max(c => Ratio(c, Math.Clamp(c, H0, 2 * H0)));
            worst = load > 0 ? Math.Max(worst, Ratio(Math.Min(distance, H0), Math.Min(distance, H0))) : worst;

            var check = new Sp63Shear { TopLoad = q.kNperM, PointLoad = load > 0 ? (load.N, distance.mm) : null };
            Assert.Equal(worst, check.Run(WithLinks(Bare, qsw, diameter: 6), new Forces(Vy: Q.N))["η_Q"].Value, 1e-4);
        }
    }

    [Theory]
    [InlineData(0, 0.5 * Rbt * B * H0)]
    [InlineData(60, (0.5 * 4 * 60 + 0.75 * 60 * 2) * H0)]
    [InlineData(30, 0.5 * Rbt * B * H0)]
    [InlineData(100, (0.5 * Rbt * B + 0.75 * 100 * 2) * H0)]
    public void Weak_links_count_only_where_they_help(double qsw, double resistance)
    {
        var section = qsw == 0 ? Bare : WithLinks(Bare, qsw, diameter: 5);
        Assert.Equal(80e3 / resistance, new Sp63Shear().Run(section, new Forces(Vy: -80.kN)).Utilisation, 1e-9);
    }

    [Theory]
    [InlineData(0.1, 1.1)]
    [InlineData(0.4, 1.25)]
    [InlineData(0.8, 0.5)]
    public void Compression_acts_on_a_column_and_never_helps_a_beam(double share, double factor)
    {
        var forces = new Forces((share * (14.5 * 180e3 + 600 * Math.PI * 400)).N, Vy: 30.kN);
        Assert.Equal(30e3 / (factor * 0.5 * Rbt * B * H0), new Sp63Shear().Run(Bare, forces).Utilisation, 1e-9);
        Assert.Equal(Math.Min(factor, 1), new Sp63Beam().Run(Bare, forces)["φ_n"].Value, 1e-9);
    }

    [Fact]
    public void Tension_lowers_the_concretes_share_to_nothing()
    {
        var cracking = (Rbt * 180e3 + 600 * Math.PI * 20).N;
        Assert.Equal(0.5, new Sp63Shear().Run(Bare, new Forces(-cracking, Vy: 30.kN))["φ_n"].Value, 1e-9);
        Assert.Equal(Verdict.Fail, new Sp63Shear().Run(Bare, new Forces(-3 * cracking, Vy: 1.kN)).Verdict);
    }

    [Fact]
    public void Torsion_adds_linearly_to_shear_and_by_squares_to_bending()
    {
        // One leg has 100 kN/m, so on each face the bars count as twice that: T0 = 1.8·Z2·Z1·qsw1·√(2δ).
        double side = 1.8 * 300 * 600 * 100 * Math.Sqrt(2 * 0.5), soffit = 1.8 * 600 * 300 * 100 * Math.Sqrt(2 * 0.2);
        var (section, forces) = (WithLinks(Bare, 200), new Forces(Mx: 150.kNm, Vy: 120.kN, T: 10.kNm));
        var result = new Sp63Beam().Run(section, forces);
        Assert.Equal(120e3 / ((0.5 * Rbt * B + 300) * H0) + 10e6 / side, result["η_Q,T"].Value, 1e-9);
        Assert.Equal(double.Hypot(10e6 / soffit, new Sp63Strength().Run(section, forces).Utilisation), result.Utilisation, 1e-9);
    }

    [Fact]
    public void The_moment_on_the_inclined_section_needs_the_anchored_share()
    {
        var (section, forces) = (WithLinks(Bare, 200), new Forces(Vy: 200.kN));
        double bars = 0.9 * H0 * 0.3 * 300 * Math.PI * 435, c = Math.Sqrt(bars / 100);
        Assert.Equal(200e3 * c / (2 * bars), new Sp63Shear { AnchoredShare = 0.3 }.Run(section, forces).Utilisation, 1e-9);
        Assert.Contains(new Sp63Shear().Run(section, forces).LeftOut, what => what.Contains("8.1.35"));
    }

    [Fact]
    public void Torsion_of_a_circle_and_inclined_links_are_not_covered()
    {
        var pile = Section.Of(Shape.Circle(600.mm), Sp63.Concrete("B25")).WithBars(A500, Bars.Circle(8, 20.mm, 60.mm));
        var inclined = Bare.WithLinks(A500, Links.Closed(8.mm, 150.mm, inclination: 60.deg));
        Assert.Equal(Verdict.NotCovered, new Sp63Shear().Run(WithLinks(pile, 200), new Forces(T: 5.kNm)).Verdict);
        Assert.Equal(Verdict.NotCovered, new Sp63Shear().Run(inclined, new Forces(Vy: 50.kN)).Verdict);
    }

    [Fact]
    public void A_circle_has_its_least_width_between_the_chords()
    {
        var pile = Section.Of(Shape.Circle(600.mm), Sp63.Concrete("B25")).WithBars(A500, Bars.Circle(8, 20.mm, 60.mm));
        double h0 = 300 + 2 * 240 / Math.PI, b = 2 * Math.Sqrt(300 * 300 - Math.Pow(300 - 0.1 * h0, 2));
        Assert.Equal(50e3 / (0.5 * Rbt * b * h0), new Sp63Shear().Run(pile, new Forces(Vy: 50.kN)).Utilisation, 2e-4);
        Assert.Contains(
            new Sp63Shear { TopLoad = 30.kNperM }.Run(pile, new Forces(Vx: 50.kN)).Warnings,
            warning => warning.StartsWith("TopLoad", StringComparison.Ordinal));
    }

    [Fact]
    public void Torsion_adds_to_the_tension_of_a_tie()
    {
        double soffit = 1.8 * 600 * 300 * 100 * Math.Sqrt(2 * 0.2), tension = 700e3 / (600 * Math.PI * 435);
        var result = new Sp63Beam().Run(WithLinks(Bare, 200), new Forces(-700.kN, T: 10.kNm));
        Assert.Equal(double.Hypot(10e6 / soffit, tension), result["η_M,T"].Value, 1e-6);
    }
}
