namespace RcPlatform;

// A member's check: several limit states on one sheet, rules that are met or broken, and what it leaves out.
public sealed partial class Calculation
{
    private const string NoBrokenRule = "no broken rule";

    private List<LimitStateResult>? _limitStates;
    private List<string>? _leftOut;

    /// <summary>The greatest utilisation so far: zero before any criterion, and infinite if the case is not covered.</summary>
    public double Utilisation => _notCovered is null ? Governing?.Utilisation ?? 0 : double.PositiveInfinity;

    internal IReadOnlyList<LimitStateResult> LimitStates => _limitStates ?? (IReadOnlyList<LimitStateResult>)[];

    internal IReadOnlyList<string> LeftOut => _leftOut ?? (IReadOnlyList<string>)[];

    /// <summary>
    /// Begins a limit state, such as "Shear". What is judged from here on makes its line of the result's table.
    /// </summary>
    public void Begin(string limitState)
    {
        if (IsRecording)
        {
            _limitStates?.RemoveAll(earlier => earlier.IsEmpty);
            (_limitStates ??= []).Add(new LimitStateResult(Require.NotNull(limitState)));
        }
    }

    /// <summary>
    /// A detailing rule, as what is needed over what is provided. A met rule does not count towards the utilisation; a broken
    /// one fails the check with its ratio.
    /// </summary>
    /// <returns>Whether the rule is met.</returns>
    public bool Rule(string symbol, Term ratio, string description, string clause = "")
    {
        if (double.IsPositiveInfinity(ratio.Value))
        {
            Fail(description);
            return false;
        }

        if (!(ratio.Value <= Rounding.PassLimit))
        {
            Criterion(symbol, ratio, description, clause);
            return false;
        }

        Governing ??= (0, NoBrokenRule);
        if (IsRecording)
        {
            _limitStates?[^1].Meet(NoBrokenRule);
            Let(symbol, ratio, Unit.None, $"{description}: met", clause);
        }

        return true;
    }

    /// <summary>Names something that the verdict does not cover, such as "deflection". A repeated one is kept once.</summary>
    public void LeavesOut(string what)
    {
        if (IsRecording && !(_leftOut ??= []).Contains(what))
        {
            _leftOut.Add(what);
        }
    }

    /// <summary>Tries each case on a sheet of its own, and works the one with the greatest utilisation on this sheet.</summary>
    public void WorstOf<T>(IReadOnlyList<T> cases, Action<Calculation, T> work)
    {
        Require.NotNull(work);
        Require.Positive(Require.NotNull(cases).Count, "the number of cases");
        work(this, cases.Count == 1 ? cases[0] : cases.MaxBy(each => UtilisationOf(each, work))!);
    }

    /// <summary>Works a check. What it does not cover, or cannot carry, ends that check alone.</summary>
    internal void Work(IDesignCheck check, Section section, Forces forces)
    {
        try
        {
            check.Calculate(section, forces, this);
        }
        catch (NotCoveredException reason)
        {
            NotCovered(reason.Message);
        }
        catch (BeyondResistanceException reason)
        {
            Fail(reason.Message);
        }
    }

    /// <summary>Takes over the verdict of another sheet, whose steps are appended to these.</summary>
    public void Append(Calculation other)
    {
        if (Require.NotNull(other).Governing is var (utilisation, name))
        {
            Count(utilisation, name);
        }

        if (other._notCovered is { } reason)
        {
            _notCovered = _notCovered is null ? reason : $"{_notCovered} {reason}";
            _limitStates?[^1].NotCovered(reason);
        }

        other._warnings?.ForEach(Warn);
        other._leftOut?.ForEach(LeavesOut);
        if (IsRecording)
        {
            (_steps ??= []).AddRange(other.Steps);
            (_figures ??= []).AddRange(other.Figures);
            (_tables ??= []).AddRange(other.Tables);
        }
    }

    private static double UtilisationOf<T>(T each, Action<Calculation, T> work)
    {
        var trial = Unrecorded();
        work(trial, each);
        return trial.Utilisation;
    }

    private void Count(double utilisation, string name)
    {
        if (Governing is not { } largest || utilisation > largest.Utilisation)
        {
            Governing = (utilisation, name);
        }

        _limitStates?[^1].Count(utilisation, name);
    }
}
