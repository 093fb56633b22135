namespace RcPlatform.Methods;

/// <summary>
/// A column's section under each pair of moments that is tried. A sheet with no steps takes over the trial of the worst,
/// which saves each row of a table a run of the solver.
/// </summary>
internal sealed class PairTrials(MemberCode code, Section section)
{
    private readonly List<(Forces Pair, Calculation Sheet)> _tried = new(capacity: 2);

    public double Utilisation(Forces pair)
    {
        var trial = Calculation.Unrecorded();
        code.CheckSection(section, pair, trial);
        _tried.Add((pair, trial));
        return trial.Utilisation;
    }

    public void Judge(Forces worst, Calculation sheet)
    {
        if (!sheet.IsRecording && _tried.Find(each => each.Pair == worst).Sheet is { } trial)
        {
            sheet.Append(trial);
        }
        else
        {
            code.CheckSection(section, worst, sheet);
        }
    }
}
