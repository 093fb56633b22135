namespace RcPlatform;

/// <summary>Many members that were checked or sized together, as from a load table.</summary>
/// <param name="Title">What the script called them.</param>
/// <param name="Outcome">Their counts of members and rows, as a sentence with no full stop.</param>
/// <param name="Members">Every one of them.</param>
internal sealed record MemberBatch(string Title, string Outcome, IReadOnlyList<MemberLine> Members)
{
    public bool Passed => Members.All(member => member.Verdict == Verdict.Pass);

    /// <summary>The members that do not pass: the failed ones, worst first, and then those that were not judged.</summary>
    public IEnumerable<MemberLine> NotPassed => Members.Where(member => member.Verdict != Verdict.Pass)
        .OrderBy(member => member.Verdict != Verdict.Fail).ThenByDescending(member => member.Utilisation);

    public override string ToString() => $"{Title}: {Outcome}.";
}

/// <summary>What was found for one member of a <see cref="MemberBatch"/>.</summary>
internal sealed record MemberLine(
    string Name, Verdict Verdict, double Utilisation, string Governs, long Rows, long FailedRows = 0, long UnjudgedRows = 0);
