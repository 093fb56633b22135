namespace RcPlatform;

/// <summary>Bars of one size and where they go, from <see cref="Bars"/>. The positions are worked out on a section.</summary>
public sealed class BarLayout
{
    private readonly Func<Shape[], Vertex[]> _place;

    internal BarLayout(BarSize size, Func<Shape[], Vertex[]> place)
        : this(Require.NotNull(size, "diameter").Area, place) =>
        Size = size;

    internal BarLayout(Area area, Func<Shape[], Vertex[]> place) => (Area, _place) = (Require.Positive(area), place);

    internal Area Area { get; }

    internal BarSize? Size { get; }

    internal Length? Diameter => Size?.Diameter;

    internal Vertex[] PlaceIn(Shape[] outline) => _place(outline);
}
