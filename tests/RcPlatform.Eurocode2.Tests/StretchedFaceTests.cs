namespace RcPlatform.Methods.Tests;

// Sections that are not one rectangle in sagging. Expected widths are hand calculations of 7.3.4, in mm.
public class StretchedFaceTests
{
    private static readonly Ec2Rebar Steel = Ec2.Rebar("B500B");
    private static readonly Ec2Concrete C30 = Ec2.Concrete("C30/37");
    private static readonly Ec2CrackWidth Cracked = new() { AlreadyCracked = true };

    [Theory]
    [InlineData(14)]
    [InlineData(15)]
    public void Both_faces_of_a_stretched_wall_are_judged(double moment)
    {
        var steel = Dbn.Rebar("A500C");
        var wall = Section.Of(Shape.Rectangle(1.m, 250.mm), Dbn.Concrete("C25/30") with { CreepCoefficient = 2 })
            .WithBars(steel, Bars.Bottom(5, 25.mm, 55.mm)).WithBars(steel, Bars.Top(10, 12.mm, 30.mm));
        var forces = new Forces(-800.kN, moment.kNm);

        var (borrowed, own) = (new Ec2CrackWidth().Run(wall, forces), new DbnCrackWidth().Run(wall, forces));

        Assert.Equal(0.47, borrowed["w_k"].Value, 0.01);
        Assert.Contains("Codes are mixed", Assert.Single(borrowed.Warnings));
        Assert.Equal(borrowed.Utilisation, own.Utilisation, 1e-12);
        Assert.Empty(own.Warnings);
        Assert.All(own.Steps.Where(step => step.Clause != ""), step => Assert.StartsWith("DSTU", step.Clause));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1e-6, 0)]
    [InlineData(0.003, -0.003)]
    public void A_bar_at_mid_depth_serves_both_halves(double Mx, double My)
    {
        var tie = Section.Of(Shape.Rectangle(100.mm, 100.mm), C30).WithBars(Steel, Bars.At(0.mm, 0.mm, 16.mm));

        Assert.Equal(0.360, Width(tie, new Forces(-48.kN, Mx.kNm, My.kNm)), Mx > 0.001 ? 0.004 : 0.0006);
    }

    [Theory]
    [InlineData(5, false, 0.316)]
    [InlineData(4, false, 0.443)]
    [InlineData(4, true, 0.277)]
    public void Fewer_bars_give_no_narrower_crack_unless_the_text_is_read_literally(int count, bool literal, double expected)
    {
        var slab = Section.Of(Shape.Rectangle(1.m, 200.mm), C30)
            .WithBars(Steel, Bars.Bottom(count, 16.mm, 48.mm, sideDistance: 500.mm / count));

        var result = new Ec2CrackWidth(new Ec2CrackModel { LiteralWideSpacing = literal }).Run(slab, new Forces(Mx: 40.kNm));

        Assert.Equal(expected, result["w_k"].Value, 0.001);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.01)]
    public void A_pile_in_tension_has_a_ring_of_effective_concrete(double moment)
    {
        var pile = Section.Of(Shape.Circle(900.mm).Rotated(7.deg), C30).WithBars(Steel, Bars.Circle(12, 25.mm, 87.5.mm));

        var result = Cracked.Run(pile, new Forces(-1060.kN, My: moment.kNm));

        Assert.Equal(1, result["A_c,eff"].Value / (Math.PI * (450 * 450 - 231.25 * 231.25)), 1e-3);
        Assert.Equal(0.50, result["w_k"].Value, 0.005);
    }

    [Fact]
    public void A_pile_in_bending_has_the_ratio_of_its_whole_ring()
    {
        var pile = Section.Of(Shape.Circle(900.mm), C30).WithBars(Steel, Bars.Circle(12, 25.mm, 87.5.mm));

        var result = Cracked.Run(pile, new Forces(Mx: 400.kNm));

        double inner = 450 - Math.Min(218.75, (900 - result["x"].Value) / 3);
        Assert.Equal(12 * 12.5 * 12.5 / (450 * 450 - inner * inner), result["ρ_p,eff"].BaseValue, 1e-5);
    }

    [Fact]
    public void Cracks_that_stop_short_of_the_bars_have_no_width_but_a_face_without_bars_is_not_covered()
    {
        var plain = Section.Of(Shape.Rectangle(400.mm, 400.mm), C30 with { Fctm = 1.MPa });
        var forces = new Forces(1400.kN, 125.kNm);

        Assert.Equal(0, new Ec2CrackWidth().Run(plain.WithBars(Steel, Bars.Corners(28.mm, 50.mm)), forces).Utilisation);
        Assert.Equal(
            Verdict.NotCovered, new Ec2CrackWidth().Run(plain.WithBars(Steel, Bars.Top(2, 28.mm, 50.mm)), forces).Verdict);
    }

    [Fact]
    public void Tendons_alone_limit_cracks_by_their_gain_in_stress_and_their_weaker_bond()
    {
        var strand = new Ec2Rebar("Y1860", 1600.MPa, 1.1, 0.035);
        var beam = Section.Of(Shape.Rectangle(300.mm, 700.mm), C30).WithTendons(strand, Bars.Bottom(6, 15.mm, 60.mm), 800.MPa);
        var forces = new Forces(Mx: 520.kNm);
        double gain = -beam.For(Purpose.LongTerm).Solve(forces).Bars[0].Stress / 1.MPa - 800;

        var result = new Ec2CrackWidth().Run(beam, forces);

        double rho = 0.5 * 6 * 56.25 * Math.PI / (300 * result["h_c,ef"].Value);
        double mean = Math.Max(0.6 * gain, gain - 0.4 * (C30.Fctm / 1.MPa) * (1 / rho + 200.GPa / C30.Ecm));
        Assert.Equal((3.4 * 52.5 + 1.6 * 0.5 * 0.425 * 15 / rho) * mean / 200_000, result["w_k"].Value, 1e-6);
        Assert.Equal(0.2, result["w_max"].Value);
    }

    [Fact]
    public void The_ends_of_a_strip_of_wall_are_cuts()
    {
        var wall = Section.Of(Shape.Rectangle(1.m, 400.mm), C30)
            .WithBars(Steel, Bars.Bottom(8, 20.mm, 50.mm, 62.5.mm)).WithBars(Steel, Bars.Top(8, 20.mm, 50.mm, 62.5.mm));
        double rho = 800 * Math.PI / 125_000, stress = 1300e3 / (1600 * Math.PI), alpha = 200.GPa / C30.Ecm;
        double width = (3.4 * 40 + 0.34 * 20 / rho) * (stress - 0.4 * (C30.Fctm / 1.MPa) / rho * (1 + alpha * rho)) / 200_000;

        var result = Cracked.Run(wall, new Forces(-1300.kN));

        Assert.Equal(width, result["w_k"].Value, 1e-6);
        Assert.Contains("strip", Assert.Single(result.Warnings));
    }

    [Theory]
    [InlineData(0, -150, 0)]
    [InlineData(0, 120, 30)]
    [InlineData(-500, 0, 0)]
    [InlineData(-500, -10, 5)]
    public void A_T_cracks_alike_however_it_is_turned(double N, double Mx, double My)
    {
        (double X, double Y)[] bars = [(-400, 250), (-100, 250), (100, 250), (400, 250), (-100, -250), (100, -250), (0, -250)];
        double Turned(Angle turn)
        {
            var (cos, sin) = (turn.Cos, turn.Sin);
            var section = bars.Aggregate(
                Section.Of(Shape.TSection(600.mm, 900.mm, 150.mm, 300.mm).Rotated(turn), C30),
                (built, bar) => built.WithBars(
                    Steel, Bars.At((cos * bar.X - sin * bar.Y).mm, (sin * bar.X + cos * bar.Y).mm, 20.mm)));
            return Width(section, new Forces(N.kN, (cos * Mx + sin * My).kNm, (cos * My - sin * Mx).kNm));
        }

        Assert.All([37.deg, 90.deg, 200.deg], turn => Assert.Equal(Turned(default), Turned(turn), 1e-6));
    }

    [Theory]
    [InlineData(-0.1)]
    [InlineData(double.NaN)]
    public void A_models_nonsense_is_not_covered(double width)
    {
        var beam = Section.Of(Shape.Rectangle(300.mm, 500.mm), C30).WithBars(Steel, Bars.Bottom(3, 20.mm, 50.mm));

        var result = new Ec2CrackWidth(new FixedWidth(width)).Run(beam, new Forces(Mx: 90.kNm));

        Assert.Equal(Verdict.NotCovered, result.Verdict);
        Assert.Contains("gave a crack width", result.Governs);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_column_whose_bars_are_all_compressed_has_no_width(bool alreadyCracked)
    {
        var column = Section.Of(Shape.Rectangle(400.mm, 400.mm), C30).WithBars(Steel, Bars.Corners(28.mm, 50.mm));

        Assert.Equal(0, new Ec2CrackWidth { AlreadyCracked = alreadyCracked }.Run(column, new(1400.kN, 120.kNm)).Utilisation);
    }

    [Fact]
    public void A_prestress_above_the_proof_stress_is_refused_before_it_can_hide_the_cracks()
    {
        var beam = Section.Of(Shape.Rectangle(300.mm, 700.mm), Ec2.Concrete("C45/55"));
        var strand = Dbn.Tendon("Y1860", proofStress: 1600.MPa, 1.15, 195.GPa, 0.02);

        Assert.Throws<InputException>(() => beam.WithTendons(strand, Bars.At(0.mm, -150.mm, 800.mm2), 1860.MPa));
    }

    private static double Width(Section section, Forces forces) => Cracked.Run(section, forces)["w_k"].Value;

    private sealed class FixedWidth(double width) : ICrackWidth
    {
        public string Name => "A fixed width";

        public Term CrackWidth(Calculation sheet, SectionState cracked, Stress barStress, LoadDuration duration) => width;
    }
}
