using System.Text;

namespace RcPlatform.LoadTables.Tests;

public sealed class TextFileTests : TableTest
{
    [Theory]
    [InlineData(",", "\n")]
    [InlineData(";", "\r\n")]
    [InlineData("\t", "\r")]
    [InlineData(" | ", "\n \n")]
    [InlineData("   ", "\n")]
    public void Any_separator_and_line_end_is_found(string separator, string end) =>
        AssertForces(Read($"{Header}C1,U1,1.5,2,3\n".Replace(",", separator).Replace("\n", end)).Single(), 1.5, 2, 3);

    [Theory]
    [InlineData(65001, true, "Колона 1")]
    [InlineData(65001, false, "Stütze")]
    [InlineData(1200, true, "Колона 1")]
    [InlineData(1200, false, "Колона 1")]
    [InlineData(1201, true, "Колона 1")]
    [InlineData(1201, false, "Колона 1")]
    [InlineData(1251, false, "Колона 1")]
    [InlineData(1251, false, "К1")]
    [InlineData(1252, false, "Stütze Größe 2")]
    [InlineData(1252, false, "Pile 2 m²")]
    [InlineData(1252, false, "Pile Ø600")]
    public void Names_survive_each_encoding_however_far_down_they_begin(int codePage, bool hasMark, string name)
    {
        var encoding = CodePage(codePage) ?? Encoding.GetEncoding(codePage);
        string text = Header + string.Concat(Enumerable.Repeat("A,1,1,2,3\n", 25_000)) + $"{name},1,1,2,3";

        Assert.Equal(name, Read([.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes(text)]).Last().Member);
    }

    [Fact]
    public void A_guessed_code_page_is_a_warning_and_a_script_can_state_another()
    {
        byte[] bytes = CodePage(1250).GetBytes($"{Header}Słup,1,1,2,3");

        Assert.Contains("Windows-1252", Assert.Single(Read(bytes).Warnings));
        Assert.Equal("Słup", Read(bytes, new() { Encoding = CodePage(1250) }).Single().Member);
    }

    [Fact]
    public void A_stray_byte_in_UTF8_is_refused() =>
        AssertRefused(() => Read([.. Encoding.UTF8.GetBytes($"{Header}Колона,1,1,2,3\nB"), 0xFC, .. ",1,1,2,3"u8]),
            "row 3", "UTF-8");

    [Fact]
    public void Quoted_cells_keep_separators_quotes_and_line_breaks()
    {
        var rows = Read($"{Header}\"C1, 12\"\"\", \"a\nb\" ,\"1,200.5\",2,3\nBlock \"A\",1,1,2,3").ToList();

        Assert.Equal(("C1, 12\"", "a\nb", "Block \"A\"", 4), (rows[0].Member, rows[0].Case, rows[1].Member, rows[1].RowNumber));
        AssertForces(rows[0], 1200.5, 2, 3);
    }

    [Theory]
    [InlineData("P 12\",1,1,2,3\nP 14\",1,1,2,3", "quote mark")]
    [InlineData("\"A,1,1,2,3\nB,1,1,2,3", "quote mark")]
    [InlineData("B,1,1,2", "ends before column E \"My [kNm]\"")]
    [InlineData("B,1,1200,5,2,3", "more cells")]
    [InlineData("Level 2\nB,1,1,2,3", "short")]
    [InlineData("B,1", "short")]
    [InlineData("Column B,1,n/a,n/a,n/a", "not a number")]
    [InlineData(",1,1,2,3", "no name")]
    [InlineData("Total,,1,2,3", "sums")]
    [InlineData("#REF!,1,1,2,3", "spreadsheet's error")]
    [InlineData("B,1,1e308,2,3", "too large")]
    public void A_faulty_row_is_refused_and_never_dropped(string row, string cause) =>
        AssertRefused(() => Read($"{Header}A,1,1,2,3\n{row}\n"), "forces.csv, row 3", cause);

    [Theory]
    [InlineData("End of table")]
    [InlineData("Printed on 12.03.2024, page 1")]
    [InlineData("Notes:,,,,\nChecked by the author,,,,")]
    public void A_footer_is_left_out_with_a_warning(string footer)
    {
        var table = Read($"{Header}A,1,1,2,3\n\n{footer}\n");

        Assert.Single(table);
        Assert.Contains($"a footer is left out (row 4: \"{footer[..5]}", Assert.Single(table.Warnings));
    }

    [Fact]
    public void A_footer_that_names_other_units_is_refused() =>
        AssertRefused(() => Read("Member,N,Mx,My\nA,1,2,3\nAll forces in kips"), "row 3", "other units");

