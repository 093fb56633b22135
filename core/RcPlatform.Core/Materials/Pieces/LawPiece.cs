namespace RcPlatform;

/// <summary>
/// A law between two strains, as a polynomial in the strain less <paramref name="Origin"/>, lowest power first.
/// </summary>
internal sealed record LawPiece(double From, double To, double Origin, double[] Coefficients)
{
    public int Degree => Coefficients.Length - 1;

    public bool IsZero { get; } = Coefficients is [0];

    public static LawPiece Line(double from, double stressFrom, double to, double stressTo)
    {
        double slope = (stressTo - stressFrom) / (to - from);
        return Math.Abs(from) < Math.Abs(to) ? new(from, to, from, [stressFrom, slope]) : new(from, to, to, [stressTo, slope]);
    }

    public (double Stress, double Slope) At(double strain)
    {
        double x = strain - Origin, stress = Coefficients[^1], slope = 0;
        for (int k = Coefficients.Length - 2; k >= 0; k--)
        {
            slope = slope * x + stress;
            stress = stress * x + Coefficients[k];
        }

        return (stress, slope);
    }
}
