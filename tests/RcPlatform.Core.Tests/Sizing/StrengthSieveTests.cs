using RcPlatform.Tests.Solver;
using static RcPlatform.Tests.Sizing.SizingCases;

namespace RcPlatform.Tests.Sizing;

/// <summary>A check that gives its strength model is run less often, and gets the same answer.</summary>
public class StrengthSieveTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 24)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Skipping_changes_neither_the_bars_nor_the_nearest_miss(int seed)
    {
        var random = new Random(seed);
        var shape = random.OneOf(
            Shape.Rectangle(300.mm, 500.mm), Shape.TSection(500.mm, 600.mm, 120.mm, 250.mm), Shape.Box(500.mm, 500.mm, 130.mm),
            Shape.LSection(450.mm, 450.mm, 220.mm, 220.mm).Moved(3.m, -2.m), Shape.Circle(450.mm));
        var section = Section.Of(shape, random.OneOf(Concrete, Concrete, Samples.Softening));
        section = seed % 5 == 0 ? section.DeductingBars() : section;
        BarSizing rules = seed % 2 == 0 ? new BeamSizing(Steel, 35.mm) { MaxLayers = 1 } : new ColumnSizing(Steel, 35.mm);
        rules = rules with { Diameters = [16.mm, 25.mm] };
        double level = random.Between(0.3, 2);
        Forces[] loads = [.. Enumerable.Range(0, 5).Select(_ =>
            level * new Forces(random.Between(-300, 1500).kN, random.Between(-200, 200).kNm, random.Between(-50, 50).kNm))];

        Assert.Equal(
            rules.Lightest(section, Strength, loads, Token).ToString(),
            rules.Lightest(section, new Modelled(Strength), loads, Token).ToString());
    }

    [Fact]
    public void Prestress_counts_with_the_strength_of_its_tendons()
    {
        var strand = Laws.ElasticPlastic(1500.MPa, 195.GPa, 0.03);
        var beam = Plain.WithTendons(strand, Bars.At(0.mm, -150.mm, 400.mm2), 1100.MPa);
        var (rules, load) = (new BeamSizing(Steel, 35.mm) { Faces = BeamFaces.Bottom }, new Forces(Mx: 380.kNm));
        Assert.Equal(
            rules.Lightest(beam, Strength, [load], Token).ToString(),
            rules.Lightest(beam, new Modelled(Strength), [load], Token).ToString());
    }

    [Fact]
    public void Most_choices_are_never_checked()
    {
        var (rules, check) = (new BeamSizing(Steel, 35.mm), new Rule("strength", (section, load) => section.Utilisation(load)));
        var result = rules.Lightest(Plain, new Modelled(check), [new Forces(Mx: 400.kNm), new Forces(Mx: -250.kNm)], Token);
        Assert.InRange(check.Runs, 2, rules.Choices(Plain).Count(choice => choice.Area < result.Choice.Area) / 20);
    }

    private sealed class Modelled(IDesignCheck strength) : IDesignCheck
    {
        public string Name => strength.Name;

        public Section StrengthModel(Section section) => section;

        public void Calculate(Section section, Forces forces, Calculation sheet) => strength.Calculate(section, forces, sheet);
    }
}
