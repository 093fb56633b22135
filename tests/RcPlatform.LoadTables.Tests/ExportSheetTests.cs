namespace RcPlatform.LoadTables.Tests;

/// <summary>Exports with several sheets and tables, and with envelopes.</summary>
public sealed class ExportSheetTests : ExportTest
{
    private const string Steps = "Story|Beam|Output Case|Case Type|Step Type|Station|P|V2|T|M2|M3\n|||||m|kN|kN|kN-m|kN-m|kN-m\n";

    [Fact]
    public void Every_sheet_of_forces_is_read_in_its_own_units_and_the_others_are_named()
    {
        var table = ReadBook(
            ExportedBy.Etabs,
            ("Story Forces", "Story|Output Case|Location|P|VX|VY|T|MX|MY\n|||kN|kN|kN|kN-m|kN-m|kN-m\nL1|U|Top|9|9|9|9|9|9"),
            ("Beams", Frames("Beam", "kN") + "L1|B1|U|-1|2|3"),
            ("Braces", Frames("Brace", "kN")),
            ("Links", "Story|Link|Unique Name|Output Case|P|M2|M3\n||||kN|kN-m|kN-m\nL1|K1|7|U|-1|2|3"),
            ("Piers", Frames("Pier", "MN") + "L1|P1|U|-1|2|3"));

        AssertRows("L1/B1|U|1|3|2\nL1/P1|U|1000|3000|2000", table);
        Assert.Equal(["B1", "P1"], table.Select(row => row[row.Member[3] == 'B' ? "Beam" : "Pier"]));
        Assert.EndsWith("\"Story Forces\", \"Braces\", \"Links\".", Assert.Single(table.Notes));
        Assert.Contains("\"Links\": the table in row 1 has forces, but no column for the members", Assert.Single(table.Warnings));
        Assert.Matches("sheet \"Beams\": N = \"P\" in kN.*Sheet \"Piers\": N = \"P\" in MN", table.ToString());
    }

    [Fact]
    public void A_pier_with_the_name_of_a_column_is_warned_of() => Assert.Contains(
        "a Pier has the name of a Column",
        ReadBook(ExportedBy.Etabs, ("1", Frames("Column", "kN") + "L1|C1|U|1|2|3"), ("2", Frames("Pier", "kN") + "L1|C1|U|1|2|3"))
            .Warnings.Single());

    [Fact]
    public void Each_sheet_of_Rfem_names_its_case()
    {
        const string Cells = "Member|Forces [kN]|Moments [kNm]\nNo.|N|My|Mz\nSection No. 1: Rectangle\n1|-1|2|3";

        AssertRows("1|CO1|1|2|3\n1|LC12|1|2|3", ReadBook(ExportedBy.Rfem, ("CO1 - 4.1 Members", Cells), ("LC12 - 4.1", Cells)));
    }

    [Fact]
    public void Tables_of_other_things_between_the_forces_are_left_out()
    {
        const string Forces = "ID|x|N|My'|Mz'\n[-]|[m]|[kN]|[kNm]|[kNm]\nB.1|0|-1|2|3\n\n";
        var table = Read(ExportedBy.FemDesign, $"Bars, Internal forces, Ultimate - Load case: G\n{Forces}"
            + "Bars, Displacements, Load comb.: U\nID|x|ex'|ey'|ez'\n[-]|[m]|[mm]|[mm]|[mm]\nB.1|0|7|7|7\n\n"
            + $"Bars, Internal forces, Load comb.: 1.35G, 1.5Q\n{Forces.Replace("kNm", "MNm")}End of list");

        AssertRows("B.1|G|1|2|3\nB.1|1.35G, 1.5Q|1|2000|3000", table);
        Assert.Contains(table.Notes, note => note.Contains("other things") && note.Contains(": 1 line."));
        Assert.Contains("a footer is left out", Assert.Single(table.Warnings));
    }

