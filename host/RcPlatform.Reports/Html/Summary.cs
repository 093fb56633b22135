namespace RcPlatform;

/// <summary>What a reader must see first: every verdict, with the failures on top, and every warning.</summary>
internal static class Summary
{
    private const int MostMembersNamed = 25;

    public static Markup Of(Entry[] entries, int omissions, UnitSystem units)
    {
        CheckEntry[] checks = [.. entries.OfType<CheckEntry>()];
        MemberBatch[] batches = [.. entries.OfType<BatchEntry>().Select(entry => entry.Batch)];
        return $"""
            <section id="summary">
            {Headlines(entries, batches, units)}{batches.Where(batch => !batch.Passed).Select(batch => NotPassed(batch, units))}
            {(checks.Length == 0 ? Markup.None : Checks(checks, units))}
            {WarningList.Of(entries, omissions, units)}{LimitStates.LeftOutOf(checks, units)}
            </section>
            """;
    }

    private static Markup Headline(string style, string text) => $"<p class=\"headline {style}\">{text}</p>\n";

    private static List<Markup> Headlines(Entry[] entries, MemberBatch[] batches, UnitSystem units)
    {
        var count = new CheckCount(entries);
        bool isComplete = !entries.OfType<AbandonedEntry>().Any();
        var failures = entries.OfType<WarningEntry>().Where(entry => entry.Fails || entry is AbandonedEntry)
            .OrderBy(entry => entry.Fails).Select(entry => entry.In(units)).Distinct();
        List<Markup> headlines = [.. failures.Select(text => Headline("fail", text))];
        if (count.Passed < count.All)
        {
            headlines.Add(Headline(Verdicts.Style(count.Failed > 0 ? Verdict.Fail : Verdict.NotCovered), Mixed(count)));
        }

        // Beside a failure, nothing that passes is set in the colour and size of a verdict.
        bool allPass = headlines.Count == 0;
        var passing = batches.Where(batch => batch.Passed && isComplete);
        headlines.AddRange(
            passing.Select(Markup (batch) => allPass ? Headline("pass", $"{batch}") : $"<p>{batch.ToString()}</p>\n"));
        if (allPass && count.All > 0)
        {
            headlines.Add(Headline("pass", AllPass(count.All, batches.Length > 0 ? "other check" : "check")));
        }

        return headlines.Count > 0 ? headlines : [Headline("", "This report holds no checks.")];
    }

    private static string AllPass(int count, string noun) =>
        count == 1 ? $"The {noun} passes." : $"All {Wording.Count(count, noun)} pass.";

    private static string Mixed(CheckCount count)
    {
        (int Count, string Outcome)[] tally =
            [(count.Failed, "failed"), (count.NotCovered, "not covered by the method"), (count.Passed, "passed")];
        var outcomes = from item in tally where item.Count > 0 select $"{item.Count} {item.Outcome}";
        return $"{Wording.Count(count.All, "check")}: {string.Join(", ", outcomes)}.";
    }

    private static Markup NotPassed(MemberBatch batch, UnitSystem units)
    {
        MemberLine[] members = [.. batch.NotPassed];
        string which = members.Length > MostMembersNamed ? $"the worst {MostMembersNamed} of the {members.Length}" : "the";
        Markup Row(MemberLine member) => $"""
            <tr><td>{member.Name}</td><td class="number">{member.FailedRows + member.UnjudgedRows} of {member.Rows}</td>
            {Verdicts.Cells(member.Verdict, member.Utilisation)}<td>{units.Convert(member.Governs)}</td></tr>

            """;
        return $"""
            <table class="verdicts members">
            <caption>{batch.Title}: {which} members that do not pass</caption>
            <thead><tr><th>Member</th><th class="number">Rows</th>{Verdicts.Headers}</tr></thead>
            <tbody>
            {members.Take(MostMembersNamed).Select(Row)}</tbody>
            </table>

            """;
    }

    private static Markup Checks(CheckEntry[] checks, UnitSystem units)
    {
        Markup Row(int number, string title, CheckResult result) => $"""
            <tr><td>{Verdicts.Link(number)}</td><td>{title}<small>{result.Check.Name}</small></td>
            {Verdicts.Cells(result.Verdict, result.Utilisation)}<td>{units.Convert(result.Governs)}</td></tr>

            """;
        var rows = checks.Index().OrderBy(check => check.Item.Result.Passed)
            .Select(check => Row(check.Index + 1, check.Item.Title, check.Item.Result));
        Markup caption = checks.Any(check => check.IsDetail) ? $"<caption>Checks whose working is shown</caption>" : Markup.None;
        return $"""
            <table class="verdicts">{caption}
            <thead><tr><th>No.</th><th>Check</th>{Verdicts.Headers}</tr></thead>
            <tbody>
            {rows}</tbody>
            </table>
            """;
    }
}
