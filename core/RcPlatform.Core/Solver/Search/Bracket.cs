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
    /// <summary>After so many steps with no enclosure Newton is creeping, and each step must double the last.</summary>
    private const int PatientSteps = 8;

    /// <summary>Each stride that was too short makes the next this much longer, so a far root takes few.</summary>
    private const double StrideGrowth = 3;

    private double _lastStep = double.PositiveInfinity, _stepBeforeLast = double.PositiveInfinity;
    private int _openSteps;

    /// <summary>Moves x on, given the value and slope there; false once the root is pinned down to the resolution.</summary>
    public bool TryAdvance(ref double x, double value, double slope, double resolution)
    {
        bool isBelowRoot = value < 0;
        (low, high) = isBelowRoot ? (x, high) : (low, x);
        double width = high - low;
        double step = slope > 0 ? Math.Abs(value) / slope : double.PositiveInfinity;
        if (!(width > resolution && step > resolution / 2))
        {
            return false;
        }

        if (double.IsInfinity(width))
        {
            step = StrideOut(step);
        }
        else if (step >= width || step > _stepBeforeLast / 2)
        {
            step = width / 2;
        }

        (_stepBeforeLast, _lastStep) = (_lastStep, step);
        double next = isBelowRoot ? x + step : x - step;
        if (!(next > low && next < high))
        {
            return false;
        }

        x = next;
        return true;
    }

    private double StrideOut(double step)
    {
        if (++_openSteps > PatientSteps)
        {
            step = Math.Max(step, 2 * _lastStep);
        }

        if (step > stride)
        {
            (step, stride) = (stride, StrideGrowth * stride);
        }

        return step;
    }
}
