namespace RcPlatform;

/// <summary>What the rows of one member came to. Of rows that are equally bad, the first governs.</summary>
public sealed class MemberResult
{
    private readonly RowResult[] _byCheck;

    internal MemberResult(string name, int checks, Section? section, string whyNoSection) =>
        (Name, _byCheck, Section, WhyNoSection) = (name, new RowResult[checks], section, whyNoSection);

    /// <summary>The member's name.</summary>
    public string Name { get; }

    /// <summary>Its section, or null if it was given none.</summary>
    public Section? Section { get; }

    /// <summary>The governing row of each check, in the order of the checks.</summary>
    public IReadOnlyList<RowResult> ByCheck => _byCheck.AsReadOnly();

    /// <summary>The worst failure, else the first row that was not judged, else the largest utilisation.</summary>
    public RowResult Governing => _byCheck.MaxBy(result => result.Severity)!;

    /// <summary>Whether every row passed every check.</summary>
    public bool Passed => FailedRows == 0 && UnjudgedRows == 0;

    /// <summary>The number of its rows.</summary>
    public long RowCount { get; private set; }

    /// <summary>The number of its rows that failed some check.</summary>
    public long FailedRows { get; private set; }

    /// <summary>The number of its rows that some check could not judge.</summary>
    public long UnjudgedRows { get; private set; }

    internal string WhyNoSection { get; }

    internal LoadSample Sample { get; } = new();

    /// <summary>The governing row and its outcome, on one line.</summary>
    public override string ToString() => Governing.ToString();

    internal void Add(RowResult[] results)
    {
        bool hasFailed = false, isUnjudged = false;
        double utilisation = 0;
        for (int i = 0; i < results.Length; i++)
        {
            var result = results[i];
            hasFailed |= result.Verdict == Verdict.Fail;
            isUnjudged |= result.Verdict == Verdict.NotCovered;
            utilisation = Math.Max(utilisation, result.Utilisation);
            if (RowCount == 0 || result.Severity.CompareTo(_byCheck[i].Severity) > 0)
            {
                _byCheck[i] = result;
            }
        }

        RowCount++;
        FailedRows += hasFailed ? 1 : 0;
        UnjudgedRows += isUnjudged ? 1 : 0;
        Sample.Add(results[0].Row.Forces, utilisation, hasFailed ? Verdict.Fail : isUnjudged ? Verdict.NotCovered : Verdict.Pass);
    }
}
