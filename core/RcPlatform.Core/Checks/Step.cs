namespace RcPlatform;

/// <summary>Where a step's value comes from.</summary>
public enum StepKind
{
    /// <summary>An input: a dimension, a material value, an option.</summary>
    Given,

    /// <summary>A result of the solver or of an iteration, which has no closed formula.</summary>
    Found,

    /// <summary>The value of a formula.</summary>
    Derived,

    /// <summary>A utilisation, which must not exceed one.</summary>
    Criterion,

    /// <summary>A title for the steps that follow. It has a description and no value.</summary>
    Heading,

    /// <summary>A remark. It has a description and no value.</summary>
    Note,
}

/// <summary>One line of a calculation.</summary>
public sealed class Step
{
    internal Step(
        StepKind kind, string symbol, Formula? formula, double baseValue, Unit unit, string description, string clause)
    {
        (Kind, Symbol, Formula, BaseValue) = (kind, symbol, formula, baseValue);
        (Unit, Description, Clause) = (unit, description, clause);
    }

    /// <summary>Where the value comes from.</summary>
    public StepKind Kind { get; }

    /// <summary>The symbol. What follows the first underscore is its subscript: <c>f_cd</c>, <c>M_pl,Rd</c>.</summary>
    public string Symbol { get; }

    /// <summary>The formula with the numbers that went in, or null for a value that was given or found.</summary>
    public Formula? Formula { get; }

    /// <summary>The value in newtons, millimetres and radians.</summary>
    public double BaseValue { get; }

    /// <summary>The value in <see cref="Unit"/>.</summary>
    public double Value => BaseValue / Unit.Scale;

    /// <summary>The unit in which the value is shown.</summary>
    public Unit Unit { get; }

    /// <summary>What the value is, in words; may be empty.</summary>
    public string Description { get; }

    /// <summary>The clause or equation of the source; may be empty.</summary>
    public string Clause { get; }

    /// <summary>
    /// Whether the step is one of <see cref="Calculation.Empirical"/>: its formula gives <see cref="Value"/>, the number in
    /// <see cref="Unit"/>, and not <see cref="BaseValue"/>.
    /// </summary>
    public bool IsEmpirical { get; internal init; }

    /// <summary>
    /// Whether the formula is true in any consistent units. It is not if the step is empirical, nor if its dimensions are
    /// open or wrong, as those of a bare √fck are: that holds in newtons and millimetres only.
    /// </summary>
    public bool HoldsInAnyUnits =>
        !IsEmpirical && (Formula is null || (Formula.Analysis.HoldsInAnyUnits && Formula.Analysis.Fits(Unit.Dimension)));

    /// <summary>The step with its value and its formula's numbers in a system's units, if it holds in any units.</summary>
    public Step In(UnitSystem system) => HoldsInAnyUnits
        ? new Step(Kind, Symbol, Formula?.In(system), BaseValue, system.For(Unit), Description, Clause)
        : this;

    /// <summary>The step as one line of plain text.</summary>
    public override string ToString()
    {
        if (Kind is StepKind.Heading or StepKind.Note)
        {
            return Description;
        }

        string working = Formula is null ? "" : $"{Formula} = {Formula.WithNumbers()} = ";
        string value = Kind == StepKind.Criterion ? Notation.Utilisation(BaseValue) : Unit.Format(BaseValue);
        return $"{Symbol} = {working}{value}{(Clause.Length > 0 ? $"  [{Clause}]" : "")}";
    }
}
