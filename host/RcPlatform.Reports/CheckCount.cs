namespace RcPlatform;

/// <summary>How a report's own checks came out. Those that only show the working of a table's members are left out.</summary>
internal sealed class CheckCount
{
    // A loop, since every run ends here and LINQ would slow a short one.
    public CheckCount(Entry[] entries)
    {
        foreach (var entry in entries)
        {
            if (entry is CheckEntry { IsDetail: false, Result.Verdict: var verdict })
            {
                All++;
                Failed += verdict == Verdict.Fail ? 1 : 0;
                NotCovered += verdict == Verdict.NotCovered ? 1 : 0;
            }
        }
    }

    public int All { get; }

    public int Failed { get; }

    public int NotCovered { get; }

    public int Passed => All - Failed - NotCovered;

    public override string ToString() => $"{Passed} of {Wording.Count(All, "check")} passed"
        + (Failed > 0 ? $", {Failed} failed" : "") + (NotCovered > 0 ? $", {NotCovered} not covered, which is no pass" : "");
}
