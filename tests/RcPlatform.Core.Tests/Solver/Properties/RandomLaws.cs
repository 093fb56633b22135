namespace RcPlatform.Tests.Solver;

/// <summary>Every kind of law, with random values. A law's name starts with '~' if it softens and '!' if it jumps.</summary>
internal static class RandomLaws
{
    // DBN V.2.6-98 for C8/10, C25/30, C35/45 and C50/60: the peak and ultimate strains, then the coefficients.
    private static readonly double[][] Polynomials =
    [
        [0.00156, 0.00375, 3.6082, -5.1559, 3.6537, -1.2723, 0.1663],
        [0.00169, 0.00328, 2.7404, -2.7649, 1.3416, -0.35004, 0.03295],
        [0.00180, 0.00272, 2.40816, -1.9689, 0.6885, -0.10286, -0.02488],
        [0.00191, 0.00229, 2.1653, -2.2379, 2.2202, -1.3876, 0.24008],
    ];

    public static double Between(this Random random, double low, double high) => low + (high - low) * random.NextDouble();

    public static double Spread(this Random random, double low, double high) => low * Math.Pow(high / low, random.NextDouble());

    public static T OneOf<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    public static MaterialLaw Concrete(this Random random)
    {
        var f = random.Between(8, 60).MPa;
        double peak = random.Between(0.0015, 0.0025), ultimate = random.Between(0.0026, 0.0045);
        double k = ultimate / peak + random.Between(0.1, 1.5);
        var row = random.OneOf(Polynomials);
        return random.Next(14) switch
        {
            0 => Laws.Bilinear(f, peak, ultimate),
            1 => Laws.ParabolaRectangle(f, peak, ultimate),
            2 => Laws.ParabolaRectangle(f, peak, ultimate, random.Between(1.1, 3)),
            3 => Laws.ParabolaRectangle(f, peak, ultimate).WithLimitRule(new Pivot(peak, ultimate)).Named("pivot"),
            4 => Laws.Bilinear(f, peak, ultimate).WithLimitRule(new Sloping(peak, ultimate)).Named("sloping"),
            5 => Laws.RectangularBlock(f, random.OneOf(1, 0.8, random.Between(0.6, 0.9)), ultimate).Named("!block"),
            6 or 7 => Laws.Polynomial(f, row[0], row[1], row[2..]).Named("~polynomial"),
            8 => Laws.Sargin(f, peak, ultimate, k).Named("~Sargin"),
            9 => Laws.PiecewiseLinear(
                [(-1.5e-4, -f / 12), (-8e-5, -f / 12), (0, 0.MPa), (peak / 3, 0.6 * f), (peak, f), (ultimate, f)]),
            10 => Laws.PiecewiseLinear([(0, 0.MPa), (peak, f), (ultimate, random.Between(0.5, 0.95) * f)]).Named("~falling line"),
            11 =>
                Laws.PiecewiseLinear([(-1e-3, 0.MPa), (-1e-4, -f / 12), (0, 0.MPa), (peak, f), (ultimate, f)]).Named("~cracking"),
            12 => Laws.Custom(strain => f * Math.Tanh(Math.Max(strain, 0) / peak), double.NegativeInfinity, ultimate),
            _ => Laws.Linear(f / peak, tension: random.Next(4) == 0),
        };
    }

    public static MaterialLaw Steel(this Random random)
    {
        var (f, modulus, limit) = (random.Between(200, 600).MPa, 200.GPa, random.Spread(0.01, 0.07));
        return random.Next(8) switch
        {
            0 or 1 => Laws.ElasticPlastic(f, modulus, limit),
            2 or 3 => Laws.ElasticPlastic(f, modulus).Named("unlimited"),
            4 => Laws.ElasticPlastic(f, modulus, limit, random.Spread(100, 5000).MPa).Named("hardening"),
            5 => Laws.ElasticPlastic(f, modulus, limit, compressiveStrength: random.Between(0.5, 1) * f),
            6 => Laws.LinearBrittle(2 * f, random.Between(40, 150).GPa, random.OneOf(0, 1) * f),
            _ => Laws.Custom(strain => modulus * strain / Math.Sqrt(1 + Math.Pow(modulus * strain / f, 2)), -limit, limit),
        };
    }

    public static MaterialLaw Strand(this Random random) =>
        Laws.ElasticPlastic(random.Between(1200, 1600).MPa, 195.GPa, random.Between(0.015, 0.035), random.OneOf(0, 3000).MPa)
            .Named("strand");

    /// <summary>EN 1992-1-1, 6.1(5).</summary>
    internal sealed record Pivot(double Peak, double Ultimate) : IStrainLimitRule
    {
        public string Name => "pivot C";

        public double MaxStrain(double edgeRatio) => Peak / (1 - (1 - Peak / Ultimate) * (1 - edgeRatio));
    }

    /// <summary>SP 63.13330, 8.1.30.</summary>
    private sealed record Sloping(double Peak, double Ultimate) : IStrainLimitRule
    {
        public string Name => "8.1.30";

        public double MaxStrain(double edgeRatio) => Ultimate - (Ultimate - Peak) * edgeRatio;
    }
}
