namespace RcPlatform.Methods.Tests;

public class TableTests
{
    private static readonly DbnRebar Steel = PaperBeam.Tension;

    [Fact]
    public void Table_1_has_the_integrals_that_the_estimates_use_for_every_class()
    {
        var rows = DbnTables.Integrals().Rows;
        Assert.Equal(Dbn.Concretes.Names, rows.Select(row => (string)row[0]!));
        Assert.All(rows, row =>
        {
            var beam = Section.Of(Shape.Rectangle(300.mm, 600.mm), Dbn.Concrete((string)row[0]!));
            var estimate = new DbnEstimator(Steel, 47.5.mm).CurvedDiagram(beam, 506.kNm).Result;
            Assert.Equal(estimate["F_A"].Value, (double)row[4]!, 1e-5);
            Assert.Equal(estimate["F_AM"].Value, (double)row[5]!, 1e-5);
        });
    }

    [Fact]
    public void Table_3_has_the_moment_at_each_tenth_of_the_limit_strain_in_sagging_and_hogging() =>
        Assert.All(DbnTables.States(Beam(up: 1)).Rows, (row, i) => Assert.Equal(
            -(double)row[^1]!, DbnTables.StateAt(Beam(up: -1), 0.000328 * (i + 1), hogging: true).Forces.Mx / 1.kNm, 0.011));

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
