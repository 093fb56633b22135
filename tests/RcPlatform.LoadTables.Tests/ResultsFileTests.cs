using System.IO.Compression;
using static RcPlatform.LoadTables.Tests.Stub;

namespace RcPlatform.LoadTables.Tests;

public sealed class ResultsFileTests : TableTest
{
    [Fact]
    public void A_CSV_file_has_a_line_for_each_row()
    {
        string path = Check("out.csv", Read($"{Header}\"К1, top\",U1,50,0.1,-3\n\nB,U2,100.001,0,0\nnone,U3,1,0,0"));

        Assert.Equal(
            [
                "Row,Member,Case,N (compression +) [kN],Mx [kNm],My [kNm],Check,Utilisation,Verdict,Governs,Warnings",
                "2,\"К1, top\",U1,50,0.1,-3,Axial,0.5,PASS,axial force,",
                "4,B,U2,100.001,0,0,Axial,1.0001,FAIL,axial force,",
                "5,none,U3,1,0,0,Axial,,NOT JUDGED,The member has no section.,",
            ],
            File.ReadAllLines(path));
        Assert.Equal([0xEF, 0xBB, 0xBF], File.ReadAllBytes(path)[..3]);
    }

    [Theory]
    [InlineData("=SUM(A1)", "'=SUM(A1)")]
    [InlineData("+3.600", "'+3.600")]
    [InlineData("\t@A1", "'\t@A1")]
    [InlineData("A;-1", "A;'-1")]
    public void In_CSV_a_name_like_a_formula_stays_text(string member, string written) =>
        Assert.StartsWith($",{written},", File.ReadAllLines(Check("out.csv", [Row(member, 1)]))[1]);

    [Fact]
    public void In_a_workbook_names_are_text_and_forces_are_numbers()
    {
        string path = Check("out.XLSX", [Row("=SUM(A1)", 12.5, "<К&1>\u0001")]);

        var row = LoadTable.Read(path, AxialSign.CompressionPositive, new() { N = "N (compression +)" }).Single();
        Assert.Equal((Row("=SUM(A1)", 12.5, "<К&1>"), 0.125), (row, row.Number("Utilisation")));
        using var zip = ZipFile.OpenRead(path);
        string xml = new StreamReader(zip.GetEntry("xl/worksheets/sheet1.xml").Open()).ReadToEnd();
        Assert.DoesNotContain("<f>", xml);
        Assert.Contains("<v>12.5</v>", xml);
    }

    [Theory]
    [InlineData("C_x0031_")]
    [InlineData("C\uFFFF1")]
    [InlineData("_x005F_x0031_")]
    public void In_a_workbook_any_name_comes_back_as_it_was(string member) => Assert.Equal(
        member,
        LoadTable.Read(Check("out.xlsx", [Row(member, 1)]), AxialSign.CompressionPositive, new() { N = "N (compression +)" })
            .Single().Member);

    [Fact]
    public void A_shear_that_could_not_be_read_is_not_written_as_zero()
    {
        string path = Check("out.csv", Read("Member,N [kN],Mx [kNm],My [kNm],Vy [kN]\nA,1,0,0,n/a\nA,1,0,0,0"));

        Assert.Equal([",0,,0", "0,0,0"], File.ReadLines(path).Skip(1).Select(line => line[^5..]));
    }

    [Fact]
    public void Each_line_has_its_own_warnings_and_names_however_many_and_long_they_are()
    {
        static string Name(int i) => new('"', i % 30 + 1);
        var check = new Stub((forces, sheet) =>
        {
            sheet.Warn("The same in every row.");
            sheet.Warn($"Only at {forces.N}, here.");
        });

        new BulkCheck(check) { ResultsFile = PathOf("out.csv") }.Run(
            _ => AnySection, Enumerable.Range(0, 90).Select(i => Row(Name(i), i % 11)), TestContext.Current.CancellationToken);

        Assert.All(File.ReadLines(PathOf("out.csv")).Skip(1), (line, i) =>
        {
            Assert.StartsWith($",\"{Name(i)}{Name(i)}\",,{i % 11},", line);
            Assert.EndsWith($",\"The same in every row. Only at {i % 11} kN, here.\"", line);
        });
    }

    [Fact]
    public void Shear_and_torsion_stand_last_and_all_forces_follow_the_units()
    {
        var table = Read("Member,N [kip],Mx [kip-ft],My [kip-in],Vy [kip],T [kip-ft]\nA,10,-0.05,6,1e12,2.5");

        new BulkCheck(new Stub { Judges = ForceKinds.All }) { ResultsFile = PathOf("out.csv"), Units = UnitSystem.US }
            .Run(_ => AnySection, table, TestContext.Current.CancellationToken);

        string[] lines = File.ReadAllLines(PathOf("out.csv"));
        Assert.Matches(@"N \(compression \+\) \[kip\],Mx \[kip.ft\].*Warnings,Vx \[kip\],Vy \[kip\],T \[kip.ft\]$", lines[0]);
        Assert.Equal("2,A,,10,-0.05,0.5,Axial,0.4448,PASS,axial force,,0,1000000000000,2.5", lines[1]);
    }

    [Fact]
    public void A_full_sheet_goes_on_in_another()
    {
        var rows = Enumerable.Repeat(Row("A", 1), 1_048_575).Append(Row("last", 1));

        var second = LoadTable.Read(
            Check("out.xlsx", rows), AxialSign.CompressionPositive, new() { Sheet = "Results 2", N = "N (compression +)" });

        Assert.Equal("last", second.Single().Member);
    }

    [Fact]
    public void A_faulty_row_leaves_an_earlier_file_as_it_was()
    {
        string earlier = Write("earlier"u8.ToArray(), "out.csv");
        var table = Read(Header + string.Concat(Enumerable.Repeat("A,1,1,2,3\n", 9_000)) + "A,1,x,2,3");

        AssertRefused(() => Check("out.csv", table), "row 9002");
        Assert.Equal("earlier", File.ReadAllText(earlier));
        Assert.Equal(2, Directory.GetFiles(Folder).Length);
    }

    [Fact]
    public void The_table_is_never_overwritten()
    {
        var rows = Read($"{Header}A,1,1,2,3").Select(row => row with { Case = "2" });

        AssertRefused(() => Check(Path.Combine(".", "forces.csv"), rows), "it is the load table");
        Assert.StartsWith(Header, File.ReadAllText(PathOf("forces.csv")));
    }

    [Fact]
    public void The_table_is_known_through_a_link()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs a privilege there.");
        Directory.CreateSymbolicLink(PathOf("link"), Folder);

        AssertRefused(() => Check("link/forces.csv", Read($"{Header}A,1,1,2,3")), "it is the load table");
    }

    [Theory]
    [InlineData("out.xls", ".csv or .xlsx")]
    [InlineData("none/out.csv", "folder does not exist")]
    public void A_file_that_cannot_be_written_is_refused(string name, string cause) =>
        AssertRefused(() => Check(name, [Row("A", 1)]), cause);

    private string Check(string name, IEnumerable<LoadRow> rows)
    {
        new BulkCheck(new Stub()) { ResultsFile = PathOf(name) }
            .Run(member => member == "none" ? null : AnySection, rows, TestContext.Current.CancellationToken);
        return PathOf(name);
    }
}
