namespace RcPlatform;

/// <summary>A step as mathematics: symbol = formula = numbers = value.</summary>
internal static class Equation
{
    private static readonly FormulaLayout InSymbols = new(leaf =>
        leaf.Operation == Operation.Symbol
            ? MathTokens.Symbol(leaf.Name)
            : MathTokens.WithUnit(Numeral.Of(leaf.BaseValue / leaf.Unit.Scale), leaf.Unit));

    public static Markup Of(Step step)
    {
        var sides = new List<Markup> { $"<span class=\"symbol\">{MathTokens.Symbol(step.Symbol).Elements}</span>" };
        if (step.Formula is { Operation: not Operation.Constant } formula)
        {
            var symbols = InSymbols.Of(formula);
            sides.Add(Side("formula", symbols));
            if (formula.Operation != Operation.Symbol && InNumbers(step, formula) is var numbers
                && numbers.Row.ToString() != symbols.Row.ToString())
            {
                sides.Add(Side("numbers", numbers));
            }
        }

        sides.Add(Side("value", step.Kind == StepKind.Criterion ? Judged(step.Value) : Value(step)));
        return $"<div class=\"equation\">{Markup.Join("\u200B", sides)}</div>";
    }

    private static Markup Side(string name, MathRun run) =>
        $"<span class=\"{name}{(run.Pieces.Count > 1 ? " long" : "")}\">{(MathRun.Infix("=") + run).Elements}</span>";

    private static MathRun Value(Step step) => MathTokens.WithUnit(Numeral.Of(step.Value), step.Unit);

    private static MathRun Judged(double utilisation)
    {
        var value = MathTokens.Number(Numeral.Parse(Notation.Utilisation(utilisation)));
        return utilisation >= 0
            ? value + MathRun.Infix(Wording.Exceeds(utilisation) ? ">" : "≤") + MathTokens.Number(new("1"))
            : value;
    }

    private static MathRun InNumbers(Step step, Formula formula)
    {
        var substitution = new Substitution(step, formula);
        var numbers = new FormulaLayout(leaf => Substitution.IsPi(leaf)
            ? MathTokens.Symbol(leaf.Name)
            : MathTokens.WithUnit(substitution.NumberFor(leaf), leaf.Unit == Unit.deg ? Unit.deg : Unit.None)).Of(formula);
        return substitution.FactorExponent == 0
            ? numbers
            : FormulaLayout.Product(numbers, MathTokens.PowerOfTen(substitution.FactorExponent));
    }
}
