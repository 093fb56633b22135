namespace RcPlatform.Methods.Tests;

// Expected deflections are independent integrations of (7.18) to (7.21) along the span, in mm.
public class DeflectionTests
{
    private static readonly Ec2Rebar Steel = Ec2.Rebar("B500B");
    private static readonly Ec2Concrete C30 = Ec2.Concrete("C30/37");
    private static readonly Beam Span = Beam.SimplySupported(5.m).WithLoad(8.kNperM);

    [Fact]
    public void A_humidity_as_a_share_and_a_strain_in_per_mille_are_refused()
    {
        Assert.Throws<InputException>(() => C30.Shrinkage(200.mm, humidity: 0.5));
        Assert.Throws<InputException>(() => C30 with { ShrinkageStrain = 0.46 });
    }

    [Theory]
    [InlineData(0, 17.0)]
    [InlineData(0.46e-3, 22.3)]
    public void Shrinkage_adds_to_a_slabs_deflection(double strain, double expected) =>
        Assert.Equal(expected, Deflect(new() { Beam = Span }, Slab(strain))["f"].Value, 0.06);

    [Fact]
    public void Shrinkage_is_there_by_default_for_the_sections_own_size()
    {
        var result = Deflect(new() { Beam = Span }, Slab(null));

        Assert.Equal(C30.Shrinkage((2 * 200_000 / 2400.0).mm, humidity: 50), result["ε_cs"].BaseValue, 1e-12);
        Assert.Equal(Verdict.Fail, result.Verdict);
        Assert.Equal(result["f"].Value, Span.Deflection(Slab(null), LoadDuration.LongTerm).Max / 1.mm, 1e-9);
    }

    [Fact]
    public void Shrinkage_alone_warps_an_uncracked_cantilever_by_equation_7_21()
    {
        double steel = 7 * 36 * Math.PI * 200_000 / (C30.Ecm / 1.MPa / 3.4), drop = steel * 69 / (200_000 + steel);
        double inertia = 1000 * Math.Pow(200, 3) / 12 + 200_000 * drop * drop + steel * Math.Pow(69 - drop, 2);
        double curvature = 0.4e-3 * steel * (69 - drop) / inertia;

        var tip = Beam.Cantilever(2.m).Deflection(Slab(0.4e-3), LoadDuration.LongTerm).At(2.m);

        Assert.Equal(-curvature * 2000 * 2000 / 2, tip.Down / 1.mm, 1e-6);
    }

    [Fact]
    public void The_load_that_cracked_the_member_counts_and_is_asked_for()
    {
        var slab = Section.Of(Shape.Rectangle(1.m, 150.mm), C30 with { CreepCoefficient = 2.5, ShrinkageStrain = 0 })
            .WithBars(Steel, Bars.Bottom(5, 10.mm, 30.mm));
        var span = Beam.SimplySupported(4.5.m);
        var check = new DeflectionCheck { Beam = span.WithLoad(4.3.kNperM) };

        var alone = Deflect(check, slab);
        var after = Deflect(check with { CrackedBy = span.WithLoad(6.kNperM) }, slab);

        Assert.Equal(8.2, alone["f"].Value, 0.06);
        Assert.Contains("CrackedBy", Assert.Single(alone.Warnings));
        Assert.Equal(16.3, after["f"].Value, 0.06);
        Assert.Empty(after.Warnings);
        Assert.Throws<InputException>(() => Deflect(check with { CrackedBy = Span }, slab));
    }

    [Fact]
    public void Creep_grows_above_45_per_cent_of_fck()
    {
        var concrete = Ec2.Concrete("C20/25") with { CreepCoefficient = 2.5, ShrinkageStrain = 0 };
        var beam = Section.Of(Shape.Rectangle(300.mm, 500.mm), concrete).WithBars(Steel, Bars.Bottom(4, 25.mm, 50.mm));

        var result = Deflect(new() { Beam = Beam.SimplySupported(5.2.m).WithLoad(50.kNperM) }, beam);

        Assert.Equal(21.0, result["f"].Value, 0.06);
        Assert.Equal(Verdict.Fail, result.Verdict);
    }

    [Fact]
    public void With_nothing_sustained_and_no_shrinkage_the_deflection_is_the_short_term_one() =>
        Assert.Equal(
            Span.Deflection(Slab(0), LoadDuration.ShortTerm).Max / 1.mm,
            Deflect(new() { Beam = Span, LongTermShare = 0 }, Slab(0))["f"].Value, 1e-6);

    [Fact]
    public void Dbn_has_the_same_rule_under_its_own_clauses_and_mixing_warns()
    {
        var concrete = Dbn.Concrete("C25/30") with { CreepCoefficient = 2.4, Fctm = C30.Fctm, Ecm = C30.Ecm };
        Section Of(DbnConcrete own) =>
            Section.Of(Shape.Rectangle(1.m, 200.mm), own).WithBars(Dbn.Rebar("A500C"), Bars.Bottom(7, 12.mm, 31.mm));
        var check = new DeflectionCheck { Beam = Beam.SimplySupported(5.m).WithLoad(7.kNperM) };

        var result = Deflect(check, Of(concrete with { ShrinkageStrain = 0.46e-3 }));

        Assert.Equal(Deflect(check, Slab(0.46e-3)).Utilisation, result.Utilisation, 1e-6);
        Assert.StartsWith("DSTU", result["ζ"].Clause);
        Assert.Contains(Deflect(check, Of(concrete)).Warnings, warning => warning.Contains("ShrinkageStrain"));
        Assert.Contains(
            Deflect(check with { Model = new Ec2Curvature() }, Of(concrete)).Warnings, warning => warning.Contains("mixed"));
    }

    private static Section Slab(double? shrinkage) =>
        Section.Of(Shape.Rectangle(1.m, 200.mm), C30 with { CreepCoefficient = 2.4, ShrinkageStrain = shrinkage })
            .WithBars(Steel, Bars.Bottom(7, 12.mm, 31.mm));

    private static CheckResult Deflect(DeflectionCheck check, Section section)
    {
        var result = check.Run(section, check.Beam.PeakForces);
        Assert.DoesNotContain(result.Warnings, warning => warning.Contains("dimensions"));
        return result;
    }
}
