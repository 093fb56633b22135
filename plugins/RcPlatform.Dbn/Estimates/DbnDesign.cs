namespace RcPlatform.Methods;

/// <summary>The bars that <see cref="DbnProcedure"/> chose, or why none will do, and the way there.</summary>
public sealed class DbnDesign
{
    private readonly Forces _load;
    private readonly DbnTrial? _chosen;
    private readonly string _remark;

    internal DbnDesign(DbnEstimate estimate, Forces load, List<DbnTrial> trials, DbnTrial? chosen, string remark) =>
        (Estimate, _load, Trials, _chosen, _remark) = (estimate, load, trials.AsReadOnly(), chosen, remark);

    /// <summary>The estimate that it started from.</summary>
    public DbnEstimate Estimate { get; }

    /// <summary>The rounds, in order.</summary>
    public IReadOnlyList<DbnTrial> Trials { get; }

    /// <summary>Whether some bars carry the moment.</summary>
    public bool Found => _chosen is not null;

    /// <summary>The chosen bars and their resistance.</summary>
    /// <exception cref="InputException">None were <see cref="Found"/>.</exception>
    public DbnTrial Chosen => _chosen ?? throw new InputException(_remark);

    /// <summary>The beam with the chosen bars.</summary>
    /// <exception cref="InputException">None were <see cref="Found"/>.</exception>
    public Section Section => Chosen.Section;

    /// <summary>Whether the chosen bars leave a compressed zone well above the 0.6·d of step 3.</summary>
    public bool IsZoneTooDeep => _chosen?.RelativeDepth > Equations.DeepestZone;

    private string DeepZoneWarning =>
        $"The compressed zone is {Notation.Number(Chosen.RelativeDepth, 2)}·d deep, and should not be much above 0.6·d. "
        + "Take a higher class or compression bars.";

    /// <summary>The rounds, for a report, with a warning if no bars will do.</summary>
    public Table Working() => new(
        $"Choice of bars for {_load.Mx}", ["Bars", "Area", "Resistance", "Resistance / moment", "Outcome"],
        Trials.Select(trial => new object?[]
        {
            trial.Description, trial.Bars.Area, trial.Resistance, Math.Round(trial.Resistance / _load.M, 3),
            trial == _chosen ? "chosen" : trial.Resistance < _load.M ? "too weak" : "more than needed",
        }))
    {
        Warnings = !Found ? [_remark] : IsZoneTooDeep ? [DeepZoneWarning] : [],
    };

    /// <summary>The chosen bars and their resistance, or why there are none.</summary>
    public override string ToString() =>
        $"{_chosen}{_remark}" + (IsZoneTooDeep ? $"{Environment.NewLine}  warning: {DeepZoneWarning}" : "");
}
