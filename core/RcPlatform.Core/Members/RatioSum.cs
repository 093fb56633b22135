namespace RcPlatform;

/// <summary>Utilisations put together as they come, so that a formula shows only the terms that are there.</summary>
public readonly struct RatioSum
{
    private readonly Term? _sum;

    private RatioSum(Term sum) => _sum = sum;

    /// <summary>The sum so far; zero if it has no term.</summary>
    public Term Value => _sum ?? 0;

    /// <summary>With one more term added.</summary>
    public RatioSum Plus(Term ratio) => new(_sum is { } sum ? sum + ratio : ratio);

    /// <summary>With one more term at right angles: the root of the squares.</summary>
    public RatioSum Across(Term ratio) => new(_sum is { } sum ? Term.Sqrt(Term.Pow(sum, 2) + Term.Pow(ratio, 2)) : ratio);
}
