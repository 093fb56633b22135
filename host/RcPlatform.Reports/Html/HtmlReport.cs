namespace RcPlatform;

/// <summary>The page: the summary first, and then the report's entries in order.</summary>
internal static class HtmlReport
{
    public static string Write(Report report)
    {
        var entries = report.Entries;
        var units = report.Units;
        CheckEntry[] checks = [.. entries.OfType<CheckEntry>()];
        var (gallery, materials) = (new Gallery(units), new MaterialList(checks.Select(check => check.Result), units));
        Markup body = $"{materials.ToMarkup(gallery)}\n{Body(entries, units, gallery, new(units, gallery, materials))}";
        string title = report.Provenance is { } source ? $"{report.Title}: {source.Script}" : report.Title;
        Markup page = $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8"/>
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:"/>
            <meta name="viewport" content="width=device-width, initial-scale=1"/>
            <meta name="generator" content="RcPlatform {Provenance.ProductVersion}"/>
            <link rel="icon" href="data:,"/>
            <title>{title}</title>
            <style>
            {StyleSheet()}{TitleBlock.FooterRule(report)}</style>
            </head>
            <body>
            {TitleBlock.Of(report)}
            <h1>{report.Title}<small>{report.Provenance?.Script}</small></h1>
            {Summary.Of(entries, gallery.Omissions, units)}
            {Basis.Of(report.Provenance, checks, units)}
            {body}
            </body>
            </html>

            """;
        return page.ToString();
    }

    private static Markup Body(Entry[] entries, UnitSystem units, Gallery gallery, CheckSheets sheets)
    {
        var body = new Markup();
        int checks = 0;
        foreach (var entry in entries)
        {
            body.Add(entry switch
            {
                HeadingEntry heading => $"<h2>{heading.Text}</h2>\n",
                TextEntry text => $"<p class=\"text\">{text.Text}</p>\n",
                BatchEntry or DiagnosticEntry => Markup.None,
                WarningEntry warning => $"<p class=\"warning\">{warning.In(units)}</p>\n",
                ValueEntry value => Value(value, units),
                TableEntry table => Tables.Of(table.Table, units),
                FigureEntry figure => gallery.Show(figure.Figure),
                CheckEntry check => sheets.Of(++checks, check),
                _ => throw new System.Diagnostics.UnreachableException(),
            });
        }

        return body;
    }

    private static Markup Value(ValueEntry value, UnitSystem units)
    {
        // A script that names a US unit in an SI report means it.
        var unit = units == UnitSystem.SI ? value.Unit : units.For(value.Unit);
        return $"<p class=\"named\"><span>{value.Name}</span> <b>{Numeral.Text(value.BaseValue, unit)}</b></p>\n";
    }

    private static Markup StyleSheet()
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css")!);
        var css = new Markup();
        css.AppendLiteral(reader.ReadToEnd());
        return css;
    }
}
