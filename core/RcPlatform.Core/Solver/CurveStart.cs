namespace RcPlatform;

/// <summary>
/// Where a moment-curvature curve starts if the section needs a moment to carry its axial force, as a beam with bars on one
/// face does in tension: at no curvature if that is within the limits, and otherwise at the least moment that is carried.
/// </summary>
internal static class CurveStart
{
    /// <summary>The least moment that is carried is placed to this share of the greatest.</summary>
    private const double Resolution = 1e-9;

    /// <summary>The least moment lies on a limit, where a walk would end at once; it starts this share of the way on.</summary>
    private const double StepInside = 1e-3;

    /// <summary>Any uniform strain of a real size will do to start from.</summary>
    private static readonly PathPoint UniformGuess = new(new Triple(1e-4, 0, 0), Travel: 0, Load: 0, Gauge: default);

    /// <summary>The first point of a path of growing moment; null if no moment in its direction is carried.</summary>
    public static PathPoint? Find(SectionSolver solver, LoadPath path)
    {
        if (solver.Exit(path.Ray) is not { } exit)
        {
            return null;
        }

        var withNoCurvature = path.At(travel: 0, near: UniformGuess);
        bool isCarried = withNoCurvature is { HasReachedLimit: false, Load: > 0 } && withNoCurvature.Load < exit.Load;
        if (isCarried && !solver.Limits.HasSoftened(withNoCurvature.Plane))
        {
            return withNoCurvature;
        }

        double least = LeastCarried(solver, path.Ray, exit.Load);
        return path.Through(solver.Solve(path.Ray.At(least + StepInside * (exit.Load - least))) ?? exit.Plane);
    }

    private static double LeastCarried(SectionSolver solver, in Ray ray, double greatest)
    {
        double outside = 0, inside = greatest;
        while (inside - outside > Resolution * greatest)
        {
            double middle = (outside + inside) / 2;
            (outside, inside) = solver.Solve(ray.At(middle)) is null ? (middle, inside) : (outside, middle);
        }

        return inside;
    }
}
