namespace RcPlatform;

/// <summary>
/// A softening section can reach one peak when the moment grows at a fixed N, and another when all forces grow together.
/// So that a capacity passes its own check, it is moved along its ray to where the utilisation is one.
/// </summary>
internal static class ReconciledExit
{
    /// <summary>
    /// The first step and the finest, as shares of the strength. The two peaks seldom differ by more than the first.
    /// </summary>
    private const double FirstStride = 1e-3, Resolution = 1e-12;

    /// <summary>Enough to stride out and then halve down to the resolution, where the utilisation jumps past one.</summary>
    private const int MostSteps = 100;

    public static PathPoint Find(SectionSolver solver, in Ray ray, PathPoint exit)
    {
        var bracket = new Bracket(FirstStride * solver.Integrator.Strength);
        double load = exit.Load, lastLoad = double.NaN, lastExcess = 0;
        double? carriedLoad = null;
        for (int step = 0; step < MostSteps && load >= 0; step++)
        {
            double excess = solver.Utilisation(ray.At(load), out var end) - 1;
            if (Math.Abs(excess) <= Tolerance.UnitUtilisation)
            {
                return step == 0 ? exit : end with { Load = load };
            }

            carriedLoad = excess < 0 ? load : carriedLoad;
            double secant = (excess - lastExcess) / (load - lastLoad);
            (lastLoad, lastExcess) = (load, excess);
            if (!bracket.TryAdvance(ref load, excess, secant, Resolution * solver.Integrator.Strength))
            {
                break;
            }
        }

        // The utilisation jumps past one, so the last load before the jump is the capacity.
        return carriedLoad is { } carried && solver.Solve(ray.At(carried)) is { } plane ? solver.Path(ray).Through(plane) : exit;
    }
}
