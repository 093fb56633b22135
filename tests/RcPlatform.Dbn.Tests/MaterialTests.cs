namespace RcPlatform.Methods.Tests;

public class MaterialTests
{
    public static TheoryData<string> Classes => [.. Dbn.Concretes.Names];

    [Theory]
    [MemberData(nameof(Classes))]
    public void Both_curves_peak_at_the_design_strength_and_carry_no_tension(string name)
    {
        foreach (var curve in Enum.GetValues<DbnCurve>())
        {
            var concrete = Dbn.Concrete(name, curve);
            var law = concrete.Law(Purpose.Ultimate);
            Assert.Equal(1, law.StressAt(concrete.PeakStrain) / concrete.Fcd, 5e-4);
            Assert.Equal(0, law.TangentAt(concrete.PeakStrain) * concrete.PeakStrain / concrete.Fcd, 5e-4 + 1e-12);
            Assert.True(law.StressAt(concrete.UltimateStrain) > 0.MPa && law.TangentAt(concrete.UltimateStrain) < 0.MPa);
            Assert.Equal(concrete.UltimateStrain, law.MaxStrain);
            Assert.Equal(0.MPa, law.StressAt(-1e-4));
        }
    }

    [Fact]
    public void The_second_curve_starts_at_105_percent_of_the_design_modulus() =>
        Assert.Equal(26.25, Dbn.Concrete("C25/30", DbnCurve.Sargin).Law(Purpose.Ultimate).TangentAt(0) / 1.GPa, 1e-9);

    [Fact]
    public void In_service_concrete_is_linear_up_to_its_prism_strength()
    {
        var law = Dbn.Concrete("C25/30").Law(Purpose.ShortTerm);
        Assert.Equal(16.25, law.StressAt(0.0005) / 1.MPa, 1e-9);
        Assert.Equal(22.MPa, law.StressAt(0.002));
        Assert.Equal(0.MPa, law.StressAt(-1e-5));
    }

    [Fact]
    public void The_long_term_law_needs_the_users_creep_coefficient()
    {
        var concrete = Dbn.Concrete("C25/30");
        Assert.Contains("CreepCoefficient", Assert.Throws<NotCoveredException>(() => concrete.Law(Purpose.LongTerm)).Message);
        Assert.Equal(13, (concrete with { CreepCoefficient = 1.5 }).Law(Purpose.LongTerm).TangentAt(0) / 1.GPa, 1e-9);
    }

    [Theory]
    [InlineData("A240C", 12, 228.571, 210, 0.025)]
    [InlineData("A400C", 12, 363.636, 210, 0.025)]
    [InlineData("A500C", 22, 434.783, 200, 0.020)]
    [InlineData("A500C", 25, 416.667, 200, 0.020)]
    [InlineData("B500", 8, 416.667, 190, 0.012)]
    public void A_bar_yields_at_the_strength_for_its_diameter(string name, int diameter, double fyd, int modulus, double limit)
    {
        var law = PaperBeam.Plain.WithBars(Dbn.Rebar(name), Bars.At(0.mm, 0.mm, diameter.mm)).Bars[0].Law;
        Assert.Equal(-fyd, law.StressAt(-0.01) / 1.MPa, 1e-3);
        Assert.Equal(modulus.GPa, law.TangentAt(0));
        Assert.Equal(-limit, law.MinStrain);
    }

    [Fact]
    public void A500C_with_no_diameter_takes_the_lower_strength_and_yields_at_fyk_in_service()
    {
        Assert.Equal(416.667, Dbn.Rebar("A500C").Fyd / 1.MPa, 1e-3);
        Assert.Equal(500.MPa, Dbn.Rebar("A500C").Law(Purpose.ShortTerm).StressAt(0.01));
    }

    [Fact]
    public void A_replaced_value_reaches_the_law_and_every_diameter_but_not_the_catalogue()
    {
        var (concrete, steel) = (Dbn.Concrete("C25/30"), Dbn.Rebar("A500C"));
        var (law, thin) = (concrete.Law(Purpose.Ultimate), steel.ForDiameter(12.mm));

        Assert.Equal(0.9, (concrete with { Fcd = 15.3.MPa }).Law(Purpose.Ultimate).StressAt(0.001) / law.StressAt(0.001), 1e-12);
        Assert.Equal(400.MPa, (steel with { GammaS = 1.25 }).ForDiameter(12.mm).Fyd);
        Assert.Equal(410.MPa, (steel with { Fyd = 410.MPa }).ForDiameter(12.mm).Fyd);
        Assert.Equal(460 / 1.15, (steel with { Fyk = 460.MPa }).ForDiameter(12.mm).Fyd / 1.MPa, 1e-9);
        Assert.Same(law, Dbn.Concrete("C25/30").Law(Purpose.Ultimate));
        Assert.Same(thin, Dbn.Rebar("A500C").ForDiameter(16.mm));
    }

    [Fact]
    public void Classes_are_found_as_people_type_them()
    {
        Assert.Same(Dbn.Concrete("C25/30"), Dbn.Concrete("С25/30"));
        Assert.Same(Dbn.Rebar("A500C"), Dbn.Rebar("а 500с"));
        Assert.Contains("C25/30", Assert.Throws<InputException>(() => Dbn.Concrete("C26/30")).Message);
    }

    [Fact]
    public void Bad_values_are_refused_by_name()
    {
        static void Refused(string name, Func<object> make) => Assert.Contains(name, Assert.Throws<InputException>(make).Message);
        Refused("Fcd", () => Dbn.Concrete("C25/30") with { Fcd = -17.MPa });
        Refused("Curve", () => Dbn.Concrete("C25/30", (DbnCurve)7));
        Refused("GammaS", () => Dbn.Rebar("A500C") with { GammaS = double.NaN });
        Refused("0.0035", () => (Dbn.Concrete("C25/30") with { UltimateStrain = 3.28 }).Law(Purpose.Ultimate));
        Refused("proofStress", () => Dbn.Tendon("strand", 0.MPa, 1.2, 190.GPa, 0.018));
        Refused("modulus", () => Dbn.CompositeBar("glass", 800.MPa, 1.5, 0.GPa));
    }
}
