namespace RcPlatform.Methods;

/// <summary>The limits in the detailing rules of EN 1992-1-1, with their recommended values.</summary>
public sealed record Ec2Detailing : IDetailingLimits
{
    /// <summary>The largest aggregate, for the gaps between bars (8.2).</summary>
    public Length AggregateSize { get; init => field = Require.Positive(value, nameof(AggregateSize)); } = 20.mm;

    /// <summary>
    /// The greatest steel over the concrete's area: of a beam's side, or of a column or wall. At laps it is 0.08.
    /// </summary>
    public double MaxSteelRatio { get; init => field = Require.Between(value, 0.01, 0.1, nameof(MaxSteelRatio)); } = 0.04;

    /// <summary>The floor of a beam's or slab's tension steel, over bt·d (9.1N).</summary>
    public double MinBeamSteelRatio { get; init => field = Require.Between(value, 0, 0.01, nameof(MinBeamSteelRatio)); } = 0.0013;

    /// <summary>The factor on √fck/fyk in the least links (9.5N).</summary>
    public double MinLinkFactor { get; init => field = Require.Between(value, 0, 0.5, nameof(MinLinkFactor)); } = 0.08;

    /// <summary>The greatest spacing of shear links, over d (9.6N).</summary>
    public double MaxLinkSpacingRatio
    {
        get;
        init => field = Require.Between(value, 0.1, 1, nameof(MaxLinkSpacingRatio));
    } = 0.75;

    /// <summary>The greatest distance between the legs of a beam's links, besides 0.75·d (9.8N).</summary>
    public Length MaxLegSpacing { get; init => field = Require.Positive(value, nameof(MaxLegSpacing)); } = 600.mm;

    /// <summary>The thinnest bar of a column (9.5.2(1)).</summary>
    public Length MinColumnBar { get; init => field = Require.Positive(value, nameof(MinColumnBar)); } = 8.mm;

    /// <summary>The floor of a column's or wall's steel, over the concrete's area (9.12N, 9.6.2).</summary>
    public double MinColumnSteelRatio
    {
        get;
        init => field = Require.Between(value, 0, 0.02, nameof(MinColumnSteelRatio));
    } = 0.002;

    /// <summary>The greatest spacing of a column's links, besides 20·Ø and the least side (9.5.3(3)).</summary>
    public Length MaxColumnLinkSpacing { get; init => field = Require.Positive(value, nameof(MaxColumnLinkSpacing)); } = 400.mm;
}
