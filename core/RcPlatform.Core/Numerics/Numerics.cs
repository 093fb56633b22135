namespace RcPlatform;

/// <summary>Numerical tools for plugins, which reference nothing but the core.</summary>
public static class Numerics
{
    private const double ShareTolerance = 1e-13;

    /// <summary>The root of a function that changes sign between two bounds, to 1e-12 of the distance between them.</summary>
    /// <exception cref="SolverException">The function has the same sign at both bounds.</exception>
    public static double Root(Func<double, double> function, double from, double to)
    {
        double atFrom = function(from), atTo = function(to);
        if (atFrom == 0 || atTo == 0)
        {
            return atFrom == 0 ? from : to;
        }

        // The search is over the share of the way from one bound to the other, so that its tolerance has no unit.
        double At(double share) => from + share * (to - from);
        bool changesSign = (atFrom < 0 && atTo > 0) || (atFrom > 0 && atTo < 0);
        if (changesSign && double.IsFinite(atFrom) && double.IsFinite(atTo)
            && Brent.Root(share => function(At(share)), (0, atFrom), (1, atTo), ShareTolerance) is { } root)
        {
            return At(root);
        }

        throw new SolverException($"No root was found between {Notation.Number(from)} and {Notation.Number(to)}.");
    }
}
