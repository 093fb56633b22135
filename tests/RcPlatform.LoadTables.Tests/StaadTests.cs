namespace RcPlatform.LoadTables.Tests;

public sealed class StaadTests : ExportTest
{
    private const string Head = """
           MEMBER END FORCES    STRUCTURE TYPE = SPACE
           -----------------
           ALL UNITS ARE -- KN   METE  (LOCAL )

          MEMBER  LOAD  JT     AXIAL   SHEAR-Y  SHEAR-Z   TORSION     MOM-Y      MOM-Z


        """;

    private const string First = """
              7  101    11    900.00     20.00     4.00      0.50     -6.00      40.00
                        12   -880.00    -20.00    -4.00     -0.50     -8.00      30.00

        """;

    private const string Rest = """
                 102    11   -150.00     35.00     2.00      0.20     -3.00      70.00
                        12    165.00    -35.00    -2.00     -0.20     -4.00      52.50
             21  101    12      0.00    150.00     0.00      0.00      0.00     120.00
                        13      0.00    170.00     0.00      0.00      0.00    -180.00

        """;

    private const string Rows =
        "7|101|900|-40|6\n7|101|880|30|-8\n7|102|-150|-70|3\n7|102|-165|52.5|-4\n21|101|0|-120|0\n21|101|0|-180|0";

    [Fact]
    public void End_forces_become_forces_in_the_member()
    {
        var table = Printout(Head + First + Rest);

        AssertRows(Rows, table);
        Assert.All(table.Take(2), row => AssertShear((4, 20, -0.5), row));
        Assert.Empty(table.Warnings);
    }

    [Fact]
    public void A_whole_output_file_has_its_input_other_tables_and_pages()
    {
        const string Page = "\f    STAAD SPACE                          -- PAGE NO.   12\n\n";
        const string End = "\n   ************** END OF LATEST ANALYSIS RESULT **************\n\n";
        const string Reactions = "  SUPPORT REACTIONS -UNIT KN   METE    STRUCTURE TYPE = SPACE\n\n"
            + " JOINT  LOAD   FORCE-X   FORCE-Y   FORCE-Z     MOM-X     MOM-Y     MOM Z\n\n"
            + "    11  101    -20.00    900.00      4.00      1.00      0.50     40.00\n";
        string input = "     1. STAAD SPACE 12\" SLAB, BLOCK A\n     2. UNIT MMS NEWTON\n"
            + string.Concat(Enumerable.Range(3, 500).Select(line => $"   {line}. 1 0 0 0; 2 6000 0 0; 3 0 3000 0\n"));

        var table = Printout(
            $"{input}{Reactions}{End}   503. UNIT FEET KIP\n{Head}{First}{Page}{Head}{Rest}{End}{Reactions}{End}   5. FINISH\n");

        AssertRows(Rows, table);
        Assert.Empty(table.Warnings);
    }

    [Theory]
    [InlineData("KIP  FEET", 4.4482216, 1.3558179)]
    [InlineData("POUN INCH", 0.0044482216, 0.00011298483)]
    [InlineData("NEWT MMS ", 1e-3, 1e-6)]
    [InlineData("KNS  MMS ", 1, 1e-3)]
    [InlineData("MTON METE", 9.80665, 9.80665)]
    [InlineData("KG   CM  ", 0.00980665, 0.0000980665)]
    public void Each_table_has_the_units_of_its_own_title(string units, double kN, double kNm)
    {
        var rows = Printout(Head + First + Head.Replace("KN   METE", units) + First).ToList();

        Assert.Equal(kN, rows[2].Forces.N / rows[0].Forces.N, 1e-7 * kN);
        Assert.Equal(kNm, rows[2].Forces.Mx / rows[0].Forces.Mx, 1e-7 * kNm);
    }

    [Theory]
    [InlineData("(LOCAL )", "(GLOBAL)", "global axes")]
    [InlineData("   -880.00", "  ********", "not a number")]
    [InlineData("KN   METE", "", "unit")]
    public void A_doubtful_printout_is_refused(string text, string other, string cause) =>
        AssertRefused(() => Printout((Head + First).Replace(text, other)), cause);

    [Theory]
    [InlineData("Node", "7|1|11|1|2|3\n7|2|11|1|2|3\n7|1|12|1|2|3\n7|2|12|1|2|3", "neither sorted nor filtered")]
    [InlineData("Node", "7|1|11|1|2|3\n7|1|12|1|2|3\n7|2|12|1|2|3\n7|2|11|1|2|3", "row 4")]
    [InlineData("Node", "7|1|11|1|2|3", "row 2")]
    [InlineData("Dist m", "7|1|0|1|2|3\n||3|1|2|3", "only STAAD's end forces")]
    public void Rows_that_do_not_show_which_end_they_are_for_are_refused(string place, string rows, string cause) =>
        AssertRefused(() => Read(ExportedBy.Staad, $"Beam|L/C|{place}|Fx kN|My kNm|Mz kNm\n{rows}"), cause);

    private LoadTable Printout(string text) =>
        LoadTable.Read(Write(CodePage(1252).GetBytes(text), "frame.anl"), ExportedBy.Staad);
}
