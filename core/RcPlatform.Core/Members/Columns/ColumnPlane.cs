namespace RcPlatform;

/// <summary>How a column is held and bent in one plane.</summary>
public sealed record ColumnPlane
{
    /// <summary>The effective length, where it is not the column's length.</summary>
    public Length? Length { get; init => field = value is { } given ? Require.Positive(given, nameof(Length)) : null; }

    /// <summary>
    /// The lesser end moment over the larger: positive in single curvature, and 1 by default. Keep it at 1 where a load
    /// between the ends bends the column.
    /// </summary>
    public double EndMomentRatio { get; init => field = Require.Between(value, -1, 1, nameof(EndMomentRatio)); } = 1;
}
