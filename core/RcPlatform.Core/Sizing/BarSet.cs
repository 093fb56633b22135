namespace RcPlatform;

/// <summary>Bars of one size: those at one face of a beam, or a column's cage.</summary>
/// <param name="size">Their size.</param>
/// <param name="counts">The number of bars in each row, from the face inwards; a cage is one row.</param>
/// <param name="place">Works out their centres. Most sets are never tried, so this waits until they are needed.</param>
internal sealed class BarSet(BarSize size, int[] counts, Func<Vertex[]> place)
{
    public BarSize Size => size;

    public int Count { get; } = counts.Sum();

    public int Rows => counts.Length;

    /// <summary>Where they lie, in words. For a rectangular cage its <see cref="Faces"/> say so.</summary>
    public string Where { get; init; } = "";

    /// <summary>The bars along the width and along the height of a rectangular cage.</summary>
    public (int Across, int Up)? Faces { get; init; }

    /// <summary>The room in which a cage has yet to be shown to fit; null for bars that were placed where they fit.</summary>
    public BarRoom? Room { get; init; }

    public Vertex[] Centres => field ??= place();

    public bool Fits => Room?.Admits(Centres) ?? true;

    /// <summary>
    /// ΣØ², which is exact for whole diameters, so that equal areas tie. A named size goes by its nominal area.
    /// </summary>
    public double Weight => size.IsNamed
        ? Count * (4 / Math.PI * size.Area.SquareMillimetres)
        : Count * size.Diameter.Millimetres * size.Diameter.Millimetres;

    /// <summary>The same bars, said to be spread over a flange where others keep to the web.</summary>
    public BarSet InFlange() => new(size, counts, place) { Where = $"{Where}, across the flange" };

    public override string ToString() =>
        $"{string.Join(" + ", counts)} {size} "
        + (Faces is var (across, up) ? $"({across} along the width, {up} along the height)" : Where);
}
