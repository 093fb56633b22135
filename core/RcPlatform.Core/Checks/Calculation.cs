namespace RcPlatform;

/// <summary>
/// The sheet on which a check works: it takes the inputs, the formulas and the criteria, in the order in which a reader
/// should see them. In a symbol, what follows the first underscore is the subscript. Not for use on several threads.
/// </summary>
public sealed partial class Calculation
{
    private List<Step>? _steps;
    private List<string>? _warnings;
    private List<Func<Figure>>? _figures;
    private List<Func<Table>>? _tables;
    private string? _notCovered;

    internal Calculation(bool isRecording) => IsRecording = isRecording;

    /// <summary>Whether steps are kept. When they are not, skip work that only a reader needs, but never a criterion.</summary>
    public bool IsRecording { get; }

    /// <summary>The steps so far.</summary>
    public IReadOnlyList<Step> Steps => _steps ?? (IReadOnlyList<Step>)[];

    /// <summary>The warnings so far.</summary>
    public IReadOnlyList<string> Warnings => _warnings ?? (IReadOnlyList<string>)[];

    /// <summary>π, printed as the symbol.</summary>
    public Term Pi => new(Math.PI, IsRecording ? new Formula(Operation.Symbol, Math.PI, "π") : null);

    internal IReadOnlyList<Func<Figure>> Figures => _figures ?? (IReadOnlyList<Func<Figure>>)[];

    internal IReadOnlyList<Func<Table>> Tables => _tables ?? (IReadOnlyList<Func<Table>>)[];

    internal (double Utilisation, string Name)? Governing { get; private set; }

    internal string? NotCoveredBecause => _notCovered;

    /// <summary>A sheet that keeps no steps, for using a method's formulas outside a check.</summary>
    public static Calculation Unrecorded() => new(isRecording: false);

    /// <summary>An input, shown in its usual unit or in <paramref name="unit"/>.</summary>
    public Term Given<T>(string symbol, T value, string description = "", string clause = "", Unit? unit = null)
        where T : struct, IQuantity<T> =>
        Record(StepKind.Given, symbol, value.BaseValue, unit?.Of<T>(symbol) ?? value.Unit, description, clause);

    /// <summary>An input that is a plain number, such as a factor or a strain.</summary>
    public Term Given(string symbol, double value, string description = "", string clause = "", Unit? unit = null) =>
        IsRecording ? AddStep(StepKind.Given, symbol, value, UnitOfNumber(symbol, unit), description, clause) : value;

    /// <summary>A quantity that the solver or an iteration found.</summary>
    public Term Found<T>(string symbol, T value, string description = "", string clause = "", Unit? unit = null)
        where T : struct, IQuantity<T> =>
        Record(StepKind.Found, symbol, value.BaseValue, unit?.Of<T>(symbol) ?? value.Unit, description, clause);

    /// <summary>A plain number that the solver or an iteration found.</summary>
    public Term Found(string symbol, double value, string description = "", string clause = "", Unit? unit = null) =>
        IsRecording ? AddStep(StepKind.Found, symbol, value, UnitOfNumber(symbol, unit), description, clause) : value;

    /// <summary>Evaluates a formula and names its value. Later formulas show the result by this symbol.</summary>
    public Term Let(string symbol, Term formula, Unit unit, string description = "", string clause = "") =>
        Record(StepKind.Derived, symbol, formula, unit, description, clause);

    /// <summary>A constant with a unit, such as the 100 mm of a minimum length. It makes no step.</summary>
    public Term Constant<T>(T value) where T : struct, IQuantity<T> =>
        new(value.BaseValue, IsRecording ? new Formula(Operation.Constant, value.BaseValue, unit: value.Unit) : null);

    /// <summary>A constant in the unit in which its code states it.</summary>
    public Term Constant<T>(T value, Unit unit) where T : struct, IQuantity<T> => new(
        value.BaseValue, IsRecording ? new Formula(Operation.Constant, value.BaseValue, unit: unit.Of<T>("a constant")) : null);

    /// <summary>A value that the reader knows by its symbol, such as a section's width. It makes no step.</summary>
    public Term Named<T>(string symbol, T value) where T : struct, IQuantity<T> =>
        new(value.BaseValue, IsRecording ? new Formula(Operation.Symbol, value.BaseValue, symbol, value.Unit) : null);

    /// <summary>The constant <paramref name="numerator"/>/<paramref name="denominator"/>, printed as a fraction.</summary>
    public Term Fraction(int numerator, int denominator) =>
        new Term(numerator, IsRecording ? new Formula(Operation.Constant, numerator) : null) / denominator;

    /// <summary>A utilisation that must not exceed one. The largest decides, and its description says what governs.</summary>
    public Term Criterion(string symbol, Term utilisation, string description, string clause = "")
    {
        if (!(utilisation.Value >= 0))
        {
            NotCovered($"The utilisation for '{description}' is {Notation.Number(utilisation.Value)}, so it cannot be judged.");
        }
        else
        {
            Count(utilisation.Value, description);
        }

        return Record(StepKind.Criterion, symbol, utilisation, Unit.None, description, clause);
    }

    /// <summary>Fails the check for a reason that has no value, such as no equilibrium. The utilisation is infinite.</summary>
    public void Fail(string reason)
    {
        Count(double.PositiveInfinity, reason);
        Note(reason);
    }

    /// <summary>States that the method does not cover the case. The check may go on, to list further reasons.</summary>
    public void NotCovered(string reason)
    {
        _notCovered = _notCovered is null ? reason : $"{_notCovered} {reason}";
        _limitStates?[^1].NotCovered(reason);
        Note(reason);
    }

    /// <summary>Something that the engineer must know, whatever the verdict. A repeated warning is kept once.</summary>
    public void Warn(string warning)
    {
        if (!(_warnings ??= []).Contains(warning))
        {
            _warnings.Add(warning);
        }
    }

    /// <summary>A title for the steps that follow.</summary>
    public void Heading(string title) => Record(StepKind.Heading, "", 0, Unit.None, title, "");

    /// <summary>A remark between steps.</summary>
    public void Note(string text, string clause = "") => Record(StepKind.Note, "", 0, Unit.None, text, clause);

    /// <summary>A figure for the report. It is built only if somebody looks at it.</summary>
    public void Show(Func<Figure> figure)
    {
        if (IsRecording)
        {
            (_figures ??= []).Add(figure);
        }
    }

    /// <summary>A table for the report. It is built only if somebody looks at it.</summary>
    public void Show(Func<Table> table)
    {
        if (IsRecording)
        {
            (_tables ??= []).Add(table);
        }
    }

    private Term Record(StepKind kind, string symbol, Term term, Unit unit, string description, string clause) =>
        IsRecording ? AddStep(kind, symbol, term, unit, description, clause) : term.Value;

    // Apart from Record, so that a sheet that does not record pays for no call.
    private Term AddStep(StepKind kind, string symbol, Term term, Unit unit, string description, string clause)
    {
        CheckDimensions(kind, symbol, term, unit);
        (_steps ??= []).Add(new Step(kind, symbol, term.Formula, term.Value, unit, description, clause));
        return new Term(term.Value, new Formula(Operation.Symbol, term.Value, symbol, unit));
    }
}
