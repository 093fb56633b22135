namespace RcPlatform;

/// <summary>Bars of one size and where they go, from <see cref="Bars"/>. The positions are worked out on a section.</summary>
public sealed class BarLayout
{
    private readonly Func<Shape[], Vertex[]> _place;

    internal BarLayout(Length diameter, Func<Shape[], Vertex[]> place)
        : this(Math.PI / 4 * Math.Pow(SectionLimits.Size(diameter, nameof(diameter)), 2) * 1.mm2, place) =>
        Diameter = diameter;

    internal BarLayout(Area area, Func<Shape[], Vertex[]> place) => (Area, _place) = (Require.Positive(area), place);

    internal Area Area { get; }

    internal Length? Diameter { get; }

    internal Vertex[] PlaceIn(Shape[] outline) => _place(outline);
}
