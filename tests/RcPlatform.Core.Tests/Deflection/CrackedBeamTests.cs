namespace RcPlatform.Tests.Deflection;

// Expected values are closed forms for a singly reinforced 300 × 500 rectangle with 1200 mm² at 450 mm, in N and mm.
public class CrackedBeamTests
{
    private const double L = 6000, Area = 1200, ShortModulus = 30_000, LongModulus = 10_000;

    private static readonly Section Reinforced = Section.Of(Shape.Rectangle(300.mm, 500.mm), new TestConcrete())
        .WithBars(Laws.ElasticPlastic(500.MPa, 200.GPa, 0.05), Bars.At(0.mm, -200.mm, Area.mm2));

    private static readonly Beam Simple = Beam.SimplySupported(L.mm);
    private static readonly double CrackingMoment =
        3 * Uncracked(ShortModulus).EI / ShortModulus / Uncracked(ShortModulus).ToSoffit;

    // With M = P·x/2, κ = M/EI1 + (M − β·Mcr²/M)·(1/EI2 − 1/EI1) beyond x = a, and f = ∫κ·x dx over half the span.
    [Theory]
    [InlineData(LoadDuration.ShortTerm, ShortModulus, 1)]
    [InlineData(LoadDuration.LongTerm, LongModulus, 0.5)]
    public void Uncracked_ends_and_tension_stiffening_agree_with_the_closed_form(
        LoadDuration duration, double modulus, double beta)
    {
        const double P = 70_000;
        double a = 2 * CrackingMoment / P, one = Uncracked(modulus).EI;
        double crackedPart = P * (L * L * L / 8 - a * a * a) / 6 - beta * CrackingMoment * a * (L / 2 - a);

        var shape = Simple.WithPointLoad(P.N, at: 3.m).Deflection(Reinforced, duration);

        Assert.Equal(P * L * L * L / (48 * one) + crackedPart * (1 / Cracked(modulus) - 1 / one), shape.Max / 1.mm, 1e-5);
    }

    [Fact]
    public void Below_the_cracking_moment_the_whole_section_works() =>
        Assert.Equal(
            5.0 / 48 * 0.99 * CrackingMoment * L * L / Uncracked(LongModulus).EI,
            Simple.LoadedTo(new Forces(Mx: 0.99 * CrackingMoment.Nmm)).Deflection(Reinforced, LoadDuration.LongTerm).Max / 1.mm,
            1e-6);

    [Fact]
    public void Without_tension_stiffening_the_whole_span_is_cracked()
    {
        var check = new DeflectionCheck { Beam = Simple, Duration = LoadDuration.ShortTerm, TensionStiffening = false };

        Assert.Equal(
            5.0 / 48 * 100e6 * L * L / Cracked(ShortModulus) / (L / 250),
            check.Run(Reinforced, new Forces(Mx: 100.kNm)).Utilisation, 1e-7);
    }

    [Fact]
    public void A_load_beyond_the_resistance_is_an_outcome_and_never_a_number()
    {
        var beam = Simple.WithLoad(80.kNperM);
        var shape = beam.Deflection(Reinforced, LoadDuration.ShortTerm);
        var result = new DeflectionCheck { Beam = beam }.Run(Reinforced, beam.PeakForces);

        Assert.Equal(Outcome.BeyondResistance, shape.Outcome);
        Assert.Contains("360 kNm", Assert.Throws<BeyondResistanceException>(() => shape.Max).Message);
        Assert.Equal(Verdict.Fail, result.Verdict);
        Assert.Contains("beyond the resistance", result.Governs);
    }

    [Fact]
    public void A_section_that_is_crushed_without_cracking_is_beyond_its_resistance_too() =>
        Assert.Equal(
            Outcome.BeyondResistance, Simple.WithLoad(1.kNperM).Deflection(Reinforced, LoadDuration.ShortTerm, N: 9.MN).Outcome);

    [Fact]
    public void A_cantilever_with_no_top_bars_fails_once_it_cracks() =>
        Assert.Equal(
            Outcome.BeyondResistance,
            Beam.Cantilever(2.m).WithPointLoad(30.kN, 2.m).Deflection(Reinforced, LoadDuration.ShortTerm).Outcome);

    [Fact]
    public void The_check_uses_the_beams_loads_unless_its_moments_differ()
    {
        var beam = Simple.WithLoad(20.kNperM);
        var check = new DeflectionCheck { Beam = beam, Limit = 30.mm };
        double expected = beam.Deflection(Reinforced, LoadDuration.LongTerm).Max / 30.mm;

        Assert.Equal(expected, check.Run(Reinforced, beam.PeakForces).Utilisation, 1e-9);
        Assert.Equal(expected, check.Screen(Reinforced, default).Utilisation, 1e-9);
        Assert.Contains("supplies no single rule", Assert.Single(check.Run(Reinforced, beam.PeakForces).Warnings));
        Assert.Contains(check.Run(Reinforced, 0.5 * beam.PeakForces).Warnings, warning => warning.Contains("scaled"));
        Assert.Equal(0, new DeflectionCheck { Beam = Simple }.Run(Reinforced, default).Utilisation);
    }

    private static (double EI, double ToSoffit) Uncracked(double modulus)
    {
        double added = 200_000 / modulus * Area, drop = added * 200 / (150_000 + added);
        return (modulus * (300 * Math.Pow(500, 3) / 12 + 150_000 * drop * drop + added * Math.Pow(200 - drop, 2)), 250 - drop);
    }

    private static double Cracked(double modulus)
    {
        double n = 200_000 / modulus * Area / (300 * 450), x = 450 * (Math.Sqrt(n * n + 2 * n) - n);
        return 200_000 * Area * (450 - x) * (450 - x / 3);
    }

    private sealed class TestConcrete : IConcrete
    {
        private readonly IMaterialLaw _short = Laws.Bilinear(30.MPa, 0.001, 0.0035), _long = Laws.Bilinear(30.MPa, 0.003, 0.01);

        public string Name => "test concrete";

        public Stress Fck => 30.MPa;

        public Stress Fcd => 30.MPa;

        public Stress Fctm => 3.MPa;

        public Stress Fctk => 2.MPa;

        public Stress Ecm => ShortModulus.MPa;

        public IMaterialLaw Law(Purpose purpose) => purpose == Purpose.LongTerm ? _long : _short;
    }
}
