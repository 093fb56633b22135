namespace RcPlatform.Methods;

/// <summary>Finds the strut angle at which the greatest of the truss's ratios is least.</summary>
internal static class StrutAngle
{
    /// <summary>
    /// Stands for a quotient of ratios that has no value, so that the search for a root still has a sign to go by.
    /// </summary>
    private const double GreatestQuotient = 1e6;

    /// <summary>The best cot θ, and the greatest ratio there.</summary>
    /// <param name="truss">The truss.</param>
    /// <param name="options">The range of cot θ.</param>
    /// <param name="bending">The strength with what the truss adds, at a cot θ; null where only shear is judged.</param>
    public static (double CotTheta, double Ratio) Best(
        Truss truss, IShearOptions options, Func<double, TrussRatios, double>? bending)
    {
        var quiet = Calculation.Unrecorded();
        var (steepest, flattest) = (options.CotTheta ?? options.MinCotTheta, options.CotTheta ?? options.MaxCotTheta);
        (double, double) OfTruss(double cotTheta)
        {
            var ratios = truss.At(quiet, cotTheta);
            return (ratios.Links.Value, ratios.Rising);
        }

        var best = Balance(OfTruss, steepest, flattest);
        if (bending is null || bending(best.CotTheta, truss.At(quiet, best.CotTheta)) <= best.Ratio)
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

        // The quotient is nearly linear in cot²θ, and stays finite where the strength has no value.
        static double Gap((double Falling, double Rising) at) => Math.Min(at.Rising / at.Falling, GreatestQuotient) - 1;
        double GapAt(double square) => square switch
        {
            _ when square == steepest * steepest => Gap(steep),
            _ when square == flattest * flattest => Gap(flat),
            _ => Gap(ratios(Math.Sqrt(square))),
        };

        double cotTheta = Math.Sqrt(Numerics.Root(GapAt, steepest * steepest, flattest * flattest));
        var (falling, rising) = ratios(cotTheta);
        return (cotTheta, Math.Max(falling, rising));
    }
}
