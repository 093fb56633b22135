namespace RcPlatform;

/// <summary>What a node of a formula does.</summary>
public enum Operation
{
    /// <summary>A number written in the formula itself.</summary>
    Constant,

    /// <summary>A named value: an earlier step, or π.</summary>
    Symbol,

    /// <summary>The sum of two operands.</summary>
    Add,

    /// <summary>The first operand less the second.</summary>
    Subtract,

    /// <summary>The product of two operands.</summary>
    Multiply,

    /// <summary>The first operand over the second.</summary>
    Divide,

    /// <summary>The opposite of one operand.</summary>
    Negate,

    /// <summary>The first operand to the power of the second.</summary>
    Power,

    /// <summary>The function <see cref="Formula.Name"/> of the operands: sqrt, abs, min, max, exp, ln, sin, cos or tan.</summary>
    Function,
}

/// <summary>A formula as it was evaluated: a tree whose leaves hold both their symbols and their numbers.</summary>
public sealed class Formula
{
    internal Formula(Operation operation, double baseValue, string name = "", Unit? unit = null, Formula[]? operands = null)
    {
        (Operation, BaseValue, Name, Unit, Operands) = (operation, baseValue, name, unit ?? Unit.None, operands ?? []);
        Analysis = DimensionAnalysis.Of(this);
    }

    /// <summary>What this node does.</summary>
    public Operation Operation { get; }

    /// <summary>The node's value in newtons, millimetres and radians.</summary>
    public double BaseValue { get; }

    /// <summary>The symbol or the function's name; otherwise empty.</summary>
    public string Name { get; }

    /// <summary>The unit in which a leaf's number is shown.</summary>
    public Unit Unit { get; }

    /// <summary>The operands; none for a leaf.</summary>
    public IReadOnlyList<Formula> Operands { get; }

    /// <summary>For a leaf made by <see cref="Term.In"/>, which is a plain number, the unit that it counts; else null.</summary>
    public Unit? StatedUnit { get; internal init; }

    /// <summary>What the value measures; null where any dimension would do, as for a bare zero or a bare √fck.</summary>
    public Dimension? Dimension => Analysis.Dimension;

    internal DimensionAnalysis Analysis { get; }

    /// <summary>The formula in symbols, as plain text.</summary>
    public override string ToString() => Write(numbers: false).Text;

    /// <summary>The formula with the numbers put in, as plain text.</summary>
    public string WithNumbers() => Write(numbers: true).Text;

    internal Formula In(UnitSystem system) =>
        new(Operation, BaseValue, Name, system.For(Unit), [.. Operands.Select(operand => operand.In(system))])
        {
            StatedUnit = StatedUnit,
        };

    // Binding: 0 a sum or a negative, 1 a product or a number with a unit, 2 a power, 3 an atom.
    private (string Text, int Binding) Write(bool numbers)
    {
        string Operand(int index, int binding)
        {
            var written = Operands[index].Write(numbers);
            return written.Binding < binding ? $"({written.Text})" : written.Text;
        }

        return Operation switch
        {
            Operation.Symbol when !numbers || Name == "π" => (Name, 3),
            _ when StatedUnit is { } stated => (stated.Append(Notation.Number(BaseValue)), BaseValue < 0 ? 0 : 1),
            Operation.Symbol or Operation.Constant => (Unit.Format(BaseValue), BaseValue < 0 ? 0 : Unit == Unit.None ? 3 : 1),
            Operation.Add => ($"{Operand(0, 0)} + {Operand(1, 1)}", 0),
            Operation.Subtract => ($"{Operand(0, 0)} - {Operand(1, 1)}", 0),
            Operation.Multiply => ($"{Operand(0, 1)} · {Operand(1, 1)}", 1),
            Operation.Divide => ($"{Operand(0, 1)} / {Operand(1, 2)}", 1),
            Operation.Negate => ($"-{Operand(0, 1)}", 0),
            Operation.Power => ($"{Operand(0, 3)}^{Operand(1, 3)}", 2),
            _ => ($"{Name}({string.Join(", ", Operands.Select(operand => operand.Write(numbers).Text))})", 3),
        };
    }
}
