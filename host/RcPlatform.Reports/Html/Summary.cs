namespace RcPlatform;

/// <summary>What a reader must see first: every verdict and every warning.</summary>
internal static class Summary
{
    public static Markup Of(Entry[] entries, int omissions)
    {
        CheckEntry[] checks = [.. entries.OfType<CheckEntry>()];
        var failed = entries.OfType<WarningEntry>().Where(entry => entry.Fails)
            .Select(Markup (entry) => $"<p class=\"headline fail\">{entry.Text}</p>").ToList();
        return $"""
            <section id="summary">
            {(failed.Count > 0 ? Markup.Join("\n", failed) : Headline(checks))}
            {(checks.Length == 0 ? Markup.None : Verdicts(checks))}
            {Warnings(entries, checks, omissions)}
            </section>
            """;
    }

    public static string Style(Verdict verdict) => verdict switch { Verdict.Pass => "pass", Verdict.Fail => "fail", _ => "open" };

    public static Markup Badge(Verdict verdict) => $"<b class=\"badge {Style(verdict)}\">{Word(verdict)}</b>";

    public static string Utilisation(CheckResult result) =>
        result.Verdict == Verdict.NotCovered ? "–" : Numeral.Parse(Notation.Utilisation(result.Utilisation)).ToString();

    public static Markup Link(int check) => $"<a href=\"#check-{check}\">{check}</a>";

    private static string Word(Verdict verdict) =>
        verdict switch { Verdict.Pass => "PASS", Verdict.Fail => "FAIL", _ => "NOT COVERED" };

    private static Markup Headline(CheckEntry[] checks)
    {
        int Count(Verdict verdict) => checks.Count(check => check.Result.Verdict == verdict);
        var (passed, failed, open) = (Count(Verdict.Pass), Count(Verdict.Fail), Count(Verdict.NotCovered));
        if (passed == checks.Length)
        {
            return passed switch
            {
                0 => $"<p class=\"headline\">This report holds no checks.</p>",
                1 => $"<p class=\"headline pass\">The check passes.</p>",
                _ => $"<p class=\"headline pass\">All {passed} checks pass.</p>",
            };
        }

        (int Count, string Outcome)[] tally = [(failed, "failed"), (open, "not covered by the method"), (passed, "passed")];
        var outcomes = Markup.Join(", ", from item in tally where item.Count > 0 select (Markup)$"{item.Count} {item.Outcome}");
        string style = Style(failed > 0 ? Verdict.Fail : Verdict.NotCovered);
        return $"<p class=\"headline {style}\">{Wording.Count(checks.Length, "check")}: {outcomes}.</p>";
    }

    private static Markup Verdicts(CheckEntry[] checks) => $"""
        <table class="verdicts">
        <thead><tr><th>No.</th><th>Check</th><th class="number">Utilisation</th><th>Verdict</th><th>What governs</th></tr></thead>
        <tbody>
        {checks.Select((check, index) => Row(index + 1, check.Title, check.Result))}</tbody>
        </table>
        """;

    private static Markup Row(int number, string title, CheckResult result) => $"""
        <tr><td>{Link(number)}</td><td>{title}<small>{result.Check.Name}</small></td>
        <td class="number">{Utilisation(result)}{Gauge(result)}</td><td>{Badge(result.Verdict)}</td><td>{result.Governs}</td></tr>

        """;

    private static Markup Gauge(CheckResult result) => result.Verdict == Verdict.NotCovered ? Markup.None : $"""
        <span class="gauge {Style(result.Verdict)}"><span style="width:{100 * Math.Min(result.Utilisation, 1)}%"></span></span>
        """;

    private static Markup Warnings(Entry[] entries, CheckEntry[] checks, int omissions)
    {
        var ofChecks = checks
            .SelectMany((check, index) => check.Result.Warnings.Select(warning => (Warning: warning, Check: Link(index + 1))))
            .GroupBy(item => item.Warning, item => item.Check);
        List<Markup> warnings =
        [
            .. entries.OfType<WarningEntry>().Where(entry => !entry.Fails).Distinct().Select(Markup (entry) => $"{entry.Text}"),
            .. ofChecks.Select(Markup (alike) =>
                $"{(alike.Count() == 1 ? "Check" : "Checks")} {Markup.Join(", ", alike)}: {alike.Key}"),
        ];
        if (omissions > 0)
        {
            warnings.Add($"Figures or tables that could not be made: {omissions}. A note stands in the place of each.");
        }

        return warnings.Count == 0
            ? Markup.None
            : $"<h4>Warnings</h4>\n{warnings.Select(Markup (warning) => $"<p class=\"warning\">{warning}</p>\n")}";
    }
}
