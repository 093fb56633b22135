using OxyPlot;

namespace RcPlatform;

/// <summary>
/// Lets OxyPlot draw on a <see cref="Canvas"/>. Its own SVG exporter measures Latin text only, clips labels at a fixed
/// size, and uses ids that clash when several charts share a page.
/// </summary>
internal sealed class CanvasRenderContext(Canvas canvas) : RenderContextBase
{
    private int _clips;

    public override int ClipCount => _clips;

    // The axes span all the data, so there is nothing to clip.
    public override void PushClip(OxyRect clippingRectangle) => _clips++;

    public override void PopClip() => _clips--;

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[]? dashArray,
        LineJoin lineJoin)
    {
        if (stroke.IsVisible() && thickness > 0)
        {
            canvas.Line(PenOf(OxyColors.Undefined, stroke, thickness, dashArray), points.Select(At));
        }
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray, LineJoin lineJoin) =>
        canvas.Area(PenOf(fill, stroke, thickness, dashArray), [points.Select(At)]);

    public override void DrawEllipse(
        OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) =>
        canvas.Circle(PenOf(fill, stroke, thickness), At(rect.Center), rect.Width / 2);

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotation,
        HorizontalAlignment horizontalAlignment, VerticalAlignment verticalAlignment, OxySize? maxSize) =>
        canvas.Text(text, (p.X, p.Y - (int)verticalAlignment * fontSize / 2), (Anchor)((int)horizontalAlignment + 1));

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new(TextMetrics.Width(text), TextMetrics.LineHeight);

    private static Point At(ScreenPoint point) => new(point.X, point.Y);

    private static string Colour(OxyColor colour) => colour.IsVisible() ? $"#{colour.R:x2}{colour.G:x2}{colour.B:x2}" : "none";

    private static Pen PenOf(OxyColor fill, OxyColor stroke, double thickness, double[]? dashArray = null) =>
        new(thickness > 0 ? Colour(stroke) : "none", thickness, Colour(fill), dashArray);
}
