namespace RcPlatform;

/// <summary>A report's checks, each with its verdict, inputs, steps, tables and figures. What recurs is printed once.</summary>
internal sealed class CheckSheets(UnitSystem units, Gallery gallery, MaterialList materials)
{
    /// <summary>Fewer steps than this are quicker read again than looked up.</summary>
    private const int LeastStepsToRefer = 4;

    private readonly Dictionary<string, int> _firstCheckWith = [];

    public Markup Of(int number, CheckEntry check)
    {
        var result = check.Result;
        string style = Verdicts.Style(result.Verdict);
        return $"""
            <section class="check" id="check-{number}">
            <header class="{style}">
            <h3>{number}. {check.Title}<small>{result.Check.Name}</small></h3>
            <p>{Verdicts.Utilisation(result.Verdict, result.Utilisation)} {Verdicts.Badge(result.Verdict)}</p>
            </header>
            {LimitStates.Of(result, units)}
            {new Inputs(units).Of(result, materials.UsedBy(number), gallery.ShowSection(result.Section))}
            {Steps(number, result)}
            <p class="conclusion {style}">{Verdicts.Badge(result.Verdict)} {units.Convert(Conclusion(result))}</p>
            {result.Warnings.Select(Markup (warning) => $"<p class=\"warning\">{units.Convert(warning)}</p>\n")}
            {Attempt.Each(result.Tables, table => Tables.Of(table, units), cause => gallery.Missing("A table", cause))}
            {gallery.Show(result.Figures)}
            </section>

            """;
    }

    private static string Conclusion(CheckResult result) =>
        double.IsFinite(result.Utilisation)
            ? $"Utilisation {Verdicts.Utilisation(result.Verdict, result.Utilisation)}, governed by {result.Governs}"
            : result.Governs;

    private Markup Steps(int number, CheckResult result)
    {
        var blocks = StepBlock.Of(result.Steps).Where(block => !MaterialList.Takes(block, result.Section));
        return result.Steps.Count == 0
            ? (Markup)$"<p>No steps were recorded for this result.</p>"
            : $"<div class=\"steps\">\n{blocks.Select(block => Block(number, block))}</div>";
    }

    private Markup Block(int number, StepBlock block)
    {
        var rows = StepRows.Of(block.Steps, units);
        if (block.Heading.Length == 0)
        {
            return rows;
        }

        string heading = units.Convert(block.Heading), whole = heading + rows;
        bool mayRefer = !block.Judges && block.Steps.Length >= LeastStepsToRefer;
        if (mayRefer && !_firstCheckWith.TryAdd(whole, number) && _firstCheckWith[whole] is var first && first != number)
        {
            return $"<h4>{heading} <span class=\"earlier\">As in check {Verdicts.Link(first)}.</span></h4>\n";
        }

        return $"<h4>{heading}</h4>\n{rows}";
    }
}
