namespace RcPlatform;

/// <summary>How large a section may be. Each limit lies well above real sections, and keeps time and rounding bounded.</summary>
internal static class SectionLimits
{
    public const int Vertices = 20_000, Bars = 10_000;

    // 10,000 km admits a national grid's coordinates.
    private const double MaxCoordinate = 1e10, MinSize = 1e-3;

    public static void RequireVertices(int count) => RequireAtMost(count, Vertices, "edges");

    public static void RequireBars(long count) => RequireAtMost(count, Bars, "bars");

    public static Vertex Point(Length x, Length y) =>
        new(Require.Between(Require.Finite(x).Millimetres, -MaxCoordinate, MaxCoordinate, "x in mm"),
            Require.Between(Require.Finite(y).Millimetres, -MaxCoordinate, MaxCoordinate, "y in mm"));

    public static double Size(Length size, string name) =>
        Require.Between(Require.Positive(size, name).Millimetres, MinSize, MaxCoordinate, $"{name} in mm");

    private static void RequireAtMost(long count, int limit, string what)
    {
        if (count > limit)
        {
            throw new InputException($"A section may have at most {limit} {what}, and this one has more.");
        }
    }
}
