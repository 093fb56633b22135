using RcPlatform.HandFormulas;
using static RcPlatform.HandFormulas.NumberMath;
using static RcPlatform.HandFormulas.QuantityMath;

namespace RcPlatform.Tests.Units;

public class HandFormulaTests
{
    private static readonly Length L = 6.m;
    private static readonly Stress E = 30.GPa;
    private static readonly SecondMoment I = 0.0054.m4;

    [Fact]
    public void Beam_formulas_give_the_values_of_a_calculator()
    {
        var (q, P, M) = (20.kNperM, 90.kN, 90.kNm);

        Assert.Equal(25.0 / 12, 5 * q * L * L * L * L / (384 * E * I) / 1.mm, 1e-12);
        Assert.Equal(25.0 / 12, 5.0 / 384 * q * Pow(L, 4) / E / I / 1.mm, 1e-12);
        Assert.Equal(2.5, P * L * L * L / (48 * E * I) / 1.mm, 1e-12);
        Assert.Equal(5, M / I * 300.mm / 1.MPa, 1e-12);
        Assert.Equal(0.75, P * 0.0135.m3 / (I * 300.mm) / 1.MPa, 1e-12);
        Assert.Equal("50 kNm", Sqrt(30.kNm * 30.kNm + 40.kNm * 40.kNm).ToString());
        Assert.Equal("4.5 kN/m", (25.kNperM3 * 300.mm * 600.mm).ToString());
        Assert.Equal("15 kN/m", (5.kNperM2 * 3.m).ToString());
        Assert.Equal("17 cm⁴", new[] { 1.cm, 2.cm }.Sum(side => Pow(side, 4)).ToString());
        Assert.Equal("2000 mm", Cbrt(8.m3).ToString());
        Assert.Equal("0.033333 mm²/N", (1 / 30.MPa).ToString());
    }

    [Fact]
    public void Typed_results_stay_typed()
    {
        Assert.IsType<double>(L / 1.m);
        Assert.IsType<Area>(L * L);
        Assert.IsType<Length>(new[] { L }.Sum(span => span));
        Assert.IsType<double>(new[] { L }.Sum(span => span / L));
        Assert.IsType<Curvature>(1 / L);
        Assert.Equal(3.mm, Assert.IsType<Length>(Sqrt(9.mm2)));
        Assert.Equal(L, Assert.IsType<Length>(Max(1.m, Abs(-L), 2.m)));
        Assert.Equal(2, Assert.IsType<int>(Min(4, Abs(-2), 3)));
        Assert.Equal(2.5, Assert.IsType<double>(Max(2, 2.5)));
        Assert.Equal(8, Assert.IsType<double>(Pow(Sqrt(4), 3)));
    }

    [Fact]
    public void A_formula_mixes_with_every_kind_on_either_side()
    {
        var one = Pow(L, 0);
        Quantity[] ones =
        [
            1.m * one / 1.m, one * 1.m / (1.m / one), 1.m2 * one / 1.m2, one * 1.m2 / (1.m2 / one),
            1.m3 * one / 1.m3, one * 1.m3 / (1.m3 / one), 1.m4 * one / 1.m4, one * 1.m4 / (1.m4 / one),
            1.perM * one / 1.perM, one * 1.perM / (1.perM / one), 1.kN * one / 1.kN, one * 1.kN / (1.kN / one),
            1.kNm * one / 1.kNm, one * 1.kNm / (1.kNm / one), 1.kNm2 * one / 1.kNm2, one * 1.kNm2 / (1.kNm2 / one),
            1.kNperM * one / 1.kNperM, one * 1.kNperM / (1.kNperM / one), 1.MPa * one / 1.MPa, one * 1.MPa / (1.MPa / one),
            1.pcf * one / 1.pcf, one * 1.pcf / (1.pcf / one), 2 * one - 1, 1 / one, Min(one, 2), Max(one * L, 1.m, 0) / L,
        ];

        Assert.All(ones, value => Assert.Equal(1.0, value, 1e-12));
        Assert.True(one * L - 1.m < L && L + one * L > 0 && one * L == L * one);
    }

    [Fact]
    public void A_wrong_dimension_names_both()
    {
        var forgottenSpan = 5 * 20.kNperM * L * L / (384 * E * I) * Pow(L, 3);

        Assert.Contains(
            "which is an area (mm²), but a length (mm) is needed",
            Assert.Throws<InputException>(() => Shape.Circle(forgottenSpan)).Message);
        Assert.Contains(
            "is an area (mm²) and 24 mm is a length (mm), so they cannot be compared",
            Assert.Throws<InputException>(() => forgottenSpan < L / 250).Message);
        Assert.Contains("a value in N^0.5/mm", Assert.Throws<InputException>(() => Sqrt(E) + E).Message);
        Assert.Contains("a plain number is needed", Assert.Throws<InputException>(() => Math.Exp(forgottenSpan)).Message);
    }
}
