namespace RcPlatform;

/// <summary>A verdict and a utilisation as they look anywhere on the page.</summary>
internal static class Verdicts
{
    /// <summary>The headers of <see cref="Cells"/>, and of the cell that follows them.</summary>
    public static Markup Headers => $"<th class=\"number\">Utilisation</th><th>Verdict</th><th>What governs</th>";

    public static string Style(Verdict verdict) => verdict switch { Verdict.Pass => "pass", Verdict.Fail => "fail", _ => "open" };

    public static Markup Badge(Verdict verdict) => $"<b class=\"badge {Style(verdict)}\">{Word(verdict)}</b>";

    public static string Utilisation(Verdict verdict, double utilisation) =>
        verdict == Verdict.NotCovered ? "–" : Numeral.Parse(Notation.Utilisation(utilisation)).ToString();

    /// <summary>Two cells of a table: the utilisation with its gauge, and the verdict. Met rules have no utilisation.</summary>
    public static Markup Cells(Verdict verdict, double? utilisation)
    {
        Markup used = utilisation is { } value ? (Markup)$"{Utilisation(verdict, value)}{Gauge(verdict, value)}" : $"–";
        return $"<td class=\"number\">{used}</td><td>{Badge(verdict)}</td>";
    }

    public static Markup Link(int check) => $"<a href=\"#check-{check}\">{check}</a>";

    /// <summary>Links to checks by their rising numbers: "checks 2, 4 to 9".</summary>
    public static Markup Checks(int[] numbers, string noun = "check")
    {
        var runs = numbers.Index().GroupBy(each => each.Item - each.Index, each => Link(each.Item))
            .Select(Markup (run) => run.Count() > 2 ? $"{run.First()} to {run.Last()}" : Markup.Join(", ", run));
        return $"{noun}{(numbers.Length == 1 ? "" : "s")} {Markup.Join(", ", runs)}";
    }

    private static string Word(Verdict verdict) =>
        verdict switch { Verdict.Pass => "PASS", Verdict.Fail => "FAIL", _ => "NOT COVERED" };

    private static Markup Gauge(Verdict verdict, double utilisation) => verdict == Verdict.NotCovered ? Markup.None : $"""
        <span class="gauge {Style(verdict)}"><span style="width:{100 * Math.Min(utilisation, 1)}%"></span></span>
        """;
}
