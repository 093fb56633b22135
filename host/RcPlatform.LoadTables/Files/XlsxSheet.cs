using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace RcPlatform;

/// <summary>A sheet of an xlsx workbook.</summary>
internal sealed class XlsxSheet(Workbook book, string name, string partName, bool isHidden) : Sheet(book.File, name, isHidden)
{
    /// <summary>The XML of one row: enough for the longest line, and for a format on each of a sheet's 16,384 columns.</summary>
    public const int RowMarkup = 10 * Limits.LineLength;

    public override string Format => "xlsx workbook";

    protected override IEnumerable<Line> Read(Stream stream)
    {
        int number = 0;
        using var zip = new ZipArchive(stream);
        var part = book.Part(zip, partName, Limits.UnpackedSheetMegabytes);
        using var text = new BoundedReader(new StreamReader(part.Open()), RowMarkup, () => TooLong(number));
        using var xml = XmlReader.Create(text);
        while (xml.Read() && (xml.LocalName, xml.NodeType) is not ("sheetData", XmlNodeType.EndElement))
        {
            if ((xml.LocalName, xml.NodeType) is not ("row", XmlNodeType.Element))
            {
                continue;
            }

            text.StartRow();
            int previous = number;
            number = int.TryParse(xml["r"], CultureInfo.InvariantCulture, out int stated) ? stated : number + 1;
            if (number <= previous || number > Limits.SheetRows)
            {
                throw Error(number, $"the sheet is damaged: its rows must run in order from 1 to {Limits.SheetRows}.");
            }

            if (ReadRow(xml, number, (double)text.Position / part.Length) is { Count: > 0 } line)
            {
                yield return line;
            }
        }
    }

    private static int? ColumnOf(string? reference)
    {
        int column = 0;
        for (int i = 0; i < Math.Min(reference?.Length ?? 0, 4) && char.IsAsciiLetter(reference![i]); i++)
        {
            column = 26 * column + char.ToUpperInvariant(reference[i]) - 'A' + 1;
        }

        return column > 0 ? column - 1 : null;
    }

    private static string DateOf(double days) => days is >= 0 and < 2.9e6 ? DateOf(DateTime.FromOADate(days)) : "date";

    private Line ReadRow(XmlReader xml, int number, double progress)
    {
        var (cells, numbers) = (new List<string>(), new List<bool>());
        int column = -1, length = 0;
        for (int depth = xml.Depth; xml.MoveToChild(depth);)
        {
            column = ColumnOf(xml["r"]) ?? column + 1;
            if (ReadCell(xml) is not ({ Length: > 0 } text, var isNumber))
            {
                continue;
            }

            length += text.Length;
            if (column >= Limits.Columns || length > Limits.LineLength)
            {
                throw column >= Limits.Columns ? TooManyColumns(number) : TooLong(number);
            }

            while (cells.Count <= column)
            {
                cells.Add("");
                numbers.Add(false);
            }

            (cells[column], numbers[column]) = (text, isNumber);
        }

        return new Line(number, [.. cells], progress) { StoredNumbers = [.. numbers] };
    }

    private (string Text, bool IsNumber) ReadCell(XmlReader xml)
    {
        var (type, style, value, hasFormula) = (xml["t"] ?? "n", xml["s"], "", false);
        for (int depth = xml.Depth; xml.MoveToChild(depth);)
        {
            hasFormula |= xml.LocalName == "f";
            value = xml.LocalName switch { "v" => xml.InnerText(), "is" => Workbook.TextOf(xml), _ => value };
        }

        return type switch
        {
            not "str" when value.Length == 0 => (hasFormula ? "formula with no saved value" : "", false),
            "s" => (book.SharedText(value), false),
            "b" => (value == "0" ? "FALSE" : "TRUE", false),
            "n" when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
                book.IsDateStyle(style) ? (DateOf(number), false) : (number.ToString(CultureInfo.InvariantCulture), true),
            _ => (Workbook.Decode(value), false),
        };
    }
}
