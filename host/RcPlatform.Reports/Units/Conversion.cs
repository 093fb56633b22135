using System.Globalization;

namespace RcPlatform;

/// <summary>Turns tables and charts, whose numbers are in the units that their labels state. In SI they stay as given.</summary>
internal static class Conversion
{
    /// <summary>Columns of the user's own names, where "Slab 200 mm" is no quantity.</summary>
    private static readonly string[] NameColumns = ["Member", "Members", "Group", "Case", "Specimen"];

    public static Chart In(this Chart chart, UnitSystem units)
    {
        if (units == UnitSystem.SI)
        {
            return chart;
        }

        bool hasPlaces = chart.Categories.Count > 0 || chart.Series.Any(series => series.Style == SeriesStyle.Columns);
        var (x, y) = (hasPlaces ? new(chart.XLabel) : UnitLabel.Of(chart.XLabel, units), UnitLabel.Of(chart.YLabel, units));
        var turned = new Chart(units.Convert(chart.Title), x.Text, y.Text)
        {
            EqualScales = chart.EqualScales,
            Categories = chart.Categories,
        };
        foreach (var series in chart.Series)
        {
            string name = units.Convert(series.Name);
            var points = series.Points.Select(point => (X: point.X * x.Factor, Y: point.Y * y.Factor));
            turned = series.Style switch
            {
                SeriesStyle.Line => turned.WithLine(name, points),
                SeriesStyle.Dashed => turned.WithDashedLine(name, points),
                SeriesStyle.Points => turned.WithPoints(name, points),
                _ => turned.WithColumns(name, points.Select(point => point.Y)),
            };
        }

        return turned;
    }

    public static Table In(this Table table, UnitSystem units)
    {
        if (units == UnitSystem.SI)
        {
            return table;
        }

        UnitLabel[] headers = [.. table.Columns.Select((_, column) => Header(table, column, units))];
        object? Turned(object? cell, int column) => cell switch
        {
            double number => number * headers[column].Factor,
            string text when headers[column].Factor != 1 && Number(text) is { } number => number * headers[column].Factor,
            string text when !NameColumns.Contains(table.Columns[column]) => units.Convert(text),
            _ => cell,
        };
        return new(
            units.Convert(table.Title), headers.Select(header => header.Text),
            table.Rows.Select(row => row.Select(Turned).ToArray()));
    }

    /// <summary>A column with numbers that cannot be turned, such as "300 × 600", keeps its unit.</summary>
    private static UnitLabel Header(Table table, int column, UnitSystem units)
    {
        bool IsStuck(string text) => text.Any(char.IsAsciiDigit) && Number(text) is null && units.Convert(text) == text;
        var header = UnitLabel.Of(table.Columns[column], units);
        return header.Factor != 1 && table.Rows.Select(row => row[column]).OfType<string>().Any(IsStuck)
            ? new(table.Columns[column])
            : header;
    }

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;
}
