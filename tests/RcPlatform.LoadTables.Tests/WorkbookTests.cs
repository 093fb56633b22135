using System.IO.Compression;
using System.Text;

namespace RcPlatform.LoadTables.Tests;

/// <summary>Workbooks written part by part, after ECMA-376, so that each holds exactly the oddity in question.</summary>
public sealed class WorkbookTests : TableTest
{
    private const string Main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static readonly string Head = Row(Text("Member"), Text("N [kN]"), Text("Mx [kNm]"), Text("My [kNm]"));
    private static readonly string Good = Row(Text("A"), Number("1"), Number("2"), Number("3"));

    [Fact]
    public void Cells_of_every_kind_are_read_by_their_address()
    {
        var row = Read(Book(("Forces", Head + "<row r=\"3\"/><row r=\"7\" hidden=\"1\"><c r=\"A7\" t=\"s\"><v>0</v></c>"
            + "<c r=\"B7\" s=\"2\"><f>2*600</f><v>1.2</v></c><c r=\"D7\" t=\"str\"><v>-1 040,5</v></c>"
            + "<c r=\"C7\"><v>1.125</v></c><c r=\"XFD7\" s=\"2\"/></row>"))).Single();

        Assert.Equal(("К 1", 7), (row.Member, row.RowNumber));
        AssertForces(row, 1.2, 1.125, -1040.5);
    }

    [Theory]
    [InlineData("<c t=\"e\"><v>#REF!</v></c>", "#REF!")]
    [InlineData("<c><f>A1</f><v/></c>", "formula with no saved value")]
    [InlineData("<c s=\"1\"><v>45424</v></c>", "date 2024-05-12")]
    [InlineData("<c t=\"b\"><v>1</v></c>", "TRUE")]
    [InlineData("<c t=\"str\"><v>1,200</v></c>", "ambiguous")]
    public void A_row_of_cells_that_are_no_numbers_is_refused(string cell, string cause) =>
        AssertRefused(() => Read(Book(("Forces", Head + Good + Row(cell, cell, cell, cell)))),
            "sheet \"Forces\", row 3, column B", cause);

    [Fact]
    public void A_missing_cell_is_not_zero() =>
        AssertRefused(() => Read(Book(("Forces", Head + Row(Text("A"), Number("1"), Number("2"))))), "column D", "empty");

    [Fact]
    public void The_one_visible_sheet_with_forces_is_found() =>
        Assert.Contains(
            "\"Forces\"", Read(Book(("Notes", Row(Text("x"))), ("hidden", Head + Good), ("Forces", Head + Good))).ToString());

    [Fact]
    public void Of_several_sheets_with_forces_the_script_must_name_one()
    {
        byte[] book = Book(("Beams", Head + Good), ("Columns", Head + Good + Good));

        AssertRefused(() => Read(book), "\"Beams\", \"Columns\"", "Sheet");
        AssertRefused(() => Read(book, new() { Sheet = "Walls" }), "no sheet \"Walls\"", "\"Beams\"");
        Assert.Equal(2, Read(book, new() { Sheet = "columns" }).Count());
    }

    [Fact]
    public void Other_and_damaged_files_are_named()
    {
        AssertRefused(() => Read([0xD0, 0xCF, 0x11, 0xE0, 0]), "xls", "password");
        AssertRefused(() => Read(Zip(("content.xml", "<a/>"))), "not an xlsx workbook");
        AssertRefused(() => Read(Book(("Forces", Head + Good))[..300]), "damaged");
        AssertRefused(() => Read(Book(("Forces", Head + Good + Good + "<row><c>"))), "damaged");
    }

    [Fact]
    public void Limits_are_named()
    {
        AssertRefused(() => Read(Book(("Forces", Head + Row("<c r=\"ALM2\"><v>1</v></c>")))), "row 2", "1000 columns");
        AssertRefused(() => Read(Book(("Forces", Head + Row(Text(new string('x', 3_000_000)))))), "row 2", "100000 characters");
    }

    [Theory]
    [InlineData("xl/sharedStrings.xml", "100 MB")]
    [InlineData("xl/worksheets/0.xml", "2000 MB")]
    public void A_part_that_is_too_large_is_refused_before_it_is_unpacked(string part, string limit)
    {
        // The unpacked size stands 22 bytes before the name in the zip's directory.
        byte[] book = Book(("Forces", Head + Good));
        BitConverter.GetBytes(3_000_000_000).CopyTo(book, book.AsSpan().LastIndexOf(Encoding.ASCII.GetBytes(part)) - 22);

        AssertRefused(() => Read(book), part, limit);
    }

    private static string Text(string text) => $"<c t=\"inlineStr\"><is><t>{text}</t></is></c>";

    private static string Number(string text) => $"<c><v>{text}</v></c>";

    private static string Row(params string[] cells) => $"<row>{string.Concat(cells)}</row>";

    private static byte[] Book(params (string Name, string Rows)[] sheets) => Zip(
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
    ]);

    private static byte[] Zip(params (string Name, string Xml)[] parts)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, xml) in parts)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(xml);
            }
        }

        return bytes.ToArray();
    }
}
