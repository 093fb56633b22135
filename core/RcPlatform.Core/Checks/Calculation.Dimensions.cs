namespace RcPlatform;

public sealed partial class Calculation
{
    /// <summary>How every warning of wrong dimensions begins. Only a sheet that records can give one.</summary>
    public const string DimensionWarning = "Wrong dimensions in step";

    private static readonly Version FirstWithDimensions = new(0, 2);

    private bool _warnedOfDimensions;

    /// <summary>
    /// A formula that holds only in the units that its code states. It takes plain numbers and gives the number in
    /// <paramref name="unit"/>: <c>Empirical("f_ctm", 0.3 * Pow(fck.In(Unit.MPa), 2.0 / 3), Unit.MPa)</c>. The step prints in
    /// those units whatever the report's, and its result is an ordinary term.
    /// </summary>
    public Term Empirical(string symbol, Term formula, Unit unit, string description = "", string clause = "")
    {
        double value = formula.Value * unit.Scale;
        if (!IsRecording)
        {
            return value;
        }

        var analysis = formula.Node.Analysis;
        if (analysis.Fault is { } fault)
        {
            WarnOfDimensions(symbol, $"it {fault}");
        }
        else if (!analysis.HoldsInAnyUnits || !analysis.Fits(Dimension.None))
        {
            WarnOfDimensions(symbol, "an empirical formula takes plain numbers, so give each quantity its unit with In(…)");
        }

        var step = new Step(StepKind.Derived, symbol, formula.Formula, value, unit, description, clause) { IsEmpirical = true };
        (_steps ??= []).Add(step);
        return new Term(value, new Formula(Operation.Symbol, value, symbol, unit));
    }

    /// <summary>A plugin that was built before terms had dimensions had no way to state the units of 1 − fck/250.</summary>
    internal void ExcuseIfOlderThanDimensions(IDesignCheck check)
    {
        if (!_warnedOfDimensions)
        {
            return;
        }

        var core = typeof(Calculation).Assembly.GetName();
        var builtOn = Array.Find(check.GetType().Assembly.GetReferencedAssemblies(), used => used.Name == core.Name)?.Version;
        if (builtOn is not null && builtOn < FirstWithDimensions && builtOn < core.Version)
        {
            _warnings?.RemoveAll(warning => warning.StartsWith(DimensionWarning, StringComparison.Ordinal));
        }
    }

    private Unit UnitOfNumber(string symbol, Unit? unit)
    {
        if (unit is not null && unit.Dimension != Dimension.None)
        {
            WarnOfDimensions(symbol, $"it is {Dimension.None}, but its unit {unit} is that of {unit.Dimension}");
        }

        return unit ?? Unit.None;
    }

    private void CheckDimensions(StepKind kind, string symbol, Term term, Unit unit)
    {
        if (kind is not (StepKind.Derived or StepKind.Criterion))
        {
            return;
        }

        var analysis = term.Node.Analysis;
        if (analysis.Fault is { } fault)
        {
            WarnOfDimensions(symbol, $"it {fault}");
        }
        else if (!analysis.Fits(unit.Dimension))
        {
            string expected = kind == StepKind.Criterion ? "a utilisation is" : "the step is stated as";
            WarnOfDimensions(symbol, $"its formula gives {analysis.Dimension}, but {expected} {unit.Dimension}");
        }
    }

    private void WarnOfDimensions(string symbol, string fault)
    {
        _warnedOfDimensions = true;
        Warn($"{DimensionWarning} '{symbol}': {fault}.");
    }
}
