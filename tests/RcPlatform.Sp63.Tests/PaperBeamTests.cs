using static RcPlatform.Methods.Tests.Specimens;

namespace RcPlatform.Methods.Tests;

// Beams K-8, K-10 and K-12 of the paper, recomputed independently without the slips that docs/methods/sp63.md lists.
public class PaperBeamTests
{
    [Theory]
    [InlineData(100.5, 2.0572)]
    [InlineData(157, 2.1718)]
    [InlineData(226, 2.3118)]
    public void Elastic_plastic_modulus(double area, double moment)
    {
        var result = new Sp63Cracking(CrackingMethod.ElasticPlastic).Run(PaperBeam(area), new Forces(Mx: 1.kNm));
        Assert.Equal(moment, result["M_crc"].Value, 1e-4);
        Assert.Equal(90, result["y_t"].Value, 1e-6);
        Assert.Equal(1 / moment, result.Utilisation, 1e-4);
    }

    [Theory]
    [InlineData(CrackingMethod.Bilinear, 100.5, 2.3176, 91.10)]
    [InlineData(CrackingMethod.Bilinear, 157, 2.5030, 91.05)]
    [InlineData(CrackingMethod.Bilinear, 226, 2.7293, 90.99)]
    [InlineData(CrackingMethod.Trilinear, 100.5, 2.4751, 82.27)]
    [InlineData(CrackingMethod.Trilinear, 157, 2.6556, 82.56)]
    [InlineData(CrackingMethod.Trilinear, 226, 2.8764, 82.88)]
    public void Deformation_models(CrackingMethod method, double area, double moment, double x)
    {
        var result = new Sp63Cracking(method).Run(PaperBeam(area), new Forces(Mx: 1.kNm));
        Assert.Equal(moment, result["M_crc"].Value, 1e-4);
        Assert.Equal(x, result["x"].Value, 0.01);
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
