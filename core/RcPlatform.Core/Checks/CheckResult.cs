namespace RcPlatform;

/// <summary>What a check found, and how. Immutable and safe to share between threads.</summary>
public sealed class CheckResult
{
    /// <summary>One, and the solver's own rounding: forces taken from <c>Capacity</c> must pass.</summary>
    internal const double PassLimit = Rounding.PassLimit;

    private readonly IReadOnlyList<Func<Figure>> _figures;
    private readonly IReadOnlyList<Func<Table>> _tables;

    internal CheckResult(IDesignCheck check, Section section, Forces forces, Calculation sheet)
    {
        (Check, Section, Forces) = (check, section, forces);
        (Steps, Warnings, _figures, _tables) = (sheet.Steps, sheet.Warnings, sheet.Figures, sheet.Tables);
        (LimitStates, LeftOut) = (sheet.LimitStates, sheet.LeftOut);
        if (sheet is { NotCoveredBecause: null, Governing: var (utilisation, name) })
        {
            (Verdict, Utilisation, Governs) = (utilisation <= PassLimit ? Verdict.Pass : Verdict.Fail, utilisation, name);
        }
        else
        {
            (Verdict, Utilisation) = (Verdict.NotCovered, double.PositiveInfinity);
            Governs = sheet.NotCoveredBecause ?? $"{check.Name} stated no criterion.";
        }
    }

    /// <summary>The check that was run.</summary>
    public IDesignCheck Check { get; }

    /// <summary>The section that was checked.</summary>
    public Section Section { get; }

    /// <summary>The forces that it was checked for.</summary>
    public Forces Forces { get; }

    /// <summary>Whether the check passed, failed or could not judge.</summary>
    public Verdict Verdict { get; }

    /// <summary>Whether the verdict is <see cref="Verdict.Pass"/>.</summary>
    public bool Passed => Verdict == Verdict.Pass;

    /// <summary>The largest utilisation. Where there is no value it is infinite, so no comparison takes it for a pass.</summary>
    public double Utilisation { get; }

    /// <summary>The criterion that decides, or why the case is not covered.</summary>
    public string Governs { get; }

    /// <summary>What the engineer must know besides.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>
    /// The outcome of each limit state, for a check that has several. Otherwise empty, as it is for a result of
    /// <see cref="DesignCheckExtensions.Screen"/>.
    /// </summary>
    public IReadOnlyList<LimitStateResult> LimitStates { get; }

    /// <summary>What the verdict does not cover, and the engineer must check otherwise; empty if no steps were kept.</summary>
    public IReadOnlyList<string> LeftOut { get; }

    /// <summary>The working, in order; empty for a result of <see cref="DesignCheckExtensions.Screen"/>.</summary>
    public IReadOnlyList<Step> Steps { get; }

    /// <summary>The check's figures, each built on first use.</summary>
    public IReadOnlyList<Figure> Figures => field ??= new LazyList<Figure>(_figures);

    /// <summary>The check's tables, each built on first use.</summary>
    public IReadOnlyList<Table> Tables => field ??= new LazyList<Table>(_tables);

    /// <summary>The last step with this symbol.</summary>
    public Step this[string symbol] =>
        Steps.LastOrDefault(step => step.Symbol == symbol) ?? throw new InputException(
            $"The result ({this}) has no step '{symbol}'. Its steps are: "
            + string.Join(", ", Steps.Select(step => step.Symbol).Where(name => name.Length > 0).Distinct()) + ".");

    /// <summary>The value of a step as a typed quantity: <c>result.Get&lt;Moment&gt;("M_Rd")</c>.</summary>
    public T Get<T>(string symbol) where T : struct, IQuantity<T>
    {
        var step = this[symbol];
        step.Unit.Of<T>(symbol);
        return T.FromBase(step.BaseValue);
    }

    /// <summary>The utilisation, the verdict and what governs, on one line.</summary>
    public override string ToString() => Verdict switch
    {
        Verdict.NotCovered => $"NOT COVERED: {Governs}",
        _ when double.IsInfinity(Utilisation) => $"FAIL: {Governs}",
        _ => $"utilisation {Notation.Utilisation(Utilisation)}, {(Passed ? "PASS" : "FAIL")}, governed by {Governs}",
    };
}
