namespace RcPlatform.Benchmarks;

/// <summary>
/// The baseline: section S1 as 20 × 20 fibres and its bars, in a plain loop that gives the forces and the tangent.
/// </summary>
internal sealed class FibreSection
{
    private readonly (double X, double Y, double Area)[] _concrete =
        [.. Enumerable.Range(0, 400).Select(i => (-190 + 20.0 * (i % 20), -285 + 30.0 * (i / 20), 600.0))];

    private readonly (double X, double Y, double Area)[] _bars =
        [.. Samples.S1().Bars.Select(bar => (bar.X / 1.mm, bar.Y / 1.mm, bar.Area / 1.mm2))];

    /// <summary>The sum of all nine results, so that none can be optimised away.</summary>
    public double Evaluate(double e0, double kx, double ky)
    {
        double n = 0, mx = 0, my = 0, k = 0, ky1 = 0, kx1 = 0, kyy = 0, kxy = 0, kxx = 0;
        foreach (var (x, y, area) in _concrete)
        {
            double strain = e0 + kx * y + ky * x, rest = 1 - strain * 500;
            var (stress, slope) = strain <= 0 ? (0, 0) : rest > 0 ? (20 * (1 - rest * rest), 20_000 * rest) : (20.0, 0.0);
            double force = stress * area, stiffness = slope * area;
            (n, mx, my) = (n + force, mx + force * y, my + force * x);
            (k, ky1, kx1) = (k + stiffness, ky1 + stiffness * y, kx1 + stiffness * x);
            (kyy, kxy, kxx) = (kyy + stiffness * y * y, kxy + stiffness * x * y, kxx + stiffness * x * x);
        }

        foreach (var (x, y, area) in _bars)
        {
            double elastic = 200_000 * (e0 + kx * y + ky * x);
            var (stress, slope) = elastic > 435 ? (435, 0) : elastic < -435 ? (-435, 0) : (elastic, 200_000.0);
            double force = stress * area, stiffness = slope * area;
            (n, mx, my) = (n + force, mx + force * y, my + force * x);
            (k, ky1, kx1) = (k + stiffness, ky1 + stiffness * y, kx1 + stiffness * x);
            (kyy, kxy, kxx) = (kyy + stiffness * y * y, kxy + stiffness * x * y, kxx + stiffness * x * x);
        }

        return n + mx + my + k + ky1 + kx1 + kyy + kxy + kxx;
    }
}
