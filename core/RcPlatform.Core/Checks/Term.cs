using System.Runtime.CompilerServices;

namespace RcPlatform;

/// <summary>
/// A number in newtons, millimetres and radians that remembers the formula that made it, so that an equation is written
/// once and the report cannot drift from the calculation. Terms come from a <see cref="Calculation"/>; when that is not
/// recording, they are bare numbers and allocate nothing. Use <c>using static RcPlatform.Term;</c> for the functions.
/// </summary>
public readonly struct Term
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Term(double value, Formula? formula) => (Value, Formula) = (value, formula);

    /// <summary>The value in newtons, millimetres and radians.</summary>
    public double Value { get; }

    /// <summary>What the value measures. Null when the sheet is not recording, and where any dimension would do.</summary>
    public Dimension? Dimension => Formula?.Dimension;

    internal Formula? Formula { get; }

    internal Formula Node => Formula ?? new Formula(Operation.Constant, Value);

    /// <summary>A constant of the formula.</summary>
    public static implicit operator Term(double constant) => new(constant, null);

    /// <summary>The sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term operator +(Term a, Term b) => Apply(Operation.Add, a.Value + b.Value, a, b);

    /// <summary>The difference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term operator -(Term a, Term b) => Apply(Operation.Subtract, a.Value - b.Value, a, b);

    /// <summary>The product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term operator *(Term a, Term b) => Apply(Operation.Multiply, a.Value * b.Value, a, b);

    /// <summary>The quotient.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term operator /(Term a, Term b) => Apply(Operation.Divide, a.Value / b.Value, a, b);

    /// <summary>The opposite.</summary>
    public static Term operator -(Term a) => Apply(Operation.Negate, -a.Value, a);

    /// <summary>Less than.</summary>
    public static bool operator <(Term a, Term b) => a.Value < b.Value;

    /// <summary>Greater than.</summary>
    public static bool operator >(Term a, Term b) => a.Value > b.Value;

    /// <summary>At most.</summary>
    public static bool operator <=(Term a, Term b) => a.Value <= b.Value;

    /// <summary>At least.</summary>
    public static bool operator >=(Term a, Term b) => a.Value >= b.Value;

    /// <summary>A power.</summary>
    public static Term Pow(Term a, Term exponent) =>
        Apply(Operation.Power, exponent.Value == 2 ? a.Value * a.Value : Math.Pow(a.Value, exponent.Value), a, exponent);

    /// <summary>The square root.</summary>
    public static Term Sqrt(Term a) => Apply(Operation.Function, Math.Sqrt(a.Value), a, "sqrt");

    /// <summary>The value without its sign.</summary>
    public static Term Abs(Term a) => Apply(Operation.Function, Math.Abs(a.Value), a, "abs");

    /// <summary>The exponential.</summary>
    public static Term Exp(Term a) => Apply(Operation.Function, Math.Exp(a.Value), a, "exp");

    /// <summary>The natural logarithm.</summary>
    public static Term Ln(Term a) => Apply(Operation.Function, Math.Log(a.Value), a, "ln");

    /// <summary>The sine.</summary>
    public static Term Sin(Term a) => Apply(Operation.Function, Math.Sin(a.Value), a, "sin");

    /// <summary>The cosine.</summary>
    public static Term Cos(Term a) => Apply(Operation.Function, Math.Cos(a.Value), a, "cos");

    /// <summary>The tangent.</summary>
    public static Term Tan(Term a) => Apply(Operation.Function, Math.Tan(a.Value), a, "tan");

    /// <summary>The smallest.</summary>
    public static Term Min(params ReadOnlySpan<Term> terms) => Choose("min", Math.Min, terms);

    /// <summary>The largest.</summary>
    public static Term Max(params ReadOnlySpan<Term> terms) => Choose("max", Math.Max, terms);

    /// <summary>
    /// The plain number that an empirical formula takes: <c>1 + Sqrt(200 / d.In(Unit.mm))</c>. It prints as that number
    /// whatever the report's units. See also <see cref="Calculation.Empirical"/>.
    /// </summary>
    public Term In(Unit unit)
    {
        double number = Value / unit.Scale;
        if (Formula is null)
        {
            return number;
        }

        // Anything but a symbol of this dimension is divided in the open, where a wrong unit is found like any other fault.
        bool isSymbol = Formula.Operation == Operation.Symbol && Formula.Dimension == unit.Dimension;
        return isSymbol
            ? new Term(number, new Formula(Operation.Symbol, number, Formula.Name) { StatedUnit = unit })
            : this / new Term(unit.Scale, new Formula(Operation.Constant, unit.Scale, unit: unit));
    }

    /// <summary>The value as a typed quantity: <c>term.As&lt;Length&gt;()</c>.</summary>
    public T As<T>() where T : struct, IQuantity<T> => T.FromBase(Value);

    /// <inheritdoc/>
    public override string ToString() => (Formula?.Unit ?? Unit.None).Format(Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Term Apply(Operation operation, double value, Term a, string name = "") =>
        new(value, a.Formula is null ? null : Record(operation, value, name, a.Formula));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Term Apply(Operation operation, double value, Term a, Term b) =>
        new(value, (a.Formula ?? b.Formula) is null ? null : Record(operation, value, a, b));

    // Apart from Apply, so that a formula on a sheet that does not record compiles to little more than its arithmetic.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Formula Record(Operation operation, double value, string name, Formula operand) =>
        new(operation, value, name, operands: [operand]);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Formula Record(Operation operation, double value, Term a, Term b) =>
        new(operation, value, operands: [a.Node, b.Node]);

    private static Term Choose(string name, Func<double, double, double> choose, ReadOnlySpan<Term> terms)
    {
        double value = terms[0].Value;
        bool recorded = false;
        foreach (var term in terms)
        {
            value = choose(value, term.Value);
            recorded |= term.Formula is not null;
        }

        return recorded
            ? new Term(
                value, new Formula(Operation.Function, value, name, operands: [.. terms.ToArray().Select(term => term.Node)]))
            : value;
    }
}
