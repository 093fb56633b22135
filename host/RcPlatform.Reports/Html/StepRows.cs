namespace RcPlatform;

/// <summary>Steps as rows: what the value is, its equation, and its clause. Plain values in a row share two columns.</summary>
internal static class StepRows
{
    /// <summary>The longest clause, and the longest symbol, that leave room in half a line.</summary>
    private const int ShortClause = 32, ShortSymbol = 12;

    public static Markup Of(IReadOnlyList<Step> steps, UnitSystem units)
    {
        var rows = new Markup();
        for (int at = 0; at < steps.Count;)
        {
            Step[] values = [.. steps.Skip(at).TakeWhile(IsShort)];
            rows.Add(values.Length > 1
                ? $"<div class=\"values\">{values.Select(step => Row(step, units))}</div>"
                : Row(steps[at], units));
            at += Math.Max(values.Length, 1);
        }

        return rows;
    }

    private static bool IsShort(Step step) =>
        step is { Kind: StepKind.Given or StepKind.Found, Clause.Length: <= ShortClause, Symbol.Length: <= ShortSymbol };

    private static Markup Row(Step step, UnitSystem units)
    {
        string words = units.Convert(step.Description);
        return step.Kind == StepKind.Note
            ? (Markup)$"<div class=\"step\"><p class=\"note\">{words}</p><cite>{step.Clause}</cite></div>\n"
            : $"""
                <div class="step{Emphasis(step)}"><p>{words}{(step.Kind == StepKind.Found ? "\u00A0†" : "")}</p>
                {Equation.Of(step, units)}<cite>{step.Clause}</cite></div>

                """;
    }

    private static string Emphasis(Step step) => step.Kind switch
    {
        StepKind.Criterion => step.Value >= 0 && !Wording.Exceeds(step.Value) ? " criterion pass" : " criterion fail",
        _ => "",
    };
}
