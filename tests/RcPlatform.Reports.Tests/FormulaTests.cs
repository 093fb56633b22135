using static RcPlatform.Term;

namespace RcPlatform.Reports.Tests;

public sealed class FormulaTests
{
    [Fact]
    public void Numbers_whose_units_agree_go_in_as_they_were_stated() => Assert.Equal(
        new("M", "√(M_x^(2)+M_y^(2))", "√(30^(2)+(−40)^(2))", "50 kNm"),
        Last(sheet => sheet.Let("M", Sqrt(Pow(sheet.Given("M_x", 30.kNm), 2) + Pow(sheet.Given("M_y", -40.kNm), 2)), Unit.kNm)));

    [Fact]
    public void Other_numbers_go_in_as_newtons_and_millimetres() => Assert.Equal(
        new("σ", "(M)/(W)", "(506·10^(6))/(1.8·10^(7))", "28.111 MPa"),
        Last(sheet => sheet.Let("σ", sheet.Given("M", 506.kNm) / sheet.Given("W", 1.8e7, unit: Unit.mm3), Unit.MPa)));

    [Fact]
    public void A_last_factor_turns_the_result_into_its_unit() => Assert.Equal(
        new("F", "A·f", "1500·435·10^(−3)", "652.5 kN"),
        Last(sheet => sheet.Let("F", sheet.Given("A", 1500.mm2) * sheet.Given("f", 435.MPa), Unit.kN)));

    [Fact]
    public void A_term_that_does_not_govern_is_in_the_same_unit_as_the_one_that_does() => Assert.Equal(
        new("e", "max((L)/(400);20 mm)", "max((5000)/(400);20)", "20 mm"),
        Last(sheet => sheet.Let("e", Max(sheet.Given("L", 5.m, unit: Unit.m) / 400, sheet.Constant(20.mm)), Unit.mm)));

    [Fact]
    public void A_difference_that_cancels_gets_the_digits_that_it_needs() => Assert.Equal(
        new("d", "a−b", "1000.1234567−1000.12", "0.0034567 mm"),
        Last(sheet => sheet.Let("d", sheet.Given("a", 1000.12345671.mm) - sheet.Given("b", 1000.12.mm), Unit.mm)));

    [Theory]
    [InlineData(100.4, "(100.4)/(100)", "1.004>1")]
    [InlineData(100.0002, "(100.0002)/(100)", "1.001>1")]
    [InlineData(100, "(100)/(100)", "1.00≤1")]
    [InlineData(99.96, "(99.96)/(100)", "1.00≤1")]
    public void A_failing_utilisation_never_reads_as_a_pass(double moment, string numbers, string value) => Assert.Equal(
        new("η", "(E)/(R)", numbers, value),
        Last(sheet => sheet.Criterion("η", sheet.Given("E", moment.kNm) / sheet.Given("R", 100.kNm), "bending")));

    [Fact]
    public void A_symbol_that_is_a_quotient_is_bracketed() =>
        Assert.Equal("(1/r)^(2)", Last(sheet => sheet.Let("y", Pow(sheet.Given("1/r", 3), 2), Unit.None)).Formula);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Any_formula_gives_its_printed_value(bool inUSUnits)
    {
        var report = Sample.ReportOf(RandomFormulas.Result(count: 1000, depth: 4));
        report.Units = inUSUnits ? UnitSystem.US : UnitSystem.SI;
        var steps = PrintedStep.In(report).FindAll(step => step.Symbol == "y");
        Assert.Equal(1000, steps.Count);
        Assert.All(steps, step => step.AssertAddsUp());
    }

    private static PrintedStep Last(Action<Calculation> work) => PrintedStep.In(Sample.ReportOf(Sample.Result(work)))[^1];
}
