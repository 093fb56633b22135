namespace RcPlatform.Methods.Tests;

public class BondCalibrationTests
{
    // Anscombe's first data set: y = 3.00 + 0.500·x, r = 0.816, and a residual standard error of 1.237.
    [Fact]
    public void The_fit_agrees_with_Anscombes_regression()
    {
        double[] x = [10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5];
        double[] y = [8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68];

        var fit = new BondCalibration(x.Zip(y, (bar, bond) => new PullOutPoint(bar.MPa, bond.MPa)), fctm: 6.MPa);

        Assert.Equal(0.500, fit.Slope, 0.001);
        Assert.Equal(3.00, fit.Intercept / 1.MPa, 0.001);
        Assert.Equal(0.816, fit.Correlation, 0.001);
        Assert.Equal(0.3335 / Math.Sqrt(11), fit.CorrelationError, 1e-4);
        Assert.Equal(8.12, fit.Reliability, 0.01);
        Assert.Equal(1.237, fit.Scatter / 1.MPa, 0.001);
        Assert.Equal(1.237 / 7.50, fit.RelativeScatter, 0.001);
        Assert.Equal(0.5, fit.Alpha0, 0.001);
        Assert.True(fit.ConfirmsLine);
        Assert.Equal(11, fit.ToChart().Series[1].Points.Count);
    }

    [Fact]
    public void Readings_on_the_law_give_its_alpha0_back()
    {
        var law = new AverageBond(0.07);
        var readings = new[] { 100.MPa, 200.MPa, 400.MPa }
            .Select(stress => PullOutPoint.Over(law.AnchorageLength(16.mm, stress, 435.MPa, 2.6.MPa), 16.mm, stress));

        var fit = new BondCalibration(readings, 2.6.MPa);

        Assert.Equal(0.4, fit.Alpha0, 1e-12);
        Assert.True(fit.ConfirmsLine);
        Assert.DoesNotContain("NaN", fit.ToString());
    }

    [Fact]
    public void Scattered_readings_do_not_confirm_the_line() =>
        Assert.False(new BondCalibration([new(100.MPa, 3.MPa), new(200.MPa, 6.MPa), new(300.MPa, 4.MPa)], 2.6.MPa).ConfirmsLine);

    [Fact]
    public void Readings_that_fix_no_line_are_refused()
    {
        Assert.Throws<InputException>(() => new BondCalibration([new(100.MPa, 3.MPa), new(200.MPa, 6.MPa)], 2.6.MPa));
        Assert.Throws<InputException>(
            () => new BondCalibration([new(9.MPa, 3.MPa), new(9.MPa, 6.MPa), new(9.MPa, 4.MPa)], 2.6.MPa));
    }

    // By hand: the line is τ = 0.01·σ + 1, which misses the readings by 0.5, −1 and 0.5 MPa.
    [Fact]
    public void The_mean_deviation_keeps_its_sign() => Assert.Equal(
        (0.5 / 2.5 - 1 / 2.0 + 0.5 / 4.5) / 3,
        new BondCalibration([new(100.MPa, 2.5.MPa), new(200.MPa, 2.MPa), new(300.MPa, 4.5.MPa)], 2.6.MPa).MeanDeviation, 1e-12);
}
