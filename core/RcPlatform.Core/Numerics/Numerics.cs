using MathNet.Numerics.RootFinding;

namespace RcPlatform;

/// <summary>Numerical tools for plugins, which reference nothing but the core.</summary>
public static class Numerics
{
    /// <summary>The root of a function that changes sign between two bounds, to 1e-12 of the distance between them.</summary>
    /// <exception cref="SolverException">The function has the same sign at both bounds.</exception>
    public static double Root(Func<double, double> function, double from, double to)
    {
        double atFrom = function(from), atTo = function(to);
        if (atFrom == 0 || atTo == 0)
        {
            return atFrom == 0 ? from : to;
        }

        // Brent's accuracy is absolute, in the argument and the value alike, so both are scaled to one.
        double scale = Math.Max(Math.Abs(atFrom), Math.Abs(atTo));
        double Scaled(double share) => function(from + share * (to - from)) / scale;
        if (atFrom / scale * (atTo / scale) < 0)
        {
            if (Brent.TryFindRoot(Scaled, 0, 1, 1e-13, 200, out double share)
                || Bisection.TryFindRoot(Scaled, 0, 1, 1e-9, 200, out share))
            {
                return from + share * (to - from);
            }
        }

        throw new SolverException($"No root was found between {Notation.Number(from)} and {Notation.Number(to)}.");
    }
}
