namespace RcPlatform;

/// <summary>What the rows of one member came to. Of rows that are equally bad, the first governs.</summary>
public sealed class MemberResult
{
    private readonly RowResult[] _byCheck;

    // Most rows are no worse than the worst so far, and are told from it here without a visit to that result.
    private readonly (int Rank, double Utilisation)[] _severities;
    private bool _lacksRows;

    internal MemberResult(string name, MemberPlan plan)
    {
        (Name, Plan, _byCheck) = (name, plan, new RowResult[plan.Checks.Checks.Length]);
        _severities = [.. _byCheck.Select(_ => (-1, 0.0))];
    }

    /// <summary>The member's name.</summary>
    public string Name { get; }

    /// <summary>Its section, or null if it was given none.</summary>
    public Section? Section => Plan.Section;

    /// <summary>The governing row of each check, in the order of the checks.</summary>
    public IReadOnlyList<RowResult> ByCheck => _byCheck.AsReadOnly();

    /// <summary>The worst failure, else the first row that was not judged, else the largest utilisation.</summary>
    public RowResult Governing => _byCheck.MaxBy(result => result.Severity)!;

    /// <summary>Whether every row passed every check, and every check had a row.</summary>
    public bool Passed => FailedRows == 0 && UnjudgedRows == 0 && !_lacksRows;

    /// <summary>The number of its rows that some check took.</summary>
    public long RowCount { get; private set; }

    /// <summary>The number of its rows that failed some check.</summary>
    public long FailedRows { get; private set; }

    /// <summary>The number of its rows that some check could not judge.</summary>
    public long UnjudgedRows { get; private set; }

    internal MemberPlan Plan { get; }

    internal LoadSample Sample { get; } = new();

    /// <summary>The governing row and its outcome, on one line.</summary>
    public override string ToString() => Governing.ToString();

    /// <summary>Ends its rows. A check that got none of them has not judged it, and the results say so.</summary>
    internal List<RowResult> Close()
    {
        var idle = new List<RowResult>();
        foreach (int i in Enumerable.Range(0, _byCheck.Length).Where(i => _byCheck[i] is null))
        {
            _byCheck[i] = new RowResult(new LoadRow(Name, "", default), Plan.Checks.Checks[i], Plan.Checks.WhyNoRows(i));
            idle.Add(_byCheck[i]);
        }

        _lacksRows = idle.Count > 0;
        return idle;
    }

    /// <summary>Takes the results of one row, and the places of their checks among all of its own.</summary>
    internal void Add(int[] checks, RowResult[] results)
    {
        bool hasFailed = false, isUnjudged = false;
        double utilisation = 0;
        for (int i = 0; i < results.Length; i++)
        {
            var result = results[i];
            hasFailed |= result.Verdict == Verdict.Fail;
            isUnjudged |= result.Verdict == Verdict.NotCovered;
            utilisation = Math.Max(utilisation, result.Utilisation);
            if (result.Severity.CompareTo(_severities[checks[i]]) > 0)
            {
                (_byCheck[checks[i]], _severities[checks[i]]) = (result, result.Severity);
            }
        }

        RowCount++;
        FailedRows += hasFailed ? 1 : 0;
        UnjudgedRows += isUnjudged ? 1 : 0;
        Sample.Add(results[0].Row.Forces, utilisation, hasFailed ? Verdict.Fail : isUnjudged ? Verdict.NotCovered : Verdict.Pass);
    }
}
