namespace RcPlatform;

/// <summary>A step as mathematics: symbol = formula = numbers = value.</summary>
internal static class Equation
{
    private static readonly FormulaLayout InSymbols = new(leaf =>
        leaf.Operation == Operation.Symbol
            ? MathTokens.Symbol(leaf.Name)
            : MathTokens.WithUnit(Numeral.Of(leaf.BaseValue / leaf.Unit.Scale), leaf.Unit));

    public static Markup Of(Step step, UnitSystem units)
    {
        step = step.In(units);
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
        if (units.For(step.Unit) is var unit && unit.Symbol != step.Unit.Symbol)
        {
            sides.Add(Side("converted", MathTokens.WithUnit(Numeral.Of(step.BaseValue / unit.Scale), unit)));
        }

        return $"<div class=\"equation\">{Markup.Join("\u200B", sides)}{StatedUnits(step, units)}</div>";
    }

    /// <summary>Says in which units the numbers of an empirical formula are.</summary>
    private static Markup StatedUnits(Step step, UnitSystem units)
    {
        var leaves = step.Formula is null ? [] : NumberBasis.Leaves(step.Formula);
        Markup[] stated =
        [
            .. from leaf in leaves.Where(leaf => leaf.StatedUnit is not null).DistinctBy(leaf => (leaf.Name, leaf.StatedUnit))
               select (Markup)$"{Subscripted(leaf.Name)} in {leaf.StatedUnit!.Symbol}",
        ];
        if (!step.HoldsInAnyUnits && !step.IsEmpirical && units != UnitSystem.SI)
        {
            stated = [.. stated, $"in SI units"];
        }

        return stated.Length == 0 ? Markup.None : $" <span class=\"stated\">({Markup.Join(", ", stated)})</span>";
    }

    private static Markup Subscripted(string symbol) =>
        symbol.Split('_', 2) is [var stem, var subscript] ? (Markup)$"{stem}<sub>{subscript}</sub>" : $"{symbol}";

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
        var substitution = Substitution.For(step, formula);
        var numbers = new FormulaLayout(leaf => Substitution.IsPi(leaf)
            ? MathTokens.Symbol(leaf.Name)
            : MathTokens.WithUnit(substitution.NumberFor(leaf), leaf.Unit == Unit.deg ? Unit.deg : Unit.None)).Of(formula);
        return Scaled(numbers, substitution.Factor);
    }

    /// <summary>The numbers with their last factor: "· 10⁻³" between SI units, "/ 12" from inches to feet.</summary>
    private static MathRun Scaled(MathRun numbers, double factor)
    {
        const int FactorDigits = 12;
        return NumberBasis.Decades(factor) switch
        {
            0 => numbers,
            { } exponent => FormulaLayout.Product(numbers, MathTokens.PowerOfTen(exponent)),
            _ when factor > 1 => FormulaLayout.Product(numbers, MathTokens.Number(Numeral.Of(factor, FactorDigits))),
            _ => FormulaLayout.InlineQuotient(numbers, MathTokens.Number(Numeral.Of(1 / factor, FactorDigits))),
        };
    }
}