    [Fact]
    public void A_file_that_is_overwritten_during_a_pass_is_refused()
    {
        var table = Read(Header + string.Concat(Enumerable.Repeat("A,1,1,2,3\n", 50_000)));
        byte[] other = Encoding.UTF8.GetBytes(Header + string.Concat(Enumerable.Repeat("A,1,7,8,9\n", 50_001)));

        var error = Assert.Throws<InputException>(() => table.Select(row => row.RowNumber == 9 ? Write(other) : "").ToList());
        Assert.Contains("changed", error.Message);
    }

    [Theory]
    [InlineData("Member,N,Mx,My,Note\nA,1,2,3,\nB,1,5,2,3,")]
    [InlineData("Member,N,Mx,My,,\nA,1,2,3,,\nB,1,5,2,3,")]
    public void An_empty_last_column_does_not_hide_a_bare_decimal_comma(string text) =>
        AssertRefused(() => Read(text), "row 3", "quotes");

    [Fact]
    public void A_long_file_keeps_every_row_and_its_number()
    {
        var numbers = Enumerable.Range(2, 50_000);
        var table = Read(Header + string.Concat(numbers.Select(number => $"\"A\",{number},{number},2,3\r\n")));

        Assert.Equal(numbers.Select(number => (number, number.kN)), table.Select(row => (row.RowNumber, row.Forces.N)));
    }

    [Fact]
    public void A_row_with_only_a_running_number_is_empty_but_one_with_only_a_name_is_not()
    {
        Assert.Single(Read("No;Member;N;Mx\n1;A;1;2\n2;;;\n"));
        AssertRefused(() => Read("No;Member;N;Mx\n1;A;1;2\n;B;;\n"), "row 3", "empty");
    }

    [Theory]
    [InlineData("Member ID   Load case   N [MN]   Mx [MNm]\n------------------\nC1   U1   1   2\n==================")]
    [InlineData("Member,Case,N,Mx\n,,MN,MNm\n---,---,---,---\nC1,U1,1,2")]
    [InlineData("|Member|Case|N|Mx|\n+------+\n|||MN|MNm|\n|C1|U1|1|2|")]
    public void A_printed_table_may_have_rules_and_names_of_two_words(string text) =>
        Assert.Equal(new LoadRow("C1", "U1", new Forces(N: 1000.kN, Mx: 2000.kNm)), Read(text).Single());

    [Fact]
    public void A_report_names_the_file_without_the_folders_of_this_machine()
    {
        var table = Read("Member,N,Mx,My\nC1,1,2,3");

        Assert.StartsWith("forces.csv: ", Assert.Single(table.Warnings));
        Assert.StartsWith("Loads from forces.csv (", table.Mapping.ToString());
    }

    [Fact]
    public void Separators_may_trail() => Assert.Equal(2, Read($"{Header}A,1,1,2,3,\nB,1,1,2,3,,\n,,,\n\u001A").Count());

    [Theory]
    [InlineData("", "empty")]
    [InlineData(Header, "no rows")]
    [InlineData("ELF\0\0\"\u0001", "neither text")]
    [InlineData("a,b,c\n1,2,3", "no header")]
    public void A_file_with_no_loads_is_refused(string text, string cause) =>
        AssertRefused(() => Read(text), "forces.csv", cause);

    [Fact]
    public void What_is_not_a_file_is_named()
    {
        AssertRefused(() => LoadTable.Read(PathOf("none.csv"), AxialSign.TensionPositive), "there is no file", "none.csv");
        AssertRefused(() => LoadTable.Read(Folder, AxialSign.TensionPositive), "folder");
    }

    [Fact]
    public void A_file_that_changes_between_passes_is_refused()
    {
        var table = Read($"{Header}A,1,1,2,3");
        Write("Member,Case,N [kN],My [kNm],Mx [kNm]\nA,1,1,2,3.5"u8.ToArray());

        AssertRefused(() => table, "changed");
    }

    [Theory]
    [InlineData('x', 100_001, "100000 characters")]
    [InlineData('x', 20_000_000, "100000 characters")]
    [InlineData(',', 1000, "1000 columns")]
    public void Limits_are_named(char filler, int count, string limit) =>
        AssertRefused(() => Read($"{Header}A,1,1,2,3\nB{new string(filler, count)}1"), "row 3", limit);

    [Fact]
    public void Lines_just_within_the_limit_are_read() =>
        Assert.Equal(5, Read(Header + string.Concat(Enumerable.Repeat(new string('x', 99_992) + ",1,1,2,3\n", 5))).Count());
}
