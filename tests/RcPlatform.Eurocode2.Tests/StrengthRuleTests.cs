namespace RcPlatform.Methods.Tests;

// The utilisations of the 400 × 400 column were computed independently.
public class StrengthRuleTests
{
    private static readonly Ec2Concrete C30 = Ec2.Concrete("C30/37");
    private static readonly Ec2Concrete Block = C30 with { Diagram = Ec2Diagram.Block };
    private static readonly Ec2Rebar Steel = Ec2.Rebar("B500B");
    private static readonly Ec2Strength Eccentric = new() { MinimumEccentricity = true };

    [Fact]
    public void A_law_that_the_user_gave_is_used()
    {
        var weak = Column(C30).WithLaws(material =>
            material is IConcrete ? Laws.ParabolaRectangle(8.MPa, 0.002, 0.0035) : material.Law(Purpose.Ultimate));
        var result = new Ec2Strength().Run(weak, new Forces(2500.kN, 50.kNm));

        Assert.Equal(1.55, result.Utilisation, 0.01);
        Assert.Contains(result.Warnings, warning => warning.Contains("WithLaws"));
        Assert.Equal(result.Utilisation, new DbnStrength().Run(weak, result.Forces).Utilisation, 1e-9);
    }

    [Fact]
    public void An_elastic_section_has_no_strength_to_check() =>
        Assert.Equal(Verdict.NotCovered, new Ec2Strength().Run(Column(C30).Elastic(true), new Forces(9000.kN)).Verdict);

    [Fact]
    public void The_minimum_eccentricity_is_warned_of_only_where_it_would_govern()
    {
        var (without, with) = (new Ec2Strength().Screen(Column(C30), new(3600.kN)), Eccentric.Run(Column(C30), new(3600.kN)));

        Assert.Equal(0.972, without.Utilisation, 1e-3);
        Assert.Equal(1.093, with.Utilisation, 1e-3);
        Assert.True(Warns(without, "6.1(4)"));
        Assert.False(Warns(with, "6.1(4)"));
        Assert.False(Warns(new Ec2Strength().Run(Column(C30), new Forces(1000.kN, 50.kNm, -30.kNm)), "6.1(4)"));
    }

    [Theory]
    [InlineData(400, 30)]
    [InlineData(400, 45)]
    [InlineData(900, 117)]
    public void The_minimum_eccentricity_turns_with_the_section(double depth, double degrees)
    {
        double Used(Angle turn)
        {
            var section = Section.Of(Shape.Rectangle(400.mm, depth.mm).Rotated(turn), C30);
            foreach (var (x, y, diameter) in new[] { (-150, -150, 25), (150, -150, 25), (-150, 150, 12), (150, 150, 12) })
            {
                section = section.WithBars(
                    Steel, Bars.At((x * turn.Cos - y * turn.Sin).mm, (x * turn.Sin + y * turn.Cos).mm, diameter.mm));
            }

            return Eccentric.Run(section, new Forces(3000.kN, 20.kNm * turn.Cos, -20.kNm * turn.Sin)).Utilisation;
        }

        Assert.Equal(Used(0.deg), Used(degrees.deg), 1e-7);
    }

    [Fact]
    public void An_unsymmetric_sections_result_does_not_jump_at_the_least_moment()
    {
        var section = Section.Of(Shape.Rectangle(400.mm, 400.mm), C30).WithBars(Steel, Bars.Top(4, 28.mm, 50.mm));
        double Used(double Mx) => Eccentric.Run(section, new Forces(3000.kN, Mx.kNm)).Utilisation;

        Assert.Equal(Used(60 + 1e-6), Used(60 - 1e-6), 1e-6);
        Assert.Equal(section.Utilisation(new Forces(3000.kN, -60.kNm)), Used(1e-6), 1e-6);
    }

    [Fact]
    public void The_block_is_lowered_when_the_minimum_eccentricity_skews_the_zone()
    {
        var result = Eccentric.Run(Column(Block), new Forces(2800.kN, 110.kNm));

        Assert.Equal(1.041, result.Utilisation, 1e-3);
        Assert.True(Warns(result, "3.1.7(3)"));
    }

