using static RcPlatform.Methods.Tests.Members;

namespace RcPlatform.Methods.Tests;

public class MaterialTests
{
    [Theory]
    [InlineData(2500, 0.85, 2_850_000, 375)]
    [InlineData(4000, 0.85, 3_604_997, 474.34)]
    [InlineData(6000, 0.75, 4_415_201, 580.95)]
    [InlineData(10_000, 0.65, 5_700_000, 750)]
    public void An_inch_pound_concrete(double psi, double beta1, double modulus, double rupture)
    {
        var concrete = Aci.Concrete((psi / 1000).ksi);
        Near(beta1, concrete.Beta1);
        Near(modulus, concrete.Ec / 1.psi);
        Near(rupture, concrete.Fr / 1.psi);
    }

    [Theory]
    [InlineData(17, 0.85, 19_379, 2.5563)]
    [InlineData(35, 0.8, 27_806, 3.6680)]
    [InlineData(54, 0.66429, 34_538, 4.5561)]
    [InlineData(55, 0.65, 34_856, 4.5980)]
    public void A_metric_concrete(double megapascals, double beta1, double modulus, double rupture)
    {
        var concrete = Aci.Concrete(megapascals.MPa, AciEdition.Metric);
        Near(beta1, concrete.Beta1);
        Near(modulus, concrete.Ec / 1.MPa);
        Near(rupture, concrete.Fr / 1.MPa);
    }

    [Fact]
    public void A_unit_weight_sets_the_modulus_and_lambda()
    {
        var light = Aci.Concrete(4.ksi) with { UnitWeight = 115.pcf };
        Near(0.8625, light.Lambda);
        Near(2573894, light.Ec / 1.psi);
        Near(409.12, light.Fr / 1.psi);

        // 1800 kg/m³ is 112.37 lb/ft³.
        var metric = Aci.Concrete(30.MPa, AciEdition.Metric) with { UnitWeight = 1800 * 9.80665e-3.kNperM3 };
        Near(0.84278, metric.Lambda);
        Near(17986.1, metric.Ec / 1.MPa);
    }

    [Fact]
    public void A_bar_has_its_nominal_area_in_each_edition()
    {
        Near(1.27, Aci.Bar("#10").Area / 1.in2);
        Near(71, Aci.Bar("#10", AciEdition.Metric).Area / 1.mm2);
        Assert.Same(Aci.Bar("#9"), Aci.Bar("no. 9"));

        // The metric sizes are the same bars, and a nominal area is that of the diameter, rounded.
        foreach (var (inchPound, metric) in Aci.BarSizes.Names.Zip(Aci.MetricBarSizes.Names))
        {
            var (one, other) = (Aci.BarSizes[inchPound], Aci.MetricBarSizes[metric]);
            Assert.Equal(one.Diameter / 1.mm, other.Diameter / 1.mm, 0.051);
            Assert.Equal(one.Area / 1.mm2, other.Area / 1.mm2, 1.1);
            Assert.Equal(Math.PI / 4 * Math.Pow(one.Diameter / 1.inch, 2), one.Area / 1.in2, 0.005);
        }
    }

    [Fact]
    public void Bad_input_names_its_cause_in_the_units_of_the_code()
    {
        static string Refusal(Func<object> make) => Assert.Throws<InputException>(make).Message;
        Assert.Equal("f'c must be from 2500 psi to 30000 psi, but it is 5 psi.", Refusal(() => Aci.Concrete(5.psi)));
        Assert.Contains("17 MPa", Refusal(() => Aci.Concrete(15.MPa, AciEdition.Metric)));
        Assert.Contains("UnitWeight", Refusal(() => Aci.Concrete(4.ksi) with { UnitWeight = 24.pcf }));
        Assert.Contains("fy", Refusal(() => Grade60 with { Fy = 120.ksi }));
        Assert.Contains("Grade 60", Refusal(() => Aci.Rebar("Grade 65")));
        Assert.Contains("inch-pound", Refusal(() => Aci.Bar("#25")));
    }
}
