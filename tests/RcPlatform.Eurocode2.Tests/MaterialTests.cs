namespace RcPlatform.Methods.Tests;

public class MaterialTests
{
    [Fact]
    public void Every_class_reaches_its_design_strength_with_every_diagram()
    {
        foreach (string name in Ec2.Concretes.Names)
        {
            foreach (var diagram in Enum.GetValues<Ec2Diagram>())
            {
                var concrete = Ec2.Concrete(name) with { Diagram = diagram };
                double fck = concrete.Fck / 1.MPa, eta = diagram == Ec2Diagram.Block ? Math.Min(1, 1 - (fck - 50) / 200) : 1;
                Assert.Equal(eta * fck / 1.5, concrete.Law(Purpose.Ultimate).StressAt(concrete.PeakStrain) / 1.MPa, 1e-9);
            }
        }
    }

    [Fact]
    public void A_national_choice_changes_the_copy_and_not_the_class()
    {
        var recommended = Ec2.Concrete("C30/37");
        var law = recommended.Law(Purpose.Ultimate);
        var national = recommended with { AlphaCc = 0.85 };

        Assert.Equal(17, national.Law(Purpose.Ultimate).StressAt(0.003) / 1.MPa, 1e-12);
        Assert.Equal(20, law.StressAt(0.003) / 1.MPa, 1e-12);
        Assert.Same(law, recommended.Law(Purpose.Ultimate));
    }

    [Fact]
    public void Derived_values_follow_a_replaced_one() =>
        Assert.Equal(2.1, (Ec2.Concrete("C30/37") with { Fctm = 3.MPa }).Fctk / 1.MPa, 1e-12);

    [Fact]
    public void The_long_term_law_has_the_effective_modulus()
    {
        var concrete = Ec2.Concrete("C30/37") with { Ecm = 33.GPa, CreepCoefficient = 2 };

        Assert.Equal(33, concrete.Law(Purpose.ShortTerm).TangentAt(0) / 1.GPa, 1e-9);
        Assert.Equal(11, concrete.Law(Purpose.LongTerm).TangentAt(0) / 1.GPa, 1e-9);
    }

    [Fact]
    public void The_top_branch_is_flat_and_unlimited_by_default()
    {
        var law = Ec2.Rebar("B500B").Law(Purpose.Ultimate);

        Assert.Equal(-500 / 1.15, law.StressAt(-0.2) / 1.MPa, 1e-9);
        Assert.Equal(double.NegativeInfinity, law.MinStrain);
    }

    // Figure 3.8 by hand: fyd + (k − 1)·fyd·(εud − εyd)/(εuk − εyd).
    [Theory]
    [InlineData("B500A", 0.0225, 454.1)]
    [InlineData("B500B", 0.045, 465.9)]
    [InlineData("B500C", 0.0675, 493.3)]
    public void The_inclined_branch_ends_at_nine_tenths_of_the_ultimate_strain(string name, double limit, double stress)
    {
        var law = (Ec2.Rebar(name) with { InclinedBranch = true }).Law(Purpose.Ultimate);

        Assert.Equal(-limit, law.MinStrain, 1e-12);
        Assert.Equal(-stress, law.StressAt(-limit) / 1.MPa, 0.05);
    }

    // (B.3a) by hand: (1 + 0.2/(0.1·10)) · 16.8/√28 · 1/(0.1 + 32^0.2).
    [Fact]
    public void Final_creep_of_a_weak_concrete_has_no_strength_factors() =>
        Assert.Equal(1.2 * 16.8 / Math.Sqrt(28) / 2.1, Ec2.Concrete("C20/25").Creep(1.m, 80, ageAtLoading: 32), 1e-12);

    [Fact]
    public void Bad_input_is_named()
    {
        var concrete = Ec2.Concrete("C30/37");

        Assert.Contains("per cent", Assert.Throws<InputException>(() => concrete.Creep(150.mm, 0.5, 28)).Message);
        Assert.Contains("'age'", Assert.Throws<InputException>(() => concrete.Creep(150.mm, 50, 28, age: 7)).Message);
        Assert.Contains("GammaC", Assert.Throws<InputException>(() => concrete with { GammaC = 0 }).Message);
        Assert.Contains("C25/30", Assert.Throws<InputException>(() => Ec2.Concrete("C26/30")).Message);
    }
}