    [Theory]
    [InlineData("rectangle", 1000, 110, 1e-3, false)]
    [InlineData("rectangle", 2800, 1e-6, 1e-6, false)]
    [InlineData("rectangle", -200, 0, 0, false)]
    [InlineData("T", 0, 100, 0, false)]
    [InlineData("T", 0, 0, 50, true)]
    [InlineData("circle", 0, 100, 0, true)]
    [InlineData("circle", 2000, 0, 0, true)]
    public void The_block_is_lowered_where_the_zone_narrows(string outline, double N, double Mx, double My, bool isLowered)
    {
        Section Of(Ec2Concrete concrete) => outline switch
        {
            "T" => Section.Of(Shape.TSection(600.mm, 900.mm, 80.mm, 300.mm), concrete)
                .WithBars(Steel, Bars.Bottom(4, 32.mm, 50.mm)),
            "circle" => Section.Of(Shape.Circle(500.mm), concrete).WithBars(Steel, Bars.Circle(8, 20.mm, 50.mm)),
            _ => Column(concrete),
        };
        var forces = new Forces(N.kN, Mx.kNm, My.kNm);

        Assert.Equal(
            Of(isLowered ? Block with { Fcd = 18.MPa } : Block).Utilisation(forces),
            new Ec2Strength().Run(Of(Block), forces).Utilisation, 1e-9);
    }

    [Fact]
    public void Plain_concrete_takes_the_strength_of_section_12() => Assert.Equal(
        1e6 / (160_000 * 0.8 * 30 / 1.5),
        new Ec2Strength().Run(Section.Of(Shape.Rectangle(400.mm, 400.mm), C30), new Forces(1000.kN)).Utilisation, 1e-9);

    // 0.2 % of 400 × 400 is 320 mm².
    [Theory]
    [InlineData(310, 1000, true)]
    [InlineData(330, 1000, false)]
    [InlineData(310, -10, false)]
    public void A_token_bar_does_not_hide_plain_concrete_in_compression(double area, double N, bool warns)
    {
        var pier = Section.Of(Shape.Rectangle(400.mm, 400.mm), C30).WithBars(Steel, Bars.At(0.mm, 0.mm, area.mm2));

        Assert.Equal(warns, Warns(new Ec2Strength().Run(pier, new Forces(N.kN)), "counts as plain"));
        Assert.Equal(warns, Warns(new DbnStrength().Run(pier, new Forces(N.kN)), "plain concrete"));
    }

    [Fact]
    public void A_prestress_above_the_proof_stress_is_refused()
    {
        var strand = Dbn.Tendon("Y1860", 1600.MPa, 1.15, 195.GPa, 0.02);
        var (beam, tendon) = (Section.Of(Shape.Rectangle(300.mm, 700.mm), C30), Bars.At(0.mm, -150.mm, 800.mm2));

        Assert.Contains("1600 MPa", Assert.Throws<InputException>(() => beam.WithTendons(strand, tendon, 1860.MPa)).Message);
        Assert.Throws<InputException>(() => beam.WithBars(strand, tendon, initialStrain: -0.012));
    }

    [Fact]
    public void A_beam_in_tension_with_bars_at_one_face_has_a_moment_curvature_curve()
    {
        var beam = Section.Of(Shape.Rectangle(300.mm, 500.mm), C30).WithBars(Steel, Bars.Bottom(4, 25.mm, 50.mm));

        Assert.Equal(310.51, beam.MomentCurvature(-100.kN).Peak.Forces.Mx / 1.kNm, 0.01);
    }

    [Fact]
    public void Design_strengths_can_be_replaced()
    {
        var result = new Ec2Strength().Run(Column(C30 with { Fcd = 15.MPa }, Steel with { Fyd = 300.MPa }), new Forces(1000.kN));

        Assert.Equal(1e6 / (160_000 * 15 + 400 * Math.PI * 300), result.Utilisation, 1e-9);
        Assert.Equal((15, 300), (result["f_cd"].Value, result["f_yd"].Value));
        Assert.Equal(Ec2.Concrete("C60/75").Fctm, (C30 with { Fck = 60.MPa }).Fctm);
    }

    [Fact]
    public void Values_outside_the_code_or_without_effect_are_warned_of()
    {
        CheckResult Run(Ec2Concrete concrete, Ec2Rebar steel) =>
            new Ec2Strength().Screen(Column(concrete, steel), new(Mx: 9.kNm));

        Assert.Empty(Run(C30, Steel).Warnings);
        Assert.True(Warns(Run(C30, Steel with { Fyk = 900.MPa }), "400 MPa to 600 MPa"));
        Assert.True(Warns(Run(C30 with { AlphaCc = 1.5 }, Steel), "0.8 to 1"));
        Assert.True(Warns(Run(C30, Steel with { EpsilonUd = 0.01 }), "not used"));
        Assert.True(Warns(Run(C30 with { Fcd = 15.MPa, AlphaCc = 0.85 }, Steel), "not used"));
    }

    private static bool Warns(CheckResult result, string text) => result.Warnings.Any(warning => warning.Contains(text));

    private static Section Column(Ec2Concrete concrete, Ec2Rebar? steel = null) =>
        Section.Of(Shape.Rectangle(400.mm, 400.mm), concrete).WithBars(steel ?? Steel, Bars.Corners(20.mm, 50.mm));
}
