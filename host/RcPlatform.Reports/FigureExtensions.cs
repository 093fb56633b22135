namespace RcPlatform;

/// <summary>Draws any figure by itself, outside a report.</summary>
public static class FigureExtensions
{
    /// <summary>The figure as an SVG document, with its title, on white.</summary>
    public static string ToSvg(this Figure figure) => figure.ToSvg(UnitSystem.SI);

    /// <summary>The same in a system of units, such as a script's <c>Report.Units</c>.</summary>
    public static string ToSvg(this Figure figure, UnitSystem units) =>
        Drawing.Of(Require.NotNull(figure), wide: true, Require.NotNull(units)).Document(units.Convert(figure.Title)).ToString();

    /// <summary>Writes <see cref="ToSvg(Figure)"/> to a file, whole or not at all.</summary>
    /// <exception cref="InputException">The file cannot be written. An earlier file of that name is then unchanged.</exception>
    public static void SaveSvg(this Figure figure, string path) => AtomicFile.Write(path, figure.ToSvg());

    /// <summary>The same in a system of units, such as a script's <c>Report.Units</c>.</summary>
    public static void SaveSvg(this Figure figure, string path, UnitSystem units) => AtomicFile.Write(path, figure.ToSvg(units));
}
