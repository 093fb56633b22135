namespace RcPlatform.Methods.Tests;

public class TableTests
{
    private static readonly DbnRebar Steel = PaperBeam.Tension;

    // The paper's table 1; C12/15 and C35/45, which it has wrong, were recomputed independently.
    [Theory]
    [InlineData("C12/15", 1.891566, 2.277192)]
    [InlineData("C16/20", 1.776175, 2.057379)]
    [InlineData("C35/45", 1.170892, 1.020187)]
    [InlineData("C50/60", 0.84888, 0.623162)]
    public void Table_1_has_every_class(string name, double FA, double FAM)
    {
        var row = Assert.Single(DbnTables.Integrals().Rows, row => name.Equals(row[0]));
        Assert.Equal(FA, (double)row[4]!, 1e-5);
        Assert.Equal(FAM, (double)row[5]!, 1e-5);
    }

    // The paper's table 3, recomputed independently at exact equilibrium.
    [Theory]
    [InlineData(1, 126.51)]
    [InlineData(3, 316.80)]
    [InlineData(5, 441.47)]
    [InlineData(8, 516.38)]
    [InlineData(10, 506.10)]
    public void Table_3_has_the_moment_at_each_top_strain(int point, double moment)
    {
        Assert.Equal(moment, (double)DbnTables.States(Beam(up: 1)).Rows[point - 1][^1]!, 0.011);
        Assert.Equal(-moment, DbnTables.StateAt(Beam(up: -1), 0.000328 * point, hogging: true).Forces.Mx / 1.kNm, 0.011);
    }

    [Fact]
    public void Table_3_ends_where_the_bars_break()
    {
        var table = DbnTables.States(PaperBeam.Plain.WithBars(Steel, Bars.Bottom(2, 12.mm, 50.mm)));
        Assert.InRange(table.Rows.Count, 1, 9);
        Assert.Contains("A500C is past its limit", table.Warnings[0]);
    }

    // 2842.0, 2762.5 and 2830.0 mm² beside 2815.8, computed independently.
    [Fact]
    public void Table_4_sets_the_estimates_beside_the_exact_area() => Assert.Equal(
        [0, 0.9, -1.9, 0.5],
        new DbnEstimator(Steel, 47.5.mm).Compare(PaperBeam.Plain, 506.kNm).Rows.Select(row => (double)row[2]!));

    private static Section Beam(int up) => PaperBeam.Plain
        .WithBars(Steel, Bars.At(0.mm, up * -262.5.mm, 1473.mm2))
        .WithBars(Steel, Bars.At(0.mm, up * -201.5.mm, 1473.mm2))
        .WithBars(PaperBeam.Compression, Bars.At(0.mm, up * 265.mm, 226.mm2));
}
