namespace RcPlatform;

/// <summary>A chain of dimensions beside a drawing.</summary>
/// <param name="Canvas">Where it is drawn.</param>
/// <param name="Upright">Whether it runs up the page.</param>
/// <param name="Edge">The drawing's edge, where the extension lines start.</param>
/// <param name="Offset">How far from that edge the line lies: negative to the left or above.</param>
internal sealed record DimensionLine(Canvas Canvas, bool Upright, double Edge, double Offset)
{
    /// <summary>Draws ticks at positions along the line, in rising order, with a label between each two.</summary>
    public void Draw(double[] ticks, string[] labels)
    {
        double line = Edge + Offset, outwards = Math.Sign(Offset);
        Canvas.Line(Pen.Thin, At(ticks[0] - 3, line), At(ticks[^1] + 3, line));
        foreach (double tick in ticks)
        {
            Canvas.Line(Pen.Faint, At(tick, line - 9 * outwards), At(tick, line + 2 * outwards));
            Canvas.Line(new(Pen.Ink, 0.9), At(tick - 2, line + 2), At(tick + 2, line - 2));
        }

        double[] centres = TextMetrics.Spread(
            [.. labels.Select((label, index) => ((ticks[index] + ticks[index + 1]) / 2, TextMetrics.Width(label) + 5))]);
        foreach (var (label, centre) in labels.Zip(centres))
        {
            Canvas.Text(label, At(centre, line + 9 * outwards), upright: Upright);
        }
    }

    private Point At(double along, double across) => Upright ? (across, along) : (along, across);
}
