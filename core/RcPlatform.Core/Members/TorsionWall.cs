namespace RcPlatform;

/// <summary>
/// The part of a section that takes torsion, as a thin closed wall: a convex outline whole, and of a T, I or L the web.
/// </summary>
public sealed class TorsionWall
{
    // A circle fills 0.785 of its box, and a web with chamfers or a slight taper more than this.
    private const double NearlyFillsBox = 0.8, FillsBox = 1 - 1e-6;

    internal TorsionWall(MemberGeometry member, Cage cage)
    {
        (Area, Perimeter) = Measure(cage, cage.Outline);
        double filled = Area / (member.Side(cage.Outline, member.Axes.X) * member.Side(cage.Outline, member.Axes.Y));
        var holes = member.Shape.Rings.Skip(1).SelectMany(hole => hole).Select(cage.Depth).Where(depth => depth > 0);
        RealThickness = holes.Select(depth => (Length?)depth.mm).Min();
        IsSolidRectangle = RealThickness is null && filled >= FillsBox;
        IsNearlySolidRectangle = RealThickness is null && filled >= NearlyFillsBox;

        double thickestBar = 2 * cage.Bars.Select(bar => bar.Radius).DefaultIfEmpty().Max();
        var thickness = Length.Max(Area / Perimeter, (2 * cage.BarCover + thickestBar).mm);
        Thickness = Length.Min(thickness, RealThickness ?? member.LeastSide / 2);
        (EnclosedArea, EnclosedPerimeter) = Measure(cage, cage.Inset(Thickness.Millimetres / 2));

        if (member.Section.Links?.Closed.First(link => link.Cage == cage) is { } own)
        {
            (LinkArea, LinkPerimeter) = Measure(cage, own.CentreLine);
        }
    }

    /// <summary>The area inside its outer perimeter, holes included.</summary>
    public Area Area { get; }

    /// <summary>Its outer perimeter.</summary>
    public Length Perimeter { get; }

    /// <summary>The thinnest real wall of a hollow section; null for a solid one.</summary>
    public Length? RealThickness { get; }

    /// <summary>
    /// Area over perimeter: at least twice the bars' axis distance, and at most the real wall or half the width.
    /// </summary>
    public Length Thickness { get; }

    /// <summary>The area inside the wall's centre line.</summary>
    public Area EnclosedArea { get; }

    /// <summary>The length of the wall's centre line.</summary>
    public Length EnclosedPerimeter { get; }

    /// <summary>The area inside the closed link's centre line; zero without links.</summary>
    public Area LinkArea { get; }

    /// <summary>The length of the closed link's centre line.</summary>
    public Length LinkPerimeter { get; }

    /// <summary>Whether it is a solid rectangle.</summary>
    public bool IsSolidRectangle { get; }

    /// <summary>Whether it is solid and fills 80 % of its bounding rectangle or more.</summary>
    public bool IsNearlySolidRectangle { get; }

    private static (Area, Length) Measure(Cage cage, Vertex[] ring)
    {
        double area = Rings.SignedArea(ring);
        return (area.mm2, (cage.Circle is null ? ConvexRing.Perimeter(ring) : 2 * Math.Sqrt(Math.PI * area)).mm);
    }
}
