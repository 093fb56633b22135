namespace RcPlatform.Methods;

/// <summary>How a column is held and loaded in one plane of bending. A positive load adds to a positive moment.</summary>
public sealed record Ec4Plane
{
    /// <summary>The length between restraints in this plane, where it is not the column's.</summary>
    public Length? Length { get; init => field = value is { } given ? Require.Positive(given, nameof(Length)) : null; }

    /// <summary>r, the smaller end moment over the larger: 1 (the default) if uniform, −1 in double curvature.</summary>
    public double EndMomentRatio { get; init => field = Require.Between(value, -1, 1, nameof(EndMomentRatio)); } = 1;

    /// <summary>Whether the larger end moment, the one in the forces, is at the bottom rather than the top.</summary>
    public bool LargerMomentAtBottom { get; init; }

    /// <summary>A transverse load over the whole length.</summary>
    public LineLoad UniformLoad { get; init => field = Require.Finite(value, nameof(UniformLoad)); }

    /// <summary>Transverse forces, each with its height above the bottom.</summary>
    public IReadOnlyList<(Force Force, Length Height)> PointLoads
    {
        get;
        init => field =
        [
            .. Require.NotNull(value, nameof(PointLoads)).Select(load =>
                (Require.Finite(load.Force, "a point load"), Require.NotNegative(load.Height, "the height of a point load"))),
        ];
    } = [];

    internal bool HasTransverseLoad => UniformLoad != default || PointLoads.Count > 0;

    /// <summary>The end moments and whatever else is set, in words.</summary>
    public override string ToString()
    {
        string?[] parts =
        [
            Length is { } length ? $"{length} long" : null,
            $"r = {Notation.Number(EndMomentRatio)}",
            LargerMomentAtBottom ? "larger moment at the bottom" : null,
            UniformLoad != default ? $"q = {UniformLoad}" : null,
            .. PointLoads.Select(load => $"{load.Force} at {load.Height}"),
        ];
        return string.Join(", ", parts.OfType<string>());
    }
}
