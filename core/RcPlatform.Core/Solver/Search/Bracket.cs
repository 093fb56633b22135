namespace RcPlatform;

/// <summary>
/// Newton's method for a function that rises through zero, made safe: it strides out until the root is enclosed, and
/// halves the enclosure whenever Newton would leave it or make too little headway. It therefore always ends.
/// </summary>
/// <param name="stride">The first step where the slope is of no use, and the longest first step.</param>
/// <param name="low">A point known to lie below the root.</param>
/// <param name="high">A point known to lie above it.</param>
internal struct Bracket(double stride, double low = double.NegativeInfinity, double high = double.PositiveInfinity)
{
    /// <summary>The relative spacing of doubles.</summary>
    public const double Ulp = 2.3e-16;

    private double _last = double.PositiveInfinity, _beforeLast = double.PositiveInfinity;
    private int _steps;

    /// <summary>Moves x on; false once the root is pinned down to <paramref name="resolution"/>.</summary>
    public bool Advance(ref double x, double value, double slope, double resolution)
    {
        (low, high) = value < 0 ? (x, high) : (low, x);
        double step = slope > 0 ? Math.Abs(value) / slope : double.PositiveInfinity, width = high - low;
        if (!(width > resolution && step > resolution / 2))
        {
            return false;
        }

        if (double.IsInfinity(width))
        {
            step = ++_steps > 8 ? Math.Max(step, 2 * _last) : step;
            (step, stride) = step > stride ? (stride, 3 * stride) : (step, stride);
        }
        else if (step >= width || step > _beforeLast / 2)
        {
            step = width / 2;
        }

        (_beforeLast, _last) = (_last, step);
        double next = value < 0 ? x + step : x - step;
        bool moves = next > low && next < high;
        x = moves ? next : x;
        return moves;
    }
}
