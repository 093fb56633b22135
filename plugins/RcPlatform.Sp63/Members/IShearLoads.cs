namespace RcPlatform.Methods;

/// <summary>What a user may know of a member beside the section, for its inclined sections. By default, nothing.</summary>
internal interface IShearLoads
{
    LineLoad TopLoad => default;

    (Force Load, Length Distance)? PointLoad => null;

    double? AnchoredShare => null;

    static (Force, Length)? Checked((Force Load, Length Distance)? point) => point is var (load, distance)
        ? (Require.Positive(load, nameof(PointLoad)), Require.Positive(distance, "PointLoad's distance"))
        : null;

    static double? Checked(double? share) => share is { } given ? Require.Between(given, 0, 1, nameof(AnchoredShare)) : null;
}
