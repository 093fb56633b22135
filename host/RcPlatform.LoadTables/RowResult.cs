namespace RcPlatform;

/// <summary>What one check found for one row, without the steps. Immutable.</summary>
public sealed class RowResult
{
    private readonly CheckResult? _screened;
    private readonly string _whyUnjudged = "";
    private readonly ForceKinds _judgedByAny;

    internal RowResult(LoadRow row, IDesignCheck check, string whyUnjudged) =>
        (Row, Check, _whyUnjudged) = (row, check, whyUnjudged);

    private RowResult(LoadRow row, CheckResult screened, ForceKinds judgedByAny) =>
        (Row, Check, _screened, _judgedByAny) = (row, screened.Check, screened, judgedByAny);

    /// <summary>The row.</summary>
    public LoadRow Row { get; }

    /// <summary>The check.</summary>
    public IDesignCheck Check { get; }

    /// <summary>The verdict; <see cref="Verdict.NotCovered"/> also if the check threw or there is no section.</summary>
    public Verdict Verdict => _screened?.Verdict ?? Verdict.NotCovered;

    /// <summary>The utilisation; infinite where there is no value.</summary>
    public double Utilisation => _screened?.Utilisation ?? double.PositiveInfinity;

    /// <summary>The criterion that decides, or why the row was not judged.</summary>
    public string Governs => _screened?.Governs ?? _whyUnjudged;

    /// <summary>What the engineer must know besides.</summary>
    public IReadOnlyList<string> Warnings => _screened?.Warnings ?? [];

    /// <summary>A failure outranks a row that was not judged, which outranks any pass.</summary>
    internal (int Rank, double Utilisation) Severity =>
        (Verdict switch { Verdict.Fail => 2, Verdict.Pass => 0, _ => 1 }, Utilisation);

    internal string VerdictText => Verdict switch { Verdict.Pass => "PASS", Verdict.Fail => "FAIL", _ => "NOT JUDGED" };

    internal string Outcome => Verdict == Verdict.NotCovered ? $"{VerdictText}: {Governs}" : $"{_screened}";

    /// <summary>Runs the check again with its steps. Null if it threw or the member has no section.</summary>
    public CheckResult? WithSteps() => _screened is null ? null : Check.RunAmong(_screened.Section, Row.Forces, _judgedByAny);

    /// <summary>The row and its outcome, on one line.</summary>
    public override string ToString() => $"{Row}: {Outcome}";

    internal static string WhyItThrew(Exception error) =>
        (error is InputException ? "" : $"The check threw {error.GetType().Name}: ") + error.Message;

    internal static RowResult Screen(LoadRow row, IDesignCheck check, Section section, ForceKinds judgedByAny)
    {
        try
        {
            return new(row, check.ScreenAmong(section, row.Forces, judgedByAny), judgedByAny);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return new(row, check, WhyItThrew(error));
        }
    }
}
