namespace RcPlatform.Methods;

/// <summary>The ratio Wpl/Wred of 8.2.11.</summary>
internal static class PlasticityFactor
{
    /// <summary>The cosine from which a skew moment still bends a T about its strong axis, rather than sideways.</summary>
    private const double NearlySquare = 0.85;

    private const int Decimals = 4;

    /// <summary>1.3 for a rectangle, and for a T whose flange the moment compresses, however it was drawn; otherwise 1.</summary>
    public static double Of(Section section, Angle direction)
    {
        var outline = ConcreteOutline.Of(section);
        var axis = outline.AxisNearest(direction);
        var levels = outline.Corners
            .GroupBy(
                point => Math.Round((point.Y * axis.Cos + point.X * axis.Sin) / 1.mm, Decimals),
                point => (point.X * axis.Cos - point.Y * axis.Sin) / 1.mm,
                (level, across) => (At: level, Width: across.Max() - across.Min(), Middle: (across.Max() + across.Min()) / 2))
            .OrderBy(level => level.At).ToArray();
        bool HasArea(double area) => Math.Round(area.mm2 / outline.Area, Decimals) == 1;

        bool isCovered = levels switch
        {
            [var bottom, var top] => outline.Corners.Count == 4 && Math.Round(top.Width - bottom.Width, Decimals) == 0
                && Math.Round(top.Middle - bottom.Middle, Decimals) == 0 && HasArea(top.Width * (top.At - bottom.At)),
            [var web, var soffit, var flange] => (direction - axis).Cos >= NearlySquare
                && flange.Width > web.Width && Math.Round(flange.Middle - web.Middle, Decimals) == 0
                && HasArea(web.Width * (soffit.At - web.At) + flange.Width * (flange.At - soffit.At)),
            _ => false,
        };
        return isCovered ? 1.3 : 1;
    }
}
