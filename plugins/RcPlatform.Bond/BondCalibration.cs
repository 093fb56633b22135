namespace RcPlatform.Methods;

/// <summary>The line τ = a·σ + b (4) fitted to one series of pull-out readings, with the paper's statistics.</summary>
public sealed class BondCalibration
{
    private readonly PullOutPoint[] _points;

    /// <summary>Fits the line by least squares.</summary>
    /// <param name="points">Three readings or more.</param>
    /// <param name="fctm">The mean tensile strength of the specimens' concrete.</param>
    public BondCalibration(IEnumerable<PullOutPoint> points, Stress fctm)
    {
        _points = [.. Require.NotNull(points)];
        if (_points.Length < 3)
        {
            throw new InputException($"A calibration needs three readings or more, but there are {_points.Length}.");
        }

        double[] sigma = [.. _points.Select(point => point.BarStress / 1.MPa)];
        double[] tau = [.. _points.Select(point => point.BondStress / 1.MPa)];
        if (sigma.Min() == sigma.Max() || tau.Min() == tau.Max())
        {
            throw new InputException("A calibration needs readings that differ, both in bar stress and in bond stress.");
        }

        Slope = Covariance(sigma, tau) / Covariance(sigma, sigma);
        Intercept = (tau.Average() - Slope * sigma.Average()).MPa;
        Correlation = Math.Clamp(Slope * Deviation(sigma) / Deviation(tau), -1, 1);
        Scatter = Math.Sqrt(_points.Sum(point => Math.Pow(Residual(point) / 1.MPa, 2)) / (_points.Length - 2)).MPa;
        RelativeScatter = Scatter / tau.Average().MPa;
        MeanDeviation = _points.Where(point => point.BondStress > default(Stress))
            .Average(point => Residual(point) / point.BondStress);
        Alpha0 = Intercept / Require.Positive(fctm);
    }

    /// <summary>The slope a.</summary>
    public double Slope { get; }

    /// <summary>The intercept b.</summary>
    public Stress Intercept { get; }

    /// <summary>The correlation coefficient r.</summary>
    public double Correlation { get; }

    /// <summary>The error of r: (1 − r²)/√n.</summary>
    public double CorrelationError => (1 - Correlation * Correlation) / Math.Sqrt(_points.Length);

    /// <summary>r over its error; infinite for readings exactly on a line.</summary>
    public double Reliability => Correlation / CorrelationError;

    /// <summary>Whether <see cref="Reliability"/> is above 4, which the paper takes to confirm the line.</summary>
    public bool ConfirmsLine => Reliability > 4;

    /// <summary>The standard deviation of the readings about the line, with n − 2 degrees of freedom.</summary>
    public Stress Scatter { get; }

    /// <summary><see cref="Scatter"/> over the mean bond stress.</summary>
    public double RelativeScatter { get; }

    /// <summary>The mean of (reading − line)/reading, with its sign, as in the paper's table 2.</summary>
    public double MeanDeviation { get; }

    /// <summary>α0 = b/fctm (11).</summary>
    public double Alpha0 { get; }

    /// <summary>The mean and the sample standard deviation of α0 over two series or more, as in the paper's table 2.</summary>
    public static (double Mean, double Deviation) Pool(IEnumerable<double> alpha0)
    {
        double[] values = [.. Require.NotNull(alpha0).Select(value => Require.Finite(value, nameof(alpha0)))];
        return values.Length > 1
            ? (values.Average(), Deviation(values))
            : throw new InputException($"Pooling needs two series or more, but there are {values.Length}.");
    }

    /// <summary>The line's bond stress at a bar stress.</summary>
    public Stress BondStress(Stress barStress) => Slope * Require.Finite(barStress).Abs() + Intercept;

    /// <summary>The readings and the line.</summary>
    public Chart ToChart(string title = "Pull-out tests")
    {
        Stress[] ends = [default, _points.Max(point => point.BarStress)];
        return new Chart(title, "σ (MPa)", "τ (MPa)")
            .WithLine("τ = a·σ + b", ends.Select(stress => (stress / 1.MPa, BondStress(stress) / 1.MPa)))
            .WithPoints("readings", _points.Select(point => (point.BarStress / 1.MPa, point.BondStress / 1.MPa)));
    }

    /// <summary>The line and its statistics.</summary>
    public Table ToTable(string title = "Calibration of the bond law") => new(
        title,
        ["Quantity", "Value"],
        [
            ["readings, n", _points.Length],
            ["slope, a", Slope],
            ["intercept, b", Intercept],
            ["correlation, r", Correlation],
            ["its error, (1 − r²)/√n", CorrelationError],
            ["r over its error", Notation.Number(Reliability)],
            ["the line is confirmed (above 4)", ConfirmsLine ? "yes" : "no"],
            ["scatter about the line", Scatter],
            ["scatter over the mean", Unit.Percent.Format(RelativeScatter)],
            ["mean deviation from the line", Unit.Percent.Format(MeanDeviation)],
            ["α0 = b/fctm", Alpha0],
        ]);

    /// <inheritdoc/>
    public override string ToString() => ToTable().ToString();

    private static double Covariance(double[] x, double[] y)
    {
        double meanX = x.Average(), meanY = y.Average();
        return x.Zip(y, (a, b) => (a - meanX) * (b - meanY)).Sum() / (x.Length - 1);
    }

    private static double Deviation(double[] values) => Math.Sqrt(Covariance(values, values));

    private Stress Residual(PullOutPoint point) => point.BondStress - BondStress(point.BarStress);
}
