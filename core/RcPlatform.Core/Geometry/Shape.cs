namespace RcPlatform;

/// <summary>An outline with holes. Immutable, and checked when built.</summary>
public sealed partial class Shape
{
    internal Shape(Vertex[][] rings, ShapeForm? form = null, Bounds? bounds = null)
    {
        Rings = new Vertex[rings.Length][];
        for (int i = 0; i < rings.Length; i++)
        {
            Rings[i] = RcPlatform.Rings.Oriented(rings[i], anticlockwise: i == 0);
        }

        Bounds = bounds ?? Bounds.Of(Rings[0]);
        Properties = new AreaProperties(new AreaSums(Bounds.Centre).Add(this));
        bool fillsItsBox = rings.Length == 1 && Math.Abs(Area / (Bounds.Width * Bounds.Height) - 1) < 1e-12;
        Form = fillsItsBox ? new ShapeForm.Rectangle(Bounds.Width, Bounds.Height) : form;
    }

    /// <summary>The outline's vertices, anticlockwise.</summary>
    public IReadOnlyList<(Length X, Length Y)> Outline => field ??= Typed(Rings[0]);

    /// <summary>Each hole's vertices, clockwise.</summary>
    public IReadOnlyList<IReadOnlyList<(Length X, Length Y)>> Holes => field ??= [.. Rings.Skip(1).Select(Typed)];

    /// <summary>The dimensions of a named shape; null for a polygon, and once a shape is turned, mirrored or holed.</summary>
    public ShapeForm? Form { get; }

    /// <summary>The bounding box.</summary>
    public Bounds Bounds { get; }

    /// <summary>Area, centroid and second moments.</summary>
    public AreaProperties Properties { get; }

    /// <summary>The area, without the holes.</summary>
    public Area Area => Properties.Area;

    /// <summary>The area inside the outline, with the holes.</summary>
    public Area FilledArea => RcPlatform.Rings.SignedArea(Rings[0]).mm2;

    /// <summary>The length of the outline, without that of the holes.</summary>
    public Length Perimeter => ConvexRing.Perimeter(Rings[0]).mm;

    /// <summary>The outline and then the holes, each with the material on its left.</summary>
    internal Vertex[][] Rings { get; }

    /// <summary>The shape with one more hole, which must lie wholly inside it.</summary>
    public Shape WithHole(Shape hole)
    {
        if (Require.NotNull(hole).Rings.Length > 1)
        {
            throw new InputException("A hole cannot have holes of its own.");
        }

        Vertex[][] rings = [.. Rings, hole.Rings[0]];
        SectionLimits.RequireVertices(rings.Sum(ring => ring.Length));
        Topology.RequireValid(rings);
        return new Shape(rings, bounds: Bounds);
    }

    /// <summary>The shape moved right by <paramref name="x"/> and up by <paramref name="y"/>.</summary>
    public Shape Moved(Length x = default, Length y = default)
    {
        var shift = SectionLimits.Point(x, y);
        var bounds = new Bounds(Bounds.Left + x, Bounds.Right + x, Bounds.Bottom + y, Bounds.Top + y);
        return new Shape(Mapped(vertex => vertex + shift), Form, bounds);
    }

    /// <summary>The shape turned anticlockwise about the origin.</summary>
    public Shape Rotated(Angle angle)
    {
        double cos = Require.Finite(angle).Cos, sin = angle.Sin;
        return new Shape(Mapped(v => new(cos * v.X - sin * v.Y, sin * v.X + cos * v.Y)));
    }

    /// <summary>The shape with left and right exchanged: x becomes −x.</summary>
    public Shape Mirrored() => new(Mapped(v => v with { X = -v.X }));

    /// <summary>The distance from a point to the nearest edge: positive inside the shape, negative outside.</summary>
    public Length DepthOf(Length x, Length y) => RcPlatform.Rings.Depth(Rings, SectionLimits.Point(x, y)).mm;

    /// <summary>
    /// The least and greatest of y·cos + x·sin over the shape. Direction 0° is up and 90° is right, as for moments.
    /// </summary>
    public (Length Min, Length Max) Extent(Angle direction)
    {
        var normal = Vertex.Towards(Require.Finite(direction));
        double min = double.PositiveInfinity, max = double.NegativeInfinity;
        foreach (var vertex in Rings[0])
        {
            (min, max) = (Math.Min(min, normal.Dot(vertex)), Math.Max(max, normal.Dot(vertex)));
        }

        return (min.mm, max.mm);
    }

    /// <summary>
    /// The part where y·cos + x·sin is at least <paramref name="from"/>, or null if there is none. It is for measuring and
    /// drawing: separate pieces stay joined by edges of no width along the cut.
    /// </summary>
    public Shape? Clip(Angle direction, Length from)
    {
        var normal = Vertex.Towards(Require.Finite(direction));
        double offset = Require.Finite(from).Millimetres;
        Vertex[][] rings = [.. Rings.Select(ring => RcPlatform.Rings.Clip(ring, normal, offset))];
        return RcPlatform.Rings.SignedArea(rings[0]) > 0 ? new Shape([.. rings.Where(ring => ring.Length > 2)]) : null;
    }

    /// <summary>The shape in words, with its size.</summary>
    public override string ToString() => Form switch
    {
        ShapeForm.Circle circle => $"circle Ø{circle.Diameter}",
        ShapeForm.Ring ring => $"ring Ø{ring.Diameter}",
        _ => Form switch
        {
            ShapeForm.Rectangle => "rectangle",
            ShapeForm.TSection => "T-section",
            ShapeForm.ISection => "I-section",
            ShapeForm.LSection => "L-section",
            ShapeForm.Box => "box",
            _ => Rings.Length > 1 ? "hollow polygon" : "polygon",
        } + $" {Notation.Number(Bounds.Width.Millimetres)} × {Bounds.Height}",
    };

    private static IReadOnlyList<(Length X, Length Y)> Typed(Vertex[] ring) => [.. ring.Select(v => (v.X.mm, v.Y.mm))];

    private Vertex[][] Mapped(Func<Vertex, Vertex> map) => [.. Rings.Select(ring => ring.Select(map).ToArray())];
}
