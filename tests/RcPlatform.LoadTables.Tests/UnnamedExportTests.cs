namespace RcPlatform.LoadTables.Tests;

/// <summary>Tables that are read with a sign alone: their shear and torsion, and the marks of an export.</summary>
public sealed class UnnamedExportTests : ExportTest
{
    [Theory]
    [InlineData("Mx;My;Vx;Vy;T", 3, 4, 5)]
    [InlineData("M3;M2;V2;V3;T", 4, 3, 5)]
    [InlineData("My;Mz;Vy;Vz;Mx", 3, 4, 5)]
    [InlineData("My;Mz;Qz;Qy;Mk", 4, 3, 5)]
    [InlineData("M_x,Ed;M_y,Ed;V_Ed,x;Shear force (Vy);Torsional moment", 3, 4, 5)]
    [InlineData("M;Span [m];Q;Node;Section", 0, 3, 0)]
    public void Each_shear_goes_with_its_moment(string columns, double vx, double vy, double t)
    {
        var table = Read($"Member;N;{columns}\nC1;9;1;2;3;4;5", new() { ForceUnit = "kN", MomentUnit = "kNm" });

        AssertShear((vx, vy, t), table.Single());
        Assert.DoesNotContain(table.Warnings, warning => warning.Contains("left out"));
    }

    [Fact]
    public void Shears_follow_moments_that_the_script_has_named_and_can_be_named_too()
    {
        const string Text = "Member;N;My;Mz;Fy;Fz;W\nC1;9;1;2;3;4;5";

        AssertShear((4, 3, 0), Read(Text, new() { Mx = "Mz", My = "My" }).Single());
        AssertShear((0, 5, 0), Read(Text, new() { Vy = "W", Vx = "" }).Single());
    }

    [Theory]
    [InlineData("V [kN]", "7")]
    [InlineData("Vz [kN]", "7")]
    [InlineData("V max [kN]", "7")]
    [InlineData("Vy [kN/m]", "7")]
    [InlineData("Vy [kN];Qy [kN]", "7;8")]
    [InlineData("T [°C]", "7")]
    [InlineData("T [kN]", "7")]
    [InlineData("Vy [kN]", "n/a")]
    [InlineData("Vy [kN]", "")]
    public void A_doubtful_shear_is_left_out_with_a_warning_and_the_rest_reads_the_same(string columns, string cells)
    {
        var table = Read($"Member;{columns};N [kN];Mx [kNm];My [kNm]\nC1;{cells};1;2;3");

        Assert.Equal(new Forces(1.kN, 2.kNm, 3.kNm), table.Single().Forces);
        Assert.Contains(table.Warnings, warning => warning.Contains("left out"));
    }

    [Theory]
    [InlineData("etabs-max-min", "envelope", "ExportedBy.Etabs")]
    [InlineData("etabs-modal", "mode shapes", "ExportedBy.Etabs")]
    [InlineData("etabs-storeys", "several storeys", "Storey = \"Story\"")]
    [InlineData("midas", "envelope", "ExportedBy.Midas")]
    [InlineData("staad-end-forces", "end forces", "ExportedBy.Staad")]
    [InlineData("scad-forces", "tf and tf·m taken from the title", "ForceUnit")]
    public void The_marks_of_an_export_are_warned_of_with_the_remedy(string name, string mark, string remedy) => Assert.Contains(
        Read(Sample.Named(name).As("xlsx"), new() { FillDown = true }).Warnings,
        warning => warning.Contains(mark) && warning.Contains(remedy));

    [Fact]
    public void End_forces_are_not_advised_to_be_filled_down()
    {
        var error = Assert.Throws<InputException>(() => Read(Sample.Named("staad-end-forces").As("commas")).ToList());

        Assert.Contains("ExportedBy.Staad", error.Message);
        Assert.DoesNotContain("FillDown", error.Message);
    }

    [Fact]
    public void Robot_is_named_as_the_remedy_in_any_language() => AssertRefused(
        () => Read("Barra/Nó/Caso;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)\n4/ 1/ 101;500;1;20;0;-30;2"),
        "ExportedBy.Robot");

    [Fact]
    public void A_sheet_of_sizes_holds_no_forces() =>
        Assert.Contains("Pier Forces", Read(Sample.Named("etabs-piers").As("xlsx")).ToString());

    [Fact]
    public void The_option_Storey_tells_members_apart()
    {
        var table = LoadTable.Read(
            Write(Sample.Named("etabs-storeys").As("tabs")), AxialSign.TensionPositive, new() { Storey = "Story" });

        AssertRows(Sample.Named("etabs-storeys").Rows, table);
        Assert.Empty(table.Warnings);
    }
}
