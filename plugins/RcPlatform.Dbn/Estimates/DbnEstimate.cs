namespace RcPlatform.Methods;

/// <summary>
/// An estimated area of tension bars, and what it really resists. Without an area, each value throws the reason.
/// </summary>
public sealed class DbnEstimate
{
    private const double Rounding = 1e-6;

    private readonly EstimateCheck _check;
    private readonly Section _beam;
    private readonly Forces _forces;
    private readonly Section? _reinforced;
    private readonly string _failure = "";

    internal DbnEstimate(string method, EstimateCheck check, Section beam, Forces forces)
    {
        (Method, _check, _beam, _forces) = (method, check, beam, forces);
        var sheet = Calculation.Unrecorded();
        try
        {
            _reinforced = check.Reinforce(beam, forces.Mx, sheet);
            Resistance = _reinforced.Capacity(direction: forces.Direction).M;
            if (Surplus < -Rounding)
            {
                sheet.Warn($"This area is too small: it resists {Resistance.ToString("F1")} of {forces.M.ToString("F1")}.");
            }
        }
        catch (InputException reason) when (reason is NotCoveredException or BeyondResistanceException)
        {
            (_reinforced, _failure) = (null, reason.Message);
        }

        Warnings = sheet.Warnings;
    }

    /// <summary>The way in which it was estimated, such as "curved diagram".</summary>
    public string Method { get; }

    /// <summary>Whether the method gives an area for this beam and moment.</summary>
    public bool Found => _reinforced is not null;

    /// <summary>The beam with the estimated area as one layer.</summary>
    public Section Section => _reinforced ?? throw new NotCoveredException(_failure);

    /// <summary>The estimated area.</summary>
    public Area Area => Section.Bars[^1].Area;

    /// <summary>The size of the moment that the beam resists with that area, by the deformation method.</summary>
    public Moment Resistance => Found ? field : throw new NotCoveredException(_failure);

    /// <summary>Where the case strains the method's assumptions, and whether the area is too small.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The steps as a check, which fails if the area is too small. In a report, that fails the run.</summary>
    public CheckResult Result => field ??= _check.Run(_beam, _forces);

    private double Surplus => Resistance / _forces.M - 1;

    /// <summary>The estimate's steps, the real resistance and the warnings, for a report. It carries no verdict.</summary>
    public Table Working()
    {
        var rows = new List<object?[]>();
        foreach (var step in Result.Steps.TakeWhile(step => step.Kind != StepKind.Heading))
        {
            rows.Add([step.Description, step.Kind == StepKind.Note ? null : step, step.Clause]);
        }

        if (Found)
        {
            rows.Add(["real resistance, by the deformation method", $"MRd = {Resistance}{Margin()}", null]);
        }

        return new Table($"Estimate for {_forces.Mx}, {Method}", ["Step", "Working", "Equation"], rows)
        {
            Warnings = Found ? Warnings : [.. Warnings, $"There is no area. {_failure}"],
        };
    }

    /// <summary>The area and the resistance that it gives, or why there is none, and then a line for each warning.</summary>
    public override string ToString()
    {
        string outcome = Found
            ? $"{Method}: {Area.ToString("F0")}, which resists {Resistance.ToString("F1")}{Margin()}"
            : $"{Method}: no area. {_failure}";
        return string.Join(Environment.NewLine, Warnings.Select(warning => $"  warning: {warning}").Prepend(outcome));
    }

    private string Margin() => Surplus switch
    {
        > Rounding => $", {Notation.Number(100 * Surplus, 2)} % over",
        < -Rounding => $", {Notation.Number(-100 * Surplus, 2)} % short",
        _ => "",
    };
}
