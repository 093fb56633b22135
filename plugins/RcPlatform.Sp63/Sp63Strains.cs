namespace RcPlatform.Methods;

/// <summary>The strains at the corners of the concrete's diagrams, as positive plain ratios (6.1.14, 6.1.20 to 6.1.22).</summary>
public sealed record Sp63Strains
{
    // Table 6.10.
    private static readonly Sp63Strains[] ByHumidity =
    [
        new() { B0 = 0.0030, B2 = 0.0042, B1Red = 0.0024, Bt0 = 0.00021, Bt2 = 0.00027, Bt1Red = 0.00019 },
        new() { B0 = 0.0034, B2 = 0.0048, B1Red = 0.0028, Bt0 = 0.00024, Bt2 = 0.00031, Bt1Red = 0.00022 },
        new() { B0 = 0.0040, B2 = 0.0056, B1Red = 0.0034, Bt0 = 0.00028, Bt2 = 0.00036, Bt1Red = 0.00026 },
    ];

    /// <summary>The strains under short-term load.</summary>
    public static Sp63Strains ShortTerm { get; } =
        new() { B0 = 0.002, B2 = 0.0035, B1Red = 0.0015, Bt0 = 0.0001, Bt2 = 0.00015, Bt1Red = 0.00008 };

    /// <summary>εb0, at which the trilinear diagram reaches the strength; the limit in uniform compression.</summary>
    public required double B0 { get; init => field = Strain(value, nameof(B0)); }

    /// <summary>εb2, the limit in compression.</summary>
    public required double B2 { get; init => field = Strain(value, nameof(B2)); }

    /// <summary>εb1,red, at which the bilinear diagram reaches the strength.</summary>
    public required double B1Red { get; init => field = Strain(value, nameof(B1Red)); }

    /// <summary>εbt0, at which the trilinear diagram reaches the tensile strength.</summary>
    public required double Bt0 { get; init => field = Strain(value, nameof(Bt0)); }

    /// <summary>εbt2, at which the concrete cracks.</summary>
    public required double Bt2 { get; init => field = Strain(value, nameof(Bt2)); }

    /// <summary>εbt1,red, at which the bilinear diagram reaches the tensile strength.</summary>
    public required double Bt1Red { get; init => field = Strain(value, nameof(Bt1Red)); }

    /// <summary>The strains under long-term load, for a relative humidity in per cent.</summary>
    public static Sp63Strains LongTerm(double humidity) => ByHumidity[Band(humidity)];

    internal static int Band(double humidity) => Require.Between(humidity, 1, 100) switch { > 75 => 0, >= 40 => 1, _ => 2 };

    private static double Strain(double value, string name) => Require.Between(value, 1e-6, 0.1, name);
}
