namespace RcPlatform;

/// <summary>One check: its verdict, inputs, steps, tables and figures.</summary>
internal static class CheckSheet
{
    public static Markup Of(int number, CheckEntry check, Gallery gallery)
    {
        var result = check.Result;
        return $"""
            <section class="check" id="check-{number}">
            <header class="{Verdicts.Style(result.Verdict)}">
            <h3>{number}. {check.Title}<small>{result.Check.Name}</small></h3>
            <p>{Verdicts.Utilisation(result.Verdict, result.Utilisation)} {Verdicts.Badge(result.Verdict)}</p>
            </header>
            {Inputs.Of(result, gallery.ShowSection(result.Section))}
            {Steps(result.Steps)}
            <p class="conclusion {Verdicts.Style(result.Verdict)}">{Verdicts.Badge(result.Verdict)} {Conclusion(result)}</p>
            {result.Warnings.Select(Markup (warning) => $"<p class=\"warning\">{warning}</p>\n")}
            {Attempt.Each(result.Tables, Tables.Of, cause => gallery.Missing("A table", cause))}
            {gallery.Show(result.Figures)}
            </section>

            """;
    }

    private static string Conclusion(CheckResult result) =>
        double.IsFinite(result.Utilisation)
            ? $"Utilisation {Verdicts.Utilisation(result.Verdict, result.Utilisation)}, governed by {result.Governs}"
            : result.Governs;

    private static Markup Steps(IReadOnlyList<Step> steps) => steps.Count == 0
        ? (Markup)$"<p>No steps were recorded for this result.</p>"
        : $"<div class=\"steps\">\n{steps.Select(Row)}</div>";

    private static Markup Row(Step step) => step.Kind switch
    {
        StepKind.Heading => $"<h4>{step.Description}</h4>\n",
        StepKind.Note => $"<div class=\"step\"><p class=\"note\">{step.Description}</p><cite>{step.Clause}</cite></div>\n",
        _ => $"""
            <div class="step{Emphasis(step)}"><p>{step.Description}{(step.Kind == StepKind.Found ? "\u00A0†" : "")}</p>
            {Equation.Of(step)}<cite>{step.Clause}</cite></div>

            """,
    };

    private static string Emphasis(Step step) => step.Kind switch
    {
        StepKind.Criterion => step.Value >= 0 && !Wording.Exceeds(step.Value) ? " criterion pass" : " criterion fail",
        _ => "",
    };
}
