namespace RcPlatform;

/// <summary>Finds the bars that lie so close that they bond as one.</summary>
internal static class Bundles
{
    // Ribs keep touching bars a little apart, and a gap below a quarter of a diameter holds no concrete.
    private const double WidestGap = 0.25 * (1 + 1e-6);

    /// <summary>The bar and all that touch it, directly or through others.</summary>
    public static List<Bar> Of(Bar bar, Bar[] all) => Of(bar, all, BondAsOne);

    /// <summary>The same, by another measure of touching.</summary>
    public static List<Bar> Of(Bar bar, Bar[] all, Func<Bar, Bar, bool> touch)
    {
        List<Bar> bundle = [bar];
        for (int next = 0; next < bundle.Count; next++)
        {
            foreach (var other in all)
            {
                if (touch(bundle[next], other) && !bundle.Contains(other))
                {
                    bundle.Add(other);
                }
            }
        }

        return bundle;
    }

    public static double Gap(Bar a, Bar b) => (a.Centre - b.Centre).Length - a.Radius - b.Radius;

    private static bool BondAsOne(Bar a, Bar b) => Gap(a, b) < WidestGap * 2 * Math.Min(a.Radius, b.Radius);
}
