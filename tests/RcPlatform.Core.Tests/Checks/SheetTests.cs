using static RcPlatform.Term;
using static RcPlatform.Tests.Refusal;

namespace RcPlatform.Tests.Checks;

public class SheetTests
{
    private static readonly Section Beam = Section.Of(Shape.Rectangle(300.mm, 600.mm), Laws.Linear(30.GPa));

    [Fact]
    public void A_step_shows_its_formula_its_numbers_its_value_and_its_clause()
    {
        var result = Run(Bending);
        Assert.Equal(
        [
            "Stress", "M = 90 kNm", "b = 300 mm", "h = 0.6 m", "W = b · h^2 / 6 = 300 mm · (0.6 m)^2 / 6 = 18000 cm³",
            "σ = M / W = 90 kNm / (18000 cm³) = 5 MPa  [(1)]", "η = σ / (8 MPa) = 5 MPa / (8 MPa) = 0.63",
        ], result.Steps.Select(step => step.ToString()));
        Assert.Equal(
            [StepKind.Heading, StepKind.Given, StepKind.Derived, StepKind.Criterion],
            result.Steps.Select(step => step.Kind).Distinct());
        Assert.Equal("utilisation 0.63, PASS, governed by bending", result.ToString());
    }

    [Fact]
    public void A_step_is_read_back_by_its_symbol_and_only_as_its_own_kind()
    {
        var result = Run(Bending);
        Assert.Equal((5.MPa, 0.6), (result.Get<Stress>("σ"), result["h"].Value));
        Refused("not a Force", () => result.Get<Force>("M"));
        Refused("M, b, h, W, σ, η", () => result["sigma"]);
        Refused("not a Length", () => Run(sheet => sheet.Given("h", 600.mm, unit: Unit.kN)));
    }

    [Fact]
    public void Brackets_stand_where_the_arithmetic_needs_them() => Run(sheet =>
    {
        var (a, b, c) = (sheet.Given("a", 8), sheet.Given("b", -2), sheet.Given("c", 4));
        (Term Term, string Symbols, string Numbers, double Value)[] cases =
        [
            (a - (b - c), "a - (b - c)", "8 - (-2 - 4)", 14),
            ((a + b) * c, "(a + b) · c", "(8 + (-2)) · 4", 24),
            (a / (b * c), "a / (b · c)", "8 / ((-2) · 4)", -1),
            (a / (b / c), "a / (b / c)", "8 / ((-2) / 4)", -16),
            (Pow(-c, 2), "(-c)^2", "(-4)^2", 16),
            (Pow(a, sheet.Fraction(1, 3)), "a^(1 / 3)", "8^(1 / 3)", 2),
            (Max(Sqrt(c), Abs(b), Min(a, 3)), "max(sqrt(c), abs(b), min(a, 3))", "max(sqrt(4), abs(-2), min(8, 3))", 3),
            (Ln(Exp(c)) * Cos(sheet.Pi), "ln(exp(c)) · cos(π)", "ln(exp(4)) · cos(π)", -4),
        ];
        foreach (var (term, symbols, numbers, value) in cases)
        {
            sheet.Let("y", term, Unit.None);
            Assert.Equal(symbols, sheet.Steps[^1].Formula.ToString());
            Assert.Equal(numbers, sheet.Steps[^1].Formula.WithNumbers());
            Assert.Equal(value, term.Value, 1e-12);
        }
    });

    [Theory]
    [InlineData(0, Verdict.Pass)]
    [InlineData(1, Verdict.Pass)]
    [InlineData(1.000001, Verdict.Fail)]
    [InlineData(double.PositiveInfinity, Verdict.Fail)]
    [InlineData(-0.1, Verdict.NotCovered)]
    [InlineData(double.NaN, Verdict.NotCovered)]
    public void A_criterion_gives_the_verdict_whatever_comes_before_and_after(double utilisation, Verdict verdict)
    {
        var result = Run(sheet =>
        {
            sheet.Criterion("η_1", 0, "before");
            sheet.Criterion("η_2", utilisation, "this");
            sheet.Criterion("η_3", 0, "after");
        });
        Assert.Equal(verdict, result.Verdict);
        Assert.Equal(verdict == Verdict.NotCovered ? double.PositiveInfinity : utilisation, result.Utilisation);
        Assert.Contains(utilisation == 0 ? "before" : "this", result.Governs);
    }

    [Fact]
    public void A_check_with_no_criterion_does_not_pass() =>
        Assert.Equal("NOT COVERED: Test stated no criterion.", Run(_ => { }).ToString());

    [Fact]
    public void A_failure_with_no_value_outweighs_any_criterion()
    {
        var result = Run(sheet =>
        {
            sheet.Fail("no equilibrium");
            sheet.Criterion("η", 7, "bending");
        });
        Assert.Equal(("FAIL: no equilibrium", double.PositiveInfinity), (result.ToString(), result.Utilisation));
    }

    [Fact]
    public void What_is_not_covered_never_passes_and_lists_every_reason()
    {
        var result = Run(sheet =>
        {
            Bending(sheet);
            sheet.NotCovered("Too thin.");
            throw new NotCoveredException("Too tall.");
        });
        Assert.Equal("NOT COVERED: Too thin. Too tall.", result.ToString());
        Assert.False(result.Passed);
    }

    [Fact]
    public void Forces_beyond_the_resistance_fail_the_check_but_other_errors_escape()
    {
        Assert.Equal(Verdict.Fail, Run(_ => throw new BeyondResistanceException("beyond")).Verdict);
        Refused("bad option", () => Run(_ => throw new InputException("bad option")));
    }

    [Fact]
    public void Screening_gives_the_verdict_and_warnings_without_steps_and_figures_are_built_once_when_asked_for()
    {
        int built = 0;
        var check = new Check(sheet =>
        {
            Bending(sheet);
            sheet.Warn("Mind the gap.");
            sheet.Warn("Mind the gap.");
            sheet.Show(() => new Chart($"chart {++built}", "x", "y"));
        });
        var (screened, run) = (check.Screen(Beam, default), check.Run(Beam, default));

        Assert.Equal((run.Verdict, run.Utilisation, run.Governs), (screened.Verdict, screened.Utilisation, screened.Governs));
        Assert.Equal(["Mind the gap."], screened.Warnings);
        Assert.Equal((0, 0, 0), (screened.Steps.Count, screened.Figures.Count, built));
        Assert.Same(run.Figures[0], run.Figures[0]);
    }

    private static void Bending(Calculation sheet)
    {
        sheet.Heading("Stress");
        var (M, b, h) = (sheet.Given("M", 90.kNm), sheet.Given("b", 300.mm), sheet.Given("h", 600.mm, unit: Unit.m));
        var W = sheet.Let("W", b * Pow(h, 2) / 6, Unit.cm3);
        var σ = sheet.Let("σ", M / W, Unit.MPa, clause: "(1)");
        sheet.Criterion("η", σ / sheet.Constant(8.MPa), "bending");
    }

    private static CheckResult Run(Action<Calculation> work) => new Check(work).Run(Beam, default);

    private sealed class Check(Action<Calculation> work) : IDesignCheck
    {
        public string Name => "Test";

        public void Calculate(Section section, Forces forces, Calculation sheet) => work(sheet);
    }
}
