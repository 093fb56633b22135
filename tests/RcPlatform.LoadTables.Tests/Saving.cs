using System.Globalization;
using System.Security;
using System.Text;

namespace RcPlatform.LoadTables.Tests;

/// <summary>The ordinary ways to save a table. A test has "|" between its cells, and "¶" for a break in a cell.</summary>
internal static class Saving
{
    public static string[] Ways => ["xlsx", "xls", "commas", "semicolons", "tabs"];

    public static string[][] Cells(string table) =>
        [.. table.ReplaceLineEndings("\n").Split('\n').Select(row => row.Replace('¶', '\n').Split('|'))];

    public static double? NumberIn(string cell) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;

    public static byte[] As(string way, params (string Name, string[][] Rows)[] sheets) => way switch
    {
        "xlsx" => Xlsx.Book([.. sheets.Select(sheet => (sheet.Name, string.Concat(sheet.Rows.Select(XmlRow))))]),
        "xls" => Xls.Book(sheets),
        "commas" => Text(sheets[^1].Rows, ',', '.', Encoding.UTF8),
        "semicolons" => Text(sheets[^1].Rows, ';', ',', Encoding.UTF8),
        _ => Text(sheets[^1].Rows, '\t', '.', Encoding.Unicode),
    };

    private static string XmlRow(string[] cells) => Xlsx.Row(
        [.. cells.Select(cell => NumberIn(cell) is null ? Xlsx.Text(SecurityElement.Escape(cell)) : Xlsx.Number(cell))]);

    /// <summary>As Excel saves a sheet: every row as wide as the widest.</summary>
    private static byte[] Text(string[][] rows, char separator, char mark, Encoding encoding)
    {
        int width = rows.Max(row => row.Length);
        string Cell(string text) => NumberIn(text) is not null ? text.Replace('.', mark)
            : text.Contains(separator) || text.Contains('\n') ? $"\"{text}\""
            : text;

        var lines = rows.Select(row => string.Join(separator, row.Select(Cell)) + new string(separator, width - row.Length));
        return [.. encoding.Preamble, .. encoding.GetBytes(string.Join("\r\n", lines))];
    }
}
