using static RcPlatform.Tests.Refusal;

namespace RcPlatform.Tests.Materials;

public class LawTests
{
    private const double None = double.PositiveInfinity;

    /// <summary>Each law with its closed form, in MPa against ‰, and its strain limits in ‰.</summary>
    private static readonly Dictionary<string, (MaterialLaw Law, Func<double, double> Mpa, double Min, double Max)> Cases = new()
    {
        ["linear"] = (Laws.Linear(30.GPa), e => 30 * e, -None, None),
        ["cracked"] = (Laws.Linear(30.GPa, tension: false), e => Math.Max(0, 30 * e), -None, None),
        ["bilinear"] = (Laws.Bilinear(21.MPa, 0.00175, 0.0035), e => Math.Clamp(12 * e, 0, 21), -None, 3.5),
        ["parabola"] = (Laws.ParabolaRectangle(20.MPa, 0.002, 0.0035),
            e => e < 0 ? 0 : e > 2 ? 20 : 20 * e - 5 * e * e, -None, 3.5),
        ["C70/85"] = (Laws.ParabolaRectangle(46.MPa, 0.0024, 0.0027, exponent: 1.44),
            e => 46 * (1 - Math.Pow(1 - Math.Clamp(e / 2.4, 0, 1), 1.44)), -None, 2.7),
        ["block"] = (Laws.RectangularBlock(27.MPa, 0.8, 0.003), e => e > 0.6 ? 27 : 0, -None, 3),
        ["polynomial"] = (Laws.Polynomial(16.MPa, 0.002, 0.003, [2.5, -2, 0.5]),
            e => e < 0 ? 0 : 20 * e - 8 * e * e + e * e * e, -None, 3),
        ["Sargin"] = (Laws.Sargin(30.MPa, 0.002, 0.0035, k: 3), e => e < 0 ? 0 : 15 * (6 * e - e * e) / (2 + e), -None, 3.5),
        ["plastic"] = (Laws.ElasticPlastic(400.MPa, 200.GPa), e => Math.Clamp(200 * e, -400, 400), -None, None),
        ["hardening"] = (Laws.ElasticPlastic(500.MPa, 200.GPa, 0.02, hardeningModulus: 2.GPa, compressiveStrength: 400.MPa),
            e => e < -2.5 ? -495 + 2 * e : e > 2 ? 396 + 2 * e : 200 * e, -20, 20),
        ["brittle"] = (Laws.LinearBrittle(800.MPa, 50.GPa), e => Math.Min(0, 50 * e), -16, None),
        ["brittle both ways"] = (Laws.LinearBrittle(800.MPa, 50.GPa, 200.MPa), e => 50 * e, -16, 4),
        ["piecewise, cracking"] = (
            Laws.PiecewiseLinear([(-0.0005, 0.MPa), (-0.0005, -5.MPa), (0, 0.MPa), (0.002, 20.MPa), (0.004, 10.MPa)]),
            e => e < -0.5 ? 0 : e < 2 ? 10 * e : 30 - 5 * e, -None, 4),
        ["piecewise, tension only"] = (
            Laws.PiecewiseLinear([(-0.01, -1100.MPa), (-0.005, -1000.MPa), (0, 0.MPa)]),
            e => e > 0 ? 0 : e > -5 ? 200 * e : -900 + 20 * e, -10, None),
        ["own"] = (Laws.Custom(e => 300.MPa * Math.Tanh(e / 0.002), -0.01, 0.01), e => 300 * Math.Tanh(e / 2), -10, 10),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Stress_slope_and_limits_follow_the_closed_form(string name)
    {
        var (law, stress, min, max) = Cases[name];
        Assert.Equal(min, law.MinStrain * 1e3, 1e-12);
        Assert.Equal(max, law.MaxStrain * 1e3, 1e-12);
        Assert.Equal(0.MPa, law.StressAt(0));
        for (double e = Math.Max(min, -25) + 0.0137; e < Math.Min(max, 25); e += 0.05)
        {
            Assert.Equal(stress(e), law.StressAt(e / 1e3) / 1.MPa, 1e-9);
            Assert.Equal((stress(e + 1e-6) - stress(e - 1e-6)) / 2e-6, law.TangentAt(e / 1e3) / 1.GPa, 1e-5);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void At_a_breakpoint_the_slope_is_that_of_the_compression_side(string name)
    {
        var law = Cases[name].Law;
        Assert.Equal(law.Breakpoints.Order().Distinct(), law.Breakpoints);
        Assert.All(law.Breakpoints, strain =>
            Assert.Equal(law.TangentAt(strain + 1e-13) / 1.GPa, law.TangentAt(strain) / 1.GPa, 1e-6));
    }

    [Fact]
    public void Breakpoints_are_where_the_formula_changes()
    {
        Assert.Equal([0, 0.002], Cases["parabola"].Law.Breakpoints);
        Assert.Equal([-0.0025, 0.002], Cases["hardening"].Law.Breakpoints);
        Assert.Equal([-0.0005, 0, 0.002], Cases["piecewise, cracking"].Law.Breakpoints);
    }

    [Fact]
    public void Beyond_its_limit_a_law_holds_the_stress_there()
    {
        var law = Cases["hardening"].Law;
        Assert.Equal(-535, law.StressAt(-0.5) / 1.MPa, 1e-9);
        Assert.Equal(0.MPa, law.TangentAt(0.021));
    }

    [Fact]
    public void A_bare_law_is_its_own_material_for_every_purpose()
    {
        IMaterial law = Cases["parabola"].Law.Named("mine");
        Assert.Equal("mine", law.Name);
        Assert.All(Enum.GetValues<Purpose>(), purpose => Assert.Same(law, law.Law(purpose)));
        Assert.Same(law, law.ForDiameter(20.mm));
    }

    [Fact]
    public void Bad_parameters_are_refused_by_name()
    {
        Refused("'modulus'", () => Laws.Linear(0.GPa));
        Refused("'strength'", () => Laws.Bilinear(-20.MPa, 0.002, 0.0035));
        Refused("write 0.0035", () => Laws.ParabolaRectangle(20.MPa, 2, 3.5));
        Refused("must not exceed", () => Laws.ParabolaRectangle(20.MPa, 0.0035, 0.002));
        Refused("'exponent'", () => Laws.ParabolaRectangle(20.MPa, 0.002, 0.0035, exponent: 0));
        Refused("'depthRatio'", () => Laws.RectangularBlock(20.MPa, 1.2, 0.003));
        Refused("coefficients", () => Laws.Polynomial(20.MPa, 0.002, 0.0035, []));
        Refused("coefficients", () => Laws.Polynomial(20.MPa, 0.002, 0.0035, [2, double.NaN]));
        Refused("turns to tension", () => Laws.Polynomial(20.MPa, 0.002, 0.005, [2, -1]));
        Refused("'k'", () => Laws.Sargin(20.MPa, 0.002, 0.0035, k: 1.5));
        Refused("'ultimateStrain'", () => Laws.ElasticPlastic(435.MPa, 200.GPa, double.NaN));
        Refused("'hardeningModulus'", () => Laws.ElasticPlastic(435.MPa, 200.GPa, hardeningModulus: -1.GPa));
        Refused("GPa", () => Laws.ElasticPlastic(435.MPa, 200.MPa));
        Refused("GPa", () => Laws.LinearBrittle(800.MPa, 50.MPa));
        Refused("'strain'", () => Laws.Linear(30.GPa).StressAt(double.NaN));
    }

    [Fact]
    public void Bad_points_and_functions_are_refused()
    {
        Refused("point 3", () => Laws.PiecewiseLinear([(0, 0.MPa), (0.002, 20.MPa), (0.001, 10.MPa)]));
        Refused("(0, 0)", () => Laws.PiecewiseLinear([(0.001, 10.MPa), (0.002, 20.MPa)]));
        Refused("point 2", () => Laws.PiecewiseLinear([(0, 0.MPa), (0.002, double.NaN.MPa)]));
        Assert.Throws<InputException>(() => Laws.PiecewiseLinear([(-0.001, 5.MPa), (0.002, 20.MPa)]));
        Assert.Throws<InputException>(() => Laws.Custom(e => Math.Sqrt(e).MPa, -0.01, 0.01));
        Assert.Throws<InputException>(() => Laws.Custom(e => e * 30.GPa, 0.01, 0.02));
        Assert.Throws<InputException>(() => Laws.Custom(e => e * 30.GPa, -0.01, double.NaN));
    }
}
