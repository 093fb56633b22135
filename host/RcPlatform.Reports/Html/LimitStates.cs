namespace RcPlatform;

/// <summary>What a check's verdict covers: a line for each of its limit states, and what it leaves out.</summary>
internal static class LimitStates
{
    public static Markup Of(CheckResult result, UnitSystem units)
    {
        Markup Row(LimitStateResult state) => $"""
            <tr><td>{state.Name}</td>{Verdicts.Cells(state.Verdict, state.Utilisation)}
            <td>{units.Convert(state.Governs)}</td></tr>

            """;
        Markup table = result.LimitStates.Count == 0 ? Markup.None : $"""
            <table class="states short">
            <thead><tr><th>Limit state</th>{Verdicts.Headers}</tr></thead>
            <tbody>
            {result.LimitStates.Select(Row)}</tbody>
            </table>

            """;
        return result.LeftOut.Count == 0
            ? table
            : $"{table}<p class=\"left-out\"><b>Left out:</b> {LeftOut(result, units)}</p>\n";
    }

    /// <summary>For the summary: each list of what is left out, once, with the checks that gave it.</summary>
    public static Markup LeftOutOf(CheckEntry[] checks, UnitSystem units)
    {
        Markup[] lines =
        [
            .. from check in checks.Index()
               where check.Item.Result.LeftOut.Count > 0
               group check.Index + 1 by LeftOut(check.Item.Result, units) into alike
               select (Markup)$"<p class=\"left-out\">{Verdicts.Checks([.. alike], "Check")}: {alike.Key}</p>\n",
        ];
        return lines.Length == 0 ? Markup.None : $"<h4>Left out, and to be checked otherwise</h4>\n{lines}";
    }

    private static string LeftOut(CheckResult result, UnitSystem units) =>
        units.Convert(string.Join("; ", result.LeftOut.Select(what => what.TrimEnd('.')))) + ".";
}