    [Theory]
    [InlineData("L1|B2|U|#REF!|#REF!|#REF!", "not a number")]
    [InlineData("\nL1|B2|U|n/a|n/a|n/a\nL1|B3|U|1|2|3", "not a number")]
    [InlineData("\nL1|B2|U|a|b|c\nL1|B3|U|1|2|3", "not a number")]
    [InlineData("L1|B2|U\nL1|B3|U|1|2|3", "empty")]
    [InlineData("L1|B2|U|1||3", "empty")]
    [InlineData("|B2|U|1|2|3", "storey has no name")]
    public void A_faulty_row_is_never_taken_for_a_title(string rows, string cause) =>
        AssertRefused(() => Read(ExportedBy.Etabs, $"{Frames("Beam", "kN")}L1|B1|U|1|2|3\n{rows}"), cause);

    [Fact]
    public void An_envelope_takes_the_greatest_shear_and_pairs_a_station_that_stands_twice_in_order()
    {
        var table = Read(ExportedBy.Etabs, Steps
            + "L1|B1|E|Combination|Min|2|0|-50|-1|0|10\nL1|B1|E|Combination|Min|2|0|5|0|0|11\n"
            + "L1|B1|E|Combination|Max|2|0|20|3|0|40\nL1|B1|E|Combination|Max|2|0|70|0|0|41");

        AssertRows("L1/B1|E|0|40|0\nL1/B1|E|0|10|0\nL1/B1|E|0|41|0\nL1/B1|E|0|11|0", table);
        AssertShear((0, -50, 3), table.First());
        AssertShear((0, 70, 0), table.Last());
        Assert.EndsWith("2 pairs.", Assert.Single(table.Notes));
    }

    [Theory]
    [InlineData("LinRespSpec|Max")]
    [InlineData("LinRespSpec|")]
    [InlineData("Combination|Max")]
    public void A_spectrum_acts_in_both_senses(string kind) => AssertRows(
        "L1/B1|EX|-5|40|0\nL1/B1|EX|-5|-40|0\nL1/B1|EX|5|40|0\nL1/B1|EX|5|-40|0",
        Read(ExportedBy.Etabs, $"{Steps}L1|B1|EX|{kind}|0|5|1|1|0|40"));

    [Fact]
    public void Half_an_envelope_is_refused() =>
        AssertRefused(() => Read(ExportedBy.Etabs, $"{Steps}L1|B1|E|Combination|Min|0|5|1|1|0|40"), "row 3", "no Max row");

    [Fact]
    public void Older_Etabs_marks_its_rows_in_the_case() => AssertRows(
        "L1/B1|ENV|1|30|0\nL1/B1|ENV|1|-20|0",
        Read(ExportedBy.Etabs, Frames("Beam", "kN") + "L1|B1|Modal 1|9|9|9\nL1|B1|ENV Max|-1|0|30\nL1|B1|ENV Min|-1|0|-20"));

    [Fact]
    public void A_time_history_by_modes_is_a_load_and_mode_shapes_are_counted()
    {
        Assert.Single(Read(ExportedBy.Etabs, $"{Steps}L1|B1|TH|LinModHist|Time|0|5|1|1|0|40"));
        Assert.EndsWith("left out: 2 rows.", Assert.Single(Read(Sample.Named("etabs-modal")).Notes));
    }

    private static string Frames(string member, string unit) =>
        $"Story|{member}|Output Case|P|M2|M3\n|||{unit}|{unit}-m|{unit}-m\n";

    [Theory]
    [InlineData("ULS+", "ULS-", true)]
    [InlineData("ELS:QPR+", "ELS:QPR-", true)]
    [InlineData("WIND X+", "WIND X-", false)]
    public void The_envelopes_of_Robot_are_warned_of(string first, string second, bool isEnvelope)
    {
        var table = Read(
            ExportedBy.Robot, $"Bar/Node/Case|FX (kN)|MY (kNm)|MZ (kNm)\n1/ 1/ {first}|9|2|1\n1/ 1/ {second}|3|-2|1");

        Assert.Equal(isEnvelope, table.Warnings.Any(warning => warning.Contains("envelope")));
    }

    [Fact]
    public void End_forces_of_a_program_whose_internal_forces_are_expected_are_warned_of() => Assert.Contains(
        Read(ExportedBy.FemDesign, "Bars, End forces, Load comb.: U\nID|N [kN]|My' [kNm]|Mz' [kNm]\nB.1|1|2|3").Warnings,
        warning => warning.Contains("end forces") && warning.Contains("Export the internal forces"));
}
