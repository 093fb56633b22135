namespace RcPlatform;

/// <summary>The units in which a formula's numbers are printed.</summary>
/// <param name="ScaleOf">For a leaf's unit, the size of the unit that its number is printed in.</param>
/// <param name="Factor">What turns the result of those numbers into the step's value.</param>
internal sealed record NumberBasis(Func<Unit, double> ScaleOf, double Factor)
{
    /// <summary>Scales that differ by less than this share are one, and differ by rounding alone.</summary>
    public const double ScaleTolerance = 1e-9;

    private const double PoundsInAKip = 1000;

    /// <summary>
    /// The bases in which a step's formula is true, best first: the numbers as they were stated, if their units agree (kNm
    /// over kNm); kips or pounds with inches, for a step in US units; and newtons with millimetres, which always serve.
    /// </summary>
    public static IEnumerable<NumberBasis> For(Step step, Formula formula)
    {
        double result = step.IsEmpirical ? 1 : Own(step.Unit);
        if (Math.Abs(OwnScale(formula) / result - 1) < ScaleTolerance)
        {
            yield return new(Own, 1);
        }

        Unit[] units = [step.Unit, .. Leaves(formula).Select(leaf => leaf.Unit)];
        if ((step.HoldsInAnyUnits || step.IsEmpirical) && units.Any(unit => UnitSystem.SI.For(unit) != unit))
        {
            double pounds = units.Contains(Unit.psi) || units.Contains(Unit.lbf) ? 1 : PoundsInAKip;
            double Scale(Unit unit) =>
                UnitSystem.US.Consistent(unit.Dimension).Scale * Math.Pow(pounds, unit.Dimension.ForcePower);
            yield return new(Scale, step.IsEmpirical ? 1 : Scale(step.Unit) / result);
        }

        yield return new(_ => 1, 1 / result);
    }

    public static IEnumerable<Formula> Leaves(Formula node) =>
        node.Operands.Count == 0 ? [node] : node.Operands.SelectMany(Leaves);

    /// <summary>The exponent of a number that is a power of ten; null for any other.</summary>
    public static int? Decades(double scale) =>
        Math.Log10(scale) is var log && Math.Abs(log - Math.Round(log)) < ScaleTolerance ? (int)Math.Round(log) : null;

    // An angle is printed with its degree sign, and so counts as radians.
    private static double Own(Unit unit) => unit == Unit.deg ? 1 : unit.Scale;

    /// <summary>The unit of a formula's result when its numbers are in their own units; NaN if those clash.</summary>
    private static double OwnScale(Formula node)
    {
        static bool AreOne(double a, double b) => Math.Abs(a / b - 1) < ScaleTolerance;
        double Of(int operand) => OwnScale(node.Operands[operand]);
        return (node.Operation, node.Name) switch
        {
            (Operation.Symbol or Operation.Constant, _) => Own(node.Unit),
            (Operation.Multiply, _) => Of(0) * Of(1),
            (Operation.Divide, _) => Of(0) / Of(1),
            (Operation.Power, _) when Of(0) is var radix && !double.IsNaN(radix) && AreOne(Of(1), 1) =>
                Math.Pow(radix, node.Operands[1].BaseValue),
            (Operation.Power, _) => double.NaN,
            (Operation.Function, "sqrt") => Math.Sqrt(Of(0)),
            (Operation.Function, not ("abs" or "min" or "max")) => AreOne(Of(0), 1) ? 1 : double.NaN,
            _ => node.Operands.Where(operand => operand is not { Operation: Operation.Constant, BaseValue: 0 })
                .Select(OwnScale).DefaultIfEmpty(1).Aggregate((a, b) => AreOne(a, b) ? a : double.NaN),
        };
    }
}
