namespace RcPlatform;

/// <summary>The page: the summary first, and then the report's entries in order.</summary>
internal static class HtmlReport
{
    public static string Write(Report report)
    {
        var entries = report.Entries;
        var gallery = new Gallery();
        var body = Body(entries, gallery);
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
            {StyleSheet()}</style>
            </head>
            <body>
            <h1>{report.Title}<small>{report.Provenance?.Script}</small></h1>
            {Summary.Of(entries, gallery.Omissions)}
            {Basis.Of(report.Provenance, [.. entries.OfType<CheckEntry>()])}
            {body}
            </body>
            </html>

            """;
        return page.ToString();
    }

    private static Markup Body(Entry[] entries, Gallery gallery)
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
                WarningEntry warning => $"<p class=\"warning\">{warning.Text}</p>\n",
                ValueEntry value =>
                    $"<p class=\"named\"><span>{value.Name}</span> <b>{Numeral.Text(value.BaseValue, value.Unit)}</b></p>\n",
                TableEntry table => Tables.Of(table.Table),
                FigureEntry figure => gallery.Show(figure.Figure),
                CheckEntry check => CheckSheet.Of(++checks, check, gallery),
                _ => throw new System.Diagnostics.UnreachableException(),
            });
        }

        return body;
    }

    private static Markup StyleSheet()
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css")!);
        var css = new Markup();
        css.AppendLiteral(reader.ReadToEnd());
        return css;
    }
}
