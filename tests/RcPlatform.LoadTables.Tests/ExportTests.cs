using System.Text;

namespace RcPlatform.LoadTables.Tests;

/// <summary>Whole files in the shapes that programs give them. A tonne is 9.80665 kN, so 100 t is 980.665 kN.</summary>
public sealed class ExportTests : TableTest
{
    [Fact]
    public void A_European_spreadsheet_has_a_title_empty_rows_and_spaces_between_thousands()
    {
        var table = LoadTable.Read(
            Write(Encoding.UTF8.GetBytes("\uFEFFDesign forces, level 3;;;;\r\n;;;;\r\n"
                + "Member;Load case;N (kN);Mx (kN·m);My (kN·m)\r\n"
                + "C1;ULS1;-1\u00A0200,50;150,25;-40,00\r\n;;;;\r\nB7;ULS2;35,20;210;0\r\n")),
            AxialSign.TensionPositive);

        Assert.Equal(["C1, ULS1, row 4", "B7, ULS2, row 6"], table.Select(row => row.ToString()));
        AssertForces(table.First(), 1200.5, 150.25, -40);
        AssertForces(table.Last(), -35.2, 210, 0);
        Assert.Empty(table.Warnings);
    }

    [Fact]
    public void Lira_has_tonnes_torsion_and_moments_about_y_and_z()
    {
        var table = Read(CodePage(1251).GetBytes(
            "№ элем;№ сечен;Сочетание;N, т;Mk, т*м;Му, т*м;Qz, т;Mz, т*м\r\nК1;2;РСН1;100;0,04;10;1,2;-1\r\n"));

        var row = Assert.Single(table);
        Assert.Equal(("К1", "РСН1", "2", 1.2), (row.Member, row.Case, row["№ сечен"], row.Number("Qz")));
        AssertForces(row, 980.665, 98.0665, -9.80665);
        Assert.Empty(table.Warnings);
    }

    [Fact]
    public void Scad_has_its_units_in_the_title_and_a_header_of_two_rows()
    {
        var table = Read("Единицы измерения усилий: Т\nЕдиницы измерения моментов: Т*м\nЭлемент;Сечение;Загружение;Значения;;;\n"
            + ";;;N;Mk;My;Mz\n7;1;3;100;0,5;10;1\n");

        var row = Assert.Single(table);
        Assert.Equal(("7", "3"), (row.Member, row.Case));
        AssertForces(row, 980.665, 98.0665, 9.80665);
        Assert.Contains("taken from the title", Assert.Single(table.Warnings));
    }

    [Fact]
    public void Etabs_has_a_row_of_units_and_several_names_for_a_member()
    {
        var row = Assert.Single(Read([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(
            "TABLE:  Element Forces - Columns\r\n"
            + "Story\tColumn\tUnique Name\tOutput Case\tCase Type\tStation\tP\tV2\tV3\tT\tM2\tM3\tElement\r\n"
            + "\t\t\t\t\tm\tkN\tkN\tkN\tkN-m\tkN-m\tkN-m\t\r\n"
            + "L2\tC1\t17\tULS1\tCombination\t0\t1200.5\t1\t2\t3\t-40\t150.25\t17-1\r\n")]));

        Assert.Equal(("C1", "ULS1", "L2"), (row.Member, row.Case, row["story"]));
        AssertForces(row, 1200.5, 150.25, -40);
    }

    [Fact]
    public void Sap2000_calls_its_names_Text_in_the_row_of_units() =>
        AssertForces(
            Assert.Single(Read("Frame,Station,OutputCase,P,T,M2,M3,FrameElem\n"
                + "Text,ft,Text,Kip,Kip-ft,Kip-in,Kip-ft,Text\n5,0,D,100,1,12,100,5-1")),
            444.8221615, 135.5817948, 1.355817948); // NIST SP 811: 1 lbf = 4.448222 N, 1 lbf·ft = 1.355818 N·m.

    [Fact]
    public void Robot_joins_the_bar_the_node_and_the_case_in_one_cell()
    {
        var table = Read("Bar/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)\n"
            + " 12/ 4/ ULS/3 (C);800,5;1;2;3;40;50\n");

        var row = Assert.Single(table);
        Assert.Equal(("12", "ULS/3 (C)"), (row.Member, row.Case));
        AssertForces(row, 800.5, 40, 50);
        Assert.Contains("taken as N", Assert.Single(table.Warnings));
    }

    [Fact]
    public void Rfem_has_its_units_above_groups_of_columns_and_names_a_member_once()
    {
        const string Text = "Stab;Knoten;Stelle;Kräfte [MN];;;Momente [kNcm];;\nNr.;Nr.;x [m];N;Vy;Vz;MT;My;Mz\n"
            + "1;1;0,000;1,5;0;0;9;100;200\n;2;3,000;1,25;0;0;9;300;400\n";

        AssertRefused(() => Read(Text), "row 4", "FillDown");
        var rows = Read(Text, new() { FillDown = true }).ToList();
        Assert.Equal(["1", "1"], rows.Select(row => row.Member));
        AssertForces(rows[1], 1250, 3, 4);
    }

    [Fact]
    public void Joined_tables_repeat_their_title_and_header() =>
        Assert.Equal([3, 6], Read($"Forces\n{Header}A,1,1,2,3\nForces\n{Header}B,1,1,2,3\n").Select(row => row.RowNumber));

    [Fact]
    public void A_joined_table_in_other_units_is_refused() =>
        AssertRefused(() => Read($"{Header}A,1,1,2,3\n{Header.Replace("kN", "MN")}B,1,1,2,3\n"), "row 3", "not a number");

    [Fact]
    public void The_mapping_names_columns_units_and_signs()
    {
        var table = LoadTable.Read(
            Write("Frame;Case;P [tf];T;M2 [tf*m];M3 [tf*m]\nA;1;1,5;0;2;3"u8.ToArray()),
            AxialSign.TensionPositive, new() { FlipMy = true });

        Assert.EndsWith("(UTF-8, separated by semicolons, decimal comma; header in row 1)", table.Mapping.Title);
        Assert.Equal(
            ["N", "column C \"P [tf]\"", "tf, from the header", "tension positive in the file, sign reversed"],
            table.Mapping.Rows[2]);
        Assert.Equal(["My", "column E \"M2 [tf*m]\"", "tf·m, from the header", "sign reversed"], table.Mapping.Rows[4]);
        Assert.Equal(["Not used", "T", null, null], table.Mapping.Rows[5]);
        AssertForces(table.Single(), -1.5 * 9.80665, 3 * 9.80665, -2 * 9.80665);
    }
}
