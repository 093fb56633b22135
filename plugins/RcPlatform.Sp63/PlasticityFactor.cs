namespace RcPlatform.Methods;

/// <summary>The ratio Wpl/Wred of 8.2.11.</summary>
internal static class PlasticityFactor
{
    /// <summary>1.3 for a rectangle, and for a T whose flange the moment compresses, however it was drawn; otherwise 1.</summary>
    public static double Of(Section section, Angle direction) =>
        section.Parts.Where(part => !part.IsSteel).ToArray() is [{ Shape: var shape }]
        && (shape.Form is ShapeForm.Rectangle || IsTee(shape, direction)) ? 1.3 : 1;

    private static bool IsTee(Shape shape, Angle direction)
    {
        const int Decimals = 6;
        var levels = shape.Outline
            .GroupBy(
                point => Math.Round((point.Y * direction.Cos + point.X * direction.Sin) / 1.mm, Decimals),
                point => (point.X * direction.Cos - point.Y * direction.Sin) / 1.mm,
                (level, across) => (At: level, Width: across.Max() - across.Min(), Middle: (across.Max() + across.Min()) / 2))
            .OrderBy(level => level.At).ToArray();
        if (levels is not [var web, var soffit, var flange])
        {
            return false;
        }

        double area = web.Width * (soffit.At - web.At) + flange.Width * (flange.At - soffit.At);
        return flange.Width > web.Width
            && Math.Round(flange.Middle - web.Middle, Decimals) == 0
            && Math.Round(area.mm2 / shape.Area, Decimals) == 1;
    }
}
