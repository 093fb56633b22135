using System.Text;
using static RcPlatform.LoadTables.Tests.Xlsx;

namespace RcPlatform.LoadTables.Tests;

/// <summary>Workbooks that each hold exactly the oddity in question.</summary>
public sealed class WorkbookTests : TableTest
{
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
        AssertRefused(() => Read("<html><table></table></html>"), "web page");
        AssertRefused(() => Read(Zip(("content.xml", "<a/>"))), "not an xlsx workbook");
        AssertRefused(() => Read(Book(("Forces", Head + Good))[..300]), "damaged");
        AssertRefused(() => Read(Book(("Forces", Head + Good + Good + "<row><c>"))), "damaged");
    }

    [Fact]
    public void One_wrong_bit_is_found_before_any_row_is_read()
    {
        byte[] book = Book(("Forces", Head + Good));
        book[book.AsSpan().IndexOf("<v>2</v>"u8) + 3] ^= 1;

        AssertRefused(() => LoadTable.Read(Write(book), AxialSign.TensionPositive).First(), "damaged", "checksum");
    }

    [Theory]
    [InlineData("./worksheets/0.xml")]
    [InlineData("../xl/worksheets/0.xml")]
    [InlineData("worksheets/%30.xml")]
    public void A_link_may_lead_to_a_sheet_by_any_path(string target) => Assert.Single(Read(Zip(
        [.. Parts(("Forces", Head + Good)).Select(part => (part.Name, part.Xml.Replace("/xl/worksheets/0.xml", target)))])));

    [Fact]
    public void The_main_part_may_have_any_name() => Assert.Single(Read(Zip(
    [
        .. Parts(("Forces", Head + Good)).Select(part => (part.Name.Replace("workbook", "book2"), part.Xml)),
        ("_rels/.rels", "<Relationships><Relationship Type=\"x/officeDocument\" Target=\"xl/book2.xml\"/></Relationships>"),
    ])));

    [Theory]
    [InlineData(27)]
    [InlineData(36)]
    [InlineData(50)]
    [InlineData(58)]
    public void The_date_formats_of_East_Asia_are_dates(int format)
    {
        var parts = Parts(("Forces", Head + Row(Text("A"), "<c s=\"1\"><v>45424</v></c>", Number("2"), Number("3"))));

        AssertRefused(
            () => Read(Zip([.. parts.Select(part => (part.Name, part.Xml.Replace("Id=\"16\"", $"Id=\"{format}\"")))])), "date");
    }

    [Fact]
    public void An_xls_workbook_is_read_and_an_error_in_it_is_never_zero()
    {
        const string Table = "Member|N [kN]|Mx [kNm]|My [kNm]\nК1|1.5|2|3\n";

        AssertForces(Read(Xls.Book(("Forces", Saving.Cells(Table)))).Single(), 1.5, 2, 3);
        AssertRefused(() => Read(Xls.Book(("Forces", Saving.Cells(Table + "B|1|#REF!|3")))), "row 3, column C", "error");
        Assert.Contains(
            "nothing but errors",
            Assert.Single(Read(Xls.Book(("Forces", Saving.Cells(Table + "#REF!|#REF!|#REF!|#REF!\nB|1|2|3")))).Warnings));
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
}
