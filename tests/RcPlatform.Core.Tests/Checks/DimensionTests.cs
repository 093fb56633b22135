using static RcPlatform.Term;

namespace RcPlatform.Tests.Checks;

public class DimensionTests
{
    [Fact]
    public void A_sum_of_unlike_terms_is_named_once()
    {
        Assert.Equal(
            "Wrong dimensions in step 'M': it sums a force (N) and an area (mm²).",
            Warning(sheet => sheet.Let("M_2", 2 * sheet.Let("M", N(sheet) + sheet.Given("A", 1.mm2), Unit.kNm), Unit.kNm)));
        Assert.Contains(
            "'e': it compares a length (mm) and a plain number", Warning(sheet => sheet.Let("e", Max(d(sheet), 20), Unit.mm)));
    }

    [Fact]
    public void A_result_must_have_the_dimension_of_its_unit()
    {
        Assert.Contains(
            "'M': its formula gives a force (N), but the step is stated as a moment (N·mm)",
            Warning(sheet => sheet.Let("M", N(sheet), Unit.kNm)));
        Assert.Contains(
            "'η': its formula gives a curvature (1/mm), but a utilisation is a plain number",
            Warning(sheet => sheet.Criterion("η", N(sheet) / sheet.Given("M", 5.kNm), "bending")));
        Assert.Contains("a value in N^0.5", Warning(sheet => sheet.Let("x", Sqrt(N(sheet)), Unit.mm)));
        Assert.Contains("gives exp a length", Warning(sheet => sheet.Let("k", Exp(d(sheet)), Unit.None)));
    }

    [Fact]
    public void A_plain_number_takes_no_unit_with_a_dimension()
    {
        Assert.Contains(
            "'L': it is a plain number, but its unit m is that of a length (mm)",
            Warning(sheet => sheet.Given("L", 6.0, unit: Unit.m)));
        Assert.Contains("'L'", Warning(sheet => sheet.Found("L", 6.0, unit: Unit.m)));
        Assert.Contains("'L'", Warning(sheet => sheet.Let("L", 6.0, Unit.m)));
    }

    [Fact]
    public void An_empirical_formula_takes_plain_numbers_of_the_right_kind()
    {
        Assert.Contains("In(…)", Warning(sheet => sheet.Empirical("v", 2 * Sqrt(fc(sheet)), Unit.psi)));
        Assert.Contains("'k'", Warning(sheet => sheet.Let("k", 1 - d(sheet).In(Unit.MPa) / 250, Unit.None)));
    }

    [Fact]
    public void Sound_formulas_are_silent_and_hold_in_any_units()
    {
        var result = Run(sheet =>
        {
            sheet.Let("a", Max(d(sheet) - sheet.Constant(20.mm), 0), Unit.mm);
            sheet.Let("b", Pow(Pow(N(sheet), 1.7) + Pow(N(sheet), 1.7), 1 / 1.7), Unit.kN);
            sheet.Let("c", Sqrt(N(sheet) / fc(sheet)) * Cos(sheet.Given("θ", 30.deg)), Unit.mm);
            sheet.Let("k", 1 + Sqrt(200 / d(sheet).In(Unit.mm)) + 0 * (2 * d(sheet)).In(Unit.inch), Unit.None);
        });

        Assert.Empty(result.Warnings);
        Assert.All(result.Steps, step => Assert.True(step.HoldsInAnyUnits));
        Assert.Equal(
            "a = max(d - 0.7874 in, 0) = max(20 in - 0.7874 in, 0) = 19.213 in", result["a"].In(UnitSystem.US).ToString());
        Assert.Contains("sqrt(200 / (508 mm))", result["k"].In(UnitSystem.US).ToString());
    }

    [Fact]
    public void An_empirical_step_keeps_its_units_and_gives_an_ordinary_term()
    {
        static Term Shear(Calculation sheet) => sheet.Empirical("v", 2 * Sqrt(fc(sheet).In(Unit.psi)), Unit.psi);
        var result = Run(sheet => sheet.Let("V", Shear(sheet) * Pow(d(sheet), 2), Unit.kN));

        Assert.Empty(result.Warnings);
        Assert.Equal("v = 2 · sqrt(f_c) = 2 · sqrt(4900 psi) = 140 psi", result["v"].In(UnitSystem.SI).ToString());
        Assert.Equal(56, result.Get<Force>("V") / 1.kip, 1e-12);
        Assert.Equal(result["v"].BaseValue, Shear(Calculation.Unrecorded()).Value);
    }

    [Fact]
    public void A_bare_root_of_a_strength_is_silent_and_stays_in_newtons_and_millimetres()
    {
        var result = Run(sheet => sheet.Let("v", 0.035 * (1 + Sqrt(200 / d(sheet))) * Sqrt(fc(sheet)), Unit.MPa));

        Assert.Empty(result.Warnings);
        Assert.Same(result["v"], result["v"].In(UnitSystem.US));
    }

    private static Term N(Calculation sheet) => sheet.Given("N", 100.kN);

    private static Term d(Calculation sheet) => sheet.Given("d", 20.inch);

    private static Term fc(Calculation sheet) => sheet.Given("f_c", 4900.psi);

    private static string Warning(Action<Calculation> work) => Assert.Single(Run(work).Warnings);

    private static CheckResult Run(Action<Calculation> work) =>
        new Working(work).Run(Section.Of(Shape.Rectangle(1.m, 1.m), Laws.Linear(30.GPa)), default);

    private sealed class Working(Action<Calculation> work) : IDesignCheck
    {
        public string Name => "Working";

        public void Calculate(Section section, Forces forces, Calculation sheet) => work(sheet);
    }
}
