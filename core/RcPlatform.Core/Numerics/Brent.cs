namespace RcPlatform;

/// <summary>
/// Brent's root finder (Algorithms for Minimization without Derivatives, 1973, chapter 4). It is not taken from a library,
/// since NuGet would then refuse every plugin that brings an older version of that library.
/// </summary>
internal static class Brent
{
    /// <summary>Brent's bound is the square of the halvings needed, which are 44 for a tolerance of 1e-13.</summary>
    private const int MostSteps = 2000;

    /// <summary>Where the function changes sign between two points, or null if it is not a number on the way.</summary>
    public static double? Root(
        Func<double, double> function, (double X, double Y) first, (double X, double Y) second, double tolerance)
    {
        var (previous, best, opposite) = (first, second, first);
        double step = best.X - previous.X, stepBefore = step;
        for (int count = 0; count < MostSteps && !double.IsNaN(best.Y); count++)
        {
            if (Math.Sign(best.Y) == Math.Sign(opposite.Y))
            {
                opposite = previous;
                step = stepBefore = best.X - previous.X;
            }

            if (Math.Abs(opposite.Y) < Math.Abs(best.Y))
            {
                (previous, best, opposite) = (best, opposite, best);
            }

            double half = (opposite.X - best.X) / 2;
            if (Math.Abs(half) <= tolerance || best.Y == 0)
            {
                return best.X;
            }

            // An interpolation is trusted only well inside the bracket, and while the steps keep shrinking.
            bool isImproving = Math.Abs(stepBefore) >= tolerance && Math.Abs(previous.Y) > Math.Abs(best.Y);
            double guess = isImproving ? Interpolate(previous, best, opposite) : double.NaN;
            bool isTrusted = guess / half is > 0 and < 1.5 && Math.Abs(guess) < Math.Abs(stepBefore) / 2;
            (stepBefore, step) = isTrusted ? (step, guess) : (half, half);

            double next = best.X + (Math.Abs(step) > tolerance ? step : Math.CopySign(tolerance, half));
            (previous, best) = (best, (next, function(next)));
        }

        return null;
    }

    /// <summary>The step from <paramref name="b"/> to the root of the secant, or of the inverse parabola.</summary>
    private static double Interpolate((double X, double Y) a, (double X, double Y) b, (double X, double Y) c) => a.X == c.X
        ? (a.X - b.X) * b.Y / (b.Y - a.Y)
        : (a.X - b.X) * b.Y / (a.Y - b.Y) * c.Y / (a.Y - c.Y) + (c.X - b.X) * b.Y / (c.Y - b.Y) * a.Y / (c.Y - a.Y);
}
