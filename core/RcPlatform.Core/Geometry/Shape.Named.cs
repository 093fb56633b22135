using System.Runtime.CompilerServices;

namespace RcPlatform;

// The named shapes, each with its bounding box centred on the origin.
public sealed partial class Shape
{
    // With the area kept, 256 sides stay within 5e-5 of the true radius.
    private const int CircleSides = 256, FilletSides = 8;

    /// <summary>Any polygon, in either order of travel, in your own coordinates.</summary>
    public static Shape Polygon(IEnumerable<(Length X, Length Y)> vertices)
    {
        var ring = new List<Vertex>();
        foreach (var (x, y) in Require.NotNull(vertices))
        {
            var vertex = SectionLimits.Point(x, y);
            if (ring.Count == 0 || ring[^1] != vertex)
            {
                ring.Add(vertex);
            }

            SectionLimits.RequireVertices(ring.Count - 1);
        }

        if (ring.Count > 1 && ring[0] == ring[^1])
        {
            ring.RemoveAt(ring.Count - 1);
        }

        if (ring.Count < 3)
        {
            throw new InputException($"A polygon needs three different vertices or more, but has {ring.Count}.");
        }

        Vertex[][] rings = [[.. ring]];
        SectionLimits.RequireVertices(ring.Count);
        double negligible = 1e-9 * Math.Pow(Bounds.Of(rings[0]).Diagonal, 2);
        if (RcPlatform.Rings.SignedArea(RcPlatform.Rings.Hull(ring)) <= negligible)
        {
            throw new InputException("The polygon has no area: its vertices lie on one line.");
        }

        Topology.RequireValid(rings);
        return new Shape(rings);
    }

    /// <summary>A rectangle.</summary>
    public static Shape Rectangle(Length width, Length height) => new([Corners(Size(width) / 2, Size(height) / 2)]);

    /// <summary>A T with its flange on top.</summary>
    public static Shape TSection(Length height, Length flangeWidth, Length flangeThickness, Length webWidth)
    {
        double y = Size(height) / 2, flange = Size(flangeWidth) / 2, web = Size(webWidth) / 2;
        double soffit = y - Size(flangeThickness);
        RequireLess(flangeThickness, height);
        RequireLess(webWidth, flangeWidth);
        return new(
            [WithMirrorImage([new(web, -y), new(web, soffit), new(flange, soffit), new(flange, y)])],
            new ShapeForm.TSection(height, flangeWidth, flangeThickness, webWidth));
    }

    /// <summary>An I with its web vertical: depth, flange width, web and flange thickness, and root radius.</summary>
    public static Shape ISection(Length h, Length b, Length tw, Length tf, Length r = default)
    {
        double y = Size(h) / 2, x = Size(b) / 2, web = Size(tw) / 2, inner = y - Size(tf);
        double radius = Require.NotNegative(r).Millimetres;
        RequireLess(2 * (tf + r), h);
        RequireLess(tw + 2 * r, b);

        var upper = new List<Vertex> { new(web, inner - radius) };
        if (radius > 0)
        {
            // The arc's ends stay on the web and the flange; the points between move out until the area is the fillet's.
            double step = Math.PI / 2 / FilletSides, sides = FilletSides - 2;
            double grown = radius * (Math.Sqrt(1 + sides * Math.PI / 2 / Math.Sin(step)) - 1) / sides;
            for (int i = 1; i < FilletSides; i++)
            {
                upper.Add(new(web + radius - grown * Math.Cos(i * step), inner - radius + grown * Math.Sin(i * step)));
            }

            upper.Add(new(web + radius, inner));
        }

        upper.AddRange([new(x, inner), new(x, y)]);
        Vertex[] right = [.. upper.Select(v => v with { Y = -v.Y }).Reverse(), .. upper];
        return new([WithMirrorImage(right)], new ShapeForm.ISection(h, b, tw, tf, r));
    }

    /// <summary>An L with its web on the left and its flange along the bottom.</summary>
    public static Shape LSection(Length width, Length height, Length webWidth, Length flangeThickness)
    {
        double x = Size(width) / 2, y = Size(height) / 2, web = Size(webWidth) - x, flange = Size(flangeThickness) - y;
        RequireLess(webWidth, width);
        RequireLess(flangeThickness, height);
        return new(
            [[new(-x, -y), new(x, -y), new(x, flange), new(web, flange), new(web, y), new(-x, y)]],
            new ShapeForm.LSection(width, height, webWidth, flangeThickness));
    }

    /// <summary>A rectangular tube with sharp corners. Top and bottom are as thick as the sides unless given.</summary>
    public static Shape Box(Length width, Length height, Length thickness, Length? flangeThickness = null)
    {
        var flange = flangeThickness ?? thickness;
        double x = Size(width) / 2, y = Size(height) / 2, tx = Size(thickness), ty = Size(flange, nameof(flangeThickness));
        RequireLess(2 * thickness, width);
        RequireLess(2 * flange, height, "2 * thickness");
        return new([Corners(x, y), Corners(x - tx, y - ty)], new ShapeForm.Box(width, height, thickness, flange));
    }

    /// <summary>A circle, held as a polygon of the same area.</summary>
    public static Shape Circle(Length diameter) =>
        new([Round(Size(diameter))], new ShapeForm.Circle(diameter), Square(diameter));

    /// <summary>A circular tube, by its outer diameter and wall thickness.</summary>
    public static Shape Ring(Length diameter, Length thickness)
    {
        double outer = Size(diameter), inner = outer - 2 * Size(thickness);
        RequireLess(2 * thickness, diameter);
        return new([Round(outer), Round(inner)], new ShapeForm.Ring(diameter, thickness), Square(diameter));
    }

    private static Vertex[] Corners(double x, double y) => [new(-x, -y), new(x, -y), new(x, y), new(-x, y)];

    private static Bounds Square(Length side) => new(-side / 2, side / 2, -side / 2, side / 2);

    private static Vertex[] WithMirrorImage(Vertex[] right) => [.. right, .. right.Select(v => v with { X = -v.X }).Reverse()];

    private static Vertex[] Round(double diameter)
    {
        const double Step = 2 * Math.PI / CircleSides;
        double radius = diameter / 2 * Math.Sqrt(Step / Math.Sin(Step));
        return [.. Enumerable.Range(0, CircleSides).Select(i => radius * Vertex.Towards((360.0 * i / CircleSides).deg))];
    }

    private static double Size(Length size, [CallerArgumentExpression(nameof(size))] string name = "") =>
        SectionLimits.Size(size, name);

    private static void RequireLess(
        Length part, Length whole,
        [CallerArgumentExpression(nameof(part))] string partName = "",
        [CallerArgumentExpression(nameof(whole))] string wholeName = "")
    {
        if (part >= whole)
        {
            throw new InputException($"'{partName}' ({part}) must be less than '{wholeName}' ({whole}).");
        }
    }
}
