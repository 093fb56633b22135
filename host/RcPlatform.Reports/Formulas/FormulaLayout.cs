namespace RcPlatform;

/// <summary>Typesets a formula. A fraction or a root that is too wide for a line is written out with brackets.</summary>
/// <param name="leaf">How a symbol or a constant is shown.</param>
/// <param name="isExponent">Whether fractions must stay on the line.</param>
internal sealed class FormulaLayout(Func<Formula, MathRun> leaf, bool isExponent = false)
{
    public MathRun Of(Formula node) => node.Operation switch
    {
        Operation.Symbol or Operation.Constant => leaf(node),
        Operation.Add => Sum(Of(node.Operands[0]), "+", Of(node.Operands[1])),
        Operation.Subtract => Sum(Of(node.Operands[0]), "−", Of(node.Operands[1])),
        Operation.Multiply => Product(Of(node.Operands[0]), Of(node.Operands[1])),
        Operation.Divide => Quotient(Of(node.Operands[0]), Of(node.Operands[1])),
        Operation.Negate => MathTokens.Minus + Of(node.Operands[0]).Within(Binding.Product),
        Operation.Power => Power(Of(node.Operands[0]), new FormulaLayout(leaf, isExponent: true).Of(node.Operands[1])),
        _ => Function(node.Name, [.. node.Operands.Select(Of)]),
    };

    public static MathRun Product(MathRun a, MathRun b) =>
        MathRun.Chain(Binding.Product, a.Within(Binding.Product), MathRun.Infix("·") + b.Within(Binding.Product));

    public static MathRun InlineQuotient(MathRun a, MathRun b) =>
        MathRun.Chain(Binding.Product, a.Within(Binding.Product), MathRun.Infix("/") + b.Within(Binding.Power));

    private static MathRun Sum(MathRun a, string sign, MathRun b) =>
        MathRun.Chain(Binding.Sum, a, MathRun.Infix(sign) + b.Within(Binding.Product));

    private static MathRun Power(MathRun radix, MathRun exponent)
    {
        radix = radix.Within(Binding.Atom);
        var (last, width) = radix.Pieces[^1];
        Markup raised = radix switch
        {
            { Scripts: { } scripts } => $"<msubsup>{scripts}{exponent.Row}</msubsup>",
            { Pieces.Count: 1 } => $"<msup><mrow>{last}</mrow>{exponent.Row}</msup>",
            _ => $"{last}<msup><mrow></mrow>{exponent.Row}</msup>",
        };
        return new([.. radix.Pieces.SkipLast(1), (raised, width + 0.75 * exponent.Width)], Binding.Power, radix.IsTall);
    }

    private static MathRun Function(string name, MathRun[] arguments)
    {
        var separator = MathRun.Of($"<mo form=\"infix\" lspace=\"0\" rspace=\"0.4em\">;</mo>", 0.8);
        var list = MathRun.Chain(Binding.Sum, [.. arguments.SkipLast(1).Select(argument => argument + separator), arguments[^1]]);
        return name switch
        {
            "abs" => list.Fenced("|", "|"),
            "sqrt" when list.FitsALine => MathRun.Of($"<msqrt>{list.Row}</msqrt>", list.Width + 1, Binding.Power, list.IsTall),
            _ => (MathTokens.Word(name == "sqrt" ? "√" : name) + list.Fenced()) with { Binding = Binding.Power },
        };
    }

    private MathRun Quotient(MathRun a, MathRun b) =>
        a.FitsALine && b.FitsALine && !isExponent
            ? MathRun.Of($"<mfrac>{a.Row}{b.Row}</mfrac>", Math.Max(a.Width, b.Width) + 0.4, Binding.Product, isTall: true)
            : InlineQuotient(a, b);
}
