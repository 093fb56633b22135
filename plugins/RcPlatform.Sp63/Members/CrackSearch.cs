namespace RcPlatform.Methods;

/// <summary>
/// Finds the inclined section with the greatest Q(c)/(Qb + Qsw), in newtons and millimetres. There are several local maxima, so
/// each stretch of c on which the formulas are smooth gives its own.
/// </summary>
/// <param name="Shear">The shear at the crack's start.</param>
/// <param name="TopLoad">The load per length that lowers it along the crack.</param>
/// <param name="PointLoad">A point load that lowers it further, beyond its distance.</param>
/// <param name="Depth">h0.</param>
internal readonly record struct CrackSearch(double Shear, double TopLoad, (double Load, double Distance)? PointLoad, double Depth)
{
    // Qb reaches its limits of 2.5 and 0.5 times Rbt·b·h0 at the ends, and c0 its own of h0 and 2·h0 between them.
    private static readonly double[] Stretches = [0.6, 1, 2, 3];

    /// <summary>The worst crack.</summary>
    /// <param name="concrete">φn·Rbt·b.</param>
    /// <param name="links">qsw.</param>
    public Crack Worst(double concrete, double links)
    {
        var worst = At(Stretches[0] * Depth, concrete, links, isBeyondLoad: Stretches[0] * Depth > PointLoad?.Distance);
        void Try(Crack crack) => worst = crack.Ratio > worst.Ratio ? crack : worst;

        double distance = PointLoad?.Distance ?? double.PositiveInfinity;
        for (int i = 1; i < Stretches.Length; i++)
        {
            var (from, to) = (Stretches[i - 1] * Depth, Stretches[i] * Depth);
            if (from < distance)
            {
                Try(At(Peak(from, Math.Min(to, distance), Shear, concrete, links), concrete, links, isBeyondLoad: false));
            }

            if (to > distance)
            {
                double beyond = Shear - PointLoad!.Value.Load;
                Try(At(Peak(Math.Max(from, distance), to, beyond, concrete, links), concrete, links, isBeyondLoad: true));
            }
        }

        if (distance < Depth)
        {
            // A crack that ends under the load crosses only the links before it.
            Try(At(distance, concrete, links, isBeyondLoad: false, span: distance));
        }

        return worst;
    }

    /// <summary>Where (Q − q·c)/(Mb/c + slope·c + fixed) is greatest within one stretch: a root of a quadratic.</summary>
    private double Peak(double from, double to, double shear, double concrete, double links)
    {
        bool grows = from >= Depth && to <= 2 * Depth;
        double slope = grows ? 0.75 * links : 0, constant = grows ? 0 : 0.75 * links * Span(from);
        double Mb = 1.5 * concrete * Depth * Depth, q = TopLoad;
        if (shear <= 0 || Mb == 0)
        {
            return from;
        }

        double peak = shear * Mb / (q * Mb + Math.Sqrt(q * q * Mb * Mb + (shear * slope + q * constant) * shear * Mb));
        return Math.Clamp(peak, from, to);
    }

    private double Span(double length) => Math.Clamp(length, Depth, 2 * Depth);

    private Crack At(double length, double concrete, double links, bool isBeyondLoad, double? span = null)
    {
        double shear = Math.Max(0, Shear - TopLoad * length - (isBeyondLoad ? PointLoad!.Value.Load : 0));
        double crossed = span ?? Span(length);
        double resistance = Math.Min(1.5 * Depth / length, 2.5) * concrete * Depth + 0.75 * links * crossed;
        return new(length, crossed, isBeyondLoad, shear == 0 ? 0 : shear / resistance);
    }
}

/// <summary>An inclined section: its projection c, the length c0 over which links cross it, and its ratio.</summary>
internal readonly record struct Crack(double Length, double Span, bool IsBeyondLoad, double Ratio);
