namespace RcPlatform.Methods;

/// <summary>One reading of a pull-out test.</summary>
/// <param name="BarStress">The bar's stress at the loaded end, as a positive number.</param>
/// <param name="BondStress">The bond stress, averaged over the length that works.</param>
public readonly record struct PullOutPoint(Stress BarStress, Stress BondStress)
{
    /// <summary>The bar's stress at the loaded end, as a positive number.</summary>
    public Stress BarStress { get; } = Require.NotNegative(BarStress);

    /// <summary>The bond stress, averaged over the length that works.</summary>
    public Stress BondStress { get; } = Require.NotNegative(BondStress);

    /// <summary>The reading for a bar whose stress dies away over a measured length: τ = σ·d/(4l) (1).</summary>
    public static PullOutPoint Over(Length length, Length diameter, Stress barStress) =>
        new(barStress, barStress * (Require.Positive(diameter) / (4 * Require.Positive(length))));
}
