namespace RcPlatform;

/// <summary>Tells a listener of progress in steps that a bar can show. A part of the work has its own range of the bar.</summary>
internal sealed class ProgressSteps(IProgress<double>? listener, double from = 0, double to = 1) : IProgress<double>
{
    private const double Step = 0.002;

    private double _shown = from > 0 ? from : double.NegativeInfinity;

    /// <summary>The share of this part that is done. The end of the whole work is not told here.</summary>
    public void Report(double value)
    {
        double done = from + (to - from) * value;
        if (done < 1 && done >= _shown + Step)
        {
            listener?.Report(_shown = done);
        }
    }
}
