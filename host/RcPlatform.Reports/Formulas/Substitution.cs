namespace RcPlatform;

/// <summary>
/// Chooses the numbers to put into a step's formula, so that typing them into a calculator gives the printed value. They
/// are in the best <see cref="NumberBasis"/>, and get more digits where the usual five would miss the value.
/// </summary>
internal sealed class Substitution
{
    private const int MostDigits = 15;

    private readonly NumberBasis _basis;
    private readonly int _digits = Numeral.UsualDigits;

    private Substitution(NumberBasis basis, Step step, Formula formula)
    {
        _basis = basis;
        while (_digits < MostDigits && double.IsFinite(step.Value) && !Gives(step, Evaluate(formula)))
        {
            _digits++;
        }
    }

    /// <summary>What the whole is multiplied by, to be in the step's unit.</summary>
    public double Factor => _basis.Factor;

    public static Substitution For(Step step, Formula formula)
    {
        var choices = NumberBasis.For(step, formula).Select(basis => new Substitution(basis, step, formula));
        return choices.FirstOrDefault(choice => choice._digits < MostDigits) ?? choices.First();
    }

    /// <summary>The number for a symbol or a constant. An angle in degrees stays in degrees.</summary>
    public Numeral NumberFor(Formula leaf)
    {
        var own = Numeral.Of(leaf.BaseValue / leaf.Unit.Scale, _digits);
        double scale = _basis.ScaleOf(leaf.Unit), number = leaf.BaseValue / scale;
        int? decades = NumberBasis.Decades(leaf.Unit.Scale / scale);
        if (decades == 0 || leaf.Unit == Unit.deg)
        {
            return own;
        }

        // 506 kNm is recognised in 506·10⁶, but 5 m reads better as 5000.
        bool readsWell = Math.Abs(number) is 0 or >= 1e-3 and < 1e5;
        return readsWell || own.Exponent != 0 || decades is null
            ? Numeral.Of(number, _digits)
            : own with { Exponent = decades.Value };
    }

    public static bool IsPi(Formula leaf) => leaf is { Name: "π", BaseValue: Math.PI };

    /// <summary>Whether a result is within one of the value's last digit. A utilisation must read the same.</summary>
    private bool Gives(Step step, double result)
    {
        result *= step.Unit == Unit.deg ? 1 / Unit.deg.Scale : Factor;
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
