namespace RcPlatform;

/// <summary>Picks the drawing for a figure.</summary>
internal static class Drawing
{
    /// <summary>A figure across the page, or small enough to share the page's width with another where it can.</summary>
    public static Canvas Of(Figure figure, bool wide, UnitSystem units) => figure switch
    {
        Chart chart => ChartDrawing.Of(chart.In(units), wide),
        SectionFigure { State: { } state } => StateDrawing.Of(state, units),
        SectionFigure bare => SectionDrawing.Of(bare.Section, wide, units),
        _ => throw new InputException($"A {figure.GetType().Name} cannot be drawn by this version."),
    };
}
