namespace RcPlatform;

/// <summary>
/// Chooses the numbers to put into a step's formula, so that typing them into a calculator gives the printed value.
/// They stand in their own units where those agree (kNm over kNm). Otherwise they are in N and mm, and a last factor
/// turns the result into its unit. They get more digits where the usual five would miss the value.
/// </summary>
internal sealed class Substitution
{
    private const int MostDigits = 15;

    private readonly bool _inOwnUnits;
    private readonly int _digits;

    public Substitution(Step step, Formula formula)
    {
        _inOwnUnits = Math.Abs(Decades(formula) - Decades(step.Unit)) < 1e-9;
        FactorExponent = _inOwnUnits ? 0 : -Decades(step.Unit);
        _digits = Numeral.UsualDigits;
        while (_digits < MostDigits && double.IsFinite(step.Value) && !Gives(step, Evaluate(formula)))
        {
            _digits++;
        }
    }

    /// <summary>The power of ten by which the whole is multiplied.</summary>
    public int FactorExponent { get; }

    /// <summary>The number for a symbol or a constant. An angle in degrees stays in degrees.</summary>
    public Numeral NumberFor(Formula leaf)
    {
        var own = Numeral.Of(leaf.BaseValue / leaf.Unit.Scale, _digits);
        if (_inOwnUnits || Decades(leaf.Unit) == 0)
        {
            return own;
        }

        // 506 kNm is recognised in 506·10⁶, but 5 m reads better as 5000.
        bool readsWell = Math.Abs(leaf.BaseValue) is 0 or >= 1e-3 and < 1e5;
        return readsWell || own.Exponent != 0 ? Numeral.Of(leaf.BaseValue, _digits) : own with { Exponent = Decades(leaf.Unit) };
    }

    public static bool IsPi(Formula leaf) => leaf is { Name: "π", BaseValue: Math.PI };

    private static int Decades(Unit unit) => unit == Unit.deg ? 0 : (int)Math.Round(Math.Log10(unit.Scale));

    /// <summary>The power of ten by which a formula falls short with its numbers in their own units; NaN if they clash.</summary>
    private static double Decades(Formula node)
    {
        double Of(int operand) => Decades(node.Operands[operand]);
        return (node.Operation, node.Name) switch
        {
            (Operation.Symbol or Operation.Constant, _) => Decades(node.Unit),
            (Operation.Multiply, _) => Of(0) + Of(1),
            (Operation.Divide, _) => Of(0) - Of(1),
            (Operation.Power, _) => Of(1) == 0 ? Of(0) * node.Operands[1].BaseValue : double.NaN,
            (Operation.Function, "sqrt") => Of(0) / 2,
            (Operation.Function, not ("abs" or "min" or "max")) => Of(0) == 0 ? 0 : double.NaN,
            _ => node.Operands.Where(operand => operand is not { Operation: Operation.Constant, BaseValue: 0 })
                .Select(Decades).DefaultIfEmpty().Aggregate((a, b) => Math.Abs(a - b) < 1e-9 ? a : double.NaN),
        };
    }

    /// <summary>Whether a result is within one of the value's last digit. A utilisation must read the same.</summary>
    private bool Gives(Step step, double result)
    {
        result *= step.Unit == Unit.deg ? 1 / Unit.deg.Scale : Math.Pow(10, FactorExponent);
        if (step.Kind == StepKind.Criterion)
        {
            return Notation.Utilisation(result) == Notation.Utilisation(step.Value);
        }

        var printed = Numeral.Of(step.Value);
        double lastDigit = Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(step.Value))) + 1 - Numeral.UsualDigits);
        return Math.Abs(result - printed.Value) <= (printed.Exponent == 0 ? Math.Min(lastDigit, 1) : lastDigit);
    }

    private double Evaluate(Formula node)
    {
        double[] x = [.. node.Operands.Select(Evaluate)];
        return (node.Operation, node.Name) switch
        {
            (Operation.Symbol, _) when IsPi(node) => Math.PI,
            (Operation.Symbol or Operation.Constant, _) => NumberFor(node).Value * (node.Unit == Unit.deg ? Unit.deg.Scale : 1),
            (Operation.Add, _) => x[0] + x[1],
            (Operation.Subtract, _) => x[0] - x[1],
            (Operation.Multiply, _) => x[0] * x[1],
            (Operation.Divide, _) => x[0] / x[1],
            (Operation.Negate, _) => -x[0],
            (Operation.Power, _) => Math.Pow(x[0], x[1]),
            (_, "sqrt") => Math.Sqrt(x[0]),
            (_, "abs") => Math.Abs(x[0]),
            (_, "min") => x.Min(),
            (_, "max") => x.Max(),
            (_, "exp") => Math.Exp(x[0]),
            (_, "ln") => Math.Log(x[0]),
            (_, "sin") => Math.Sin(x[0]),
            (_, "cos") => Math.Cos(x[0]),
            (_, "tan") => Math.Tan(x[0]),
            _ => node.BaseValue,
        };
    }
}
