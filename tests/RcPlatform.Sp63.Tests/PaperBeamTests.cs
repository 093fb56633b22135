using static RcPlatform.Methods.Tests.Specimens;

namespace RcPlatform.Methods.Tests;

// Beams K-8, K-10 and K-12 of the paper. Their cracking moments are in scripts/verification/sp63.csx.
public class PaperBeamTests
{
    [Fact]
    public void The_transformed_section_of_a_symmetric_beam_is_centred()
    {
        var result = new Sp63Cracking(CrackingMethod.ElasticPlastic).Run(PaperBeam(226), new Forces(Mx: 1.kNm));
        Assert.Equal(90, result["y_t"].Value, 1e-6);
        Assert.Equal(1 / result["M_crc"].Value, result.Utilisation, 1e-9);
    }

    [Theory]
    [InlineData(CrackingMethod.Bilinear, 100.5)]
    [InlineData(CrackingMethod.Trilinear, 226)]
    public void The_deformation_models_share_the_moment_between_concrete_and_bars(CrackingMethod method, double area)
    {
        var result = new Sp63Cracking(method).Run(PaperBeam(area), new Forces(Mx: 1.kNm));
        var (moment, x) = (result["M_crc"].Value, result["x"].Value);
        Assert.Equal(1 / moment, result.Utilisation, 1e-4);

        // Equation (14), with 30 MPa in a bar at the tension face.
        double bars = 30 * area * (Math.Pow(160 - x, 2) + Math.Pow(x - 20, 2)) / (180 - x) / 1e6;
        Assert.Equal(bars, result["M_crc,s"].Value, 1e-4);
        Assert.Equal(moment - bars, result["M_crc,b"].Value, 2e-4);
    }

    [Fact]
    public void The_comparison_puts_the_bilinear_model_closest_to_the_tests()
    {
        var comparison = new Sp63CrackingComparison(
        [
            new("K-8", PaperBeam(100.5), new Forces(Mx: 2.362.kNm)),
            new("K-10", PaperBeam(157), new Forces(Mx: 2.499.kNm)),
            new("K-12", PaperBeam(226), new Forces(Mx: 2.673.kNm)),
        ]);

        double[] Column(int index) => [.. comparison.Table.Rows.Select(row => (double)row[index])];
        Assert.Equal([0.871, 0.869, 0.865], Column(3));
        Assert.Equal([0.981, 1.002, 1.021], Column(5));
        Assert.Equal([1.048, 1.063, 1.076], Column(7));
        Assert.Equal(["K-8", "K-10", "K-12"], comparison.Chart.Categories);
        Assert.Equal(
            [2.0572, 2.3176, 2.4751, 2.362], comparison.Chart.Series.Select(series => Math.Round(series.Points[0].Y, 4)));
        Assert.Equal(98.1, comparison.RatioChart.Series[1].Points[0].Y, 0.1);
    }

    [Fact]
    public void The_comparison_leaves_a_gap_for_a_method_that_does_not_apply()
    {
        var row = new Sp63CrackingComparison([new("skew", Column, new Forces(Mx: 20.kNm, My: 10.kNm))]).Table.Rows[0];
        Assert.Null(row[2]);
        Assert.IsType<double>(row[4]);
        Assert.Contains(
            "tie", Assert.Throws<InputException>(() => new Sp63CrackingComparison([new("tie", Column, default)])).Message);
    }
}
