namespace RcPlatform;

/// <summary>
/// Branches of a ray that loading does not reach, but which may carry more than the main one. Each is entered through a limit
/// plane that Newton finds from a guess. One that is missed leaves the resistance lower, which is safe.
/// </summary>
internal static class RivalBranches
{
    /// <summary>
    /// Guesses cost, so they are made only if a starting plane has this share of the load, within 15° of the ray.
    /// </summary>
    private const double PromisingLoad = 0.96, PromisingCone = 1.0 / 14;

    /// <summary>A guess is tried if it has this share of the load, and this sine of its angle to the ray at most.</summary>
    private const double LeastGuessLoad = 0.93, GreatestGuessSine = 0.2;

    /// <summary>Guesses are laid out at so many angles of the neutral axis, and so many of the nearest are tried.</summary>
    private const int Angles = 12, MostGuesses = 10;

    /// <summary>
    /// Sines that agree to so many decimals keep their order, so that rounding does not choose among mirror images.
    /// </summary>
    private const int SineDecimals = 6;

    /// <summary>Shares of a <see cref="Meridian"/>: four far apart, and six close together where the concrete softens.</summary>
    private static readonly double[] Depths =
        [.. Enumerable.Range(0, 4).Select(i => 0.03 + 0.15 * i), .. Enumerable.Range(0, 6).Select(i => 0.65 + 0.065 * i)];

    public static void Follow(SectionSolver solver, RaySearch search, Triple? pole)
    {
        search.TryFollowLimitNear(solver.StartingPlanes.Nearest(search.Path.Ray));
        if (pole is { } uniform)
        {
            search.TryFollowLimitNear(uniform);
        }

        if (solver.Limits.Softens
            && solver.StartingPlanes.AnyInCone(search.Path.Ray, PromisingLoad * search.End.Load, PromisingCone))
        {
            foreach (var guess in Guesses(search.Path, LeastGuessLoad * search.End.Load))
            {
                search.TryFollowLimitNear(guess);
            }
        }
    }

    /// <summary>Limit planes whose forces lie close to the ray, laid out from its direction and not from the drawing's.</summary>
    private static List<Triple> Guesses(LoadPath path, double leastLoad)
    {
        var (across, trials) = (path.Ray.Q, new List<Trial>());
        for (int i = 0; i < Angles; i++)
        {
            var (sin, cos) = double.SinCosPi(2.0 * i / Angles);
            var meridian = new Meridian(path.Limits, cos * new Triple(0, across.V, -across.U) + sin * across);
            foreach (double depth in Depths)
            {
                trials.Add(path.Probe(meridian.At(depth)));
            }
        }

        var close = trials.Where(trial => trial.Load > leastLoad && trial.Sine < GreatestGuessSine);
        return [.. close.OrderBy(trial => Math.Round(trial.Sine, SineDecimals)).Take(MostGuesses).Select(trial => trial.Plane)];
    }
}
