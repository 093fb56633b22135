using static RcPlatform.Methods.Tests.Specimens;

namespace RcPlatform.Methods.Tests;

// Expected values: SP 63.13330, tables 6.7, 6.8 and 6.10 to 6.14, and the corners of 6.1.20 to 6.1.22.
public class MaterialTests
{
    [Theory]
    [InlineData("B10", 7.5, 0.85, 6, 0.56, 19)]
    [InlineData("В30", 22, 1.75, 17, 1.15, 32.5)] // with a Cyrillic letter
    [InlineData("b 60", 43, 2.75, 33, 1.8, 39.5)]
    public void Concrete_has_the_table_values(string name, double Rbn, double Rbtn, double Rb, double Rbt, double Eb)
    {
        var concrete = Sp63.Concrete(name);
        Assert.Equal(
            (Rbn.MPa, Rbtn.MPa, Rb.MPa, Rbt.MPa, Eb.GPa),
            (concrete.RbSer, concrete.RbtSer, concrete.Rb, concrete.Rbt, concrete.Eb));
    }

    [Fact]
    public void Design_strengths_are_the_characteristic_ones_over_their_factors_as_the_code_rounds_them()
    {
        // Above B60 the design strengths hold a further factor for brittleness.
        foreach (var concrete in Sp63.Concretes.Names.TakeWhile(name => name != "B70").Select(name => Sp63.Concretes[name]))
        {
            Assert.Equal(concrete.RbSer / 1.3.MPa, concrete.Rb / 1.MPa, 0.4);
            Assert.Equal(concrete.RbtSer / 1.5.MPa, concrete.Rbt / 1.MPa, 0.04);
        }
    }

    [Theory]
    [InlineData(80, 1.6, 0.0042)]
    [InlineData(75, 2.3, 0.0048)]
    [InlineData(40, 2.3, 0.0048)]
    [InlineData(39, 3.2, 0.0056)]
    public void Humidity_sets_the_long_term_diagram(double humidity, double creep, double limit)
    {
        var law = Sp63.Concrete("B30", humidity).Law(Purpose.LongTerm);
        Assert.Equal(32_500 / (1 + creep), law.TangentAt(0) / 1.MPa, 1e-6);
        Assert.Equal(limit, law.MaxStrain);
    }

    [Theory]
    [InlineData(Sp63Diagram.Bilinear, 0.00075, 15.3)]
    [InlineData(Sp63Diagram.Bilinear, 0.003, 30.6)]
    [InlineData(Sp63Diagram.Bilinear, -0.00004, -1.1)]
    [InlineData(Sp63Diagram.Trilinear, 18.36 / 30_700, 18.36)]
    [InlineData(Sp63Diagram.Trilinear, 0.002, 30.6)]
    [InlineData(Sp63Diagram.Trilinear, -1.32 / 30_700, -1.32)]
    [InlineData(Sp63Diagram.Trilinear, -0.00015, -2.2)]
    public void Diagrams_pass_through_the_papers_figures_3_and_6(Sp63Diagram diagram, double strain, double stress) =>
        Assert.Equal(stress, Measured.UncrackedLaw(diagram).StressAt(strain) / 1.MPa, 1e-9);

    [Theory]
    [InlineData("A240", 240, 210, 210)]
    [InlineData("A400", 390, 340, 340)]
    [InlineData("А500", 500, 435, 435)]
    [InlineData("B500", 500, 415, 415)]
    public void Bars_yield_at_the_table_values(string name, double Rsn, double Rs, double Rsc)
    {
        var bar = Sp63.Rebar(name);
        Assert.Equal(-Rsn.MPa, bar.Law(Purpose.ShortTerm).StressAt(-0.01));
        Assert.Equal((-Rs.MPa, Rsc.MPa), (bar.Law(Purpose.Ultimate).StressAt(-0.01), bar.Law(Purpose.Ultimate).StressAt(0.003)));
    }

    [Fact]
    public void A_copy_with_another_value_has_its_own_law()
    {
        Assert.Same(B30.Law(Purpose.Ultimate), B30.Law(Purpose.Ultimate));
        Assert.Equal(15.MPa, (B30 with { Rb = 15.MPa }).Law(Purpose.Ultimate).StressAt(0.003));
    }

    [Fact]
    public void Bad_values_are_named()
    {
        Assert.Contains("B30", Assert.Throws<InputException>(() => Sp63.Concrete("B31")).Message);
        Assert.Contains("humidity", Assert.Throws<InputException>(() => Sp63.Concrete("B30", 0.6)).Message);
        Assert.Contains("RbtSer", Assert.Throws<InputException>(() => Sp63.Concrete(30.MPa, -2.MPa, 30.GPa)).Message);
        Assert.Contains("Eb", Assert.Throws<InputException>(() => (B30 with { Eb = 30.MPa }).Law(Purpose.ShortTerm)).Message);
        Assert.Contains("CreepCoefficient", Assert.Throws<NotCoveredException>(() => Measured.Law(Purpose.LongTerm)).Message);
    }

    [Theory]
    [InlineData("B3,5", 2.1, 0.0035, 0.0048)]
    [InlineData("B70", 37, 0.0033, 0.0048 * 200 / 210)]
    [InlineData("B100", 47.5, 0.0028, 0.0048 * 170 / 210)]
    public void High_classes_are_more_brittle(string name, double Rb, double shortTerm, double longTerm)
    {
        var concrete = Sp63.Concrete(name);
        Assert.Equal(Rb.MPa, concrete.Rb);
        Assert.Equal(shortTerm, concrete.Law(Purpose.Ultimate).MaxStrain, 1e-12);
        Assert.Equal(longTerm, concrete.LongTermStrains.B2, 1e-12);
    }

    [Theory]
    [InlineData("A600C", 520, 200_000)]
    [InlineData("Вр1400", 1170, 200_000)] // in Cyrillic letters
    [InlineData("K1750", 1515, 195_000)]
    public void High_strength_steel_rises_through_its_proof_stress(string name, double Rs, double Es)
    {
        var law = Sp63.Rebar(name).Law(Purpose.Ultimate);
        Assert.Equal(-0.9 * Rs, law.StressAt(-0.9 * Rs / Es) / 1.MPa, 1e-6);
        Assert.Equal(-Rs, law.StressAt(-Rs / Es - 0.002) / 1.MPa, 1e-6);
        Assert.Equal(-1.1 * Rs, law.StressAt(-0.015) / 1.MPa, 1e-6);
        Assert.Equal(-0.015, law.MinStrain);
        Assert.InRange(law.StressAt(0.015) / 1.MPa, 470, 500);
    }
}
