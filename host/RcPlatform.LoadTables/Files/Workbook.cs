using System.Collections.Concurrent;
using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml;

namespace RcPlatform;

/// <summary>
/// An xlsx file's list of sheets, and the texts and formats that they share. It is read here, and not by a library, since
/// no cell may be lost: ExcelDataReader gives a row of errors as an empty row, and both it and MiniExcel read "1,5" as 15.
/// </summary>
internal sealed partial class Workbook
{
    private const long Megabyte = 1 << 20;

    private readonly List<string> _texts = [];
    private readonly List<bool> _dateStyles = [];
    private readonly ConcurrentDictionary<string, bool> _verified = new();

    public Workbook(InputFile file)
    {
        File = file.Length <= Limits.WorkbookMegabytes * Megabyte
            ? file
            : throw file.Error($"the workbook is larger than {Limits.WorkbookMegabytes} MB, the limit. Save it as CSV.");
        try
        {
            using var stream = file.Open();
            using var zip = new ZipArchive(stream);
            ReadParts(zip);
        }
        catch (Exception error) when (error is IOException or InvalidDataException or XmlException)
        {
            throw file.Damaged(error);
        }
    }

    public InputFile File { get; }

    public List<Sheet> Sheets { get; } = [];

    /// <summary>The text of an <c>si</c> or <c>is</c> element: its runs, without their phonetic guides.</summary>
    public static string TextOf(XmlReader xml, bool isRun = false)
    {
        string text = "";
        for (int depth = xml.Depth; xml.MoveToChild(depth);)
        {
            text += xml.LocalName switch { "t" => xml.InnerText(), "r" when !isRun => TextOf(xml, isRun: true), _ => "" };
        }

        return text;
    }

    /// <summary>Restores the characters that XML cannot hold, such as <c>_x000D_</c>, and trims.</summary>
    public static string Decode(string text) => Line.Trim(XmlConvert.DecodeName(text)).ToString();

    public string SharedText(string index) => int.TryParse(index, out int i) && i >= 0 && i < _texts.Count
        ? _texts[i]
        : throw new InvalidDataException($"A cell refers to text {index}, which is missing.");

    public bool IsDateStyle(string? index) => int.TryParse(index, out int i) && _dateStyles.ElementAtOrDefault(i);

    public ZipArchiveEntry Part(ZipArchive zip, string name, int megabytes)
    {
        var part = ZipParts.Find(zip, name)
            ?? throw File.Error($"it is not an xlsx workbook, for it lacks '{name}'. Save the table as xlsx or CSV.");
        if (part.Length > megabytes * Megabyte)
        {
            throw File.Error($"its part '{name}' unpacks to more than {megabytes} MB, the limit. Save the table as CSV.");
        }

        if (!_verified.ContainsKey(name))
        {
            ZipParts.Verify(part);
            _verified[name] = true;
        }

        return part;
    }

    private static bool IsDateFormat(string id, string? code) => code is null
        ? int.TryParse(id, out int builtIn) && builtIn is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47)
            or (>= 50 and <= 58) or (>= 71 and <= 81)
        : Literal().Replace(code, "").Any("dDmMyYhH".Contains);

    [GeneratedRegex("""  "[^"]*" | \[[^\]]*\] | [\\_*].  """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Literal();

    private void ReadParts(ZipArchive zip)
    {
        var sheetParts = new Dictionary<string, string>();
        string main = MainPart(zip);
        foreach (var link in Links(zip, main))
        {
            string target = ZipParts.Resolve(main, link["Target"] ?? "");
            switch (link["Type"]?.Split('/')[^1])
            {
                case "worksheet":
                    sheetParts[link["Id"] ?? ""] = target;
                    break;
                case "sharedStrings" when _texts.Count == 0:
                    _texts.AddRange(Elements(zip, target).Where(xml => xml.LocalName == "si").Select(xml => Decode(TextOf(xml))));
                    break;
                case "styles" when _dateStyles.Count == 0:
                    ReadStyles(Elements(zip, target));
                    break;
            }
        }

        foreach (var sheet in Elements(zip, main).Where(xml => xml.LocalName == "sheet"))
        {
            var (name, isHidden) = (Decode(sheet["name"] ?? ""), sheet["state"] is "hidden" or "veryHidden");
            if (sheetParts.TryGetValue(sheet.AttributeInAnyNamespace("id") ?? "", out string? part))
            {
                Sheets.Add(Sheets.Count < Limits.Sheets
                    ? new XlsxSheet(this, name, part, isHidden)
                    : throw File.Error($"it has more than {Limits.Sheets} sheets, the limit."));
            }
        }
    }

    private string MainPart(ZipArchive zip)
    {
        var links = ZipParts.Find(zip, ZipParts.LinksOf("")) is null ? [] : Links(zip, "");
        string? target = links.Where(link => link["Type"]?.Split('/')[^1] == "officeDocument")
            .Select(link => link["Target"]).FirstOrDefault();
        return target?.EndsWith(".bin", StringComparison.OrdinalIgnoreCase) == true
            ? throw File.Error("it is a binary workbook (xlsb). Save the table as xlsx or CSV.")
            : ZipParts.Resolve("", target ?? "xl/workbook.xml");
    }

    private IEnumerable<XmlReader> Links(ZipArchive zip, string part) =>
        Elements(zip, ZipParts.LinksOf(part)).Where(xml => xml.LocalName == "Relationship");

    private void ReadStyles(IEnumerable<XmlReader> elements)
    {
        var codes = new Dictionary<string, string?>();
        string list = "";
        foreach (var xml in elements)
        {
            list = xml.Depth == 1 ? xml.LocalName : list;
            string id = xml["numFmtId"] ?? "";
            if ((list, xml.LocalName) is ("numFmts", "numFmt"))
            {
                codes[id] = xml["formatCode"];
            }
            else if ((list, xml.LocalName) is ("cellXfs", "xf"))
            {
                _dateStyles.Add(IsDateFormat(id, codes.GetValueOrDefault(id)));
            }
        }
    }

    private IEnumerable<XmlReader> Elements(ZipArchive zip, string name)
    {
        using var stream = Part(zip, name, Limits.UnpackedPartMegabytes).Open();
        using var text = new BoundedReader(new StreamReader(stream), XlsxSheet.RowMarkup, () => File.Error(
            $"its part '{name}' holds a text longer than {Limits.LineLength} characters, the limit."));
        using var xml = XmlReader.Create(text);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                text.StartRow();
                yield return xml;
            }
        }
    }
}
