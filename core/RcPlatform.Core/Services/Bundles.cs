namespace RcPlatform;

/// <summary>Finds the bars that lie so close that they bond as one.</summary>
internal static class Bundles
{
    // Ribs keep touching bars a little apart, and a gap below a quarter of a diameter holds no concrete.
    private const double WidestGap = 0.25 * (1 + 1e-6);

    /// <summary>The bar and all that touch it, directly or through others.</summary>
    public static List<Bar> Of(Bar bar, Bar[] all)
    {
        List<Bar> bundle = [bar];
        for (int next = 0; next < bundle.Count; next++)
        {
            foreach (var other in all)
            {
                if (Touch(bundle[next], other) && !bundle.Contains(other))
                {
                    bundle.Add(other);
                }
            }
        }

        return bundle;
    }

    public static double Gap(Bar a, Bar b) => (a.Centre - b.Centre).Length - a.Radius - b.Radius;

    private static bool Touch(Bar a, Bar b) => Gap(a, b) < WidestGap * 2 * Math.Min(a.Radius, b.Radius);
}
