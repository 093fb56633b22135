namespace RcPlatform;

/// <summary>A verdict and a utilisation as they look anywhere on the page.</summary>
internal static class Verdicts
{
    public static string Style(Verdict verdict) => verdict switch { Verdict.Pass => "pass", Verdict.Fail => "fail", _ => "open" };

    public static Markup Badge(Verdict verdict) => $"<b class=\"badge {Style(verdict)}\">{Word(verdict)}</b>";

    public static string Utilisation(Verdict verdict, double utilisation) =>
        verdict == Verdict.NotCovered ? "–" : Numeral.Parse(Notation.Utilisation(utilisation)).ToString();

    /// <summary>Two cells of a table: the utilisation with its gauge, and the verdict.</summary>
    public static Markup Cells(Verdict verdict, double utilisation) =>
        $"<td class=\"number\">{Utilisation(verdict, utilisation)}{Gauge(verdict, utilisation)}</td><td>{Badge(verdict)}</td>";

    public static Markup Link(int check) => $"<a href=\"#check-{check}\">{check}</a>";

    private static string Word(Verdict verdict) =>
        verdict switch { Verdict.Pass => "PASS", Verdict.Fail => "FAIL", _ => "NOT COVERED" };

    private static Markup Gauge(Verdict verdict, double utilisation) => verdict == Verdict.NotCovered ? Markup.None : $"""
        <span class="gauge {Style(verdict)}"><span style="width:{100 * Math.Min(utilisation, 1)}%"></span></span>
        """;
}
