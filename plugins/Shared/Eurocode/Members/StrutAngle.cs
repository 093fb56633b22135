namespace RcPlatform.Methods;

/// <summary>Finds the strut angle at which the greatest of the truss's ratios is least.</summary>
internal static class StrutAngle
{
    /// <summary>
    /// The search ends with the rising ratio above the falling one by up to this share. That is well over the solver's rounding,
    /// which would otherwise decide which of the two is said to govern.
    /// </summary>
    private const double Balanced = 1e-10;

    /// <summary>Keeps the gap finite where the strength has no value.</summary>
    private const double WidestQuotient = 1e6;

    /// <summary>The best cot θ, and the greatest ratio there.</summary>
    /// <param name="truss">The truss.</param>
    /// <param name="options">The range of cot θ.</param>
    /// <param name="toBeat">The ratio without the truss. A truss that cannot do better is not worked further.</param>
    /// <param name="bending">The strength with what the truss adds, at a cot θ; null where only shear is judged.</param>
    public static (double CotTheta, double Ratio) Best(
        Truss truss, IShearOptions options, double toBeat, Func<double, TrussRatios, double>? bending)
    {
        var quiet = Calculation.Unrecorded();
        var (steepest, flattest) = (options.CotTheta ?? options.MinCotTheta, options.CotTheta ?? options.MaxCotTheta);
        (double, double) OfTruss(double cotTheta)
        {
            var ratios = truss.At(quiet, cotTheta);
            return (ratios.Links.Value, ratios.Rising);
        }

        var best = Balance(OfTruss, steepest, flattest);
        if (bending is null || best.Ratio >= toBeat || bending(best.CotTheta, truss.At(quiet, best.CotTheta)) <= best.Ratio)
        {
            return best;
        }

        // The strength costs far more than the other ratios, so it is sought only where it governs.
        (double, double) WithBending(double cotTheta)
        {
            var ratios = truss.At(quiet, cotTheta);
            return (ratios.Links.Value, Math.Max(ratios.Rising, bending(cotTheta, ratios)));
        }

        return Balance(WithBending, steepest, best.CotTheta);
    }

    /// <summary>Where a falling ratio meets a rising one, or the end of the range at which they are nearest.</summary>
    private static (double CotTheta, double Ratio) Balance(
        Func<double, (double Falling, double Rising)> ratios, double steepest, double flattest)
    {
        var flat = ratios(flattest);
        if (flat.Falling >= flat.Rising || steepest == flattest)
        {
            return (flattest, Math.Max(flat.Falling, flat.Rising));
        }

        var steep = ratios(steepest);
        if (steep.Falling <= steep.Rising)
        {
            return (steepest, steep.Rising);
        }

        // Each ratio is nearly a power of cot θ, so the gap is nearly linear in its logarithm.
        var (from, to) = (Math.Log(steepest), Math.Log(flattest));
        var last = (Logarithm: from, Ratios: steep);
        (double Falling, double Rising) At(double logarithm)
        {
            if (logarithm != last.Logarithm)
            {
                last = (logarithm, logarithm == to ? flat : ratios(Math.Exp(logarithm)));
            }

            return last.Ratios;
        }

        double root = Numerics.Root(logarithm => Gap(At(logarithm)), from, to);
        double cotTheta = Math.Clamp(Math.Exp(root), steepest, flattest);
        var (falling, rising) = At(root);
        return (cotTheta, Math.Max(falling, rising));
    }

    /// <summary>How far two ratios are from being balanced; zero once they are.</summary>
    private static double Gap((double Falling, double Rising) at)
    {
        double gap = Math.Log(Math.Min(at.Rising / at.Falling, WidestQuotient));
        return gap is >= 0 and <= Balanced ? 0 : gap - Balanced / 2;
    }
}
