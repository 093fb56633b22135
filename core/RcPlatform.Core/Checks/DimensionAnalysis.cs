namespace RcPlatform;

/// <summary>What the dimensions of its operands say about one node of a formula.</summary>
/// <param name="Dimension">The node's own; null where any would do.</param>
/// <param name="HoldsInAnyUnits">False where the formula is true in newtons and millimetres only.</param>
/// <param name="Fault">The first disagreement in the node or below it, in words.</param>
internal readonly record struct DimensionAnalysis(Dimension? Dimension, bool HoldsInAnyUnits = true, string? Fault = null)
{
    private static readonly DimensionAnalysis Plain = new(RcPlatform.Dimension.None);

    /// <summary>The constant beside √fck carries the missing dimension, so nothing can be said of their product.</summary>
    private static readonly DimensionAnalysis Open = new(null, HoldsInAnyUnits: false);

    public static DimensionAnalysis Of(Formula node)
    {
        var operands = node.Operands;
        var own = (node.Operation, node.Name) switch
        {
            (Operation.Constant, _) when node.Unit == Unit.None && SameInAnyUnit(node.BaseValue) => new(null),
            (Operation.Constant or Operation.Symbol, _) => new(node.Unit.Dimension),
            (Operation.Multiply, _) => new(operands[0].Dimension * operands[1].Dimension),
            (Operation.Divide, _) => new(operands[0].Dimension / operands[1].Dimension),
            (Operation.Power, _) when !operands[1].Analysis.Fits(default) => OfFunction("a power", operands[1]),
            (Operation.Power, _) => OfPower(operands[0], operands[1].BaseValue),
            (Operation.Function, "sqrt") => OfPower(operands[0], 0.5),
            (Operation.Function, "min" or "max" or "abs") => OfLikeTerms("compares", operands),
            (Operation.Function, _) => OfFunction(node.Name, operands[0]),
            _ => OfLikeTerms("sums", operands),
        };
        return new(
            own.Dimension,
            own.HoldsInAnyUnits && operands.All(operand => operand.Analysis.HoldsInAnyUnits),
            operands.Select(operand => operand.Analysis.Fault).FirstOrDefault(fault => fault is not null) ?? own.Fault);
    }

    public bool Fits(Dimension expected) => Dimension is not { } known || known == expected;

    private static bool SameInAnyUnit(double value) => value == 0 || !double.IsFinite(value);

    /// <summary>Codes fit their formulas to a strength or to a size, and never to a force or a moment.</summary>
    private static bool IsFittedTo(Dimension? dimension) =>
        dimension == Unit.MPa.Dimension || dimension == Unit.mm.Dimension || dimension == Unit.perMm.Dimension;

    private static DimensionAnalysis OfPower(Formula radix, double exponent)
    {
        var dimension = radix.Dimension?.Pow(exponent);
        return dimension is { HasWholePowers: false } && IsFittedTo(radix.Dimension) ? Open : new(dimension);
    }

    private static DimensionAnalysis OfFunction(string name, Formula argument) =>
        argument.Analysis.Fits(default) ? Plain : Open with { Fault = $"gives {name} {argument.Dimension} for a plain number" };

    private static DimensionAnalysis OfLikeTerms(string verb, IReadOnlyList<Formula> terms)
    {
        // A loop, since LINQ over a struct has no precompiled code and would slow every start.
        Dimension? known = null;
        foreach (var term in terms)
        {
            if (known is { } first && term.Dimension is { } other && other != first)
            {
                return Open with { Fault = $"{verb} {first} and {other}" };
            }

            known ??= term.Dimension;
        }

        return new(known);
    }
}
