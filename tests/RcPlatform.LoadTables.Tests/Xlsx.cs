using System.IO.Compression;

namespace RcPlatform.LoadTables.Tests;

/// <summary>Writes workbooks part by part, after ECMA-376.</summary>
internal static class Xlsx
{
    private const string Main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static string Text(string text) => $"<c t=\"inlineStr\"><is><t>{text}</t></is></c>";

    public static string Number(string text) => $"<c><v>{text}</v></c>";

    public static string Row(params string[] cells) => $"<row>{string.Concat(cells)}</row>";

    public static byte[] Book(params (string Name, string Rows)[] sheets) => Zip(Parts(sheets));

    public static (string Name, string Xml)[] Parts(params (string Name, string Rows)[] sheets) =>
    [
        ("xl/workbook.xml", $"<workbook {Main} xmlns:r=\"{Links}\"><sheets>" + string.Concat(sheets.Select((sheet, i) =>
            $"<sheet name=\"{sheet.Name}\" state=\"{(sheet.Name == "hidden" ? "hidden" : "visible")}\" r:id=\"r{i}\"/>"))
            + "</sheets></workbook>"),
        ("xl/_rels/workbook.xml.rels", "<Relationships>" + string.Concat(sheets.Select((_, i) =>
            $"<Relationship Id=\"r{i}\" Type=\"{Links}/worksheet\" Target=\"/xl/worksheets/{i}.xml\"/>"))
            + $"<Relationship Id=\"t\" Type=\"{Links}/sharedStrings\" Target=\"sharedStrings.xml\"/>"
            + $"<Relationship Id=\"s\" Type=\"{Links}/styles\" Target=\"styles.xml\"/></Relationships>"),
        ("xl/sharedStrings.xml", $"<sst {Main}><si><r><t xml:space=\"preserve\">К </t></r><r><rPr><b/></rPr><t>1_x000D_</t></r>"
            + "<rPh><t>ka</t></rPh></si></sst>"),
        ("xl/styles.xml", $"<styleSheet {Main}><numFmts>"
            + "<numFmt numFmtId=\"164\" formatCode=\"[Red]0.0&quot; kNm&quot;\"/></numFmts>"
            + "<cellStyleXfs><xf numFmtId=\"0\"/></cellStyleXfs>"
            + "<cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"16\"/><xf numFmtId=\"164\"/></cellXfs></styleSheet>"),
        .. sheets.Select((sheet, i) =>
            ($"xl/worksheets/{i}.xml", $"<worksheet {Main}><sheetData>{sheet.Rows}</sheetData></worksheet>")),
    ];

    public static byte[] Zip(params (string Name, string Xml)[] parts)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, xml) in parts)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name, CompressionLevel.NoCompression).Open());
                writer.Write(xml);
            }
        }

        return bytes.ToArray();
    }
}
